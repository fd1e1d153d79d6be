package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.HashSet;
import java.util.List;
import org.meniscus.api.InputException;

/** Finds the row of names below any title lines, and the row of units below that. */
final class Header {
    static final int NONE = -1;
    private static final int ROWS_SEARCHED = 1000;
    private static final int ROWS_SAMPLED = 20;
    /** A detail above a table is a key, a value and perhaps a unit. */
    private static final int WIDEST_DETAIL = 3;

    private final RawRows grid;
    private final CellClassifier cells;
    private final int end;
    private final int row;
    private final boolean hasUnits;

    /** @param option the header's line, {@code none}, or empty to search for it */
    Header(RawRows grid, CellClassifier cells, String option) {
        this.grid = grid;
        this.cells = cells;
        end = Math.min(grid.rows(), ROWS_SEARCHED);
        boolean fixed = !grid.stated().isEmpty();
        if (fixed && !option.isEmpty()) {
            throw new InputException(MESSAGES.get("fixed-header").at(grid.name()));
        }
        row = fixed ? 0 : option.isEmpty() ? found() : stated(option);
        hasUnits = !fixed && row != NONE && row + 1 < grid.rows() && isUnitsRow(row + 1);
        reportTitles(option.isEmpty());
    }

    /** {@link #NONE} if the user says that there is none. */
    int row() {
        return row;
    }

    int firstReading() {
        return row + (hasUnits ? 2 : 1);
    }

    /** The name is empty where the column has none. */
    Heading heading(int column) {
        if (column < grid.stated().size()) {
            return grid.stated().get(column);
        }
        Heading heading = Heading.of(row == NONE ? "" : grid.cell(row, column), cells);
        String below = hasUnits ? Heading.bareUnit(grid.cell(row + 1, column)) : "";
        if (below.isEmpty() || below.equals(heading.unit())) {
            return heading;
        }
        if (heading.unit().isEmpty()) {
            return new Heading(heading.name(), below);
        }
        if (!cells.isUnit(below) || !cells.unit(below).equals(cells.unit(heading.unit()))) {
            throw new InputException(MESSAGES.get("two-units", RawRows.quote(below), RawRows.quote(heading.unit()))
                    .at(grid.place(row + 1, column)));
        }
        return heading;
    }

    private int stated(String option) {
        if (option.equals("none")) {
            return NONE;
        }
        int line = !option.isEmpty() && option.length() < 10 && Numeral.digitsEnd(option, 0) == option.length()
                ? Integer.parseInt(option)
                : 0;
        for (int at = 0; at < grid.rows(); at++) {
            if (grid.line(at) == line) {
                return at;
            }
        }
        throw new InputException(
                MESSAGES.get("bad-header-option", RawRows.quote(option)).at(grid.name()));
    }

    /** The file is taken as runs of text rows, each with a block of rows that hold values below it. */
    private int found() {
        int best = NONE;
        boolean anyValues = false;
        for (int text = 0; text < end; ) {
            int block = next(text, true);
            if (block == end) {
                break;
            }
            anyValues = true;
            int after = next(block, false);
            int candidate = bestOf(text, block);
            if (candidate != NONE && (best == NONE || replaces(candidate, best))) {
                best = candidate;
            }
            if (best != NONE && !areDetails(block, after)) {
                break;
            }
            text = after;
        }
        if (best == NONE && anyValues) {
            throw noHeader(next(0, true));
        }
        return best == NONE ? widest() : best;
    }

    /** The next row that holds a value, or that holds none. */
    private int next(int from, boolean withValues) {
        int at = from;
        while (at < end && values(at) > 0 != withValues) {
            at++;
        }
        return at;
    }

