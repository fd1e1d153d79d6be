package org.meniscus.acquisition;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.acquisition.internal.Threads;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;

/** A configured instrument in use. Requests are carried out in order, on a thread that exists only while needed. */
final class ActiveInstrument {
    final Instrument instrument;

    private final Executor requests = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> Threads.create("instrument", task));
    private final CompletableFuture<Boolean> predecessor;
    private Optional<Thread> live = Optional.empty();

    /** @param predecessor ends when the last instrument of this name has given up its address */
    ActiveInstrument(Instrument instrument, CompletableFuture<?> predecessor) {
        this.predecessor = predecessor.handle((result, failure) -> true);
        this.instrument = instrument;
    }

    boolean hasLostDriver() {
        return instrument.state().is(Failure.NO_DRIVER);
    }

    CompletableFuture<@Nullable Void> request(Consumer<Instrument> task) {
        return CompletableFuture.runAsync(
                () -> {
                    predecessor.join();
                    task.accept(instrument);
                },
                requests);
    }

    synchronized CompletableFuture<@Nullable Void> start(
            Duration interval, ReadingSink sink, Consumer<List<Reading>> display) {
        Optional<Thread> earlier = stop();
        Acquisition acquisition = new Acquisition(instrument, interval, Long.MAX_VALUE, sink);
        return CompletableFuture.runAsync(
                () -> {
                    predecessor.join();
                    earlier.ifPresent(Threads::join);
                    acquisition.run(display);
                },
                task -> live = Optional.of(Threads.start("acquisition", task)));
    }

    /** Gives the thread that is ending. */
    synchronized Optional<Thread> stop() {
        live.ifPresent(Thread::interrupt);
        return live;
    }

    synchronized boolean isLive() {
        return live.filter(thread -> thread.isAlive() && !thread.isInterrupted())
                .isPresent();
    }

    /** Ends once the sink has had its last reading and the port is free. */
    CompletableFuture<@Nullable Void> close() {
        Optional<Thread> ending = stop();
        return CompletableFuture.runAsync(
                () -> {
                    instrument.close();
                    ending.ifPresent(Threads::join);
                    predecessor.join();
                },
                task -> Threads.start("disconnect", task));
    }
}
