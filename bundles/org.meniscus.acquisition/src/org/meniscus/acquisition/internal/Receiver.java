package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Wire;

/**
 * Waits for lines and blocks, within a deadline and a size limit. The port is only ever asked to wait briefly, since
 * long waits end early on some systems and cannot be cancelled.
 */
final class Receiver {
    private static final double SLICE = 0.05;
    private static final int LARGEST_BLOCK = 64 << 20;
    private static final int MOST_DISCARDED = 16 << 20;
    /** Longer than any instrument pauses within a line. */
    private static final double GAP = 0.2;

    private final ReceiveBuffer inbox;
    private final InstrumentClock clock;
    private final BooleanSupplier cancelled;
    private final double timeout;
    private double allowed;
    private double remaining;
    private long received;

    Receiver(ReceiveBuffer inbox, InstrumentClock clock, double timeout, BooleanSupplier cancelled) {
        this.inbox = inbox;
        this.clock = clock;
        this.timeout = timeout;
        this.cancelled = cancelled;
    }

    void restart() {
        allowed = timeout;
        remaining = timeout;
        received = 0;
    }

    void allow(double seconds) {
        allowed += seconds;
        remaining += seconds;
    }

    void pause(double seconds) {
        for (double left = seconds; left > 0; left -= SLICE) {
            checkCancelled();
            clock.sleep(Math.min(left, SLICE));
        }
        remaining -= seconds;
        if (remaining < 0) {
            throw timedOut();
        }
    }

    String line() {
        return nextLine().orElseThrow(this::timedOut);
    }

    /** Waits apart from the deadline. */
    Optional<String> lineWithin(double seconds) {
        double kept = remaining;
        remaining = seconds;
        try {
            return nextLine();
        } finally {
            remaining = kept;
        }
    }

    /** @param other is given each line that comes before the block */
    byte[] block(Consumer<String> other) {
        while (!inbox.enterBlock()) {
            Optional<String> line = inbox.line();
            if (line.isPresent()) {
                other.accept(line.get());
            } else if (!moreText()) {
                throw timedOut();
            }
        }
        int length = digits(digits(1));
        if (length > LARGEST_BLOCK) {
            throw ReceiveBuffer.tooMuch(LARGEST_BLOCK);
        }
        return bytes(length);
    }

    /** Drops the whole lines that have arrived, and gives their number. */
    int discardLines() {
        int lines = 0;
        long size = 0;
        int count;
        do {
            count = inbox.fill(0);
            size += count;
            while (inbox.line().isPresent()) {
                lines++;
            }
            if (size > MOST_DISCARDED) {
                throw ReceiveBuffer.tooMuch(MOST_DISCARDED);
            }
        } while (count > 0);
        return lines;
    }

    /** Also drops a line that has begun, with its rest, which could otherwise pass for a reply. */
    int discardAll() {
        int lines = discardLines();
        if (inbox.hasBegunLine() && lineWithin(GAP).isPresent()) {
            return lines + 1;
        }
        inbox.clear();
        return lines;
    }

    /** A port that has just been opened may be in the middle of a line. Drops that line. */
    void settle() {
        if (lineWithin(GAP / 2).isEmpty()
                && inbox.hasBegunLine()
                && lineWithin(timeout).isEmpty()) {
            inbox.clear();
        }
    }

    InstrumentException timedOut() {
        return new InstrumentException(
                Failure.TIMEOUT, MESSAGES.get("timed-out", Wire.plain(Math.rint(1000 * allowed) / 1000)));
    }

    private Optional<String> nextLine() {
        Optional<String> line = inbox.line();
        while (line.isEmpty() && moreText()) {
            line = inbox.line();
        }
        return line;
    }

    private int digits(int count) {
        String text = new String(bytes(count), StandardCharsets.ISO_8859_1);
        if (!text.matches("[0-9]+")) {
            throw InstrumentException.badReply("#" + text);
        }
        return Integer.parseInt(text);
    }

    /** A long block on a slow line may take any time, as long as it keeps coming. */
    private byte[] bytes(int count) {
        while (inbox.size() < count) {
            if (more() == 0) {
                throw timedOut();
            }
            remaining = Math.max(remaining, timeout);
        }
        return inbox.take(count);
    }

    private boolean moreText() {
        if (received > ReceiveBuffer.MOST_TEXT) {
            throw ReceiveBuffer.tooMuch(ReceiveBuffer.MOST_TEXT);
        }
        // What has arrived by the deadline is still read, but a trickle does not put the deadline off.
        int count = remaining < -GAP ? 0 : more();
        received += count;
        return count > 0;
    }

    private int more() {
        while (true) {
            checkCancelled();
            double wait = Math.max(0, Math.min(remaining, SLICE));
            double before = clock.seconds();
            int count = inbox.fill(wait);
            double waited = clock.seconds() - before;
            // On a fast clock, a moment lost to another thread must not look like a silent instrument.
            remaining -= Math.max(1e-6, clock.isReal() ? waited : Math.min(waited, wait));
            if (count > 0 || wait == 0) {
                return count;
            }
        }
    }

    private void checkCancelled() {
        if (Thread.currentThread().isInterrupted() || cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
