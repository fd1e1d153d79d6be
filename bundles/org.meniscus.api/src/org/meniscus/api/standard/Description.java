package org.meniscus.api.standard;

import java.time.LocalDate;
import java.util.Map;
import org.meniscus.api.Measurand;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes what a certificate says about a standard. Leave out what it does not say: the platform asks the user for
 * whatever is then missing. Implemented by the platform only.
 */
@ProviderType
public interface Description {
    /** What was calibrated, such as "2 kg weight". */
    void name(String name);

    void serialNumber(String serialNumber);

    void certificate(String number);

    void issuer(String issuer);

    /** The day of the calibration, or else of the certificate. */
    void date(LocalDate date);

    /** The last day on which the certificate holds. */
    void due(LocalDate due);

    /**
     * Adds a value. The platform turns the name into a key, and numbers one that occurs again.
     *
     * @param name such as "conventional mass"
     * @param quantity keyed and written as an input of a job is, with the certificate's own digits: for instance
     *     {@code value} "2.00000020 kg", {@code U} "0.00000053 kg" and {@code k} "2"
     */
    void value(String name, Map<String, String> quantity);

    /** Adds a value whose kind or conditions the certificate states. */
    default void value(String name, Map<String, String> quantity, Measurand measurand) {
        value(name, quantity);
    }

    /** Something that the certificate holds against its own values. It is shown, and warns each job that uses one. */
    default void caveat(Message caveat) {
        warn(caveat);
    }

    /** Says what was left out or is in doubt. It is shown, and kept with the standard. */
    void warn(String text);

    default void warn(Message warning) {
        warn(warning.text());
    }
}
