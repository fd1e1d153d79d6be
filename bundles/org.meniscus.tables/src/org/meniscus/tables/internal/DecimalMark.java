package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.uncertainty.message.Message;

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
            grid.note(stated.get() == '.' ? MESSAGES.later("stated-point") : MESSAGES.later("stated-comma"));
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
            Place first = comma.certain.get();
            throw new InputException(
                    MESSAGES.get("two-decimal-marks", quote(first), quote(other), grid.line(other.row()), option())
                            .at(at(first)));
        }
        if (point.certain.isPresent()) {
            return chosen('.', point.certain.get(), comma);
        }
        if (comma.certain.isPresent()) {
            return chosen(',', comma.certain.get(), point);
        }
        Optional<Place> open = either(comma.open, point.open);
        if (open.isPresent()) {
            Place cell = open.get();
            throw new InputException(
                    MESSAGES.get("open-decimal-mark", quote(cell), read(cell, '.'), read(cell, ','), option())
                            .at(at(cell)));
        }
        return '.';
    }

    private char chosen(char mark, Place proof, Evidence other) {
        String shown = quote(proof);
        int line = grid.line(proof.row());
        if (!other.groups && other.stray.isPresent()) {
            Place stray = other.stray.get();
            throw new InputException(
                    MESSAGES.get("stray-decimal-mark", quote(stray), read(stray, mark), shown, line, option())
                            .at(at(stray)));
        }
        if (!other.groups && other.open.isPresent()) {
            Place open = other.open.get();
            Message option = ReadOptions.named("decimal=" + name(mark));
            Message doubt = mark == '.'
                    ? MESSAGES.get("assumed-point", quote(open), read(open, mark), shown, line, option)
                    : MESSAGES.get("assumed-comma", quote(open), read(open, mark), shown, line, option);
            grid.warn(doubt.at(at(open)));
        }
        grid.note(
                mark == '.' ? MESSAGES.later("found-point", shown, line) : MESSAGES.later("found-comma", shown, line));
        return mark;
    }

    private Message at(Place place) {
        return grid.place(place.row(), place.column());
    }

    private static Message option() {
        return ReadOptions.named(MESSAGES.get("decimal-choices"));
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
