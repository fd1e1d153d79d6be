package org.meniscus.tables.internal;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;

/** Settles the decimal separator of a file from all its readings. */
final class DecimalMark {
    private record Place(int row, int column) {}

    /** What the cells say of one of the two marks. */
    private static final class Evidence {
        /** A cell that is a number only if this is the decimal separator. */
        Optional<Place> certain = Optional.empty();
        /** A cell such as 1,013, in which this mark could also group digits. */
        Optional<Place> open = Optional.empty();
        /** Such a cell in a column where the other mark separates decimals. */
        Optional<Place> stray = Optional.empty();
        /** Whether a cell such as 1,013.25 shows that this mark groups digits. */
        boolean groups;

        boolean certainInColumn;
        Optional<Place> openInColumn = Optional.empty();
    }

    private final RawRows grid;
    private final CellClassifier cells;
    private final Evidence point = new Evidence();
    private final Evidence comma = new Evidence();

    private DecimalMark(RawRows grid, CellClassifier cells) {
        this.grid = grid;
        this.cells = cells;
    }

    /** A format that fixes the separator comes first, then the user's option, then the cells. */
    static char of(RawRows grid, CellClassifier cells, int[] rows, List<Integer> columns, Optional<Character> option) {
        Optional<Character> stated = grid.decimal().isPresent() ? grid.decimal() : option;
        if (stated.isPresent()) {
            grid.note("Numbers have a decimal " + name(stated.get()) + ".");
            return stated.get();
        }
        DecimalMark search = new DecimalMark(grid, cells);
        for (int column : columns) {
            for (int row : rows) {
                search.weigh(row, column);
            }
            endColumn(search.point, search.comma);
            endColumn(search.comma, search.point);
            search.point.certainInColumn = false;
            search.comma.certainInColumn = false;
        }
        return search.verdict();
    }

    private void weigh(int row, int column) {
        String cell = grid.cell(row, column);
        boolean hasPoint = cell.indexOf('.') >= 0 || cell.indexOf('．') >= 0;
        boolean hasComma = cell.indexOf(',') >= 0 || cell.indexOf('，') >= 0;
        // Once a column has shown its separator, more cells with only that mark add nothing.
        if (hasPoint && !point.certainInColumn || hasComma && !comma.certainInColumn || hasPoint && hasComma) {
            weigh(cell, new Place(row, column), hasPoint, hasComma);
        }
    }

    private void weigh(String cell, Place place, boolean hasPoint, boolean hasComma) {
        Optional<Numeral> byPoint = cells.number(cell, '.');
        Optional<Numeral> byComma = cells.number(cell, ',');
        if (byPoint.equals(byComma)) {
            return;
        }
        if (byPoint.isPresent() && byComma.isPresent()) {
            Evidence mark = hasPoint ? point : comma;
            mark.openInColumn = either(mark.openInColumn, Optional.of(place));
        } else if (byPoint.isPresent()) {
            // "1." is an ordinal where commas are used.
            if (!cell.endsWith(".")) {
                settle(point, comma, place, hasComma);
            }
        } else {
            settle(comma, point, place, hasPoint);
        }
    }

    private static void settle(Evidence mark, Evidence other, Place place, boolean hasOther) {
        mark.certain = either(mark.certain, Optional.of(place));
        mark.certainInColumn = true;
        other.groups |= hasOther;
    }

    private static void endColumn(Evidence mark, Evidence other) {
        mark.open = either(mark.open, mark.openInColumn);
        if (other.certainInColumn) {
            mark.stray = either(mark.stray, mark.openInColumn);
        }
        mark.openInColumn = Optional.empty();
    }

    private char verdict() {
        if (point.certain.isPresent() && comma.certain.isPresent()) {
            Place other = point.certain.get();
            throw question(
                    comma.certain.get(),
                    "has a decimal comma, but " + quote(other) + " in line " + grid.line(other.row())
                            + " has a decimal point. Correct the wrong one, or give ");
        }
        if (point.certain.isPresent()) {
            return chosen('.', point.certain.get(), comma);
        }
        if (comma.certain.isPresent()) {
            return chosen(',', comma.certain.get(), point);
        }
        Optional<Place> open = either(comma.open, point.open);
        if (open.isPresent()) {
            throw question(
                    open.get(),
                    "could be " + read(open.get(), '.') + " or " + read(open.get(), ',')
                            + ", and no other cell settles it. Give ");
        }
        return '.';
    }

    private char chosen(char mark, Place proof, Evidence other) {
        String reason = quote(proof) + " in line " + grid.line(proof.row());
        if (!other.groups && other.stray.isPresent()) {
            Place stray = other.stray.get();
            throw question(
                    stray,
                    "is either " + read(stray, mark) + " or has the wrong decimal separator, given " + reason
                            + ". Correct it, or give ");
        }
        if (!other.groups && other.open.isPresent()) {
            Place open = other.open.get();
            grid.warn(grid.place(open.row(), open.column()) + ": " + quote(open) + " was read as " + read(open, mark)
                    + ", because " + reason + " has a decimal " + name(mark) + ". Confirm that with "
                    + ReadOptions.named("decimal=" + name(mark)) + ".");
        }
        grid.note("Numbers have a decimal " + name(mark) + ", as " + reason + " shows.");
        return mark;
    }

    private InputException question(Place place, String doubt) {
        return new InputException(grid.place(place.row(), place.column()) + ": " + quote(place) + " " + doubt
                + ReadOptions.named("decimal=point or decimal=comma") + ".");
    }

    private String read(Place place, char mark) {
        return Numeral.read(grid.cell(place.row(), place.column()), mark)
                .orElseThrow()
                .plain();
    }

    private String quote(Place place) {
        return RawRows.quote(grid.cell(place.row(), place.column()));
    }

    private static Optional<Place> either(Optional<Place> first, Optional<Place> second) {
        return first.isPresent() ? first : second;
    }

    private static String name(char mark) {
        return mark == '.' ? "point" : "comma";
    }
}
