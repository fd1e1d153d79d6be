package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentState.Phase;
import org.meniscus.acquisition.internal.CheckedSettings;
import org.meniscus.acquisition.internal.CollectedReadings;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.DriverLink.Mode;
import org.meniscus.acquisition.internal.InstrumentLock;
import org.meniscus.acquisition.internal.Ports;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/**
 * One instrument in use. It connects when it is first used, and again after a lost connection. Any thread may call it;
 * calls block and take turns. From its first connection until it is closed, nobody else on this computer can use its
 * address. An interrupted call throws {@link CancellationException}.
 */
public final class Instrument implements AutoCloseable {

    private final Plugins plugins;
    private final InstrumentSetup setup;
    private final SimulatedBench world;
    private final Configuration configuration;
    private final List<Plugins.Installed> providers;
    private final Optional<VirtualInstrument> simulator;
    private final Runnable unwatch;
    private final InstrumentLock turns = new InstrumentLock();

    private final ConnectionKeeper attachment;
    private boolean driven;

    /**
     * Checks the setup, and sends nothing yet.
     *
     * @throws InputException for an unknown driver, a bad address or a bad setting
     */
    public Instrument(Plugins plugins, InstrumentSetup setup, SimulatedBench world) {
        this.plugins = plugins;
        this.setup = setup;
        this.world = world;
        providers = providers();
        configuration = Configuration.of(plugins, setup.driver(), setup.settings());
        if (setup.address().equals(InstrumentSetup.SIMULATOR)) {
            simulator = Optional.of(new VirtualInstrument(configuration, world));
        } else if (world.clock().isFast()) {
            throw new InputException(MESSAGES.get("not-simulated", setup.name(), setup.address()));
        } else {
            Ports.transport(plugins, setup.address());
            simulator = Optional.empty();
        }
        attachment = new ConnectionKeeper(setup, configuration, simulator, new Ports(plugins), world.clock(), turns);
        unwatch = plugins.onChange(this::pluginsChanged);
    }

    /** For a stored setup, whose driver being gone is a failure and not the user's slip. */
    public static Instrument configured(Plugins plugins, InstrumentSetup setup, SimulatedBench world) {
        if (!plugins.ids(PluginKind.DRIVER).contains(setup.driver())) {
            throw new InstrumentException(
                    Failure.NO_DRIVER, MESSAGES.get("driver-missing", setup.driver(), setup.name()));
        }
        return new Instrument(plugins, setup, world);
    }

    public InstrumentSetup setup() {
        return setup;
    }

    /** With the channels and set-points that its settings give it. */
    public DriverDeclaration declaration() {
        return configuration.declaration();
    }

    public InstrumentState state() {
        return attachment.state();
    }

    public InstrumentClock clock() {
        return world.clock();
    }

    /** Present at the address {@code sim:}. */
    public Optional<VirtualInstrument> simulator() {
        return simulator;
    }

    /** For a record. The identity is known once it has connected. */
    public InstrumentUsed used() {
        return attachment.used();
    }

    /** The listener runs on the thread that is using the instrument, so it must be quick. */
    public void onState(Consumer<InstrumentState> listener) {
        attachment.stateListeners.add(listener);
    }

    /** The listener runs on the thread that is using the instrument, so it must be quick. */
    public void onTraffic(Consumer<Traffic> listener) {
        attachment.trafficListeners.add(listener);
    }

    /** @throws InstrumentException if it cannot be reached, or is not the instrument expected */
    public void connect() {
        command(device -> {});
    }

    /** A reading of each channel, taken after this call began. A failure gives readings without a value. */
    public List<Reading> read() {
        return read(Mode.FRESH);
    }

    /** As {@link #read}, but of an instrument that sends by itself no line is skipped. */
    public List<Reading> readNext() {
        return read(Mode.CONTINUED);
    }

    /** Refuses what {@link #set} would refuse, without sending anything. */
    public void check(String setPoint, String value) {
        checked(setPoint(setPoint), value);
    }

    /**
     * @param value as a user writes it, such as {@code 25 °C}
     * @throws InputException if it is out of range; nothing is sent then
     * @throws InstrumentException if the instrument fails or refuses
     */
    public void set(String setPoint, String value) {
        Parameter parameter = setPoint(setPoint);
        Settings checked = checked(parameter, value);
        drive(device -> device.set(parameter, checked));
    }

    public void perform(String action) {
        String name = CheckedSettings.find(
                action,
                declaration().actions().keySet(),
                hint -> MESSAGES.get("no-such-action", setup.name(), action, hint));
        drive(device -> device.perform(name));
    }

