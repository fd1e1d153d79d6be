package org.meniscus.acquisition.internal.simulation;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.meniscus.acquisition.Fault;

/** A simulator's bytes on their way out, in order, each piece with the time at which it arrives. */
final class SendBuffer {
    private record Piece(double due, ByteBuffer bytes) {}

    /** As in a real port, what nobody reads is lost in the end. */
    private static final int MOST_PIECES = 100_000;

    private static final int MOST_SPLITS = 200;
    private static final int BABBLE = 8192;

    private final Deque<Piece> pieces = new ArrayDeque<>();
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final Faults faults;
    private final Random random;
    private final double lateness;
    private double busyUntil;
    private String babble = "";

    SendBuffer(Faults faults, Random random, double lateness) {
        this.faults = faults;
        this.random = random;
        this.lateness = lateness;
    }

    void delay(double now, double seconds) {
        busyUntil = Math.max(busyUntil, now) + seconds;
    }

    /** Queues all that one command or one step of a stream gave. */
    void add(double now, byte[] reply) {
        if (faults.take(Fault.SILENT)) {
            return;
        }
        if (faults.take(Fault.ENDLESS)) {
            babble = "7";
        } else if (faults.take(Fault.FLOOD)) {
            babble = "?".repeat(200) + "\r\n";
        }
        delay(now, faults.take(Fault.LATE) ? lateness : 0);
        held.writeBytes(faults.take(Fault.EMPTY_LINE) ? new byte[] {'\r', '\n'} : new byte[0]);
        held.writeBytes(faults.take(Fault.GARBLE) ? garbled(reply) : reply);
        if (!faults.take(Fault.JOINED)) {
            queue(held.toByteArray(), faults.take(Fault.SPLIT));
            held.reset();
        }
    }

    /** When the next bytes arrive; infinite if there are none. */
    double due() {
        if (!babble.isEmpty()) {
            return 0;
        }
        return pieces.isEmpty() ? Double.POSITIVE_INFINITY : pieces.element().due();
    }

    int take(byte[] buffer) {
        if (!babble.isEmpty()) {
            int count = Math.min(BABBLE, buffer.length) / babble.length();
            byte[] bytes = babble.repeat(count).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(bytes, 0, buffer, 0, bytes.length);
            return bytes.length;
        }
        ByteBuffer bytes = pieces.element().bytes();
        int count = Math.min(buffer.length, bytes.remaining());
        bytes.get(buffer, 0, count);
        if (!bytes.hasRemaining()) {
            pieces.remove();
        }
        return count;
    }

    /** A new connection gets nothing that had arrived before it, but does get a reply that is still on its way. */
    void reconnect(double now) {
        pieces.removeIf(piece -> piece.due() <= now);
        held.reset();
        babble = "";
    }

    private void queue(byte[] bytes, boolean split) {
        int from = 0;
        while (from < bytes.length && pieces.size() < MOST_PIECES) {
            int most = split ? 1 + random.nextInt(3 + bytes.length / MOST_SPLITS) : bytes.length;
            int length = Math.min(most, bytes.length - from);
            pieces.add(new Piece(busyUntil, ByteBuffer.wrap(bytes, from, length)));
            from += length;
        }
    }

    /** Changes, drops, inserts or cuts off bytes, mostly near the start, where a block has its header. */
    private byte[] garbled(byte[] reply) {
        StringBuilder text = new StringBuilder(new String(reply, StandardCharsets.ISO_8859_1));
        int at = random.nextInt(random.nextBoolean() ? reply.length : Math.min(reply.length, 12));
        String awkward = "\r\n ,;:=\"#-+.eE09";
        char other =
                random.nextBoolean() ? awkward.charAt(random.nextInt(awkward.length())) : (char) random.nextInt(256);
        switch (random.nextInt(4)) {
            case 0 -> text.setCharAt(at, other);
            case 1 -> text.deleteCharAt(at);
            case 2 -> text.insert(at, other);
            default -> text.replace(at, text.length(), "\r\n");
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
