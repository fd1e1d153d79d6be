package org.meniscus.transport.tcp.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.SelectableChannel;
import java.nio.channels.Selector;
import java.time.Duration;

/** Waits on a channel that never blocks, so that an interrupt cannot close it before the outputs are safe. */
final class Waiter {
    private final SelectableChannel channel;
    private final Selector selector;

    Waiter(SelectableChannel channel) throws IOException {
        this.channel = channel;
        channel.configureBlocking(false);
        selector = Selector.open();
    }

    /** Whether the channel became ready for the operation. */
    boolean await(int operation, Duration wait) throws IOException {
        channel.register(selector, operation);
        selector.selectedKeys().clear();
        return (wait.isZero() ? selector.selectNow() : selector.select(Math.max(1, wait.toMillis()))) > 0;
    }

    void close() {
        try (channel) {
            selector.close();
        } catch (IOException e) {
            // The system has given up the socket all the same.
            System.getLogger(Waiter.class.getName()).log(Level.WARNING, "A socket was not closed cleanly", e);
        }
    }
}
