package org.meniscus.acquisition.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;

/** Lets threads use an instrument one at a time. A slow call gives way to an urgent one. */
public final class InstrumentLock {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final AtomicInteger urgent = new AtomicInteger();
    private boolean hurrying;

    public void take() {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    public void release() {
        lock.unlock();
    }

    /** Asked by the thread whose turn it is. One urgent task does not cut another short. */
    public boolean mustGiveWay() {
        return !hurrying && urgent.get() > 0;
    }

    /** Runs even on a thread that has been interrupted. */
    public void urgently(Runnable task) {
        urgent.incrementAndGet();
        lock.lock();
        urgent.decrementAndGet();
        boolean interrupted = Thread.interrupted();
        hurrying = true;
        try {
            task.run();
        } finally {
            hurrying = false;
            lock.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
