package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.meniscus.acquisition.internal.CheckedSettings;

/** The ways in which a simulator can be told to misbehave. */
public enum Fault {
    /** The reply comes after the time-out. */
    LATE(5),
    /** The reply comes only together with the next. */
    JOINED(5),
    SPLIT(1),
    EMPTY_LINE(1),
    /** The command is damaged on its way, so the instrument does not know it. */
    REJECT(5),
    GARBLE(5),
    SILENT(1),
    UNPLUG(5),
    /** Bytes without a line end, until the connection is closed. */
    ENDLESS(5),
    /** Lines of nonsense, until the connection is closed. */
    FLOOD(5),
    NO_BLOCK_END(1),
    OVERLOAD(1),
    UNDERLOAD(1),
    /** A value that is off by a thousand times the noise. */
    SPIKE(5);

    private final int period;

    Fault(int period) {
        this.period = period;
    }

    public static Fault named(String text) {
        List<String> names = Arrays.stream(values()).map(Fault::text).toList();
        return values()[
                names.indexOf(CheckedSettings.find(text, names, hint -> MESSAGES.get("no-such-fault", text, hint)))];
    }

    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Unless the user says otherwise, one command in this many is affected. */
    public int period() {
        return period;
    }
}
