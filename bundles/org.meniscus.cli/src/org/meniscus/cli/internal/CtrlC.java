package org.meniscus.cli.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interrupt, and lets the command finish its output and free its ports before the program ends.
 * The status is then Java's own, 130, unless something failed on the way out.
 */
final class CtrlC {
    /** Several instruments may each take a few time-outs to confirm their safe state. */
    private static final int MOST_SECONDS = 120;

    private final boolean ownProcess;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();

    private CtrlC(boolean ownProcess) {
        this.ownProcess = ownProcess;
    }

    static CtrlC ofProcess() {
        return new CtrlC(true);
    }

    static CtrlC ofThread() {
        return new CtrlC(false);
    }

    void interrupts(Runnable command) {
        Thread worker = Thread.currentThread();
        if (ownProcess) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(worker)));
        }
        try {
            command.run();
        } catch (CancellationException e) {
            if (!worker.isInterrupted()) {
                throw e;
            }
        } finally {
            Thread.interrupted();
        }
    }

    /** The command has said all that it has to say, and has closed the lab. */
    void ended(int exitStatus) {
        status.complete(exitStatus);
    }

    private void interrupt(Thread worker) {
        if (!status.isDone()) {
            worker.interrupt();
            // A command that does not end has not confirmed a safe state either.
            if (status.completeOnTimeout(Meniscus.FAILURE, MOST_SECONDS, TimeUnit.SECONDS)
                            .join()
                    == Meniscus.FAILURE) {
                Runtime.getRuntime().halt(Meniscus.FAILURE);
            }
        }
    }
}
