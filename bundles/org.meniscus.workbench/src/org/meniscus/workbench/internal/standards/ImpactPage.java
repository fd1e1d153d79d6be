package org.meniscus.workbench.internal.standards;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.lab.LabService;
import org.meniscus.records.Impact;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.Ticker;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The records that depend on a standard, and how far a correction of it would move them. */
final class ImpactPage {
    private static final List<String> HEADINGS =
            List.of("Record", "Status", "Moves by", "Of its U", "Result", "Stated");

    private record Line(String record, boolean grave, List<String> cells) {}

    private final LabService lab;
    private final Combo value;
    private final Text by;
    private final Label heading;
    private final VirtualTable grid;
    private final LatestRequest working;
    private String id = "";
    private List<Line> lines = List.of();
    private boolean outdated;

    ImpactPage(Composite page, LabService lab, ViewServices views, RecordLinks links) {
        this.lab = lab;
        working = new LatestRequest(page, views.background());
        Composite question = Widgets.strip(page, 5);
        Widgets.wrap(question, 1);
        new Label(question, SWT.NONE).setText("What if");
        value = Widgets.combo(question, "standards.impact.value", List.of());
        by = Widgets.takesDecimalComma(Widgets.field(question, "standards.impact.by", "were corrected by", ""));
        by.setMessage("An amount with its unit");
        Widgets.button(question, "standards.impact.show", "Show", this::work);
        heading = Widgets.named(Widgets.paragraph(page, 1, ""), "standards.impact.heading");
        grid = new VirtualTable(page, "standards.impact", 1);
        Widgets.hint(
                page,
                1,
                "Red: it moves by more than its expanded uncertainty U, or a verdict turns. Double-click a record to open it.");
        by.addListener(SWT.DefaultSelection, event -> work());
        value.addListener(SWT.Selection, event -> work());
        grid.decorate((item, row) -> item.setForeground(lines.get(row).grave() ? Colours.red(page) : null));
        grid.table().addListener(SWT.DefaultSelection, event -> {
            if (grid.table().getSelectionIndex() >= 0) {
                links.show(lines.get(grid.table().getSelectionIndex()).record());
            }
        });
        // Every dependent record has to be opened, so that waits until the page is looked at.
        Ticker.whileVisible(by, () -> {
            if (outdated) {
                work();
            }
        });
    }

    void show(Standard standard) {
        if (!standard.id().equals(id)) {
            by.setText("");
        }
        id = standard.id();
        String kept = value.getText();
        value.setItems(standard.values().stream().map(Standard.Value::name).toArray(String[]::new));
        value.select(Math.max(0, value.indexOf(kept)));
        working.forget();
        value.setEnabled(value.getItemCount() > 0);
        by.setEnabled(value.getItemCount() > 0);
        outdated = true;
        list("", List.of());
    }

    private void work() {
        if (id.isEmpty()) {
            return;
        }
        String standard = id;
        String name = value.getText();
        String amount = by.getText().strip();
        outdated = false;
        list("Looking for the records that depend on it…", List.of());
        working.run(
                () -> lab.standards().impact(standard, name, amount, "").get(0),
                impact -> list(
                        words(impact),
                        impact.records().stream()
                                .flatMap(each -> Stream.concat(lines(each), verdicts(each)))
                                .toList()),
                problem -> {
                    list(problem, List.of());
                    heading.setForeground(Colours.red(heading));
                });
    }

    private void list(String words, List<Line> found) {
        lines = found;
        heading.setForeground(null);
        Widgets.say(heading, words);
        grid.show(
                HEADINGS,
                column -> column == 2 || column == 3,
                found.size(),
                row -> found.get(row).cells());
    }

    private String words(Impact impact) {
        if (impact.records().isEmpty()) {
            return "No record depends on " + id + ".";
        }
        if (impact.value().isEmpty()) {
            return id + " has no value that could be corrected. These records depend on it:";
        }
        List<String> unknown = impact.records().stream()
                .flatMap(each -> each.unknown().stream())
                .distinct()
                .toList();
        return "If " + impact.value() + " of " + id + " is " + impact.correction() + ":"
                + (unknown.isEmpty()
                        ? ""
                        : "\nNot included, since they have no line in a budget: " + String.join(", ", unknown) + ".");
    }

    private static Stream<Line> verdicts(Impact.Affected affected) {
        String record = affected.record().id();
        String status = RecordLabels.capital(affected.status());
        return affected.verdicts().stream()
                .map(verdict ->
                        new Line(record, verdict.known(), List.of(record, status, "Verdict", "", verdict.text(), "")));
    }

    private static Stream<Line> lines(Impact.Affected affected) {
        String record = affected.record().id();
        String status = RecordLabels.capital(affected.status());
        if (affected.moves().isEmpty()) {
            String results = affected.direct() ? "Any" : "Any (indirectly)";
            return Stream.of(new Line(record, false, List.of(record, status, "Not known", "", results, "")));
        }
        List<Impact.Move> moves =
                affected.moves().stream().filter(move -> move.shift() != 0).toList();
        if (moves.isEmpty()) {
            return Stream.of(new Line(record, false, List.of(record, status, "0", "", "None moves", "")));
        }
        return moves.stream().map(move -> {
            Unit unit = move.unit().fitting(move.shift());
            double share = Math.abs(move.shift()) / move.expandedUncertainty();
            return new Line(
                    record,
                    share > 1,
                    List.of(
                            record,
                            status,
                            unit.append(Rounded.digits(move.shift(), 3, unit)),
                            Double.isFinite(share) ? Math.round(100 * share) + " %" : "",
                            move.result()
                                    + (move.row().isPresent()
                                            ? ", row " + move.row().getAsInt()
                                            : "")
                                    + (affected.direct() ? "" : " (indirectly)"),
                            Rounded.of(move.value(), move.expandedUncertainty(), move.unit())
                                    .toString()));
        });
    }
}
