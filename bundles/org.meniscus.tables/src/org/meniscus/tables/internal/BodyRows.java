package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells the readings from the statistics and notes among the rows below the header. A row in doubt stays a reading,
 * so that it gives an error where it is used.
 */
final class BodyRows {
    private static final int ROWS_SAMPLED = 20;
    private static final int MOST_REPORTED = 20;
    private static final int WORDS_OF_PROSE = 3;

    private final RawRows grid;
    private final CellClassifier cells;
    private final int first;
    private final int width;
    private final BitSet valueColumns = new BitSet();
    private final BitSet statistics = new BitSet();
    private final BitSet kept = new BitSet();

    private BodyRows(RawRows grid, CellClassifier cells, Header header) {
        this.grid = grid;
        this.cells = cells;
        first = header.firstReading();
        width = grid.filled(header.row() == Header.NONE ? first : header.row()).size();
        for (int column = 0; column < grid.width(first) || column < grid.width(Math.max(0, header.row())); column++) {
            valueColumns.set(column, holdsValues(column));
        }
    }

    /** The grid's rows that are readings. The others are reported. */
    static int[] readings(RawRows grid, CellClassifier cells, Header header) {
        if (header.firstReading() >= grid.rows()) {
            return new int[0];
        }
        if (!grid.stated().isEmpty()) {
            return IntStream.range(header.firstReading(), grid.rows()).toArray();
        }
        BodyRows body = new BodyRows(grid, cells, header);
        body.findStatistics();
        body.findNotes();
        body.report();
        int[] rows = new int[body.kept.cardinality()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = body.kept.nextSetBit(i == 0 ? 0 : rows[i - 1] + 1);
        }
        return rows;
    }

    private boolean holdsValues(int column) {
        int lead = 0;
        for (int row = first; row < Math.min(grid.rows(), first + ROWS_SAMPLED); row++) {
            String cell = grid.cell(row, column);
            if (!cell.isEmpty()) {
                lead += cells.isValue(cell) ? 1 : -1;
            }
        }
        return lead > 0 || cells.isValue(grid.cell(first, column));
    }

    private void findStatistics() {
        for (int row = first; row < grid.rows(); row++) {
            statistics.set(row, isStatistic(row) || isUnderCaption(row));
            // "Min" and "Max" above "Mean" belong with it.
            for (int above = row - 1; statistics.get(row) && isDoubtfulStatistic(above); above--) {
                statistics.set(above);
            }
        }
        kept.set(first, grid.rows());
        kept.andNot(statistics);
    }

    /** "Mean" may stand above its one row of figures. */
    private boolean isUnderCaption(int row) {
        if (row == first || !statistics.get(row - 1) || grid.line(row) > grid.line(row - 1) + 1) {
            return false;
        }
        boolean alone = row + 1 == grid.rows()
                || grid.line(row + 1) > grid.line(row) + 1
                || isStatistic(row + 1)
                || isLabelled(row + 1);
        return alone && grid.filled(row - 1).stream().noneMatch(cells::isNumber);
    }

    private boolean isDoubtfulStatistic(int row) {
        return row > first
                && !statistics.get(row)
                && SummaryWords.isDoubtful(grid.cell(row, grid.firstFilled(row)))
                && !SummaryWords.isDoubtful(grid.cell(first, grid.firstFilled(row)));
    }

