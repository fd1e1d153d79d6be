package org.meniscus.driver.lauda.internal;

import static org.meniscus.driver.lauda.internal.LaudaDriverMessages.MESSAGES;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Wire;
import org.meniscus.uncertainty.message.Message;

/** The computer's side of LAUDA's protocol, in which every command is answered. */
final class LaudaThermostat implements Device {
    private static final Pattern OK = Pattern.compile(" *OK *");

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
            throw InstrumentException.refused(MESSAGES.get("fault"));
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
            throw InstrumentException.refused(MESSAGES.get("set-point-step", celsius));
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
            throw InstrumentException.refused(MESSAGES.get("still-running"));
        }
    }

    private String ask(String command) {
        String reply = link.query(command).strip();
        if (reply.matches("ERR_\\d+")) {
            throw InstrumentException.refused(MESSAGES.get("refused", command, reply, meaning(reply)));
        }
        return reply;
    }

    private static Message meaning(String error) {
        return switch (error) {
            case "ERR_2" -> MESSAGES.get("wrong-input");
            case "ERR_3" -> MESSAGES.get("unknown-command");
            case "ERR_5" -> MESSAGES.get("malformed-number");
            case "ERR_6" -> MESSAGES.get("value-not-allowed");
            case "ERR_32" -> MESSAGES.get("limits-crossed");
            default -> MESSAGES.get("other-error");
        };
    }
}
