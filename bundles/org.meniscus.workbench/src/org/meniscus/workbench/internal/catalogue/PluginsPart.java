package org.meniscus.workbench.internal.catalogue;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
import org.meniscus.lab.LabPlugins;
import org.meniscus.lab.PluginStatus;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What is installed, and why anything is not running. The lab's own jars can be added and removed. */
public final class PluginsPart {
    private static final List<String> HEADINGS = List.of("Plug-in", "Kind", "State", "From", "Version", "Bundle");

    /** Those that cannot be used come first. */
    private static final Comparator<PluginStatus> ORDER = Comparator.comparing(
                    (PluginStatus row) -> row.state() == PluginStatus.State.READY)
            .thenComparing(PluginStatus::kind)
            .thenComparing(PluginStatus::title, String.CASE_INSENSITIVE_ORDER);

    private final Composite parent;
    private final CatalogueWatcher installation;
    private final ViewServices views;
    private final FeaturesPage features;
    private final Dialogs dialogs;
    private final Background background;
    private final StatusMessages notices;
    private final VirtualTable grid;
    private final Text details;

    private final Button approve;
    private final Button remove;
    private List<PluginStatus> rows = List.of();

    @Inject
    public PluginsPart(Composite area, CatalogueWatcher installation, ViewServices views) {
        this.installation = installation;
        this.views = views;
        dialogs = views.dialogs();
        background = views.background();
        notices = views.notices();
        GridLayoutFactory.swtDefaults().margins(10, 8).applyTo(area);
        Widgets.title(area, 1, "Plug-ins");
        TabFolder tabs = new TabFolder(area, SWT.NONE);
        Widgets.fill(tabs, 1);
        parent = Widgets.tab(tabs, "Installed", 2, 8);
        features = new FeaturesPage(Widgets.tab(tabs, "Features", 2, 8), views, this::change);
        Widgets.hint(
                parent,
                1,
                "Calculators, drivers, importers and certificate formats. A jar that is put into "
                        + installation.folder().toAbsolutePath() + " or taken out of it takes effect at once.");
        Composite buttons = Widgets.strip(parent, 4);
        approve = Widgets.button(
                buttons, "plugins.approve", "Approve…", () -> selected().ifPresent(this::approve));
        GridDataFactory.swtDefaults().applyTo(approve);
        Widgets.button(buttons, "plugins.validate", "Validate", this::validate)
                .setToolTipText("Runs every calculator's examples against their expected values, and writes a report.");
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
    void follow() {
        grid.decorate(
                (item, row) -> item.setForeground(rows.get(row).problem().isEmpty() ? null : Colours.red(parent)));
        grid.table().addListener(SWT.Selection, event -> describe());
        show(List.of());
        LatestRequest listing = new LatestRequest(parent, background);
        Widgets.until(parent, installation.follow(() -> {
            features.refresh();
            listing.run(
                    () -> views.lab().plugins().statuses().stream()
                            .sorted(ORDER)
                            .toList(),
                    this::show,
                    notices::say);
        }));
    }

    @Focus
    void focus() {
        grid.table().setFocus();
    }

    private void show(List<PluginStatus> read) {
        int kept = selected().map(read::indexOf).orElse(-1);
        rows = read;
        grid.show(HEADINGS, column -> false, read.size(), row -> cells(read.get(row)));
        grid.table().deselectAll();
        grid.table().select(kept);
        describe();
    }

    private Optional<PluginStatus> selected() {
        int index = grid.table().getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
    }

    private void describe() {
        details.setText(
                Stream.concat(rows.stream().map(PluginStatus::problem), installation.catalogue().problems().stream())
                        .filter(problem -> !problem.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("\n")));
        Widgets.show(details, !details.getText().isEmpty());
        Widgets.show(approve, rows.stream().anyMatch(PluginsPart::lacksApproval));
        approve.setEnabled(selected().filter(PluginsPart::lacksApproval).isPresent());
        remove.setEnabled(selected().flatMap(PluginStatus::jar).isPresent());
        parent.layout(true);
    }

    private void add() {
        dialogs.open("Add plug-in", List.of(new Dialogs.FileType("Plug-ins", "*.jar")))
                .filter(jar -> dialogs.confirm(
                        "A plug-in is a program, and can do whatever you can on this computer. Add " + jar.getFileName()
                                + " only if you trust its maker.",
                        "Add"))
                .ifPresent(jar -> changeJars(
                        plugins -> plugins.install(List.of(jar.toString()), Optional.empty()),
                        "Added " + jar.getFileName() + "."));
    }

    private void remove() {
        selected()
                .flatMap(PluginStatus::jar)
                .map(jar -> String.valueOf(jar.getFileName()))
                .filter(jar -> dialogs.confirm(
                        "Delete " + jar + " from the lab's plug-ins, with all that it provides?", "Delete"))
                .ifPresent(jar -> changeJars(plugins -> plugins.remove(List.of(jar)), "Removed " + jar + "."));
    }

    private void approve(PluginStatus row) {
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
                throw new InputException(MESSAGES.get("name-needed"));
            }
            change(
                    () -> views.lab().as(by).plugins().approve(List.of(row.bundle()), true, why),
                    "Approved " + row.bundle() + ".");
        });
    }

    private void validate() {
        LabPlugins plugins = views.lab().plugins();
        notices.say("Validating the calculators…");
        background.run(
                () -> plugins.validate(List.of(), Optional.empty()),
                done -> notices.say(done.report().verdict(), "Open the report", () -> dialogs.show(done.file())),
                problem -> {
                    notices.say("");
                    dialogs.complain(problem);
                });
    }

    private void changeJars(Consumer<LabPlugins> work, String done) {
        LabPlugins plugins = views.lab().plugins();
        change(() -> work.accept(plugins), done);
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

    private static boolean lacksApproval(PluginStatus row) {
        return row.state() == PluginStatus.State.NOT_APPROVED;
    }

    private static List<String> cells(PluginStatus row) {
        String state = switch (row.state()) {
            case READY -> "Ready";
            case NOT_APPROVED -> "Not approved";
            case NOT_RUNNING -> "Not running";
        };
        return List.of(
                row.title(),
                row.kind(),
                state,
                row.jar().map(file -> String.valueOf(file.getFileName())).orElse("Meniscus"),
                row.version(),
                row.bundle());
    }
}
