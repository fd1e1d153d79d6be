package org.meniscus.records.internal.spool;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;

/**
 * The entries in one file of a spool. A frame is the format's number, the content's length, the content's checksum, a
 * checksum of those three, and the content.
 *
 * @param entries those before the first frame that is not sound
 */
record SpoolFrames(List<NewEntry> entries, Ending ending) {
    enum Ending {
        WHOLE,
        /** The last frame was not written to its end, so its readings were never shown. */
        TORN,
        DAMAGED
    }

    static final SpoolFrames NONE = new SpoolFrames(List.of(), Ending.WHOLE);

    /** Closes the content, which so never ends in a zero. */
    private static final byte LAST_BYTE = '\n';

    private static final int FORMAT = 1;
    private static final int HEADER = 4 * Integer.BYTES;

    /** An entry of a run has no words, links or files. */
    static byte[] encode(NewEntry entry) {
        List<byte[]> parts = List.of(
                utf8(entry.key().kind()),
                utf8(entry.key().subject()),
                utf8(entry.actor()),
                utf8(entry.topic()),
                utf8(entry.summary()),
                entry.body());
        int length = Integer.BYTES
                + Long.BYTES
                + Byte.BYTES
                + parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum();
        ByteBuffer frame = ByteBuffer.allocate(HEADER + length).position(HEADER);
        frame.putInt(entry.key().revision()).putLong(entry.time().toEpochMilli());
        parts.forEach(part -> frame.putInt(part.length).put(part));
        frame.put(LAST_BYTE);
        frame.position(0).putInt(FORMAT).putInt(length).putInt(checksum(frame.array(), HEADER, length));
        return frame.putInt(checksum(frame.array(), 0, HEADER - Integer.BYTES)).array();
    }

    static SpoolFrames decode(byte[] file) {
        List<NewEntry> entries = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(file);
        while (in.remaining() >= HEADER) {
            int start = in.position();
            int format = in.getInt();
            int length = in.getInt();
            int sum = in.getInt();
            if (in.getInt() != checksum(file, start, HEADER - Integer.BYTES) || format != FORMAT || length < 0) {
                return new SpoolFrames(entries, unwritten(file, start + HEADER - 1));
            }
            if (length > in.remaining()) {
                return new SpoolFrames(entries, Ending.TORN);
            }
            if (sum != checksum(file, in.position(), length)) {
                return new SpoolFrames(entries, unwritten(file, in.position() + length - 1));
            }
            entries.add(entry(in));
            in.position(start + HEADER + length);
        }
        return new SpoolFrames(entries, in.hasRemaining() ? Ending.TORN : Ending.WHOLE);
    }

    /** After a power cut, a file can end in zeros where a write did not arrive. Anything else there is damage. */
    private static Ending unwritten(byte[] file, int from) {
        return IntStream.range(from, file.length).allMatch(i -> file[i] == 0) ? Ending.TORN : Ending.DAMAGED;
    }

    private static NewEntry entry(ByteBuffer in) {
        int revision = in.getInt();
        Instant time = Instant.ofEpochMilli(in.getLong());
        EntryKey key = new EntryKey(text(in), text(in), revision);
        return new NewEntry(key, time, text(in), text(in), "", text(in), List.of(), bytes(in), List.of());
    }

    private static String text(ByteBuffer in) {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] bytes, int from, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, from, length);
        return (int) sum.getValue();
    }
}
