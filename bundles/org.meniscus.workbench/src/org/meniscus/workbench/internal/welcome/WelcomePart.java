package org.meniscus.workbench.internal.welcome;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.meniscus.engine.Examples;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.calculate.RecentJobs;
import org.meniscus.workbench.internal.catalogue.Catalogue;
import org.meniscus.workbench.internal.catalogue.CatalogueWatcher;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Closing;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.procedures.ProcedureCommands;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Icons;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Transfers;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Ways to start, the examples by field, the recent jobs and the lab's details. */
public final class WelcomePart {
    private final CatalogueWatcher installation;
    private final JobActions actions;
    private final ScrolledPage main;
    private final ScrolledPage side;
    private final Composite starts;
    private final Link trouble;
    private final Composite examples;
    private final Composite recent;

    @Inject
    public WelcomePart(
            Composite parent,
            CatalogueWatcher installation,
            JobActions actions,
            Areas areas,
            ProcedureCommands procedures) {
        this.installation = installation;
        this.actions = actions;
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(parent);
        main = new ScrolledPage(parent, 2, 20);
        Composite body = main.body();
        Label logo = new Label(body, SWT.NONE);
        logo.setImage(Icons.of("meniscus", 52));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Widgets.title(body, 1, "Welcome to Meniscus");
        Widgets.hint(body, 1, "From readings to a certificate, with the full uncertainty budget.");
        starts = Widgets.strip(body, 4);
        GridDataFactory.swtDefaults().span(2, 1).indent(0, 12).applyTo(starts);
        start("calculators", "New job", () -> areas.show(Areas.CALCULATORS));
        start("job", "Open job…", actions::openJob);
        start("instruments", "Try with simulated instruments", procedures::trySimulated);
        trouble = Widgets.link(body, "welcome.problems", "", () -> areas.show("plugins"));
        Widgets.wrap(trouble, 2);
        trouble.setForeground(Colours.red(body));
        Widgets.heading(body, 2, "Try an example");
        Widgets.hint(
                body,
                2,
                "Each opens filled in and calculated. Save its certificate, or change it into a job of your own.");
        examples = list(body, 2);
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.VERTICAL));
        side = new ScrolledPage(parent, 1, 16);
        GridDataFactory.fillDefaults().hint(Widgets.width(parent, 42), 0).applyTo(side.control());
        recent = list(side.body(), 1);
        Transfers.onDrop(parent, actions::openJob);
    }

    @PostConstruct
    void follow(ViewServices views, OpenJob job, RecentJobs jobs, Closing closing) {
        closing.guard(new LabDetailsForm(side, views, job::recalculate)::beforeClosing);
        Widgets.until(examples, installation.follow(this::listExamples));
        Widgets.until(recent, jobs.follow(() -> listRecent(jobs.list())));
    }

    @Focus
    void focus() {
        starts.setFocus();
    }

    private void start(String icon, String text, Runnable action) {
        Widgets.button(starts, "welcome." + icon, text, action).setImage(Icons.of(icon, 22));
    }

    private void listExamples() {
        Catalogue catalogue = installation.catalogue();
        int problems = catalogue.problems().size();
        trouble.setText(Widgets.linkText(
                problems + (problems == 1 ? " plug-in is" : " plug-ins are") + " not running.  ", "See why"));
        Widgets.show(trouble, problems > 0);
        Arrays.stream(examples.getChildren()).forEach(Control::dispose);
        List<Composite> columns = List.of(column(), column());
        catalogue.byField("").forEach((field, ids) -> {
            List<Examples.Listed> listed =
                    ids.stream().flatMap(id -> catalogue.examples(id).stream()).toList();
            Composite column = Collections.min(columns, Comparator.comparingInt(each -> each.getChildren().length));
            if (!listed.isEmpty()) {
                Widgets.heading(column, 1, field).setForeground(Colours.grey(column));
            }
            for (Examples.Listed example : listed) {
                Widgets.link(
                                column,
                                "example." + example.example().name(),
                                Widgets.linkText("", example.example().title()),
                                () -> actions.openExample(example))
                        .setToolTipText(Widgets.literal(catalogue
                                .calculators()
                                .get(example.calculator())
                                .title()));
            }
        });
        main.arrange();
    }

    private void listRecent(List<Path> files) {
        Arrays.stream(recent.getChildren()).forEach(Control::dispose);
        Widgets.show(recent, !files.isEmpty());
        Widgets.heading(recent, 1, "Recent jobs");
        for (Path file : files) {
            String name = file.getNameCount() < 2
                    ? file.toString()
                    : file.subpath(file.getNameCount() - 2, file.getNameCount()).toString();
            Widgets.link(
                            recent,
                            "recent." + recent.getChildren().length,
                            Widgets.linkText("", name),
                            () -> actions.openJob(file))
                    .setToolTipText(Widgets.literal(file.toString()));
        }
        side.arrange();
    }

    private Composite column() {
        Composite column = list(examples, 1);
        ((GridData) column.getLayoutData()).verticalAlignment = SWT.BEGINNING;
        return column;
    }

    private static Composite list(Composite parent, int columns) {
        Composite list = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(true)
                .spacing(24, 6)
                .extendedMargins(0, 0, 3, 0)
                .applyTo(list);
        Widgets.wrap(list, columns);
        return list;
    }
}
