package org.meniscus.driver.scpi.internal;

import static org.meniscus.driver.scpi.internal.ScpiDriverMessages.MESSAGES;

import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Wire;

/** The switch that a generator and a supply both have. */
final class Output {
    static final Parameter SWITCH = Parameter.choice("output", "Output", "on", "off");

    private Output() {}

    static boolean isOn(Settings value) {
        return value.text(SWITCH).equals("on");
    }

    static void switchOff(Link link) {
        link.send("OUTP 0");
        if (Wire.number(link.query("OUTP?")) != 0) {
            throw InstrumentException.refused(MESSAGES.get("still-on"));
        }
    }
}