    private boolean isStatistic(int row) {
        for (int column = 0; column < grid.width(row); column++) {
            String cell = grid.startsWithDigit(row, column) ? "" : grid.cell(row, column);
            if (!cell.isEmpty() && !Numeral.couldBe(cell) && isLabel(row, column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLabel(int row, int column) {
        String cell = grid.cell(row, column);
        boolean leads = column == grid.firstFilled(row);
        if (SummaryWords.isClear(cell)) {
            // A column that has such a word from its first row on is a column of labels.
            return valueColumns.get(column) || !SummaryWords.isClear(grid.cell(first, column));
        }
        if (!leads || row == first) {
            return false;
        }
        if (valueColumns.get(column) || grid.cell(first, column).isEmpty()) {
            return SummaryWords.isDoubtful(cell) || SummaryWords.startsClearly(cell);
        }
        return statistics.get(row - 1) && isDoubtfulStatistic(row);
    }

    /** Notes come only after the last reading. */
    private void findNotes() {
        int tail = grid.rows();
        while (tail - 1 > first && (statistics.get(tail - 1) || isNote(tail - 1, true) || isLabelled(tail - 1))) {
            tail--;
        }
        boolean apart = false;
        boolean summed = false;
        for (int row = tail; row < grid.rows(); row++) {
            apart |= grid.line(row) > grid.line(row - 1) + 1 || !kept.get(row - 1);
            summed |= statistics.get(row);
            if (isNote(row, apart) || summed && isLabelled(row)) {
                kept.clear(row);
            }
        }
    }

    /** Whether a row starts with a word where the readings have a value. */
    private boolean isLabelled(int row) {
        int column = grid.firstFilled(row);
        String cell = grid.cell(row, column);
        return valueColumns.get(column)
                && cell.chars().noneMatch(Character::isDigit)
                && !CellClassifier.isBrokenReading(cell);
    }

    /** @param apart whether an empty line or another note comes between the readings and this row */
    private boolean isNote(int row, boolean apart) {
        int column = grid.firstFilled(row);
        String start = grid.cell(row, column);
        if (cells.isValue(start) || CellClassifier.isBrokenReading(start)) {
            return false;
        }
        List<String> filled = grid.filled(row);
        boolean isShort = filled.size() < width;
        if (filled.stream().anyMatch(cell -> cells.isNumber(cell) || CellClassifier.isBrokenReading(cell))) {
            return start.endsWith(":") || apart && isShort && isLabelled(row);
        }
        return isProse(start, grid.cell(first, column))
                || isShort
                        && (valueColumns.get(column) || apart && start.chars().noneMatch(Character::isDigit));
    }

    /** @param label what a reading has in the same column */
    private static boolean isProse(String text, String label) {
        return text.indexOf(':') >= 0 && label.indexOf(':') < 0
                || text.startsWith("```")
                || words(text) >= Math.max(WORDS_OF_PROSE, words(label) + 2);
    }

    private static int words(String text) {
        return text.split(" ").length;
    }

    private void report() {
        int left = 0;
        for (int row = kept.nextClearBit(first); row < grid.rows(); row = kept.nextClearBit(row + 1)) {
            if (++left <= MOST_REPORTED) {
                grid.warn(
                        statistics.get(row)
                                ? MESSAGES.get("summary-skipped", grid.quote(row))
                                        .at(grid.place(row))
                                : MESSAGES.get("note-skipped", grid.quote(row)).at(grid.place(row)));
            }
        }
        if (left > MOST_REPORTED) {
            grid.warn(MESSAGES.get("more-skipped", left - MOST_REPORTED).at(grid.name()));
        }
        int last = kept.length() - 1;
        if (last > first && looksUnlikeTheOthers(last)) {
            grid.warn(MESSAGES.get("odd-last-row", grid.quote(last)).at(grid.place(last)));
        }
    }

    /** A summary may have no label, or one in a language that is not listed. */
    private boolean looksUnlikeTheOthers(int last) {
        int column = grid.firstFilled(first);
        if (grid.firstFilled(last) <= column) {
            boolean afterSummary = statistics.get(last - 1) && !cells.isValue(grid.cell(last, column));
            return afterSummary || isLabelled(last) || SummaryWords.startsClearly(grid.cell(last, column));
        }
        int blank = 0;
        for (int row = first; row < last; row++) {
            blank += kept.get(row) && grid.cell(row, column).isEmpty() ? 1 : 0;
        }
        // Labels that are given only where they change leave many blanks; a mean and a spread leave two.
        return blank == 0 || blank == 1 && grid.cell(last - 1, column).isEmpty();
    }
}
