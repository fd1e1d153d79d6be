package org.meniscus.acquisition;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.uncertainty.Unit;

/** The parrot on a script or on its simulator, in simulated time. Closing it checks that the script was followed. */
final class ParrotRig implements AutoCloseable {
    private final SimulatedBench world = new SimulatedBench(InstrumentClock.stepped());
    private final List<String> commands = new ArrayList<>();
    private final WireScript script;
    private final Instrument instrument;

    private ParrotRig(ParrotDriver driver, String address, WireScript script, String... settings) {
        this.script = script;
        instrument = new Instrument(
                new SwappablePlugins(driver, new MockTransport(() -> script.port(world.clock()))),
                InstrumentSetup.of("parrot", address, List.of(settings)),
                world);
        instrument.onTraffic(traffic -> {
            if (traffic.sent()) {
                commands.add(traffic.bytes());
            }
        });
    }

    static ParrotRig scripted(ParrotDriver driver, WireScript script, String... settings) {
        return new ParrotRig(driver, "mock:", script, settings);
    }

    static ParrotRig simulated(ParrotDriver driver, String... settings) {
        return new ParrotRig(driver, InstrumentSetup.SIMULATOR, new WireScript(), settings);
    }

    Instrument instrument() {
        return instrument;
    }

    SimulatedBench world() {
        return world;
    }

    List<String> commands() {
        return commands;
    }

    InstrumentUsed connect() {
        instrument.connect();
        return instrument.used();
    }

    List<Reading> read() {
        return instrument.read();
    }

    double value(String unit) {
        Reading reading = read().get(0);
        return Unit.of(unit).fromSi(reading.value().orElseThrow(() -> new AssertionError("No value in " + reading)));
    }

    void set(String setPoint, String value) {
        instrument.set(setPoint, value);
    }

    void makeSafe() {
        instrument.makeSafe();
    }

    void misbehave(String fault) {
        instrument.simulator().orElseThrow().misbehave(fault);
    }

    void pass(Duration time) {
        world.clock().sleep(InstrumentClock.seconds(time));
    }

    @Override
    public void close() {
        instrument.close();
        script.verify();
    }
}
