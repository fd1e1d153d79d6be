package org.meniscus.lab;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** An invented instrument, which can be set up to fail at reading or at switching off. */
@Plugin("heater")
public final class Heater implements Driver {
    private static final Parameter POWER = Parameter.quantity("power", "Power", "W");
    private static final Parameter FAILS = Parameter.choice("fails", "Fails", "never", "reading", "switching-off")
            .withDefault("never");

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Heater")
                .sources("An invented protocol")
                .settings(FAILS)
                .channels(POWER)
                .setPoints(POWER)
                .safeState("It is off.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        link.identify("Heater", "H-1");
        return new Device() {
            @Override
            public void read(Readout readout) {
                failAt("reading");
                readout.value(POWER, Wire.number(link.query("P?")));
            }

            @Override
            public void set(Parameter setPoint, Settings value) {
                link.query("SET");
            }

            @Override
            public void makeSafe() {
                failAt("switching-off");
            }

            private void failAt(String task) {
                if (settings.text(FAILS).equals(task)) {
                    throw InstrumentException.badReply("E5");
                }
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return command -> simulation.reply("2.5");
    }
}
