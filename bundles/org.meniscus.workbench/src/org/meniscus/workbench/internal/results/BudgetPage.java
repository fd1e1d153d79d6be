package org.meniscus.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Result;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The uncertainty budget of the selected result, which sorts by any column. */
public final class BudgetPage {
    private static final int SUMMARY_STATEMENTS = 4;

    private final Composite parent;
    private final Label heading;
    private final VirtualTable grid;
    private final Label summary;
    private Optional<Result> shown = Optional.empty();
    private String sortedBy = "Share";
    private boolean descending = true;

    public BudgetPage(Composite parent, OpenJob job) {
        this.parent = parent;
        heading = Widgets.named(Widgets.paragraph(parent, 1, ""), "budget.heading");
        heading.setFont(Widgets.bold());
        grid = new VirtualTable(parent, "budget", 1);
        summary = Widgets.named(Widgets.paragraph(parent, 1, ""), "budget.summary");
        grid.onHeading(column -> {
            String clicked = BudgetOrder.COLUMNS.get(column);
            descending = clicked.equals(sortedBy) ? !descending : BudgetOrder.isNumber(clicked);
            sortedBy = clicked;
            fill();
        });
        fill();
        Widgets.until(parent, job.follow(() -> {
            if (!shown.equals(job.selectedResult())) {
                shown = job.selectedResult();
                fill();
            }
        }));
    }

    private void fill() {
        List<BudgetRow> rows = shown.map(result -> BudgetOrder.rows(result, sortedBy, descending))
                .orElse(List.of());
        grid.decorate((item, row) -> item.setForeground(rows.get(row).isTerm() ? Colours.grey(parent) : null));
        grid.sortedBy(BudgetOrder.COLUMNS.indexOf(sortedBy), descending);
        grid.show(
                BudgetOrder.COLUMNS.stream()
                        .map(column -> column.replace("Standard uncertainty", "u"))
                        .toList(),
                column -> BudgetOrder.isNumber(BudgetOrder.COLUMNS.get(column)),
                rows.size(),
                row -> cells(rows.get(row)));
        Widgets.say(
                heading,
                shown.map(result -> result.heading() + ": " + result.rounded()).orElse("No result yet"));
        Widgets.say(
                summary,
                shown.map(Result::summary).orElse(List.of()).stream()
                        .limit(SUMMARY_STATEMENTS)
                        // Lines break between statements, not within them.
                        .map(statement -> (statement.label() + ": " + statement.text()).replace(' ', '\u00a0'))
                        .collect(Collectors.joining(";   ")));
    }

    private static List<String> cells(BudgetRow row) {
        return BudgetOrder.COLUMNS.stream()
                .map(column -> (row.isTerm() && column.equals("Input") ? "    " : "") + BudgetOrder.cell(row, column))
                .toList();
    }
}
