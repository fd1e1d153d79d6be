package org.meniscus.lab.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meniscus.acquisition.Acquisition;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.ReadingSink;
import org.meniscus.api.report.InstrumentUsed;

/** Where the readings of a {@link org.meniscus.lab.ReadingRun} come from. */
public interface ReadingSource {
    InstrumentUsed connect();

    /** Blocks, and gives whether the readings came to the end that was meant. */
    boolean read(ReadingSink sink);

    /** From any thread, also before {@link #read}. */
    void stop();

    void close();

    /** A fixed number of readings, taken on the calling thread. Interrupting it stops them. */
    final class Counted implements ReadingSource {
        private final Instrument instrument;
        private final Duration interval;
        private final long count;
        private volatile boolean stopped;

        public Counted(Instrument instrument, Duration interval, long count) {
            this.instrument = instrument;
            this.interval = interval;
            this.count = count;
        }

        @Override
        public InstrumentUsed connect() {
            instrument.connect();
            return instrument.used();
        }

        @Override
        public boolean read(ReadingSink sink) {
            new Acquisition(instrument, interval, count, sink).run(shown -> {});
            return !stopped && !Thread.currentThread().isInterrupted();
        }

        @Override
        public void stop() {
            stopped = true;
            instrument.close();
        }

        @Override
        public void close() {
            instrument.close();
        }
    }

    /** Readings that are meant to go on until the operator has enough. */
    final class Live implements ReadingSource {
        private final InstrumentService service;
        private final String name;
        private final Duration interval;
        private boolean stopped;

        public Live(InstrumentService service, String name, Duration interval) {
            this.service = service;
            this.name = name;
            this.interval = interval;
        }

        @Override
        public InstrumentUsed connect() {
            List<InstrumentUsed> used = new CopyOnWriteArrayList<>();
            Futures.await(service.request(name, instrument -> {
                instrument.connect();
                used.add(instrument.used());
            }));
            return used.get(0);
        }

        @Override
        public boolean read(ReadingSink sink) {
            CompletableFuture<?> running;
            synchronized (this) {
                if (stopped) {
                    return false;
                }
                running = service.start(name, interval, sink);
            }
            Futures.await(running);
            return true;
        }

        @Override
        public synchronized void stop() {
            stopped = true;
            service.stop(name);
        }

        @Override
        public void close() {
            // The instrument stays connected, for its controls and for the next readings.
        }
    }
}
