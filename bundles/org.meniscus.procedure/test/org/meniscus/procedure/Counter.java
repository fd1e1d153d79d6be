package org.meniscus.procedure;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.instrument.Wire;

/** An invented instrument that counts its readings, or else gives a temperature or a trace of five samples. */
@Plugin("counter")
final class Counter implements Driver {
    private static final Parameter MODE =
            Parameter.choice("mode", "Mode", "number", "temperature", "trace").withDefault("number");

    private final AtomicInteger asked = new AtomicInteger();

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
        link.identify("Counter", link.synchronise("ID?", "ID .+").substring(3));
        Parameter channel = channel(settings);
        return readout -> {
            switch (channel.name()) {
                case "number" -> readout.value(channel, Wire.number(link.query("N? " + asked.incrementAndGet())));
                case "temperature" -> readout.value(channel, Wire.number(link.query("N? 20")));
                default -> readout.waveform(channel, Waveform.of(0, 1e-6, new double[] {10, 13, 35, 10, 100}));
            }
        };
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return command ->
                simulation.reply(command.equals("ID?") ? "ID " + Simulation.SERIAL_NUMBER : command.substring(3));
    }

    private static Parameter channel(Settings settings) {
        String mode = settings.text(MODE);
        return Parameter.quantity(
                mode, mode, Map.of("temperature", "°C", "trace", "mV").getOrDefault(mode, "1"));
    }

    private static DriverDeclaration.Builder builder() {
        return DriverDeclaration.builder("Counter").settings(MODE);
    }
}
