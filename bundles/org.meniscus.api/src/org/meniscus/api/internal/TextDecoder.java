package org.meniscus.api.internal;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;

/** Turns a file's bytes into text, and refuses those that it would have to guess at. */
public final class TextDecoder {
    private static final int BYTES_SAMPLED = 1024;
    private static final int START = 1 << 16;

    private TextDecoder() {}

    /** A byte-order mark comes first, then the encoding that the user named. */
    public static String decode(String name, byte[] bytes, Optional<String> encoding) {
        Optional<Charset> named = encoding.isPresent() ? Optional.of(named(name, encoding.get())) : Optional.empty();
        Optional<Charset> marked = marked(bytes);
        Charset charset = marked.orElse(named.orElse(unmarked(bytes)));
        String text = new String(bytes, charset);
        // Bytes that do not fit have become this character, which sound text seldom has.
        int line = text.indexOf('\uFFFD') < 0 ? 0 : faultyLine(bytes, charset);
        if (line == 0) {
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        }
        if (marked.isEmpty() && named.isEmpty() && charset.equals(StandardCharsets.UTF_8)) {
            String western = new String(bytes, StandardCharsets.ISO_8859_1);
            if (isSameInEveryCodePage(western)) {
                return western;
            }
        }
        Message problem = marked.isPresent()
                ? MESSAGES.get("damaged-text", charset.name())
                : MESSAGES.get("other-encoding", charset.name());
        throw new InputException(problem.at(Places.line(name, line)));
    }

    public static String start(byte[] bytes) {
        String text = new String(
                bytes, 0, Math.min(bytes.length, START), marked(bytes).orElse(unmarked(bytes)));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)
                ? Optional.of(StandardCharsets.UTF_16)
                : Optional.empty();
    }

    /** In UTF-16 every digit and separator has a zero byte, always on the same side. */
    private static Charset unmarked(byte[] bytes) {
        int length = Math.min(bytes.length, BYTES_SAMPLED);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Zero if there is none. */
    private static int faultyLine(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer part = CharBuffer.allocate(BYTES_SAMPLED);
        int line = 1;
        char previous = 0;
        while (true) {
            var result = decoder.decode(input, part.clear(), true);
            for (part.flip(); part.hasRemaining(); ) {
                char letter = part.get();
                line += letter == '\r' || letter == '\n' && previous != '\r' ? 1 : 0;
                previous = letter;
            }
            if (!result.isOverflow()) {
                return result.isError() ? line : 0;
            }
        }
    }

    /** Latin-1 and the Windows code pages 1250 to 1258 agree on the no-break space, °, ± and µ. */
    private static boolean isSameInEveryCodePage(String text) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            // Two such bytes in a row are more likely one Chinese, Japanese or Korean character.
            boolean sign = "°±µ".indexOf(letter) >= 0 && letterAt(text, at + 1) <= '\u00a0';
            if (letter >= 0x80 && letter != '\u00a0' && !sign && !isPowerOfUnit(text, at)) {
                return false;
            }
        }
        return true;
    }

    /** The bytes of ² and ³ are letters in some code pages, so they count only as in cm³ or m/s². */
    private static boolean isPowerOfUnit(String text, int at) {
        char letter = text.charAt(at);
        if (letter != '²' && letter != '³' || Character.isLetter(letterAt(text, at + 1))) {
            return false;
        }
        char unit = letterAt(text, at - 1);
        int start = unit == 'm' && "kdcmµu".indexOf(letterAt(text, at - 2)) >= 0 ? at - 2 : at - 1;
        return (unit == 'm' || unit == 's') && !Character.isLetter(letterAt(text, start - 1));
    }

    private static char letterAt(String text, int at) {
        return at < 0 || at >= text.length() ? ' ' : text.charAt(at);
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int at = 0; at < start.length; at++) {
            if (at >= bytes.length || (bytes[at] & 0xff) != start[at]) {
                return false;
            }
        }
        return true;
    }

    private static Charset named(String name, String encoding) {
        try {
            return Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException(MESSAGES.get("unknown-encoding", encoding).at(name));
        }
    }
}
