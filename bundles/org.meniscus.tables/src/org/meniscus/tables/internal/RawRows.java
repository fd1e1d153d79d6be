package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Places;
import org.meniscus.api.table.Sheet;
import org.meniscus.uncertainty.message.Message;

/** The rows that an importer found, without the empty ones and without padding, and what there is to say of them. */
final class RawRows implements Sheet {
    static final int MOST_COLUMNS = 1000;
    static final int MOST_CELLS = 20_000_000;
    static final int LONGEST_CELL = 10_000;
    private static final int LONGEST_QUOTE = 60;

    private final String name;
    private final PackedTexts cells = new PackedTexts();
    private final List<Supplier<Message>> notes = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<Heading> stated = new ArrayList<>();
    private int[] starts = new int[64];
    private int[] lines = new int[64];
    private int rows;
    private Optional<Character> decimal = Optional.empty();

    RawRows(String name) {
        this.name = name;
    }

    @Override
    public void row(int line, List<String> row) {
        if (row.size() > MOST_COLUMNS) {
            throw problem(line, MESSAGES.get("too-many-columns", MOST_COLUMNS));
        }
        checkSize(cells.size() + (long) row.size());
        boolean filled = false;
        for (String cell : row) {
            if (cell.length() > LONGEST_CELL) {
                throw problem(line, MESSAGES.get("cell-too-long", LONGEST_CELL));
            }
            String bare = trimmed(cell);
            filled |= !bare.isEmpty();
            cells.add(bare);
        }
        if (!filled) {
            cells.truncate(starts[rows]);
            return;
        }
        if (rows + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            lines = Arrays.copyOf(lines, starts.length);
        }
        lines[rows++] = line;
        starts[rows] = cells.size();
    }

    @Override
    public void header(int line, List<String> names, List<String> units) {
        if (rows > 0 || names.size() != units.size() || names.stream().allMatch(String::isBlank)) {
            throw new IllegalArgumentException("A header comes first, and has a unit for each of its names");
        }
        row(line, names);
        for (int i = 0; i < names.size(); i++) {
            stated.add(new Heading(cell(0, i), units.get(i)));
        }
    }

    @Override
    public void decimalSeparator(char separator) {
        if (separator != '.' && separator != ',') {
            throw new IllegalArgumentException("A decimal separator is a point or a comma");
        }
        decimal = Optional.of(separator);
    }

    @Override
    public void note(String text) {
        note(Message.plain(text));
    }

    @Override
    public void note(Message note) {
        notes.add(() -> note);
    }

    @Override
    public void note(Supplier<Message> note) {
        notes.add(note);
    }

    @Override
    public void warn(String text) {
        warn(Message.plain(text));
    }

    @Override
    public void warn(Message warning) {
        warnings.add(warning);
    }

    String name() {
        return name;
    }

    Optional<Character> decimal() {
        return decimal;
    }

    /** The headings of the first row, if the importer has stated them. */
    List<Heading> stated() {
        return stated;
    }

    List<Message> notes() {
        return new DeferredNotes(notes);
    }

    List<Message> warnings() {
        return List.copyOf(warnings);
    }

    int rows() {
        return rows;
    }

    int line(int row) {
        return lines[row];
    }

    /** The number of cells, empty ones included. */
    int width(int row) {
        return starts[row + 1] - starts[row];
    }

    /** Empty beyond the row's end. */
    String cell(int row, int column) {
        return column < width(row) ? cells.get(starts[row] + column) : "";
    }

    /** Quicker than looking at the cell, for the tests that most readings can be spared. */
    boolean startsWithDigit(int row, int column) {
        return column < width(row) && Numeral.isDigit(cells.first(starts[row] + column));
    }

    /** The cells that are not empty; there is at least one. */
    List<String> filled(int row) {
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            String cell = cell(row, column);
            if (!cell.isEmpty()) {
                filled.add(cell);
            }
        }
        return filled;
    }

    int firstFilled(int row) {
        int column = 0;
        while (cell(row, column).isEmpty()) {
            column++;
        }
        return column;
    }

    Message place(int row) {
        return Places.line(name, lines[row]);
    }

    Message place(int row, int column) {
        return Places.cell(name, lines[row], column + 1);
    }

    /** The start of a row, for a message. */
    String quote(int row) {
        return quote(String.join(", ", filled(row)));
    }

    static String quote(String text) {
        boolean whole = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        String start = whole ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        return "'" + start.replace('\n', ' ').replace('\r', ' ') + "'";
    }

    void checkSize(long cellCount) {
        if (cellCount > MOST_CELLS) {
            throw new InputException(MESSAGES.get("too-large", MOST_CELLS).at(name));
        }
    }

    private InputException problem(int line, Message message) {
        return new InputException(message.at(Places.line(name, line)));
    }

    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char letter) {
        return letter <= ' '
                || letter >= 0xa0 && (Character.isSpaceChar(letter) || letter == '\u200b' || letter == '\ufeff');
    }
}
