package org.meniscus.workbench.internal.frame;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.lab.ShownFailure;

/** Does slow work off the UI thread, and hands what came of it back to that thread. */
public final class Background {
    private static final long LAST_WRITES_SECONDS = 10;

    private final Executor ui;
    /** Not one thread, so that a calculator that ignores an interruption holds nothing else up. */
    private final ExecutorService workers = Executors.newCachedThreadPool(Background::daemon);

    private final ExecutorService writer = Executors.newSingleThreadExecutor(Background::daemon);

    public Background(Executor ui) {
        this.ui = ui;
    }

    public static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "workbench worker");
        thread.setDaemon(true);
        return thread;
    }

    /** @param failed is given a message for the user */
    public <T> Future<?> run(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        return workers.submit(guarded(work, done, failed));
    }

    /** For work on files, which is done in order and is finished before the program ends. */
    public <T> void write(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        writer.execute(guarded(work, done, failed));
    }

    /** Runs a change on the UI thread, from any thread. */
    public void show(Runnable change) {
        ui.execute(change);
    }

    public void showAfter(long milliseconds, Runnable change) {
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS, ui)
                .execute(change);
    }

    public void stop() {
        workers.shutdownNow();
        writer.shutdown();
        try {
            writer.awaitTermination(LAST_WRITES_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private <T> Runnable guarded(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        return () -> {
            try {
                T value = work.get();
                show(() -> done.accept(value));
            } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
                String problem = ShownFailure.of(e).text();
                show(() -> failed.accept(problem));
            }
        };
    }
}
