package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;

/** A file's text, and the separator that its first line may declare. */
final class Text {
    static final int LONGEST_LINE = 100_000;
    private static final int LINES_SAMPLED = 500;
    private static final String DECLARATION = "sep=";

    private final String name;
    private final String whole;
    private final String body;
    private final Optional<Character> declared;

    Text(String name, String whole) {
        this.name = name;
        this.whole = whole;
        refuseLongLines();
        int end = lineEnd(whole, 0);
        String first = whole.substring(0, end).replace("\"", "");
        boolean declares = first.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length())
                && first.length() > DECLARATION.length()
                && !Character.isLetterOrDigit(first.charAt(DECLARATION.length()));
        declared = declares ? Optional.of(first.charAt(DECLARATION.length())) : Optional.empty();
        body = declares ? whole.substring(end) : whole;
    }

    /** The text, in which a {@code sep=} line has been left empty so that the lines keep their numbers. */
    String body() {
        return body;
    }

    Optional<Character> declared() {
        return declared;
    }

    /** Whether signs beyond ASCII took one byte each, which they do not in Unicode. */
    boolean hasEightBitSigns(int bytes) {
        return whole.length() == bytes && whole.getBytes(StandardCharsets.UTF_8).length > bytes;
    }

    /** The first lines that are not blank, with an x for each quoted character so that none is taken as a separator. */
    List<String> sample() {
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < body.length() && lines.size() < LINES_SAMPLED; ) {
            int end = lineEnd(body, at);
            String line = body.substring(at, end);
            line = line.indexOf('"') < 0 ? line : masked(line);
            if (!line.isBlank()) {
                lines.add(line);
            }
            at = end + 1;
        }
        return lines;
    }

    InputException problem(Message message) {
        return new InputException(message.at(name));
    }

    InputException problem(int line, Message message) {
        return new InputException(message.at(place(line)));
    }

    Message place(int line) {
        return Places.line(name, line);
    }

    /** Whether a cell is a number, perhaps with a unit. It only has to be good enough to find the separator. */
    static boolean isNumeric(String cell) {
        String text = cell.strip();
        int at = 0;
        while (at < text.length()
                && (isDigit(text.charAt(at)) || "+-−.,:/ \u00a0\u2009\u202f".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        String number = text.substring(0, at).strip();
        String rest = text.substring(at);
        return !number.isEmpty()
                && isDigit(number.charAt(number.length() - 1))
                && rest.indexOf(',') < 0
                && rest.indexOf(';') < 0;
    }

    static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    /** It leaps as far as a line may reach and looks back for an end, so most of the text is never visited. */
    private void refuseLongLines() {
        for (int start = 0; start + LONGEST_LINE < whole.length(); ) {
            int end = start + LONGEST_LINE;
            while (end >= start && whole.charAt(end) != '\n' && whole.charAt(end) != '\r') {
                end--;
            }
            if (end < start) {
                throw problem(
                        (int) whole.substring(0, start).lines().count() + 1,
                        MESSAGES.get("line-too-long", LONGEST_LINE));
            }
            start = end + 1;
        }
    }

    /** Quoted digits are kept, so that a quoted number still counts as one. */
    private static String masked(String line) {
        StringBuilder masked = new StringBuilder(line.length());
        boolean quoted = false;
        for (char letter : line.toCharArray()) {
            if (letter == '"') {
                quoted = !quoted;
            } else {
                masked.append(quoted && ",;\t ".indexOf(letter) >= 0 ? 'x' : letter);
            }
        }
        return quoted ? line : masked.toString();
    }

    private static int lineEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }
}