    /**
     * Puts the outputs in their safe state, if there are any. It cancels a call in progress, works on an interrupted
     * thread, and sends its commands even to an instrument that has stopped answering.
     *
     * @throws InstrumentException if the safe state could not be confirmed
     */
    public void makeSafe() {
        if (!declaration().safeState().isEmpty()) {
            turns.urgently(this::secure);
        }
    }

    /** Frees the port for good. The outputs stay as they are. */
    @Override
    public void close() {
        unwatch.run();
        turns.urgently(attachment::close);
    }

    boolean isClosed() {
        return attachment.isClosed();
    }

    List<Reading> gap(Message reason) {
        return new CollectedReadings(declaration().channels()).gap(clock().now(), "", Reading.Status.ERROR, reason);
    }

    private Parameter setPoint(String typed) {
        List<String> names =
                declaration().setPoints().stream().map(Parameter::name).toList();
        return declaration()
                .setPoints()
                .get(names.indexOf(CheckedSettings.find(
                        typed, names, hint -> MESSAGES.get("no-such-set-point", setup.name(), typed, hint))));
    }

    private Settings checked(Parameter setPoint, String value) {
        return new CheckedSettings(
                () -> Message.plain(setup.name()), List.of(setPoint), Map.of(setPoint.name(), value));
    }

    private List<Reading> read(Mode mode) {
        CollectedReadings collected = new CollectedReadings(declaration().channels());
        StringBuilder raw = new StringBuilder();
        turns.take();
        try {
            attachment.call(mode, device -> device.read(collected), raw::append);
            return collected.readings(clock().now(), raw.toString());
        } catch (InstrumentException e) {
            Reading.Status status = e.failure() == Failure.TIMEOUT ? Reading.Status.TIMEOUT : Reading.Status.ERROR;
            return collected.gap(clock().now(), raw.toString(), status, e.problem());
        } finally {
            turns.release();
        }
    }

    private void drive(Consumer<Device> code) {
        command(device -> {
            driven = true;
            code.accept(device);
        });
    }

    private void command(Consumer<Device> code) {
        turns.take();
        try {
            attachment.call(Mode.FRESH, code, raw -> {});
        } catch (InstrumentException e) {
            throw named(e.problem(), e);
        } finally {
            turns.release();
        }
    }

    private void secure() {
        if (state().is(Failure.NO_DRIVER) && !driven) {
            return;
        }
        try {
            attachment.call(Mode.FRESH, Device::makeSafe, raw -> {});
        } catch (InstrumentException first) {
            if (first.failure() == Failure.PORT_IN_USE && !driven) {
                // The outputs are another user's, and none of this one's doing.
                throw named(first.problem(), first);
            }
            try {
                if (attachment.isConnected()) {
                    // It may still obey, though it does not answer. Nothing that it says now can be trusted.
                    attachment.call(Mode.URGENT, Device::makeSafe, raw -> {});
                    throw first;
                }
                attachment.call(Mode.FRESH, Device::makeSafe, raw -> {});
            } catch (InstrumentException e) {
                throw named(MESSAGES.get("unsafe", e.problem()), e);
            }
        }
        driven = false;
    }

    /** Runs before the driver's bundle stops, so its code can still switch the outputs off. */
    private void pluginsChanged() {
        if (providers().equals(providers) || state().is(Failure.NO_DRIVER)) {
            return;
        }
        turns.urgently(() -> {
            Message reason = MESSAGES.get("driver-removed", setup.driver());
            try {
                if (driven && !isClosed() && !declaration().safeState().isEmpty()) {
                    secure();
                }
            } catch (InstrumentException | CancellationException e) {
                System.getLogger(Instrument.class.getName())
                        .log(Level.ERROR, setup.name() + " did not confirm its safe state", e);
                reason = MESSAGES.get("driver-removed-unsafe", setup.driver());
            }
            attachment.disconnect();
            attachment.change(new InstrumentState(Phase.FAILED, Optional.of(Failure.NO_DRIVER), reason));
        });
    }

    private List<Plugins.Installed> providers() {
        return plugins.installed(PluginKind.DRIVER).stream()
                .filter(each -> each.id().equals(setup.driver()))
                .toList();
    }

    private InstrumentException named(Message problem, InstrumentException e) {
        InstrumentException named = new InstrumentException(
                e.failure(), problem.at(MESSAGES.get("instrument", setup.name(), setup.address())));
        named.initCause(e);
        return named;
    }
}
