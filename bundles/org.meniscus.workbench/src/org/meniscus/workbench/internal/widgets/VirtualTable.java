package org.meniscus.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table of text that asks only for the rows on the screen, so it can have any number. */
public final class VirtualTable {
    private static final int ROWS_MEASURED = 60;
    private static final int ROWS_AT_ONCE = 5000;
    private static final int PADDING = 14;
    private static final int WIDEST_CHARACTERS = 60;

    private final Table table;
    private List<String> headings = List.of();
    private IntFunction<List<String>> rows = row -> List.of();
    private ObjIntConsumer<TableItem> decoration = (item, row) -> {};
    private Optional<IntConsumer> headingClicked = Optional.empty();
    private int leastCharacters;
    private final Runnable growing = this::grow;
    private int mostCharacters = WIDEST_CHARACTERS;
    private boolean fitted;
    private int rowCount;
    private int sorted = -1;
    private int boldColumn = -1;

    /** Fills some columns of a grid layout. */
    public VirtualTable(Composite parent, String id, int columns) {
        this(parent, id, columns, SWT.SINGLE);
    }

    /** @param selection {@code SWT.SINGLE} or {@code SWT.MULTI}, and {@code SWT.CHECK} for tick boxes */
    public VirtualTable(Composite parent, String id, int columns, int selection) {
        table = Widgets.named(new Table(parent, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION | selection), id);
        table.setHeaderVisible(true);
        if (parent.getLayout() instanceof GridLayout) {
            Widgets.fill(table, columns);
        }
        table.addListener(SWT.SetData, this::fill);
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
    }

    public Table table() {
        return table;
    }

    /** Sets colours, fonts or images as each row comes onto the screen. */
    public void decorate(ObjIntConsumer<TableItem> how) {
        decoration = how;
    }

    /** Call this before the first rows are shown. The listener is given the column. */
    public void onHeading(IntConsumer listener) {
        headingClicked = Optional.of(listener);
    }

    /** Marks a column as the one that the next rows are sorted by. */
    public void sortedBy(int column, boolean descending) {
        sorted = column;
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    }

    /** Leaves room in a column for cells that {@link #decorate} makes bold. */
    public void roomForBold(int column) {
        boldColumn = column;
    }

    /** Cuts long texts short, so that the columns after them stay in view. */
    public void widest(int characters) {
        mostCharacters = characters;
    }

    /** Keeps room to type in the columns after the first. */
    public void leastWidth(int characters) {
        leastCharacters = characters;
    }

    /** @param isNumber says of a column whether to set it flush right */
    public void show(List<String> newHeadings, IntPredicate isNumber, int count, IntFunction<List<String>> newRows) {
        table.setRedraw(false);
        rowCount = 0;
        if (!headings.equals(newHeadings)) {
            headings = newHeadings;
            fitted = false;
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            for (int index = 0; index < headings.size(); index++) {
                int at = index;
                TableColumn column = new TableColumn(table, isNumber.test(at) ? SWT.RIGHT : SWT.LEFT);
                column.setText(Widgets.literal(headings.get(at)));
                headingClicked.ifPresent(listener -> column.addListener(SWT.Selection, event -> listener.accept(at)));
            }
            // GTK stretches the last column, which would carry its numbers far from the others.
            new TableColumn(table, SWT.LEFT).setWidth(1);
        }
        table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
        rows = newRows;
        if (count < table.getItemCount() - ROWS_MEASURED) {
            table.removeAll();
        }
        table.setItemCount(Math.min(count, table.getItemCount()));
        rowCount = count;
        table.clearAll();
        grow();
        fit(count);
        table.setRedraw(true);
    }

    /** Puts the selected rows on the clipboard as a spreadsheet reads them, or the whole table if one is selected. */
    public void copy() {
        int[] chosen = table.getSelectionIndices();
        boolean whole = chosen.length == 0 || (table.getStyle() & SWT.MULTI) == 0;
        Stream<List<String>> lines = whole
                ? Stream.concat(
                        Stream.of(headings), IntStream.range(0, rowCount).mapToObj(rows))
                : Arrays.stream(chosen).sorted().mapToObj(rows);
        int first = leastCharacters > 0 ? 1 : 0;
        Transfers.copy(lines.map(cells -> String.join("\t", cells.subList(first, cells.size())) + "\n")
                .collect(Collectors.joining()));
    }

    /** Makes sure that the table has a row already, while a long one is still growing. */
    public void reach(int row) {
        if (row >= table.getItemCount()) {
            table.setItemCount(Math.min(rowCount, row + 1));
        }
    }

    /** GTK takes its time over each row, even an empty one, so the window gets its turn in between. */
    private void grow() {
        if (!table.isDisposed()) {
            reach(table.getItemCount() + ROWS_AT_ONCE - 1);
            if (table.getItemCount() < rowCount) {
                table.getDisplay().timerExec(1, growing);
            }
        }
    }

    private void fill(Event event) {
        TableItem item = (TableItem) event.item;
        // GTK asks for rows while it removes them.
        if (event.index >= 0 && event.index < rowCount) {
            item.setText(rows.apply(event.index).toArray(String[]::new));
            decoration.accept(item, event.index);
        }
    }

    /** Measures the first rows and the last, which has the longest number. Columns to type in never shrink. */
    private void fit(int count) {
        List<List<String>> measured = new ArrayList<>(List.of(headings));
        IntStream.range(0, Math.min(count, ROWS_MEASURED)).forEach(row -> measured.add(rows.apply(row)));
        IntStream.range(Math.max(ROWS_MEASURED, count - 2), count).forEach(row -> measured.add(rows.apply(row)));
        int digit = Widgets.width(table, 1);
        GC gc = new GC(table.getDisplay());
        try {
            for (int column = 0; column < headings.size(); column++) {
                int widest = column == 0 ? 0 : leastCharacters * digit;
                for (List<String> cells : measured) {
                    gc.setFont(cells == headings || column == boldColumn ? Widgets.bold() : table.getFont());
                    int arrow = cells == headings && column == sorted ? 3 * digit : 0;
                    widest = Math.max(widest, gc.textExtent(cells.get(column)).x + arrow);
                }
                int width = Math.min(widest, mostCharacters * digit) + PADDING + spare(column) * digit;
                TableColumn shown = table.getColumn(column);
                shown.setWidth(fitted && leastCharacters > 0 ? Math.max(width, shown.getWidth()) : width);
            }
            fitted = true;
        } finally {
            gc.dispose();
        }
    }

    /** In digits: room for a tick box, or for the caret of an editor. */
    private int spare(int column) {
        if (column == 0 && (table.getStyle() & SWT.CHECK) != 0) {
            return 3;
        }
        return leastCharacters > 0 ? 1 : 0;
    }
}
