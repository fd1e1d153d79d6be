package org.meniscus.workbench.internal.procedures;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.engine.Examples;
import org.meniscus.procedure.Procedure;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.catalogue.CatalogueWatcher;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The list of procedures with the chosen one's setup, or in their place the run. */
public final class ProceduresPart {
    private static final String FILES = "procedures";
    private static final int MOST_FILES = 12;

    private final Composite area;
    private final StackLayout stack = new StackLayout();
    private final Composite choosing;

    private final ViewServices views;
    private final ProcedureCommands commands;
    private final Split split;
    private final VirtualTable grid;
    private final LatestRequest listing;
    private final SetupPanel setup;
    private final RunPage run;
    private List<ListedProcedure> offers = List.of();
    private String chosen = "";
    private boolean trying;

    @Inject
    public ProceduresPart(Composite area, ViewServices views, ProcedureCommands commands, IEclipseContext context) {

        this.area = area;

        this.views = views;
        this.commands = commands;
        area.setLayout(stack);
        choosing = new Composite(area, SWT.NONE);
        split = new Split(choosing, views.layouts(), "procedures", 38);
        Widgets.title(split.list(), 2, "Procedures");
        Widgets.hint(
                split.list(),
                2,
                "A procedure tells you what to do, reads the instruments, and saves the result as a record.");
        grid = new VirtualTable(split.list(), "procedures", 2);
        Widgets.button(split.list(), "procedures.open", "Open procedure…", this::openFile);
        listing = new LatestRequest(area, views.background());
        Runner runner = ContextInjectionFactory.make(Runner.class, context);
        run = new RunPage(area, views, runner, () -> show(choosing));
        setup = new SetupPanel(split, views, ready -> {
            runner.start(ready, run::show);
            show(run.control());
        });
        show(choosing);
    }

    @PostConstruct
    void follow(CatalogueWatcher installation, Areas areas) {
        grid.table().addListener(SWT.Selection, event -> open(grid.table().getSelectionIndex()));
        split.say("Looking for procedures…");
        Widgets.until(area, installation.follow(this::refresh));
        Widgets.until(area, areas.follow(() -> {
            if (areas.current().equals(ProcedureCommands.AREA)) {
                if (commands.takeTrying() && !commands.isRunning()) {
                    trying = true;
                    show(choosing);
                }
                refresh();
            }
        }));
    }

    @Focus
    void focus() {
        if (stack.topControl == choosing) {
            grid.table().setFocus();
        } else {
            run.focus();
        }
    }

    private void show(Composite page) {
        stack.topControl = page;
        area.layout(true, true);
        focus();
    }

    private void openFile() {
        views.dialogs()
                .open("Open procedure", List.of(new Dialogs.FileType("Procedures", "*.yaml;*.yml"), JobActions.ANY))
                .map(Path::toAbsolutePath)
                .ifPresent(file -> views.background()
                        .run(
                                () -> Procedure.read(file),
                                read -> {
                                    chosen = file.toString();
                                    views.memory()
                                            .put(
                                                    FILES,
                                                    Stream.concat(
                                                                    Stream.of(chosen),
                                                                    views.memory()
                                                                            .get(FILES)
                                                                            .lines())
                                                            .distinct()
                                                            .limit(MOST_FILES)
                                                            .collect(Collectors.joining("\n")));
                                    refresh();
                                },
                                views.dialogs()::complain));
    }

    private void refresh() {
        String files = views.memory().get(FILES);
        listing.run(
                () -> Stream.concat(
                                files.lines()
                                        .map(Path::of)
                                        .filter(Files::exists)
                                        .map(ListedProcedure::of),
                                views.lab().catalogue().examples(views::tell).stream()
                                        .filter(Examples.Listed::isProcedure)
                                        .map(listed ->
                                                ListedProcedure.of(views.lab().catalogue(), listed))
                                        .sorted(Comparator.comparing(ListedProcedure::title)))
                        .toList(),
                this::list,
                split::say);
    }

    private void list(List<ListedProcedure> found) {
        offers = found;
        grid.show(
                List.of("Procedure", "From"),
                column -> false,
                found.size(),
                row -> List.of(found.get(row).title(), found.get(row).isExample() ? "Example" : "Your file"));
        if (found.isEmpty()) {
            split.say("No installed plug-in brings a procedure. Choose Open procedure for one of your own.");
        } else if (trying) {
            open(Math.max(
                    0, found.stream().map(ListedProcedure::isExample).toList().indexOf(true)));
        } else {
            open(Math.max(0, found.stream().map(ListedProcedure::key).toList().indexOf(chosen)));
        }
    }

    private void open(int row) {
        if (row >= 0) {
            chosen = offers.get(row).key();
            grid.table().setSelection(row);
            setup.show(offers.get(row), trying);
            trying = false;
        }
    }
}
