package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentState.Phase;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.DriverLink.Mode;
import org.meniscus.acquisition.internal.InstrumentLock;
import org.meniscus.acquisition.internal.Ports;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.uncertainty.message.Message;

/** An instrument's connection as it comes and goes, and the state that follows from it. Used by one thread at a time. */
final class ConnectionKeeper {
    private static final Set<Failure> FATAL = EnumSet.of(Failure.NO_CONNECTION, Failure.WRONG_INSTRUMENT);

    final List<Consumer<InstrumentState>> stateListeners = new CopyOnWriteArrayList<>();
    final List<Consumer<Traffic>> trafficListeners = new CopyOnWriteArrayList<>();
    private Optional<Connection> connection = Optional.empty();
    private volatile InstrumentState state = InstrumentState.IDLE;
    private volatile String identity = "";
    private volatile String serialNumber = "";
    private volatile boolean simulated;
    private volatile boolean closed;
    private boolean hasConnected;
    private final InstrumentSetup setup;
    private final Configuration configuration;
    private final Optional<VirtualInstrument> simulator;
    private final Ports ports;
    private final InstrumentClock clock;
    private final InstrumentLock turns;

    ConnectionKeeper(
            InstrumentSetup setup,
            Configuration configuration,
            Optional<VirtualInstrument> simulator,
            Ports ports,
            InstrumentClock clock,
            InstrumentLock turns) {
        this.setup = setup;
        this.configuration = configuration;
        this.simulator = simulator;
        this.ports = ports;
        this.clock = clock;
        this.turns = turns;
        simulated = simulator.isPresent()
                || configuration.settings().text(Configuration.SIMULATED).equals("yes");
    }

    InstrumentState state() {
        return state;
    }

    InstrumentUsed used() {
        return new InstrumentUsed(
                setup.name(),
                setup.driver(),
                setup.address(),
                identity,
                serialNumber,
                configuration.given(),
                simulated);
    }

    boolean isConnected() {
        return connection.isPresent();
    }

    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
        disconnect();
        change(InstrumentState.IDLE);
    }

    /** Runs a driver's code, after connecting if need be. */
    void call(Mode mode, Consumer<Device> code, Consumer<String> raw) {
        Connection open = connected();
        try {
            open.call(mode, code);
            change(InstrumentState.WELL);
        } catch (InstrumentException e) {
            if (FATAL.contains(e.failure())) {
                connection = Optional.empty();
                open.close();
            }
            change(InstrumentState.of(connection.isPresent() ? Phase.CONNECTED : Phase.FAILED, e));
            throw e;
        } finally {
            raw.accept(open.raw());
        }
    }

    /** Gives up the address too, which a lost connection does not. */
    void disconnect() {
        try {
            takeLeave();
        } finally {
            ports.release();
        }
    }

    private void takeLeave() {
        connection.ifPresent(open -> {
            try {
                open.call(Mode.URGENT, Device::disconnect);
            } catch (InstrumentException | CancellationException e) {
                change(new InstrumentState(Phase.FAILED, Optional.empty(), MESSAGES.get("no-leave", Message.of(e))));
            } finally {
                open.close();
            }
        });
        connection = Optional.empty();
    }

    void change(InstrumentState next) {
        if (!next.equals(state)) {
            state = next;
            stateListeners.forEach(listener -> listener.accept(next));
        }
    }

    private Connection connected() {
        if (closed) {
            throw new CancellationException();
        }
        if (state.is(Failure.NO_DRIVER)) {
            throw new InstrumentException(Failure.NO_DRIVER, state.problem());
        }
        if (connection.isEmpty()) {
            change(state.phase() == Phase.FAILED ? state : InstrumentState.CONNECTING);
            try {
                connection = Optional.of(open());
                hasConnected = true;
            } catch (InstrumentException e) {
                change(InstrumentState.of(Phase.FAILED, e));
                throw e;
            } finally {
                if (!hasConnected) {
                    ports.release();
                }
            }
        }
        return connection.get();
    }

    private Connection open() {
        Port port = simulator.map(VirtualInstrument::open).orElseGet(() -> ports.open(setup.address(), configuration));
        Connection opened = new Connection(
                setup,
                configuration,
                port,
                clock,
                traffic -> trafficListeners.forEach(listener -> listener.accept(traffic)),
                turns::mustGiveWay);
        identity = opened.identity();
        serialNumber = opened.serialNumber();
        simulated |= (identity + serialNumber).contains(Simulation.SERIAL_NUMBER);
        return opened;
    }
}
