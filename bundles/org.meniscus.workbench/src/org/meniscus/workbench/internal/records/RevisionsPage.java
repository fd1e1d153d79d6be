package org.meniscus.workbench.internal.records;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabService;
import org.meniscus.records.Difference;
import org.meniscus.records.RecordSummary;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A record's revisions, and what the shown one changes against another. */
final class RevisionsPage {
    private final LabService lab;
    private final VirtualTable grid;
    private final Label heading;
    private final Combo other;
    private final VirtualTable differences;
    private final LatestRequest comparing;
    private List<RecordSummary> revisions = List.of();
    private List<RecordSummary> others = List.of();
    private Optional<FinishedCalculation> shown = Optional.empty();

    /** @param open shows the revision that is clicked */
    RevisionsPage(Composite page, LabService lab, ViewServices views, ObjIntConsumer<String> open) {
        this.lab = lab;
        comparing = new LatestRequest(page, views.background());
        grid = new VirtualTable(page, "records.revisions", 2);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(0, Widgets.width(page, 13))
                .applyTo(grid.table());
        heading = Widgets.named(Widgets.paragraph(page, 1, ""), "records.comparison");
        other = Widgets.combo(page, "records.other", List.of());
        GridDataFactory.swtDefaults().applyTo(other);
        differences = new VirtualTable(page, "records.differences", 2);
        other.addListener(SWT.Selection, event -> compare());
        grid.table().addListener(SWT.Selection, event -> {
            int row = grid.table().getSelectionIndex();
            if (row >= 0) {
                open.accept(revisions.get(row).id(), revisions.get(row).revision());
            }
        });
    }

    void show(List<RecordSummary> all, FinishedCalculation calculation) {
        int number = calculation.record().orElseThrow().revision();
        revisions = all;
        shown = Optional.of(calculation);
        others = all.stream().filter(each -> each.revision() != number).toList();
        grid.show(List.of("Revision", "Status", "Saved", "By", "Reason"), column -> false, all.size(), row -> {
            RecordSummary each = all.get(row);
            return List.of(
                    "" + each.revision(),
                    RecordLabels.status(each),
                    RecordLabels.time(each.saved()),
                    each.operator(),
                    RecordLabels.line(each.reason()));
        });
        grid.table().setSelection(number - 1);
        other.setItems(others.stream()
                .map(each -> "Compare with revision " + each.revision())
                .toArray(String[]::new));
        other.select(Math.max(0, number - 2));
        Widgets.show(other, !others.isEmpty());
        differences.table().setVisible(!others.isEmpty());
        list(differences, List.of(), "Before", "After");
        comparing.forget();
        if (others.isEmpty()) {
            Widgets.say(heading, "This record has not been amended, so there is nothing to compare.");
        } else {
            compare();
        }
    }

    /** The results come first, since they are what a change is judged by. */
    static void list(VirtualTable grid, List<Difference> found, String before, String after) {
        List<Difference> sorted = found.stream()
                .sorted(Comparator.comparing(each -> each.part() != Difference.Part.RESULT))
                .toList();
        grid.widest(31);
        grid.show(List.of("What", before, after), column -> false, sorted.size(), row -> {
            Difference each = sorted.get(row);
            return Stream.of(each.what(), each.before(), each.after())
                    .map(text -> text.isEmpty() ? "(absent)" : RecordLabels.line(text))
                    .toList();
        });
    }

    private void compare() {
        FinishedCalculation mine = shown.orElseThrow();
        RecordSummary theirs = others.get(other.getSelectionIndex());
        int number = mine.record().orElseThrow().revision();
        int first = Math.min(number, theirs.revision());
        int second = Math.max(number, theirs.revision());
        Widgets.say(heading, "Comparing…");
        comparing.run(
                () -> {
                    FinishedCalculation opened = lab.records().open(theirs.id(), OptionalInt.of(theirs.revision()));
                    return first == number ? Difference.between(mine, opened) : Difference.between(opened, mine);
                },
                found -> {
                    Widgets.say(
                            heading, "Changes from revision " + first + " to revision " + second + ": " + found.size());
                    list(differences, found, "Revision " + first, "Revision " + second);
                },
                problem -> Widgets.say(heading, problem));
    }
}
