package org.meniscus.workbench.internal.standards;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.lab.LabService;
import org.meniscus.records.Standard;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The register, with what is due at the top, and the chosen standard beside it. */
public final class StandardsPart {
    private final LabService lab;
    private final ViewServices views;
    private final Split split;
    private final Text search;
    private final VirtualTable grid;
    private final Label summary;
    private final LatestRequest listing;
    private final StandardPanel panel;
    private List<Standard> all = List.of();
    private List<Standard> rows = List.of();
    private LocalDate today = LocalDate.EPOCH;
    private String chosen = "";

    @Inject
    public StandardsPart(Composite area, LabService lab, ViewServices views, RecordLinks links) {
        this.lab = lab;
        this.views = views;
        split = new Split(area, views.layouts(), "standards", 38);
        Composite list = split.list();
        Widgets.title(list, 2, "Standards");
        search = Widgets.named(new Text(list, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "standards.search");
        search.setMessage("Id, name or certificate");
        Widgets.wrap(search, 2);
        grid = new VirtualTable(list, "standards", 2);
        summary = Widgets.named(Widgets.paragraph(list, 2, ""), "standards.due");
        Composite buttons = Widgets.strip(list, 2);
        Widgets.button(
                buttons, "standards.add", "Add standard…", () -> dialog().add(YamlNode.Fields.EMPTY, List.of(), false));
        Widgets.button(buttons, "standards.import", "Import certificate…", this::importCertificate)
                .setToolTipText("Fills the form from a digital calibration certificate.");
        listing = new LatestRequest(list, views.background());
        panel = new StandardPanel(split, lab, views, links, this::dialog, this::refresh);
    }

    @PostConstruct
    void follow(Areas areas) {
        grid.decorate((item, row) -> item.setForeground(1, due(rows.get(row)).colour(search)));
        grid.table().addListener(SWT.Selection, event -> open(grid.table().getSelectionIndex()));
        search.addListener(SWT.Modify, event -> show());
        split.say("Reading the register…");
        Widgets.until(search, areas.follow(() -> {
            if (areas.current().equals("standards")) {
                refresh();
            }
        }));
    }

    @Focus
    void focus() {
        search.setFocus();
    }

    private StandardDialog dialog() {
        return new StandardDialog(search, lab, views, saved -> {
            views.notices()
                    .say("Registered " + saved.id() + " with the certificate "
                            + saved.reference().certificate() + ".");
            chosen = saved.id();
            all = Stream.concat(all.stream().filter(each -> !each.id().equals(chosen)), Stream.of(saved))
                    .toList();
            search.setText("");
            refresh();
        });
    }

    private void importCertificate() {
        views.dialogs()
                .open("Import certificate", List.of(JobActions.ANY))
                .ifPresent(path -> views.background()
                        .run(
                                () -> {
                                    DataFile file = DataFiles.read(path);
                                    return Map.entry(file, lab.standards().read(file));
                                },
                                read -> dialog().add(read.getValue(), List.of(read.getKey()), true),
                                views.dialogs()::complain));
    }

    private void refresh() {
        listing.run(
                () -> lab.standards().list(),
                found -> {
                    all = found;
                    today = lab.standards().today();
                    show();
                },
                split::say);
    }

    private void show() {
        List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split("\\s+"));
        List<Standard> shown = all.stream()
                .filter(each -> words.stream()
                        .allMatch((each.reference().text() + each.serialNumber()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparingLong(each -> due(each).order()))
                .toList();
        rows = shown;
        grid.show(
                List.of("Id", "State", "Name"),
                column -> false,
                shown.size(),
                row -> List.of(
                        shown.get(row).id(),
                        due(shown.get(row)).text(),
                        RecordLabels.line(shown.get(row).reference().name())));
        Widgets.say(
                summary,
                all.size() + " registered, "
                        + all.stream().map(this::due).filter(Due::isOver).count() + " overdue, "
                        + all.stream().map(this::due).filter(Due::isSoon).count() + " due within " + Due.SOON_DAYS
                        + " days");
        if (shown.isEmpty()) {
            panel.forget();
            split.say(
                    all.isEmpty()
                            ? "The lab has registered no standards yet.\n\nAdd your weights, thermometers and reference materials"
                                    + " with their certificates. Jobs can then take their values from here."
                            : "No standard matches the search.");
        } else {
            open(Math.max(0, shown.stream().map(Standard::id).toList().indexOf(chosen)));
        }
    }

    private void open(int row) {
        if (row >= 0) {
            chosen = rows.get(row).id();
            grid.table().setSelection(row);
            panel.show(rows.get(row), due(rows.get(row)));
        }
    }

    private Due due(Standard standard) {
        return Due.of(standard, today);
    }
}
