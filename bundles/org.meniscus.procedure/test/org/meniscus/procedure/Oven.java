package org.meniscus.procedure;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** An invented heater with a thermometer. Each watt keeps it 4 K above the room, with a time constant of 10 minutes. */
@Plugin("oven")
final class Oven implements Driver {
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature", "°C");

    private static final Parameter POWER =
            Parameter.quantity("power", "Power", "W").withLimits(0, 10);

    /** All that its simulators have received. */
    final List<String> commands = new CopyOnWriteArrayList<>();

    volatile double power;

    @Override
    public DriverDeclaration declaration() {
        return DriverDeclaration.builder("Oven")
                .channels(TEMPERATURE)
                .setPoints(POWER)
                .action("beep", "Beep.")
                .safeState("The heater is off.")
                .build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        link.identify("Oven", link.synchronise("ID?", "ID .+").substring(3));
        return new Device() {
            @Override
            public void read(Readout readout) {
                String reply = link.query("T?");
                if (reply.equals("+")) {
                    readout.none(TEMPERATURE, Reading.Status.OVERLOAD, "The sensor is open.");
                } else if (reply.equals("?")) {
                    readout.unstable(TEMPERATURE, -5, "°C");
                } else {
                    readout.value(TEMPERATURE, Wire.number(reply));
                }
            }

            @Override
            public void set(Parameter setPoint, Settings value) {
                link.query("P " + Wire.plain(value.number(setPoint)), Pattern.compile("OK"));
            }

            @Override
            public void perform(String action) {
                link.query("BEEP", Pattern.compile("OK"));
            }

            @Override
            public void makeSafe() {
                link.query("P 0", Pattern.compile("OK"));
            }
        };
    }

    /** The fault underload stands for an unstable reading. */
    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        DoubleSupplier sensor = simulation.sensor(TEMPERATURE, "temperature", 20, 0);
        return command -> {
            commands.add(command);
            if (command.startsWith("P ")) {
                power = Wire.number(command.substring(2));
                simulation.world().approach("temperature", 20, 20 + 4 * power, "°C", Duration.ofMinutes(10));
            }
            simulation.reply(
                    switch (command) {
                        case "ID?" -> "ID " + Simulation.SERIAL_NUMBER;
                        case "T?" ->
                            switch (simulation.range()) {
                                case OVERLOAD -> "+";
                                case UNDERLOAD -> "?";
                                default -> Wire.format("%.4f", sensor.getAsDouble());
                            };
                        default -> "OK";
                    });
        };
    }
}
