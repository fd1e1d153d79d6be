package org.meniscus.lab;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentListener;
import org.meniscus.acquisition.InstrumentRegister;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.acquisition.SimulatorServer;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Transport;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.lab.internal.Futures;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.lab.internal.ReadingSource;
import org.meniscus.plugins.PluginException;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** The lab's instruments: keeping them, reading them and setting them. */
public final class LabInstruments {
    /**
     * One of the lab's instruments at one moment.
     *
     * @param setup absent if its file cannot be read
     * @param declaration absent if its driver is missing or refuses its settings
     */
    public record Configured(
            String name,
            Optional<InstrumentSetup> setup,
            Optional<DriverDeclaration> declaration,
            InstrumentState state) {}

    /** What a trial of a setup found. */
    public record TrialReading(InstrumentUsed instrument, List<Reading> readings) {}

    private final OpenLab lab;
    private final Actor actor;

    LabInstruments(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /** Sorted. No driver is loaded for this. */
    public List<String> names() {
        return new InstrumentRegister(lab.folder()).names();
    }

    public InstrumentSetup setup(String name) {
        return new InstrumentRegister(lab.folder()).get(name);
    }

    /** A file that cannot be read is told to {@code problems}, and does not hide the others. */
    public List<InstrumentSetup> setups(Consumer<Message> problems) {
        return new InstrumentRegister(lab.folder()).all(problems);
    }

    /** Loads the drivers, and connects to nothing. */
    public List<Configured> list() {
        return names().stream().map(this::configured).toList();
    }

    public InstrumentState state(InstrumentSetup setup) {
        return lab.instruments().state(setup);
    }

    /** Checks a setup against its driver, without connecting, and stores it. */
    public void add(InstrumentSetup setup, boolean replace) {
        requireFree(setup.name());
        lab.instruments().add(setup, replace);
        LabLog.done(actor, "set up the instrument " + setup.name() + ": " + setup.driver() + " at " + setup.address());
    }

    public void remove(String name) {
        requireFree(name);
        lab.instruments().remove(name);
        LabLog.done(actor, "removed the instrument " + name);
    }

    /** The ports that the transports see now. One that is not listed can still be used. */
    public List<Transport.Endpoint> ports() {
        return lab.instruments().ports();
    }

    /** Connects, reads once and disconnects. The setup need not be stored; if it is, its port is freed first. */
    public TrialReading test(InstrumentSetup setup) {
        requireFree(setup.name());
        Futures.await(lab.instruments().disconnect(setup.name()));
        InstrumentService.Trial trial = Futures.await(lab.instruments().test(setup));
        return new TrialReading(trial.instrument(), trial.readings());
    }

    /**
     * Readings on a connection of their own, which ends with them. Nothing is sent yet.
     *
     * @param count how many of each channel
     */
    public ReadingRun acquire(InstrumentSetup setup, Duration interval, long count) {
        // A stored setup whose driver is gone is a failure, and not the user's slip.
        Instrument instrument =
                names().contains(setup.name()) && setup(setup.name()).driver().equals(setup.driver())
                        ? Instrument.configured(lab.plugins(), setup, realTime())
                        : new Instrument(lab.plugins(), setup, realTime());
        return new ReadingRun(lab, actor, new ReadingSource.Counted(instrument, interval, count));
    }

    /** Readings of one of the lab's instruments until they are stopped. It stays connected. Nothing is sent yet. */
    public ReadingRun watch(String name, Duration interval) {
        requireFree(name);
        return new ReadingRun(lab, actor, new ReadingSource.Live(lab.instruments(), name, interval));
    }

    /** @param value as a user writes it, such as {@code 25 °C} */
    public void set(String name, String setPoint, String value) {
        command(name, "set " + setPoint + " to " + value, instrument -> instrument.set(setPoint, value));
    }

    public void perform(String name, String action) {
        command(name, "performed " + action, instrument -> instrument.perform(action));
    }

    public void makeSafe(String name) {
        command(name, "made the outputs safe", Instrument::makeSafe);
    }

    /** Frees the port, without waiting for that. The outputs stay as they are. */
    public void disconnect(String name) {
        lab.instruments().disconnect(name);
    }

    public boolean isWatched(String name) {
        return lab.instruments().isLive(name);
    }

    public boolean isInProcedure(String name) {
        return lab.instrumentsInProcedure().contains(name);
    }

    /** Run the result to stop listening. */
    public Runnable listen(InstrumentListener listener) {
        return lab.instruments().listen(listener);
    }

    /**
     * Runs a driver's simulator at the setup's address, until the thread is interrupted.
     *
     * @param listening is given the address once it listens
     */
    public void simulate(InstrumentSetup setup, List<String> faults, Consumer<String> listening) {
        try (SimulatorServer server = new SimulatorServer(lab.plugins(), setup, realTime())) {
            faults.forEach(server.simulator()::misbehave);
            listening.accept(server.address());
            server.run();
        }
    }

    private void command(String name, String done, Consumer<Instrument> task) {
        requireFree(name);
        Futures.await(lab.instruments().request(name, task));
        LabLog.done(actor, done + " on " + name);
    }

    private void requireFree(String name) {
        if (isInProcedure(name)) {
            throw new InstrumentException(InstrumentException.Failure.PORT_IN_USE, MESSAGES.get("in-procedure", name));
        }
    }

    private Configured configured(String name) {
        InstrumentSetup setup;
        try {
            setup = setup(name);
        } catch (InvalidValueException e) {
            return new Configured(
                    name,
                    Optional.empty(),
                    Optional.empty(),
                    new InstrumentState(
                            InstrumentState.Phase.FAILED,
                            Optional.of(InstrumentException.Failure.BAD_SETTINGS),
                            Message.of(e)));
        }
        try (Instrument unused = Instrument.configured(lab.plugins(), setup, realTime())) {
            return new Configured(name, Optional.of(setup), Optional.of(unused.declaration()), state(setup));
        } catch (InvalidValueException | InstrumentException | PluginException e) {
            // The state says why.
            return new Configured(name, Optional.of(setup), Optional.empty(), state(setup));
        }
    }

    private static SimulatedBench realTime() {
        return new SimulatedBench(InstrumentClock.real());
    }
}
