package org.example.frozen.driver;

import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** An invented thermostat with an invented protocol. It gives its reasons as plain strings. */
public final class FrozenDriver implements Driver {
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Bath temperature", "°C");
    private static final Parameter SET_POINT =
            Parameter.quantity("set-point", "Set-point", "°C").withLimits(5, 80);
    private static final Pattern OK = Pattern.compile("OK");

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("An invented thermostat")
                .sources("An invented protocol")
                .channels(TEMPERATURE)
                .setPoints(SET_POINT)
                .safeState("The heater is off.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        link.identify("Thermostat", link.synchronise("ID?", "ID .+").substring(3));
        return new Device() {
            @Override
            public void read(Readout readout) {
                double celsius = Wire.number(link.query("T?"));
                if (celsius < 0) {
                    throw new InstrumentException(InstrumentException.Failure.BAD_REPLY, "The bath's {0} is frozen.");
                }
                if (celsius > 100) {
                    readout.none(TEMPERATURE, Reading.Status.OVERLOAD, "The bath's {0} boils.");
                } else {
                    readout.value(TEMPERATURE, celsius);
                }
            }

            @Override
            public void set(Parameter setPoint, Settings value) {
                link.query(Wire.format("SET %.2f", value.number(setPoint)), OK);
            }

            @Override
            public void makeSafe() {
                link.query("OFF", OK);
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        DoubleSupplier sensor = simulation.sensor(TEMPERATURE, "temperature", 20, 0.002);
        return command -> simulation.reply(
                switch (command) {
                    case "ID?" -> "ID " + Simulation.SERIAL_NUMBER;
                    case "T?" -> Wire.format("%.3f", sensor.getAsDouble());
                    default -> command.matches("SET [0-9]+\\.[0-9]+|OFF") ? "OK" : "ERROR";
                });
    }
}
