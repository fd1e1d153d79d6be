package org.meniscus.acquisition.internal;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Delivers calls to a listener on a thread of its own, in order. Posting never waits: a full box drops its oldest. */
public final class ListenerQueue<L> {
    private static final int CAPACITY = 4096;

    private final BlockingQueue<Consumer<L>> calls = new ArrayBlockingQueue<>(CAPACITY);
    private final AtomicLong dropped = new AtomicLong();
    private final L listener;
    private final BiConsumer<L, Long> missed;
    private final Thread thread;
    private volatile boolean closed;

    /** @param missed tells the listener how many calls it has missed */
    public ListenerQueue(L listener, BiConsumer<L, Long> missed) {
        this.listener = listener;
        this.missed = missed;
        thread = Threads.start("listener", this::deliver);
    }

    public void post(Consumer<L> call) {
        while (!calls.offer(call)) {
            dropped.addAndGet(calls.poll() == null ? 0 : 1);
        }
    }

    public void close() {
        closed = true;
        thread.interrupt();
    }

    private void deliver() {
        while (!closed) {
            try {
                Consumer<L> call = calls.take();
                long count = dropped.getAndSet(0);
                if (count > 0) {
                    missed.accept(listener, count);
                }
                call.accept(listener);
            } catch (InterruptedException e) {
                return;
            } catch (RuntimeException e) {
                if (!closed) {
                    Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
                }
            }
        }
    }
}
