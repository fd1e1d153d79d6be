package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Splits text at spaces. An empty cell leaves no mark there, so a short row's cells are placed by where they stand. */
final class SpacedText {
    private record Span(int from, int to, String text) {}

    private final Text text;
    private final boolean aligned;
    /** The last row that had every cell. */
    private List<Span> model = List.of();

    private boolean inReadings;

    private SpacedText(Text text, boolean aligned) {
        this.text = text;
        this.aligned = aligned;
    }

    /** @param aligned whether it takes two spaces to separate cells */
    static void split(Text text, boolean aligned, CommentFilter rows) {
        SpacedText splitter = new SpacedText(text, aligned);
        Iterator<String> lines = text.body().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String content = lines.next();
            if (content.startsWith("#")) {
                rows.hashed(line, content, hashed -> hashedCells(hashed, aligned));
            } else if (!content.trim().isBlank()) {
                rows.row(line, splitter.row(line, content));
            }
        }
    }

    static List<String> cells(String line, boolean aligned) {
        return texts(spans(line, aligned));
    }

    /** The space after the # of a comment is no separator. */
    private static List<String> hashedCells(String line, boolean aligned) {
        return line.startsWith("# ") || line.isBlank() ? List.of(line) : cells(line, aligned);
    }

    private List<String> row(int line, String content) {
        if (hasOpenQuote(content)) {
            throw text.problem(line, MESSAGES.get("open-quote"));
        }
        List<Span> spans = spans(content, aligned);
        List<String> cells = texts(spans);
        if (spans.size() >= model.size()) {
            inReadings |= spans.size() == model.size() && spans.size() > 1 && numbers(cells) > 0;
            model = spans;
            return cells;
        }
        List<String> placed = aligned ? placed(spans) : List.of();
        if (!placed.isEmpty()) {
            return placed;
        }
        if (isReading(cells)) {
            throw text.problem(line, MESSAGES.get("missing-cells", spans.size(), model.size()));
        }
        if (numbers(cells) == 0 && spans.size() > 1) {
            model = inReadings && aligned ? model : spans;
        }
        return cells;
    }

    private static boolean hasOpenQuote(String line) {
        return line.indexOf('"') >= 0
                && line.chars().filter(letter -> letter == '"').count() % 2 != 0;
    }

    /** A row that starts with a word where the readings have a number is left to the reader, as a note. */
    private boolean isReading(List<String> cells) {
        int numbers = numbers(cells);
        boolean startsAlike =
                Text.isNumeric(cells.get(0)) || !Text.isNumeric(model.get(0).text());
        return startsAlike && cells.size() > 1 && (2 * numbers > cells.size() || inReadings && numbers > 0);
    }

    /** Empty unless each cell stands under one cell of the model, and no two under the same. */
    private List<String> placed(List<Span> spans) {
        List<String> cells = new ArrayList<>(Collections.nCopies(model.size(), ""));
        int column = 0;
        for (Span span : spans) {
            while (column < model.size() && model.get(column).to() <= span.from()) {
                column++;
            }
            if (!isUnder(span, column) || isUnder(span, column + 1)) {
                return List.of();
            }
            cells.set(column++, span.text());
        }
        return cells;
    }

    private boolean isUnder(Span span, int column) {
        return column < model.size() && model.get(column).from() < span.to();
    }

    private static List<Span> spans(String line, boolean aligned) {
        List<Span> spans = new ArrayList<>();
        for (int from = wordStart(line, 0); from < line.length(); ) {
            int to = wordEnd(line, from);
            int next = wordStart(line, to);
            while (next == to + 1 && next < line.length() && continues(line, to, aligned)) {
                to = wordEnd(line, next);
                next = wordStart(line, to);
            }
            boolean quoted = to - from > 1 && line.charAt(from) == '"' && line.charAt(to - 1) == '"';
            String cell = quoted ? line.substring(from + 1, to - 1).replace("\"\"", "\"") : line.substring(from, to);
            spans.add(new Span(from, to, cell));
            from = next;
        }
        return spans;
    }

    /** Whether a single space is inside a cell. A unit stays with its name, and a minus sign can narrow a gap. */
    private static boolean continues(String line, int space, boolean aligned) {
        char before = line.charAt(space - 1);
        char after = line.charAt(space + 1);
        if ("([/".indexOf(after) >= 0 || before == '/') {
            return true;
        }
        boolean signed = Text.isDigit(before) && "-−+".indexOf(after) >= 0;
        return aligned && line.charAt(space) == ' ' && !signed && ")]\"".indexOf(before) < 0;
    }

    private static int wordStart(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    /** Spaces in quotes or brackets do not end a word. */
    private static int wordEnd(String line, int from) {
        int depth = 0;
        boolean quoted = false;
        int at = from;
        for (; at < line.length() && (quoted || depth > 0 || line.charAt(at) > ' '); at++) {
            char letter = line.charAt(at);
            quoted ^= letter == '"';
            if (!quoted) {
                depth += letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
            }
        }
        return at;
    }

    private static List<String> texts(List<Span> spans) {
        List<String> texts = new ArrayList<>(spans.size());
        for (Span span : spans) {
            texts.add(span.text());
        }
        return texts;
    }

    private static int numbers(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += Text.isNumeric(cell) ? 1 : 0;
        }
        return count;
    }
}