    /** Of the text rows above a block, the last that names most of its columns. One with units comes first. */
    private int bestOf(int from, int block) {
        int width = 0;
        for (int at = block; at < Math.min(end, block + ROWS_SAMPLED); at++) {
            width = Math.max(width, grid.filled(at).size());
        }
        int best = NONE;
        int bestScore = 0;
        for (int at = from; at < block; at++) {
            int filled = grid.filled(at).size();
            if (2 * filled >= grid.filled(block).size() && !isBroken(at) && !(at > from && isUnitsRow(at))) {
                int score = 2 * Math.min(filled, width) + (block - from > 1 && namesUnits(at) ? 1 : 0);
                best = score >= bestScore ? at : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return best;
    }

    /** A header that is only repeated further down must not turn the readings above it into title lines. */
    private boolean replaces(int later, int earlier) {
        List<String> names = grid.filled(later);
        List<String> before = grid.filled(earlier);
        return names.size() > before.size()
                || names.size() == before.size()
                        && !namesUnits(earlier)
                        && new HashSet<>(names).size() == names.size()
                        && names.stream().noneMatch(before::contains);
    }

    /** Such as "Serial number, 1234". */
    private boolean areDetails(int from, int to) {
        for (int at = from; at < to; at++) {
            List<String> filled = grid.filled(at);
            boolean lone = filled.size() == 1 && to - from == 1;
            boolean keyed = !cells.isValue(filled.get(0))
                    && (filled.size() <= WIDEST_DETAIL || filled.get(0).endsWith(":"));
            if (!lone && !keyed) {
                return false;
            }
        }
        return true;
    }

    private int widest() {
        int best = 0;
        for (int at = 1; at < end; at++) {
            best = grid.filled(at).size() > grid.filled(best).size() ? at : best;
        }
        return best;
    }

    private boolean isUnitsRow(int at) {
        int units = 0;
        int others = 0;
        for (int column = 0; column < grid.width(at); column++) {
            String cell = grid.cell(at, column);
            if (cell.equals("1") || Heading.bareUnit(cell).isEmpty()) {
                continue;
            }
            if (cells.isValue(cell) || grid.cell(at - 1, column).isEmpty()) {
                return false;
            }
            boolean unit = isUnit(at, column);
            units += unit ? 1 : 0;
            others += unit ? 0 : 1;
        }
        // "1, g" is more likely a broken first reading than two units.
        return units > others && !grid.filled(at).get(0).equals("1");
    }

    /** Above other words, "min" and "A" are labels. */
    private boolean isUnit(int at, int column) {
        String cell = grid.cell(at, column);
        if (Heading.isBracketed(cell)) {
            return !cells.isNumber(Heading.bareUnit(cell));
        }
        String below = at + 1 < grid.rows() ? grid.cell(at + 1, column) : "";
        return cells.isUnit(cell) && (below.isEmpty() || cells.isValue(below) || CellClassifier.isBrokenReading(below));
    }

    private boolean namesUnits(int at) {
        return grid.filled(at).stream()
                .anyMatch(cell -> cells.isUnit(Heading.of(cell, cells).unit()));
    }

    private boolean isBroken(int at) {
        for (String cell : grid.filled(at)) {
            if (!CellClassifier.isBrokenReading(cell) || Character.isLetter(cell.charAt(0)) && isName(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Such as a434. */
    private static boolean isName(String cell) {
        return cell.length() > 1 && Numeral.digitsEnd(cell, 1) == cell.length();
    }

    private int values(int at) {
        int count = 0;
        for (int column = 0; column < grid.width(at); column++) {
            count += cells.isValue(grid.cell(at, column)) ? 1 : 0;
        }
        return count;
    }

    private void reportTitles(boolean searched) {
        int likeReadings = NONE;
        for (int at = row - 1; at >= 0; at--) {
            int filled = grid.filled(at).size();
            if (2 * values(at) > filled && filled > 1) {
                if (searched && filled >= grid.filled(row).size()) {
                    throw noHeader(next(0, true));
                }
                likeReadings = at;
            }
        }
        if (likeReadings != NONE) {
            grid.warn(MESSAGES.get("above-header", grid.quote(likeReadings), grid.line(row))
                    .at(grid.place(likeReadings)));
        }
        if (row > 0) {
            grid.note(MESSAGES.later("title", grid.line(row)));
        }
        if (hasUnits) {
            grid.note(MESSAGES.later("units-row", grid.line(row + 1)));
        }
    }

    private InputException noHeader(int at) {
        return new InputException(MESSAGES.get("no-header", ReadOptions.named(MESSAGES.get("header-choices")))
                .at(grid.place(at)));
    }
}
