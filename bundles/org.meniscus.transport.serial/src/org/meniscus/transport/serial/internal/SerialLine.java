package org.meniscus.transport.serial.internal;

import static org.meniscus.transport.serial.internal.SerialTransportMessages.MESSAGES;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.PortException;

/**
 * An open serial port. It is polled, because the library's time-outs come in tenths of a second and its disconnect
 * event does not fire everywhere. An unplugged port still says that it is open, but its calls fail.
 */
final class SerialLine implements Port {
    private static final long POLL_NANOS = 2_000_000;
    private static final long LINGER_NANOS = 50_000_000;
    /** Well within any system's output buffer, so that a write never blocks in native code. */
    private static final int PIECE = 256;

    private final SerialPort port;
    private final long timeoutNanos;
    private final Runnable onClose;

    SerialLine(SerialPort port, double timeout, Runnable onClose) {
        this.port = port;
        this.onClose = onClose;
        timeoutNanos = (long) (timeout * 1e9);
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        poll(wait.toNanos(), () -> port.bytesAvailable() != 0);
        int waiting = port.bytesAvailable();
        int count = waiting > 0 ? port.readBytes(buffer, Math.min(waiting, buffer.length)) : waiting;
        if (count < 0) {
            throw new PortException(MESSAGES.get("port-gone"));
        }
        return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        int done = 0;
        while (done < bytes.length) {
            if (!poll(timeoutNanos, () -> port.bytesAwaitingWrite() < PIECE)) {
                throw new PortException(MESSAGES.get("held-back"));
            }
            int count = port.writeBytes(bytes, Math.min(PIECE, bytes.length - done), done);
            if (count <= 0) {
                throw new PortException(MESSAGES.get("cannot-write"));
            }
            done += count;
        }
    }

    /** Closing discards what has not left yet, which may be the command that switches an output off. */
    @Override
    public void close() {
        poll(Math.min(timeoutNanos, 20 * LINGER_NANOS), () -> port.bytesAwaitingWrite() <= 0);
        poll(LINGER_NANOS, () -> false);
        port.closePort();
        onClose.run();
    }

    private static boolean poll(long nanos, BooleanSupplier condition) {
        long end = System.nanoTime() + nanos;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - end >= 0 || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return true;
    }
}
