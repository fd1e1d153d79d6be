package org.meniscus.driver.lauda.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Wire;

/** The computer's side of LAUDA's protocol, in which every command is answered. */
final class LaudaThermostat implements Device {
    private static final Pattern OK = Pattern.compile(" *OK *");
    private static final Map<String, String> ERRORS = Map.of(
            "ERR_2", "the input is wrong",
            "ERR_3", "it does not know the command. Check the setting model",
            "ERR_5", "the number is malformed",
            "ERR_6", "it does not allow the value",
            "ERR_32", "its temperature limits are crossed");

    private final Link link;
    private final String bathQuestion;
    private final boolean external;

    LaudaThermostat(Link link, String bathQuestion, boolean external) {
        this.link = link;
        this.bathQuestion = bathQuestion;
        this.external = external;
        link.identify(link.synchronise("TYPE", " *(?!OK|ERR_)[A-Za-z].*"), "");
    }

    @Override
    public void read(Readout readout) {
        if (Wire.number(ask("STATUS")) != 0) {
            throw InstrumentException.refused("The thermostat reports a fault. Look at its display.");
        }
        readout.value(Lauda.TEMPERATURE, Wire.number(ask(bathQuestion)));
        if (external) {
            readout.value(Lauda.EXTERNAL, Wire.number(ask("IN_PV_13")));
        }
    }

    @Override
    public void set(Parameter setPoint, Settings value) {
        String celsius = Wire.plain(value.number(setPoint));
        if (new BigDecimal(celsius).scale() > 2) {
            throw InstrumentException.refused(
                    "The thermostat is set in steps of 0.01 °C, so not to " + celsius + " °C.");
        }
        Wire.match(OK, ask("OUT_SP_00_" + celsius));
        perform("start");
    }

    @Override
    public void perform(String action) {
        Wire.match(OK, ask(action.toUpperCase(Locale.ROOT)));
    }

    @Override
    public void makeSafe() {
        perform("stop");
        if (Wire.number(ask("IN_MODE_02")) != 1) {
            throw InstrumentException.refused("The thermostat is still running.");
        }
    }

    private String ask(String command) {
        String reply = link.query(command).strip();
        if (reply.matches("ERR_\\d+")) {
            throw InstrumentException.refused("The thermostat answers " + command + " with " + reply + ": "
                    + ERRORS.getOrDefault(reply, "see its manual") + ".");
        }
        return reply;
    }
}
