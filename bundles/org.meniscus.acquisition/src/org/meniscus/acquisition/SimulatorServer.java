package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.Ports;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Transport;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/** Puts a driver's simulator on a TCP port or a serial device, for one client at a time. */
public final class SimulatorServer implements AutoCloseable {
    private static final double SLICE = 0.05;
    /** Keeps the pieces of a split reply apart on the wire. */
    private static final double BETWEEN_PIECES = 0.002;

    private final InstrumentClock clock;
    private final VirtualInstrument simulator;
    private final Transport.Server server;

    /** Listens from now on, at the setup's address. */
    public SimulatorServer(Plugins plugins, InstrumentSetup setup, SimulatedBench world) {
        if (setup.address().equals(InstrumentSetup.SIMULATOR)) {
            throw new InputException(MESSAGES.get("nowhere-to-listen"));
        }
        clock = world.clock();
        Configuration configuration = Configuration.of(plugins, setup.driver(), setup.settings());
        simulator = new VirtualInstrument(configuration, world);
        Transport transport = Ports.transport(plugins, setup.address());
        server = Ports.guarded(setup.address(), () -> transport.listen(setup.address(), configuration.settings()));
    }

    public String address() {
        return server.address();
    }

    public VirtualInstrument simulator() {
        return simulator;
    }

    /** Serves until the thread is interrupted. */
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Optional<Port> client = server.accept(InstrumentClock.duration(SLICE));
                if (client.isPresent() && !serve(client.get())) {
                    clock.sleep(SLICE);
                }
            }
        } catch (CancellationException e) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            throw new InstrumentException(
                    InstrumentException.Failure.NO_CONNECTION,
                    MESSAGES.get("cannot-listen", Message.of(e)).at(address()));
        }
    }

    @Override
    public void close() {
        server.close();
    }

    /** Whether the client left in good order, as against a pulled cable at either end. */
    private boolean serve(Port client) {
        byte[] buffer = new byte[8192];
        try {
            Port own = simulator.open();
            while (!Thread.currentThread().isInterrupted()) {
                int count = client.read(
                        buffer, InstrumentClock.duration(Math.max(0, Math.min(SLICE, simulator.untilDue()))));
                if (count < 0) {
                    return true;
                }
                if (count > 0) {
                    own.write(Arrays.copyOf(buffer, count));
                }
                count = own.read(buffer, Duration.ZERO);
                if (count > 0) {
                    client.write(Arrays.copyOf(buffer, count));
                    clock.sleep(simulator.untilDue() <= 0 ? BETWEEN_PIECES : 0);
                }
            }
            return true;
        } catch (IOException | InstrumentException e) {
            System.getLogger(SimulatorServer.class.getName()).log(Level.INFO, "A simulator's connection ended: " + e);
            return false;
        } finally {
            client.close();
        }
    }
}
