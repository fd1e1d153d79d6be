package org.meniscus.api.instrument;

import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes a driver's readings; the time and the raw reply are added. A declared channel that gets none is marked as an
 * error unless it is optional. A channel that the instrument names may be given undeclared. A magnitude of 9e37 or
 * more is taken as an overload, as in SCPI. Implemented by the platform only.
 */
@ProviderType
public interface Readout {
    /** A value in the channel's declared unit. */
    void value(Parameter channel, double number);

    /** @param unit as the instrument sent it. For a temperature, C and F are understood with any degree sign or none */
    void value(Parameter channel, double number, String unit);

    /** A value that the instrument says is still moving. */
    void unstable(Parameter channel, double number, String unit);

    /** An overload, an underload or an error that the instrument reports, with a sentence for the user. */
    void none(Parameter channel, Reading.Status status, String reason);

    /** Samples in the channel's declared unit. The reading's value is their span, or an overload if one is NaN. */
    void waveform(Parameter channel, Waveform waveform);

    default void none(Parameter channel, Reading.Status status, Message reason) {
        none(channel, status, reason.text());
    }
}
