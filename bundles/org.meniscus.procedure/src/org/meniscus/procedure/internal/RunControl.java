package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.meniscus.procedure.RunOutcome;

/** A run's threads, and the one decision on how it ends. The first cause to arrive counts. */
public final class RunControl {
    /** A thread that ignores its interrupt must not keep the outputs from being made safe. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final List<Thread> threads = new ArrayList<>();
    private Optional<RunOutcome.Status> status = Optional.empty();
    private Optional<RuntimeException> failure = Optional.empty();
    private Optional<Thread> calculating = Optional.empty();
    private boolean paused;
    private boolean stopped;

    static Thread thread(String name, Runnable task) {
        Thread thread = new Thread(task, "Meniscus " + name);
        thread.setDaemon(true);
        return thread;
    }

    /** Starts a thread whose failure is the run's, and which is interrupted when the run ends. */
    public synchronized Thread start(String name, Runnable task) {
        Thread thread = thread(name, () -> {
            try {
                task.run();
            } catch (CancellationException e) {
                stopUnlessEnded();
            } catch (RuntimeException e) {
                fail(e);
            }
        });
        thread.setUncaughtExceptionHandler((dead, error) -> fail(new IllegalStateException(error)));
        if (status.isEmpty()) {
            threads.removeIf(old -> !old.isAlive());
            threads.add(thread);
            thread.start();
        }
        return thread;
    }

    public synchronized void complete() {
        end(RunOutcome.Status.COMPLETE);
    }

    public synchronized void stop() {
        stopped = true;
        calculating.ifPresent(Thread::interrupt);
        stopUnlessEnded();
    }

    public synchronized void fail(RuntimeException cause) {
        failure = status.isEmpty() ? Optional.of(cause) : failure;
        end(RunOutcome.Status.FAILED);
    }

    public synchronized void pause(boolean pause) {
        paused = pause;
        notifyAll();
    }

    public synchronized RunOutcome.Status status() {
        return status.orElseThrow();
    }

    public synchronized Optional<RuntimeException> failure() {
        return failure;
    }

    /** Returns when the run has ended and its threads have too. An interrupt stops the run. */
    public void awaitEnd() {
        List<Thread> running = awaitCause();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (Thread thread : running) {
            while (thread.isAlive() && System.nanoTime() < deadline) {
                try {
                    TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
                } catch (InterruptedException e) {
                    stop();
                }
            }
        }
    }

    /** Runs the closing calculation on this thread, so that stopping cancels it. */
    public <T> T cancellable(Supplier<T> task) {
        synchronized (this) {
            if (stopped) {
                throw new CancellationException();
            }
            calculating = Optional.of(Thread.currentThread());
        }
        try {
            return task.get();
        } finally {
            synchronized (this) {
                calculating = Optional.empty();
            }
        }
    }

    /** Call before sending anything. */
    synchronized void requireRunning() {
        if (status.isPresent()) {
            throw new CancellationException();
        }
    }

    synchronized void awaitResume() {
        while (paused && status.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }
        requireRunning();
    }

    /** Waits for another thread's result, and throws what that thread threw. */
    static <T> T await(CompletableFuture<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            future.cancel(false);
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private synchronized List<Thread> awaitCause() {
        while (status.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                stop();
            }
        }
        threads.forEach(Thread::interrupt);
        return List.copyOf(threads);
    }

    private synchronized void stopUnlessEnded() {
        end(RunOutcome.Status.STOPPED);
    }

    private void end(RunOutcome.Status cause) {
        status = status.or(() -> Optional.of(cause));
        notifyAll();
    }
}
