package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Splits text at one character, with quotes as in RFC 4180. */
final class DelimitedText {
    /** FastCSV lets a quote stay open at the end. This last line arrives as a row of its own only if none is. */
    private static final String END = "\uFFFF";

    private final Text text;
    private final char separator;
    private final CommentFilter rows;

    private DelimitedText(Text text, char separator, CommentFilter rows) {
        this.text = text;
        this.separator = separator;
        this.rows = rows;
    }

    static void split(Text text, char separator, CommentFilter rows) {
        new DelimitedText(text, separator, rows).split();
    }

    private void split() {
        Handler found = new Handler();
        List<String> held = List.of();
        int line = 0;
        boolean comment = false;
        boolean quotes = text.body().indexOf('"') >= 0;
        try (CsvReader<List<String>> reader =
                builder().commentStrategy(CommentStrategy.READ).build(found, text.body() + "\n" + END)) {
            // Each row is held back until the next arrives, so that the last can be told from the end mark.
            for (List<String> cells : reader) {
                if (comment) {
                    rows.hashed(line, "#" + held.get(0), this::cells);
                } else if (!held.isEmpty()) {
                    rows.row(line, quotes ? checked(line, held) : held);
                }
                held = cells;
                line = found.line();
                comment = found.isComment();
            }
        } catch (CsvParseException e) {
            throw text.problem(found.line(), MESSAGES.get("unclosed-quote"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!held.equals(List.of(END))) {
            throw text.problem(line, MESSAGES.get("unclosed-quote"));
        }
    }

    private CsvReader.CsvReaderBuilder builder() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // This needs FastCSV's slower parser, so it is asked for only where it matters.
                .trimWhitespacesAroundQuotes(
                        text.body().contains(" \"") || text.body().contains("\" "));
    }

    /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
    private List<String> checked(int line, List<String> cells) {
        for (String cell : cells) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(letter -> letter == separator).count() >= Math.max(1, cells.size() - 1)) {
                rows.warn(line, MESSAGES.get("quote-over-lines"));
            }
        }
        return cells;
    }

    /** For a line that starts with #, in which a quote need not be closed. */
    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (char letter : line.toCharArray()) {
            if (letter == '"') {
                quoted = !quoted;
            } else if (letter == separator && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(letter);
            }
        }
        cells.add(cell.toString());
        return cells;
    }

    /** Collects a row's cells, and still knows its line when the parser fails. */
    @NonNullByDefault({})
    private static final class Handler extends AbstractBaseCsvCallbackHandler<List<String>> {
        private List<String> cells = new ArrayList<>();

        int line() {
            return (int) getStartingLineNumber();
        }

        boolean isComment() {
            return getRecordType() == RecordType.COMMENT;
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>();
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            cells.add(length == 0 ? "" : new String(buffer, offset, length));
        }

        @Override
        protected void handleComment(char[] buffer, int offset, int length) {
            cells.add(new String(buffer, offset, length));
        }

        @Override
        protected List<String> buildRecord() {
            return cells;
        }
    }
}
