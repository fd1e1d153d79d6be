package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.uncertainty.message.Message;

/** The bytes received and not yet used. A line that has begun stays here until it ends, however long that takes. */
final class ReceiveBuffer {
    static final int MOST_TEXT = 1 << 20;

    private final Port port;
    private final Framing framing;
    private final Consumer<byte[]> tap;
    private final byte[] chunk = new byte[8192];
    private byte[] bytes = new byte[8192];
    private int start;
    private int end;
    /** No line ends between the start and here. */
    private int searched;

    ReceiveBuffer(Port port, Framing framing, Consumer<byte[]> tap) {
        this.port = port;
        this.framing = framing;
        this.tap = tap;
    }

    static InstrumentException lost(Message detail) {
        return new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("connection-lost", detail));
    }

    static InstrumentException tooMuch(int limit) {
        return new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("reply-too-long", limit >> 20));
    }

    /** Reads the port once, and gives the number of bytes that came. */
    int fill(double seconds) {
        int count;
        try {
            count = port.read(chunk, InstrumentClock.duration(seconds));
        } catch (IOException e) {
            throw lost(Message.of(e));
        }
        if (count < 0) {
            throw lost(MESSAGES.get("closed"));
        }
        if (count > 0) {
            tap.accept(Arrays.copyOf(chunk, count));
            makeRoom(count);
            System.arraycopy(chunk, 0, bytes, end, count);
            end += count;
        }
        return count;
    }

    /** The next whole line that is not blank. */
    Optional<String> line() {
        for (searched = Math.max(searched, start); searched < end; searched++) {
            if (framing.endsLine(bytes[searched])) {
                String line = text(searched);
                start = searched + 1;
                if (!line.isBlank()) {
                    return Optional.of(line);
                }
            }
        }
        if (end - start > MOST_TEXT) {
            throw tooMuch(MOST_TEXT);
        }
        return Optional.empty();
    }

    /** Whether more than a prompt is waiting for its line end. */
    boolean hasBegunLine() {
        return !text(end).isBlank();
    }

    /** Takes all up to and with the # of a block, if that comes before any line end. */
    boolean enterBlock() {
        while (start < end && framing.endsLine(bytes[start])) {
            start++;
        }
        for (int i = start; i < end && !framing.endsLine(bytes[i]); i++) {
            if (bytes[i] == '#') {
                start = i + 1;
                return true;
            }
        }
        return false;
    }

    int size() {
        return end - start;
    }

    byte[] take(int count) {
        start += count;
        return Arrays.copyOfRange(bytes, start - count, start);
    }

    void clear() {
        start = end;
    }

    private String text(int upTo) {
        return framing.bare(new String(bytes, start, upTo - start, framing.charset()));
    }

    private void makeRoom(int count) {
        if (end + count > bytes.length) {
            bytes = Arrays.copyOfRange(bytes, start, start + 2 * size() + chunk.length);
            searched -= start;
            end -= start;
            start = 0;
        }
    }
}
