package org.meniscus.workbench.internal.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The tables that the calculator worked out from the readings. */
public final class TablesPage {
    private final Composite parent;
    private final Combo chooser;
    private final Label none;
    private final VirtualTable grid;
    private List<Table> tables = List.of();
    private String chosen = "";

    public TablesPage(Composite parent, OpenJob job) {
        this.parent = parent;
        chooser = Widgets.combo(parent, "worked.chooser", List.of());
        Widgets.wrap(chooser, 1);
        none = Widgets.hint(parent, 1, "There are no intermediate tables for this job.");
        grid = new VirtualTable(parent, "worked", 1);
        chooser.addListener(SWT.Selection, event -> {
            chosen = chooser.getText();
            fill();
        });
        fill();
        Widgets.until(parent, job.follow(() -> {
            List<Table> now = job.shown().calculation().map(Calculation::tables).orElse(List.of());
            if (!now.equals(tables)) {
                tables = now;
                chooser.setItems(now.stream().map(Table::title).toArray(String[]::new));
                chooser.select(Math.max(0, chooser.indexOf(chosen)));
                fill();
            }
        }));
    }

    private void fill() {
        Widgets.show(none, tables.isEmpty());
        Widgets.show(chooser, !tables.isEmpty());
        Widgets.show(grid.table(), !tables.isEmpty());
        if (!tables.isEmpty()) {
            Table table = tables.get(chooser.getSelectionIndex());
            grid.show(
                    table.columns().stream().map(Column::heading).toList(),
                    column -> true,
                    table.rowCount(),
                    row -> table.columns().stream()
                            .map(column -> column.text(row))
                            .toList());
        }
        parent.layout(true);
    }
}
