package org.meniscus.workbench.internal.calculate;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.meniscus.api.report.Calculation;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.internal.form.FormPage;
import org.meniscus.workbench.internal.form.LinkDialog;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Layouts;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field.Section;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.readings.ReadingsPage;
import org.meniscus.workbench.internal.readings.TableImport;
import org.meniscus.workbench.internal.results.BudgetPage;
import org.meniscus.workbench.internal.results.ChartsPage;
import org.meniscus.workbench.internal.results.MonteCarloPage;
import org.meniscus.workbench.internal.results.ResultsPanel;
import org.meniscus.workbench.internal.results.TablesPage;
import org.meniscus.workbench.internal.widgets.Icons;
import org.meniscus.workbench.internal.widgets.Transfers;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The open job: what is entered on the left, and what comes of it on the right. */
public final class JobPart {
    private static final int READINGS_TAB = 1;
    private static final int MONTE_CARLO_TAB = 2;

    private final OpenJob job;
    private final Composite header;
    private final Label title;
    private final Label origin;
    private final Button undo;
    private final Button redo;
    private final Button certificate;
    private final Button record;
    private final Recording recording;
    private final LinkDialog picker;
    private final TabFolder entry;
    private final TabFolder details;
    private final ReadingsPage readings;
    /** By the index of their tabs. */
    private final Map<Integer, FormPage> forms = new HashMap<>();

    private int opened;

    @Inject
    public JobPart(Composite parent, IEclipseContext context, OpenJob job, JobActions actions, Layouts layouts) {
        this.job = job;
        recording = context.get(Recording.class);
        picker = new LinkDialog(context.get(LabService.class), context.get(Background.class));
        GridLayoutFactory.swtDefaults().extendedMargins(2, 4, 2, 0).applyTo(parent);
        header = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(header);
        Widgets.wrap(header, 1);
        title = Widgets.named(Widgets.title(header, 1, ""), "title");
        Composite buttons = Widgets.strip(header, 5);
        ((GridData) buttons.getLayoutData()).verticalSpan = 2;
        undo = button(buttons, "undo", "", "Undo", () -> job.step(true));
        redo = button(buttons, "redo", "", "Redo", () -> job.step(false));
        button(buttons, "save", "Save job", "Saves what you entered, to go on with later.", actions::save);
        record = button(
                buttons,
                "record",
                "Save as record…",
                "Keeps these results for good, in the lab's records.",
                () -> recording.save(parent));
        certificate = button(
                buttons,
                "certificate",
                "Save certificate…",
                "Saves a certificate of these results.",
                actions::saveCertificate);
        origin = Widgets.named(Widgets.hint(header, 1, ""), "origin");

        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        Widgets.fill(columns, 1);
        entry = new TabFolder(columns, SWT.NONE);
        addForm(
                "Inputs",
                Section.INPUT,
                "Type each value with its unit, and say how uncertain it is. Inputs marked * are required.");
        readings = new ReadingsPage(
                Widgets.tab(entry, "Readings", 2, 8), job, ContextInjectionFactory.make(TableImport.class, context));
        addForm(
                "Certificate",
                Section.DETAIL,
                "What the certificate says besides the results. The lab's own details are on the Welcome page.");
        addForm("Options", Section.SETTING, "Most jobs need none of these.");

        SashForm outcome = new SashForm(columns, SWT.VERTICAL);
        new ResultsPanel(new Composite(outcome, SWT.NONE), job, layouts, this::reveal);
        details = new TabFolder(outcome, SWT.NONE);
        new BudgetPage(Widgets.tab(details, "Budget", 1, 8), job);
        ChartsPage charts = new ChartsPage(Widgets.tab(details, "Charts", 2, 8), job, context.get(ViewServices.class));
        new MonteCarloPage(Widgets.tab(details, "Monte Carlo", 1, 8), job, plot -> {
            charts.choose(plot);
            details.setSelection(1);
        });
        new TablesPage(Widgets.tab(details, "Worked tables", 1, 8), job);
        layouts.remember(columns, "job.columns", 48, 52);
        layouts.remember(outcome, "job.outcome", 40, 60);
        Transfers.onDrop(parent, file -> dropped(file, actions));
    }

    @PostConstruct
    void follow() {
        Widgets.until(header, job.follow(() -> job.draft().ifPresent(this::update)));
    }

    @Focus
    void focus() {
        entry.setFocus();
    }

    private void addForm(String name, Section section, String hint) {
        int index = entry.getItemCount();
        forms.put(index, new FormPage(Widgets.tab(entry, name, 1, 0), job, picker, section, hint));
    }

    private void dropped(Path file, JobActions actions) {
        if (file.toString().matches("(?is).*\\.ya?ml")) {
            actions.openJob(file);
        } else {
            entry.setSelection(READINGS_TAB);
            readings.open(file);
        }
    }

    private void update(Draft draft) {
        if (opened != job.opened()) {
            opened = job.opened();
            boolean readingsFirst =
                    draft.tablesGiven().isEmpty() && draft.tables().get(0).isRequired();
            entry.setSelection(readingsFirst ? READINGS_TAB : 0);
        }
        Widgets.say(title, draft.declaration().title());
        String name = job.file()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(draft.origin().title());
        name = job.record()
                .flatMap(Calculation::record)
                .map(saved -> "Record " + saved.number())
                .orElse(name);
        Widgets.say(origin, name + (job.hasUnsavedChanges() ? " – changes not saved" : ""));
        origin.setToolTipText(Widgets.literal(job.file().map(Path::toString).orElse("")));
        undo.setEnabled(job.canStep(true));
        redo.setEnabled(job.canStep(false));
        record.setEnabled(recording.canSave());
        certificate.setEnabled(job.shown().isDone());
        int faulty = job.shown().state() == DraftOutcome.State.FAILED ? blamedTab() : -1;
        for (int index = 0; index < entry.getItemCount(); index++) {
            Image mark = index == faulty ? Icons.of("problem", Icons.SMALL) : null;
            if (entry.getItem(index).getImage() != mark) {
                entry.getItem(index).setImage(mark);
            }
        }
    }

    private int blamedTab() {
        String key = job.shown().blamed();
        return key.startsWith(Draft.tableKey(""))
                ? READINGS_TAB
                : forms.keySet().stream()
                        .filter(index -> forms.get(index).has(key))
                        .findFirst()
                        .orElse(-1);
    }

    private void reveal() {
        int index = blamedTab();
        if (index < 0) {
            details.setSelection(MONTE_CARLO_TAB);
        } else if (index == READINGS_TAB) {
            entry.setSelection(index);
            readings.reveal();
        } else {
            entry.setSelection(index);
            forms.get(index).reveal(job.shown().blamed());
        }
    }

    private static Button button(Composite parent, String id, String text, String tip, Runnable action) {
        Button button = Widgets.button(parent, id, text, () -> {
            Widgets.finishTyping();
            action.run();
        });
        button.setImage(Icons.of(id, Icons.SMALL));
        button.setToolTipText(tip);
        return button;
    }
}
