package org.meniscus.workbench.internal.catalogue;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.install.Approvals;
import org.meniscus.install.Installer;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What is installed, and why anything is not running. The lab's own jars can be added and removed. */
public final class PluginsPart {
    private final Composite parent;
    private final CatalogueWatcher installation;
    private final Installer installer;
    private final FeaturesPage features;
    private final Dialogs dialogs;
    private final Background background;
    private final StatusMessages notices;
    private final VirtualTable grid;
    private final Text details;
    private final Approvals approvals;
    private final Button approve;
    private final Button remove;
    private List<PluginRow> rows = List.of();

    @Inject
    public PluginsPart(
            Composite area,
            CatalogueWatcher installation,
            Installer installer,
            Approvals approvals,
            Dialogs dialogs,
            Background background,
            StatusMessages notices) {
        this.installation = installation;
        this.installer = installer;
        this.approvals = approvals;
        this.dialogs = dialogs;
        this.background = background;
        this.notices = notices;
        GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(area);
        Widgets.title(area, 1, "Plug-ins");
        TabFolder tabs = new TabFolder(area, SWT.NONE);
        Widgets.fill(tabs, 1);
        parent = Widgets.tab(tabs, "Installed", 2, 8);
        features = new FeaturesPage(Widgets.tab(tabs, "Features", 2, 8), installer, background, dialogs, this::change);
        Widgets.hint(
                parent,
                1,
                "Calculators, drivers, importers and certificate formats. A jar that is put into "
                        + installation.folder().toAbsolutePath() + " or taken out of it takes effect at once.");
        Composite buttons = Widgets.strip(parent, 3);
        approve = Widgets.button(
                buttons, "plugins.approve", "Approve…", () -> selected().ifPresent(this::approve));
        GridDataFactory.swtDefaults().applyTo(approve);
        Widgets.button(buttons, "plugins.add", "Add plug-in…", this::add);
        remove = Widgets.button(buttons, "plugins.remove", "Remove", this::remove);
        remove.setToolTipText("Removes a jar that the lab added. What came with Meniscus is removed under Features.");
        grid = new VirtualTable(parent, "plugins", 2);
        details = Widgets.named(new Text(parent, SWT.BORDER | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), "problems");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(0, 4 * details.getLineHeight())
                .applyTo(details);
        details.setForeground(Colours.red(parent));
    }

    @PostConstruct
    void follow(Plugins plugins, PluginFolder folder) {
        grid.decorate(
                (item, row) -> item.setForeground(rows.get(row).problem().isEmpty() ? null : Colours.red(parent)));
        grid.table().addListener(SWT.Selection, event -> describe());
        show(List.of());
        LatestRequest listing = new LatestRequest(parent, background);
        Widgets.until(parent, installation.follow(() -> {
            features.refresh();
            listing.run(() -> PluginRow.read(plugins, folder, installation.folder()), this::show, notices::say);
        }));
    }

    @Focus
    void focus() {
        grid.table().setFocus();
    }

    private void show(List<PluginRow> read) {
        int kept = selected().map(read::indexOf).orElse(-1);
        rows = read;
        grid.show(
                PluginRow.HEADINGS,
                column -> false,
                read.size(),
                row -> read.get(row).cells());
        grid.table().deselectAll();
        grid.table().select(kept);
        describe();
    }

    private Optional<PluginRow> selected() {
        int index = grid.table().getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
    }

    private void describe() {
        details.setText(
                Stream.concat(rows.stream().map(PluginRow::problem), installation.catalogue().problems().stream())
                        .filter(problem -> !problem.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("\n")));
        Widgets.show(details, !details.getText().isEmpty());
        Widgets.show(approve, rows.stream().anyMatch(PluginRow::lacksApproval));
        approve.setEnabled(selected().filter(PluginRow::lacksApproval).isPresent());
        remove.setEnabled(selected().flatMap(PluginRow::jar).isPresent());
        parent.layout(true);
    }

    private void add() {
        dialogs.open("Add plug-in", List.of(new Dialogs.FileType("Plug-ins", "*.jar")))
                .filter(jar -> dialogs.confirm(
                        "A plug-in is a program, and can do whatever you can on this computer. Add " + jar.getFileName()
                                + " only if you trust its maker.",
                        "Add"))
                .ifPresent(jar -> change(
                        () -> installer.install(List.of(jar.toString()), Optional.empty()),
                        "Added " + jar.getFileName() + "."));
    }

    private void remove() {
        selected()
                .flatMap(PluginRow::jar)
                .map(jar -> String.valueOf(jar.getFileName()))
                .filter(jar -> dialogs.confirm(
                        "Delete " + jar + " from the lab's plug-ins, with all that it provides?", "Delete"))
                .ifPresent(jar -> change(() -> installer.remove(List.of(jar)), "Removed " + jar + "."));
    }

    private void approve(PluginRow row) {
        FormDialog dialog = new FormDialog(parent, "Approve " + row.title(), 2, 66);
        Widgets.paragraph(
                dialog.body(),
                2,
                "The approval covers all plug-ins in " + row.bundle() + " " + row.version()
                        + ", and goes into the audit trail.");
        Text name = Widgets.field(dialog.body(), "approval.by", "Your name", "");
        Text reason = Widgets.field(dialog.body(), "approval.reason", "What it rests on", "");
        reason.setMessage("such as a validation report");
        dialog.open("Approve", () -> {
            String by = name.getText().strip();
            String why = reason.getText().strip();
            if (by.isEmpty()) {
                throw new InputException("Give your name.");
            }
            change(() -> approvals.set(List.of(row.bundle()), true, why, by), "Approved " + row.bundle() + ".");
        });
    }

    private void change(Runnable work, String done) {
        notices.say("Changing the plug-ins…");
        background.write(
                () -> {
                    work.run();
                    return done;
                },
                words -> {
                    notices.say(words);
                    installation.refresh();
                },
                problem -> {
                    notices.say("");
                    dialogs.complain(problem);
                });
    }
}
