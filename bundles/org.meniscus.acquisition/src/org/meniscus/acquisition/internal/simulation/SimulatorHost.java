package org.meniscus.acquisition.internal.simulation;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.meniscus.acquisition.Fault;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.Framing;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.PortException;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.SimulatedWorld;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.uncertainty.Unit;

/** Runs a driver's simulator. It has no thread: whatever is due happens when its port is used. */
public final class SimulatorHost implements Simulation {
    private static final double HOUR = 3600;
    private static final double SPIKE = 1000;
    private static final int LONGEST_COMMAND = 1 << 16;
    private static final int MOST_STEPS_BEHIND = 1000;

    private final Framing framing;
    private final SimulatedBench world;
    private final SimulatorSettings settings;
    private final Faults faults = new Faults();
    private final Random random;
    private final SendBuffer outbox;
    private final double faultLength;
    private final List<String> sensors = new ArrayList<>();
    private final ByteArrayOutputStream command = new ByteArrayOutputStream();
    private final ByteArrayOutputStream reply = new ByteArrayOutputStream();
    private final Simulator simulator;
    private Runnable streamStep = () -> {};
    private double streamPeriod;
    private double streamDue = Double.POSITIVE_INFINITY;
    private double unpluggedUntil = Double.NEGATIVE_INFINITY;
    private boolean plugged = true;
    private boolean reportsRange;

    public SimulatorHost(Configuration configuration, SimulatedBench world) {
        this.world = world;
        framing = configuration.framing();
        settings = new SimulatorSettings(configuration);
        Settings general = settings.general();
        random = new Random(general.integer(SimulatorSettings.SEED) * 31L
                + configuration.id().hashCode());
        faultLength = general.has(SimulatorSettings.DELAY)
                ? general.number(SimulatorSettings.DELAY)
                : 1.5 * configuration.timeout();
        outbox = new SendBuffer(faults, new Random(random.nextLong()), faultLength);
        if (general.has(SimulatorSettings.FAULT)) {
            Arrays.stream(general.text(SimulatorSettings.FAULT).split(",")).forEach(faults::add);
        }
        simulator = PluginException.guard(
                PluginKind.DRIVER,
                configuration.id(),
                () -> configuration.driver().simulate(this, configuration.settings()));
        settings.refuseUnused(sensors);
    }

    public Faults faults() {
        return faults;
    }

    /** Whether the simulator has ever asked for {@link #range}. */
    public boolean reportsRange() {
        return reportsRange;
    }

    /** Whether a new connection can be made. */
    public boolean plugIn() {
        plugged = time() >= unpluggedUntil;
        command.reset();
        outbox.reconnect(time());
        return plugged;
    }

    public void accept(byte[] bytes) throws IOException {
        advance();
        for (byte code : bytes) {
            if (code == '\r' || code == '\n') {
                execute();
            } else if (command.size() < LONGEST_COMMAND) {
                command.write(code);
            }
        }
        if (framing.terminator().isEmpty()) {
            execute();
        }
    }

    /** The bytes that have arrived, if any. */
    public int take(byte[] buffer) throws IOException {
        advance();
        return outbox.due() <= time() ? outbox.take(buffer) : 0;
    }

    /** The time at which something happens next. */
    public double due() {
        return Math.min(outbox.due(), streamDue);
    }

    @Override
    public void reply(String line) {
        write(line + framing.replyEnd());
    }

    @Override
    public void replyBlock(String header, byte[] data) {
        String length = Integer.toString(data.length);
        write(header + "#" + length.length() + length);
        reply.writeBytes(data);
        write(faults.take(Fault.NO_BLOCK_END) ? "" : framing.replyEnd());
    }

    @Override
    public void write(String text) {
        reply.writeBytes(text.getBytes(framing.charset()));
    }

    @Override
    public void delay(Duration time) {
        flush();
        outbox.delay(time(), InstrumentClock.seconds(time));
    }

    @Override
    public void startStream(Duration period, Runnable step) {
        streamStep = step;
        streamPeriod = Math.max(1e-4, InstrumentClock.seconds(period));
        streamDue = time() + streamPeriod;
    }

    @Override
    public void stopStream() {
        streamDue = Double.POSITIVE_INFINITY;
    }

    @Override
    public double time() {
        return world.clock().seconds();
    }

    @Override
    public Random random() {
        return random;
    }

    @Override
    public DoubleSupplier sensor(Parameter channel, String quantity, double nominal, double noise) {
        boolean first = sensors.isEmpty();
        sensors.add(channel.name());
        Unit unit = channel.unit().orElse(Unit.ONE);
        double base = given(SimulatorSettings.VALUE, channel, first, unit).orElse(nominal);
        double spread = given(SimulatorSettings.NOISE, channel, first, unit.difference())
                .orElse(noise);
        double drift = given(SimulatorSettings.DRIFT, channel, first, unit.difference())
                .orElse(spread);
        String followed = settings.of(SimulatorSettings.FOLLOWS, channel, first)
                .map(settings.general()::text)
                .orElse(quantity);
        double start = time();
        return () -> world.get(followed, unit, base)
                + drift * (time() - start) / HOUR
                + spread * (random.nextGaussian() + (faults.has(Fault.SPIKE) ? SPIKE : 0));
    }

    @Override
    public Status range() {
        reportsRange = true;
        if (faults.has(Fault.OVERLOAD)) {
            return Status.OVERLOAD;
        }
        return faults.has(Fault.UNDERLOAD) ? Status.UNDERLOAD : Status.OK;
    }

    @Override
    public SimulatedWorld world() {
        return world;
    }

    private Optional<Double> given(Parameter setting, Parameter channel, boolean first, Unit unit) {
        return settings.of(setting, channel, first)
                .map(form -> settings.general().number(form.withUnit(unit)));
    }

    private void advance() throws IOException {
        double now = time();
        streamDue = Math.max(streamDue, now - MOST_STEPS_BEHIND * streamPeriod);
        while (plugged && streamDue <= now) {
            streamDue += streamPeriod;
            run(streamStep);
        }
        if (!plugged) {
            throw new PortException(MESSAGES.get("cable-pulled"));
        }
    }

    private void execute() {
        String text = command.toString(framing.charset());
        command.reset();
        if (!text.isEmpty()) {
            run(() -> simulator.receive(faults.take(Fault.REJECT) ? "~" + text.substring(1) + "~" : text));
        }
    }

    private void run(Runnable step) {
        faults.next();
        if (faults.take(Fault.UNPLUG)) {
            plugged = false;
            unpluggedUntil = time() + faultLength;
        } else {
            step.run();
            flush();
        }
    }

    private void flush() {
        if (reply.size() > 0) {
            outbox.add(time(), reply.toByteArray());
            reply.reset();
        }
    }
}
