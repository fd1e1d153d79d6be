package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentState.Phase;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;

/**
 * Reads one instrument again and again.
 *
 * @param interval from the start of one reading to that of the next; zero for the instrument's own pace
 * @param count how many times; a gap counts as a reading
 */
public record Acquisition(Instrument instrument, Duration interval, long count, ReadingSink sink) {
    /** Seconds between attempts to reconnect, so that a pulled cable does not fill the store with gaps. */
    private static final double RETRY = 1;

    /**
     * Runs on the calling thread, to the end or until that thread is interrupted.
     *
     * @param display gets the readings after the sink has
     * @throws InstrumentException if the driver is removed
     */
    public void run(Consumer<List<Reading>> display) {
        InstrumentClock clock = instrument.clock();
        double due = clock.seconds();
        for (long done = 0; done < count && !Thread.currentThread().isInterrupted(); done++) {
            List<Reading> readings;
            try {
                clock.sleep(due - clock.seconds());
                readings = done > 0 && interval.isZero() ? instrument.readNext() : instrument.read();
            } catch (CancellationException e) {
                // Another thread needed the instrument, to make it safe or to close it.
                if (instrument.isClosed() || Thread.currentThread().isInterrupted()) {
                    return;
                }
                readings = instrument.gap(MESSAGES.get("cancelled"));
            }
            keep(readings);
            display.accept(readings);
            InstrumentState state = instrument.state();
            if (state.is(Failure.NO_DRIVER)) {
                throw new InstrumentException(Failure.NO_DRIVER, state.problem());
            }
            // Readings that are overdue are not made up for in a burst.
            due = Math.max(
                    due + InstrumentClock.seconds(interval),
                    clock.seconds() + (state.phase() == Phase.FAILED ? RETRY : 0));
        }
    }

    private void keep(List<Reading> readings) {
        boolean interrupted = Thread.interrupted();
        try {
            sink.keep(instrument.used(), readings);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
