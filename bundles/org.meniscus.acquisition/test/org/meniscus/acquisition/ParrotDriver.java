package org.meniscus.acquisition;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.instrument.Wire;

/**
 * A driver for an invented instrument that repeats the number of each question, so that a reply to another question
 * shows. It also has a heater, a trace in a binary block, and a stream of counted lines.
 */
@Plugin("parrot")
final class ParrotDriver implements Driver {
    static final Parameter MODE = Parameter.choice("mode", "Mode", "number", "temperature", "trace", "listen")
            .withDefault("number");
    static final Parameter MARKER =
            Parameter.choice("marker", "Marker", "yes", "no").withDefault("yes");
    static final Parameter LABEL = Parameter.text("label", "Label").optional();
    static final Parameter POWER = Parameter.quantity("power", "Power", "W").withLimits(0, 10);

    /** The number of the last question. */
    final AtomicInteger asked = new AtomicInteger();
    /** What the simulated heater gives. */
    volatile double power;
    /** Each reply's delay in seconds; a negative one is never sent. */
    DoubleSupplier delays = () -> 0;

    @Override
    public DriverDeclaration declaration() {
        return builder().build();
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        return builder().channels(channel(settings)).build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        if (settings.text(MARKER).equals("yes")) {
            link.identify("Parrot", link.synchronise("ID?", "ID .+").substring(3));
        }
        if (settings.has(LABEL)) {
            link.send("LABEL " + settings.text(LABEL));
        }
        return new Device() {
            @Override
            public void read(Readout readout) {
                ParrotDriver.this.read(link, settings, readout);
            }

            @Override
            public void set(Parameter setPoint, Settings value) {
                link.query("P " + Wire.plain(value.number(setPoint)), Pattern.compile("OK"));
            }

            @Override
            public void makeSafe() {
                link.query("P 0", Pattern.compile("OK"));
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        DoubleSupplier sensor = simulation.sensor(Parameter.quantity("temperature", "", "°C"), "temperature", 20, 0.01);
        if (settings.text(MODE).equals("listen")) {
            AtomicInteger count = new AtomicInteger();
            simulation.startStream(Duration.ofMillis(10), () -> simulation.reply("" + count.incrementAndGet()));
        }
        return command -> {
            power = command.startsWith("P ") ? Wire.number(command.substring(2)) : power;
            double delay = delays.getAsDouble();
            if (delay < 0) {
                return;
            }
            simulation.delay(InstrumentClock.duration(delay));
            switch (command.split(" ")[0]) {
                case "ID?" -> simulation.reply("ID " + Simulation.SERIAL_NUMBER);
                case "N?" -> simulation.reply(command.substring(3));
                case "T?" -> simulation.reply(Wire.format("%.4f °C", sensor.getAsDouble()));
                case "TRACE?" -> simulation.replyBlock(":TRACE ", new byte[] {10, 13, 35, 10, 100});
                default -> simulation.reply(command.startsWith("P ") ? "OK" : "ERROR");
            }
        };
    }

    private void read(Link link, Settings settings, Readout readout) {
        Parameter channel = channel(settings);
        switch (settings.text(MODE)) {
            case "number" -> readout.value(channel, Wire.number(link.query("N? " + asked.incrementAndGet())));
            case "listen" -> readout.value(channel, Wire.number(link.line()));
            case "temperature" -> {
                Matcher reply = link.query("T?", Pattern.compile("(.+) (\\S+)"));
                readout.value(channel, Wire.number(reply.group(1)), reply.group(2));
            }
            default -> {
                link.send("TRACE?");
                byte[] codes = link.block();
                double[] volts = IntStream.range(0, codes.length)
                        .mapToDouble(i -> codes[i] == 0 ? Double.NaN : codes[i])
                        .toArray();
                readout.waveform(channel, Waveform.of(0, 1e-6, volts));
            }
        }
    }

    private static Parameter channel(Settings settings) {
        String mode = settings.text(MODE);
        return Parameter.quantity(
                mode, mode, Map.of("temperature", "°C", "trace", "mV").getOrDefault(mode, "1"));
    }

    private static DriverDeclaration.Builder builder() {
        return DriverDeclaration.builder("Parrot")
                .sources("Invented")
                .settings(MODE, MARKER, LABEL)
                .lineDefault(LineSettings.TERMINATOR, "lf")
                .setPoints(POWER)
                .safeState("The heater is off.")
                .prompt(">")
                .mayEcho();
    }
}
