package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.meniscus.api.InputException;

/** The time by which readings are stamped and waits are measured. With simulators alone, it may run fast. */
public final class InstrumentClock {
    private static final double NANO = 1e9;

    private final Instant origin = Instant.now();
    private final long startNanos = System.nanoTime();
    private final AtomicLong skippedNanos = new AtomicLong();
    private final double speed;

    private InstrumentClock(double speed) {
        this.speed = speed;
    }

    public static InstrumentClock real() {
        return new InstrumentClock(1);
    }

    /** Runs this many times as fast as real time. */
    public static InstrumentClock fast(double speed) {
        if (!(speed >= 1 && speed <= 1e5)) {
            throw new InputException(MESSAGES.get("bad-speed"));
        }
        return new InstrumentClock(speed);
    }

    /** Moves only when it is slept on, and then at once. With one thread, every run is the same. */
    public static InstrumentClock stepped() {
        return new InstrumentClock(0);
    }

    public static Duration duration(double seconds) {
        return Duration.ofNanos((long) Math.ceil(seconds * NANO));
    }

    public static double seconds(Duration duration) {
        return duration.toNanos() / NANO;
    }

    public boolean isReal() {
        return speed == 1;
    }

    boolean isFast() {
        return speed > 1;
    }

    /** Seconds since the clock was made. They never go back. */
    public double seconds() {
        return ((System.nanoTime() - startNanos) * speed + skippedNanos.get()) / NANO;
    }

    public Instant now() {
        return isReal() ? Instant.now() : origin.plus(duration(seconds()));
    }

    /** @throws CancellationException if the thread is interrupted, which it then remains */
    public void sleep(double seconds) {
        double end = seconds() + seconds;
        if (speed == 0) {
            skippedNanos.addAndGet(duration(Math.max(0, seconds)).toNanos());
        }
        while (speed > 0 && seconds() < end && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos((long) ((end - seconds()) * NANO / speed));
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
