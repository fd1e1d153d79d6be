package org.meniscus.workbench.internal.standards;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.meniscus.api.report.Reference;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.InputLink;
import org.meniscus.lab.LabService;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.records.ReasonDialog;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** One standard: its certificate in force, its values, its history and what depends on it. */
final class StandardPanel {
    private final Split split;
    private final LabService lab;
    private final ViewServices views;
    private final Composite panel;
    private final Label title;
    private final Label state;
    private final Button retire;
    private final VirtualTable values;
    private final Label notes;
    private final Composite files;
    private final HistoryPage history;
    private final ImpactPage impact;
    private final LatestRequest opening;
    private Optional<Standard> shown = Optional.empty();
    private List<DataFile> attached = List.of();

    StandardPanel(
            Split split,
            LabService lab,
            ViewServices views,
            RecordLinks links,
            Supplier<StandardDialog> dialog,
            Runnable changed) {
        this.split = split;
        this.lab = lab;
        this.views = views;
        panel = split.panel(1);
        opening = new LatestRequest(panel, views.background());
        title = Widgets.named(Widgets.title(panel, 1, ""), "standards.title");
        state = Widgets.named(Widgets.paragraph(panel, 1, ""), "standards.state");
        Composite buttons = Widgets.strip(panel, 3);
        Widgets.button(
                        buttons,
                        "standards.recalibrate",
                        "New certificate…",
                        () -> shown.ifPresent(old -> dialog.get().recalibrate(old)))
                .setToolTipText("It has been calibrated again.");
        Widgets.button(
                        buttons,
                        "standards.correct",
                        "Correct…",
                        () -> shown.ifPresent(old -> dialog.get().correct(old, attached)))
                .setToolTipText("The certificate in force was wrong, or was entered wrongly.");
        retire = Widgets.button(
                buttons,
                "standards.retire",
                "Retire…",
                () -> shown.ifPresent(old -> ReasonDialog.open(
                        panel,
                        views,
                        "Retire",
                        old.id(),
                        "No new job can use it then. Its records stay as they are. This cannot be undone.",
                        (by, why) -> lab.as(by).standards().retire(old.id(), why),
                        retired -> {
                            views.notices().say("Retired " + retired.id() + ".");
                            changed.run();
                        })));
        TabFolder tabs = new TabFolder(panel, SWT.NONE);
        Widgets.fill(tabs, 1);
        Composite first = Widgets.tab(tabs, "Values", 1, 8);
        values = new VirtualTable(first, "standards.values", 1);
        notes = Widgets.paragraph(first, 1, "");
        files = Widgets.strip(first, 1);
        Widgets.wrap(files, 1);
        history = new HistoryPage(Widgets.tab(tabs, "History", 2, 8), views);
        impact = new ImpactPage(Widgets.tab(tabs, "Impact", 1, 8), lab, views, links);
    }

    void show(Standard standard, Due due) {
        opening.run(
                () -> Map.entry(
                        lab.standards().history(standard.id()), lab.standards().files(standard)),
                read -> {
                    shown = Optional.of(standard);
                    attached = read.getValue();
                    describe(standard, due);
                    history.show(standard, read.getKey());
                    impact.show(standard);
                    split.show(panel);
                },
                split::say);
    }

    void forget() {
        opening.forget();
    }

    private void describe(Standard standard, Due due) {
        Reference reference = standard.reference();
        Widgets.say(
                title,
                reference.name().equals(standard.id()) ? standard.id() : standard.id() + ": " + reference.name());
        Widgets.say(
                state,
                due.text()
                        + standard.retirement()
                                .map(end -> " on " + end.day() + " by " + end.by() + " (" + end.reason() + ")")
                                .orElse("")
                        + ". Certificate " + reference.certificate() + " of " + reference.date()
                        + (reference.issuer().isEmpty() ? "" : " by " + reference.issuer())
                        + reference.due().map(day -> ", due " + day).orElse("") + "."
                        + (standard.simulated() ? " Simulated." : ""));
        retire.setEnabled(!due.retired());
        state.setForeground(due.colour(panel));
        values.show(
                List.of("Name", "Value", "Standard uncertainty", "Drift", "From record", "Kind and conditions"),
                column -> false,
                standard.values().size(),
                row -> cells(standard.values().get(row)));
        Widgets.say(
                notes,
                ((standard.serialNumber().isEmpty() ? "" : "Serial number " + standard.serialNumber() + "\n")
                                + String.join("\n", standard.notes()))
                        .strip());
        Arrays.stream(files.getChildren()).forEach(Control::dispose);
        for (DataFile file : attached) {
            Widgets.link(files, "standards.file", Widgets.linkText("Kept with it: ", file.name()), () -> save(file));
        }
    }

    private static List<String> cells(Standard.Value value) {
        Input quantity = value.quantity();
        double u = quantity.standardUncertainty();
        Unit spread = quantity.unit().fitting(u);
        Unit year = Unit.of("year");
        return List.of(
                value.name(),
                quantity.unit()
                        .append(Rounded.of(quantity.value(), u, quantity.unit()).value()),
                u == 0 ? "none: taken as exact" : spread.append(Rounded.digits(u, 2, spread)),
                value.drift()
                        .map(drift -> {
                            Unit fitting = quantity.unit()
                                    .fitting(Math.max(Math.abs(drift.value()), drift.standardUncertainty())
                                            * year.toSi(1));
                            return Rounded.of(drift.value(), drift.standardUncertainty(), fitting.per(year))
                                    .concise();
                        })
                        .orElse(""),
                value.origin().map(InputLink::id).orElse(""),
                value.measurand().text());
    }

    private void save(DataFile file) {
        String name = file.name().replaceFirst(".*[/\\\\]", "");
        views.dialogs()
                .save(
                        "Save a copy",
                        name,
                        List.of(new Dialogs.FileType(
                                "As it was attached", "*" + name.replaceFirst("^.*?(\\.[^.]*)?$", "$1"))))
                .ifPresent(target -> views.save("a copy", () -> lab.outputs().writeCopy(file, target)));
    }
}
