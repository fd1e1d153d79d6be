package org.meniscus.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.SimulatedWorld;
import org.meniscus.api.instrument.Transport;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.uncertainty.Unit;

/**
 * Runs a driver through the product's own code, against a script or its simulator. Time is simulated, so a time-out
 * takes none. Settings are written as {@code name=value}. It connects when it is first used.
 */
public final class Rig implements AutoCloseable {
    @Plugin("script")
    private record Scripted(Script script, InstrumentClock clock) implements Transport {
        @Override
        public Optional<String> exclusiveName(String address) {
            return Optional.empty();
        }

        @Override
        public Port open(String address, Settings settings) {
            return script.port(clock);
        }
    }

    private final SimulatedBench world;
    private final Script script;
    private final Instrument instrument;
    private final List<String> commands = new ArrayList<>();

    private Rig(Driver driver, String address, Script script, SimulatedBench world, String... settings) {
        this.script = script;
        this.world = world;
        instrument = new Instrument(
                new ListedPlugins(List.of(driver, new Scripted(script, world.clock()))),
                InstrumentSetup.of(ListedPlugins.idOf(driver), address, List.of(settings)),
                world);
        instrument.onTraffic(traffic -> {
            if (traffic.sent()) {
                commands.add(traffic.bytes());
            }
        });
    }

    /** A command that is not in the script fails the test, and so does closing the rig before the script's end. */
    public static Rig scripted(Driver driver, Script script, String... settings) {
        return new Rig(driver, "script:", script, new SimulatedBench(InstrumentClock.stepped()), settings);
    }

    /** Runs the driver against its own simulator. */
    public static Rig simulated(Driver driver, String... settings) {
        return new Rig(
                driver,
                InstrumentSetup.SIMULATOR,
                new Script(),
                new SimulatedBench(InstrumentClock.stepped()),
                settings);
    }

    /** Another simulated instrument in the same world. */
    public Rig beside(Driver driver, String... settings) {
        return new Rig(driver, InstrumentSetup.SIMULATOR, new Script(), world, settings);
    }

    /** Connects, and gives what the instrument said it is. */
    public InstrumentUsed connect() {
        run(instrument::connect);
        return instrument.used();
    }

    /** One reading of each channel. A failure gives readings without a value. */
    public List<Reading> read() {
        List<Reading> readings = instrument.read();
        script.verify(false);
        return readings;
    }

    /** Reads, and gives the first channel's value in this unit. Fails the test if it has none. */
    public double value(String unit) {
        Reading reading = read().get(0);
        return Unit.of(unit).fromSi(reading.value().orElseThrow(() -> new AssertionError("No value in " + reading)));
    }

    /** Reads, and gives the first channels' values, each in its unit. One without a value is NaN. */
    public double[] values(String... units) {
        List<Reading> readings = read();
        double[] values = new double[units.length];
        for (int i = 0; i < units.length; i++) {
            values[i] = Unit.of(units[i]).fromSi(readings.get(i).value().orElse(Double.NaN));
        }
        return values;
    }

    /** Changes a set-point to a value with its unit, such as {@code 25 °C}. */
    public void set(String setPoint, String value) {
        run(() -> instrument.set(setPoint, value));
    }

    public void perform(String action) {
        run(() -> instrument.perform(action));
    }

    public void makeSafe() {
        run(instrument::makeSafe);
    }

    /** Gives the simulator a fault, such as {@code overload}, or {@code late@1} for the next command alone. */
    public void misbehave(String fault) {
        instrument.simulator().orElseThrow().misbehave(fault);
    }

    /** Ends the simulator's faults. */
    public void behave() {
        instrument.simulator().orElseThrow().behave();
    }

    /** The quantities that the simulators follow. */
    public SimulatedWorld world() {
        return world;
    }

    /** Lets simulated time go by. */
    public void pass(Duration time) {
        world.clock().sleep(InstrumentClock.seconds(time));
    }

    /** All that has been sent, with the terminators. */
    public List<String> commands() {
        return List.copyOf(commands);
    }

    @Override
    public void close() {
        instrument.close();
        script.verify(true);
    }

    Instrument instrument() {
        return instrument;
    }

    private void run(Runnable step) {
        try {
            step.run();
        } finally {
            script.verify(false);
        }
    }
}
