package org.meniscus.plugins;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.meniscus.uncertainty.message.Message;

/** Gives a stranger's code a limited time to start. Java cannot end a thread, so one that hangs is left behind. */
public final class StartDeadline {
    private static final long SECONDS = 10;
    private static final List<Thread> ABANDONED = new CopyOnWriteArrayList<>();

    private StartDeadline() {}

    /** @throws PluginException if the call throws anything, or does not return in time; it does not name the bundle */
    public static <T> T call(Callable<T> call) {
        return call("starting a plug-in", MESSAGES.later("this-bundle"), call);
    }

    static <T> T call(String threadName, Supplier<Message> subject, Callable<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        Thread thread = new Thread(task, threadName);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            thread.interrupt();
            ABANDONED.add(thread);
            throw new PluginException(MESSAGES.get("start-timed-out", subject.get(), SECONDS));
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            throw cause instanceof PluginException known
                    ? known
                    : PluginException.failed(subject.get(), cause == null ? e : cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Ends the process at once if a plug-in still hangs, since the framework's orderly stop would wait for it. */
    public static void haltIfHanging(int status) {
        if (ABANDONED.stream().anyMatch(Thread::isAlive)) {
            Runtime.getRuntime().halt(status);
        }
    }
}
