package org.meniscus.driver.scpi.internal;

import static org.meniscus.driver.scpi.internal.ScpiDriverMessages.MESSAGES;

import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Wire;

/** The computer's side of a supply. */
record Supply(Link link, Settings settings) implements Device {
    @Override
    public void read(Readout readout) {
        select();
        double volts = Wire.number(link.query("MEAS:VOLT?"));
        double amperes = Wire.number(link.query("MEAS:CURR?"));
        readout.value(ScpiSupply.VOLTAGE, volts);
        readout.value(ScpiSupply.CURRENT, amperes);
        // Nought times SCPI's overload would pass for a power.
        boolean overload = Math.max(Math.abs(volts), Math.abs(amperes)) >= 9e37;
        readout.value(ScpiSupply.POWER, overload ? Double.POSITIVE_INFINITY : volts * amperes);
    }

    @Override
    public void set(Parameter setPoint, Settings value) {
        select();
        switch (setPoint.name()) {
            case "voltage" -> Scpi.command(link, "VOLT " + Wire.plain(value.number(setPoint)));
            case "current" -> Scpi.command(link, "CURR " + Wire.plain(value.number(setPoint)));
            default -> {
                if (Output.isOn(value)) {
                    requireWithin("VOLT?", ScpiSupply.VOLTAGE, ScpiSupply.HIGHEST_VOLTAGE);
                    requireWithin("CURR?", ScpiSupply.CURRENT, ScpiSupply.HIGHEST_CURRENT);
                }
                Scpi.command(link, Output.isOn(value) ? "OUTP 1" : "OUTP 0");
            }
        }
    }

    @Override
    public void makeSafe() {
        if (settings.has(ScpiSupply.NUMBER)) {
            link.send(selection());
        }
        link.send("VOLT 0");
        Output.switchOff(link);
        select();
    }

    /** Each time, since the front panel can select another output. */
    private void select() {
        if (settings.has(ScpiSupply.NUMBER)) {
            Scpi.command(link, selection());
        }
    }

    private String selection() {
        return "INST:NSEL " + settings.integer(ScpiSupply.NUMBER);
    }

    /** What an earlier user left set must not reach the load. */
    private void requireWithin(String query, Parameter setPoint, Parameter highest) {
        double number = Wire.number(link.query(query));
        if (Math.abs(number) > settings.number(highest)) {
            throw InstrumentException.refused(MESSAGES.get(
                    "above-limit", setPoint.unit().orElseThrow().append(Wire.plain(number)), highest, setPoint));
        }
    }
}
