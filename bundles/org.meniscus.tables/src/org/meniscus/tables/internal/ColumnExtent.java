package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meniscus.api.InputException;

/** Which of a grid's columns belong to the table. It refuses rows whose cells may have slipped sideways. */
final class ColumnExtent {
    private ColumnExtent() {}

    /** The columns that have a name or a reading, counted from zero. */
    static List<Integer> columns(RawRows grid, CellClassifier cells, Header header, int[] rows) {
        boolean named = header.row() != Header.NONE;
        int model = named ? header.row() : rows[0];
        int width = grid.width(model);
        BitSet used = new BitSet();
        for (int column = 0; column < width; column++) {
            used.set(column, !grid.cell(model, column).isEmpty());
        }
        int last = used.length() - 1;
        boolean lastIsText = isText(grid, cells, rows, last, width);
        for (int row : rows) {
            for (int column = used.nextClearBit(0); column < grid.width(row); column = used.nextClearBit(column + 1)) {
                if (!grid.cell(row, column).isEmpty()) {
                    used.set(column);
                }
            }
            // A cell that was split in two pushes a number into an empty last column and leaves a separator over.
            if (grid.width(row) > width
                    && (isFilledAfter(grid, row, last) || lastIsText && cells.isNumber(grid.cell(row, last)))) {
                throw new InputException(
                        MESSAGES.get("too-many-cells", grid.line(model), ReadOptions.named("separator"))
                                .at(grid.place(row, width)));
            }
        }
        grid.checkSize((long) rows.length * used.cardinality());
        List<Integer> columns = new ArrayList<>();
        for (int column = used.nextSetBit(0); column >= 0; column = used.nextSetBit(column + 1)) {
            columns.add(column);
        }
        return columns;
    }

    private static boolean isFilledAfter(RawRows grid, int row, int last) {
        for (int column = last + 1; column < grid.width(row); column++) {
            if (!grid.cell(row, column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Whether there are rows of the right width, and none of them has a number in this column. */
    private static boolean isText(RawRows grid, CellClassifier cells, int[] rows, int column, int width) {
        boolean any = false;
        for (int row : rows) {
            if (grid.width(row) <= width) {
                if (cells.isNumber(grid.cell(row, column))) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }
}
