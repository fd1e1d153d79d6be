package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.IOException;
import java.time.Duration;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.simulation.SimulatorHost;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;

/** A driver's simulator at work, with a port to talk to it through. */
public final class VirtualInstrument {
    private final SimulatorHost stage;
    private final InstrumentClock clock;

    VirtualInstrument(Configuration configuration, SimulatedBench world) {
        stage = new SimulatorHost(configuration, world);
        clock = world.clock();
    }

    /** @param fault {@code KIND}, {@code KIND:N} for every Nth command, or {@code KIND@N} for the Nth from now */
    public synchronized void misbehave(String fault) {
        stage.faults().add(fault);
    }

    public synchronized void behave() {
        stage.faults().clear();
    }

    /** Whether it has been seen to heed the faults overload and underload, which not every protocol can express. */
    public synchronized boolean reportsRange() {
        return stage.reportsRange();
    }

    synchronized Port open() {
        if (!stage.plugIn()) {
            throw new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("cable-out"));
        }
        return new Port() {
            @Override
            public int read(byte[] buffer, Duration wait) throws IOException {
                int count = take(buffer);
                if (count > 0 || wait.isZero()) {
                    return count;
                }
                clock.sleep(Math.max(1e-9, Math.min(InstrumentClock.seconds(wait), untilDue())));
                return take(buffer);
            }

            @Override
            public void write(byte[] bytes) throws IOException {
                accept(bytes);
            }

            @Override
            public void close() {
                // The simulator outlives its connections.
            }
        };
    }

    /** Seconds until it has something to send. */
    synchronized double untilDue() {
        return stage.due() - clock.seconds();
    }

    private synchronized int take(byte[] buffer) throws IOException {
        return stage.take(buffer);
    }

    private synchronized void accept(byte[] bytes) throws IOException {
        stage.accept(bytes);
    }
}
