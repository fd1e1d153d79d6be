package org.meniscus.transport.tcp.internal;

import static org.meniscus.transport.tcp.internal.TcpTransportMessages.MESSAGES;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Map;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.PortException;

/** One TCP connection. */
final class SocketPort implements Port {
    /** A pulled network cable is only silence. Where the system allows, it is noticed in half a minute, not in hours. */
    private static final Map<String, Integer> KEEP_ALIVE =
            Map.of("TCP_KEEPIDLE", 10, "TCP_KEEPINTERVAL", 5, "TCP_KEEPCOUNT", 4);

    private final SocketChannel channel;
    private final Waiter waiter;
    private final Duration timeout;

    SocketPort(SocketChannel channel, Duration timeout) throws IOException {
        this.channel = channel;
        this.timeout = timeout;
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        for (SocketOption<?> option : channel.supportedOptions()) {
            if (KEEP_ALIVE.containsKey(option.name())) {
                set(option, KEEP_ALIVE.get(option.name()));
            }
        }
        waiter = new Waiter(channel);
    }

    static SocketPort connect(InetSocketAddress target, Duration timeout) throws IOException {
        SocketPort port = new SocketPort(SocketChannel.open(), timeout);
        try {
            if (!port.channel.connect(target)
                    && !(port.waiter.await(SelectionKey.OP_CONNECT, timeout) && port.channel.finishConnect())) {
                throw new PortException(MESSAGES.get("no-answer"));
            }
            return port;
        } catch (IOException e) {
            port.close();
            throw e;
        }
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        int count = channel.read(ByteBuffer.wrap(buffer));
        if (count == 0 && !wait.isZero() && waiter.await(SelectionKey.OP_READ, wait)) {
            return channel.read(ByteBuffer.wrap(buffer));
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            if (channel.write(rest) == 0 && !waiter.await(SelectionKey.OP_WRITE, timeout)) {
                throw new PortException(MESSAGES.get("takes-no-data"));
            }
        }
    }

    @Override
    public void close() {
        waiter.close();
    }

    private <T> void set(SocketOption<T> option, Object value) throws IOException {
        channel.setOption(option, option.type().cast(value));
    }
}
