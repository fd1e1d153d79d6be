package org.meniscus.workbench.internal.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.meniscus.workbench.internal.widgets.Transfers;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Lets cells be typed in, as in a spreadsheet. The table's first column holds the row's number. */
final class CellEditor {
    private final VirtualTable grid;
    private final Table table;
    private final TableEditor editor;
    private final Supplier<EditedTable> target;
    private final Runnable paste;
    private Optional<Text> open = Optional.empty();
    private String before = "";
    private int row;
    private int column;

    CellEditor(VirtualTable grid, Supplier<EditedTable> target, Runnable paste) {
        this.grid = grid;
        table = grid.table();
        this.target = target;
        this.paste = paste;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, this::clicked);
        table.addListener(SWT.KeyDown, this::typed);
    }

    /** The column that was last clicked or typed in, counted from zero. */
    int column() {
        return column;
    }

    /** For another table. */
    void reset() {
        cancel();
        column = 0;
    }

    /** Drops what is being typed, for when the cells under it are replaced. */
    private void cancel() {
        Optional<Text> old = open;
        open = Optional.empty();
        old.ifPresent(text -> {
            boolean focused = text.isFocusControl();
            text.setVisible(false);
            text.getDisplay().asyncExec(text::dispose);
            if (focused) {
                table.setFocus();
            }
        });
    }

    void commit() {
        open.ifPresent(text -> {
            String typed = text.getText().strip();
            cancel();
            if (!typed.equals(before)) {
                boolean decimalComma = typed.matches("[-+−]?\\d*,\\d+([eE][-+]?\\d+)?( .*)?");
                target.get().put(row, column, List.of(List.of(decimalComma ? typed.replaceFirst(",", ".") : typed)));
            }
        });
    }

    void edit(int wantedRow, int wantedColumn) {
        commit();
        target.get()
                .cells()
                .filter(cells -> !cells.headings().isEmpty() && !target.get().isRun())
                .ifPresent(cells -> {
                    row = Math.max(0, Math.min(wantedRow, cells.rows().size()));
                    column = Math.max(0, Math.min(wantedColumn, cells.headings().size() - 1));
                    before = row < cells.rows().size() ? cells.rows().get(row).get(column) : "";
                    grid.reach(row);
                    table.setSelection(row);
                    table.notifyListeners(SWT.Selection, new Event());
                    table.showColumn(table.getColumn(column + 1));
                    Text text = Widgets.named(new Text(table, SWT.RIGHT), "readings.cell");
                    text.setText(before);
                    text.selectAll();
                    open = Optional.of(text);
                    Runnable leave = () -> open.filter(text::equals).ifPresent(mine -> commit());
                    Widgets.onFinishTyping(text, leave);
                    text.addListener(SWT.FocusOut, event -> leave.run());
                    text.addListener(
                            SWT.Traverse,
                            event -> traverse(event, cells.headings().size()));
                    text.addListener(SWT.KeyDown, this::typedInCell);
                    editor.setEditor(text, table.getItem(row), column + 1);
                    text.setFocus();
                });
    }

    private void clicked(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null && event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            int clickedRow = table.indexOf(item);
            commit();
            column = 0;
            IntStream.range(
                            1,
                            target.get()
                                    .cells()
                                    .map(cells -> cells.headings().size() + 1)
                                    .orElse(0))
                    .filter(index -> !item.isDisposed() && item.getBounds(index).contains(event.x, event.y))
                    // The table takes the focus after this click, so the editor has to come later.
                    .forEach(index -> table.getDisplay().asyncExec(() -> edit(clickedRow, index - 1)));
        }
    }

    private void typed(Event event) {
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        boolean sign = event.character > ' ' && event.character != SWT.DEL;
        if (plain && (sign || event.keyCode == SWT.F2 || event.character == SWT.CR)) {
            event.doit = false;
            edit(table.getSelectionIndex(), column);
            open.filter(text -> sign).ifPresent(text -> {
                text.setText(String.valueOf(event.character));
                text.setSelection(1);
            });
        }
    }

    private void typedInCell(Event event) {
        if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            edit(row + (event.keyCode == SWT.ARROW_UP ? -1 : 1), column);
        } else if (event.stateMask == SWT.MOD1
                && event.keyCode == 'v'
                && Transfers.clipboard().strip().matches("(?s).*[\t\n].*")) {
            event.doit = false;
            cancel();
            paste.run();
        }
    }

    private void traverse(Event event, int columns) {
        int next = row * columns + column + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        switch (event.detail) {
            case SWT.TRAVERSE_ESCAPE -> cancel();
            case SWT.TRAVERSE_RETURN -> edit(row + 1, column);
            case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> edit(next / columns, next % columns);
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }
}
