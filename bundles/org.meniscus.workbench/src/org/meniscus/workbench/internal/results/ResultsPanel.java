package org.meniscus.workbench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.workbench.internal.frame.Layouts;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The results, or why there are none, with the checks, warnings and findings. */
public final class ResultsPanel {
    private static final List<String> HEADINGS = List.of("Result", "Value ± expanded uncertainty", "k", "Coverage");

    private final OpenJob job;
    private final Composite parent;
    private final Link message;
    private final VirtualTable grid;
    private final Notes notes;
    private List<Result> results = List.of();

    /** @param reveal goes to the field or cell that the message is about */
    public ResultsPanel(Composite parent, OpenJob job, Layouts layouts, Runnable reveal) {
        this.parent = parent;
        this.job = job;
        GridLayoutFactory.fillDefaults().applyTo(parent);
        message = Widgets.link(parent, "message", "", reveal);
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Widgets.fill(sash, 1);
        grid = new VirtualTable(sash, "results", 1);
        notes = new Notes(sash);
        notes.clear();
        layouts.remember(sash, "job.notes", 60, 40);
        grid.roomForBold(1);
        grid.decorate((item, row) -> {
            if (!results.get(row).isIntermediate()) {
                item.setFont(1, Widgets.bold());
            }
        });
        grid.show(HEADINGS, column -> false, 0, row -> List.of());
        grid.table().addListener(SWT.Selection, event -> {
            if (grid.table().getSelectionIndex() >= 0) {
                job.select(results.get(grid.table().getSelectionIndex()));
            }
        });
        Widgets.until(parent, job.follow(this::update));
    }

    private void update() {
        DraftOutcome outcome = job.shown();
        Optional<FinishedCalculation> calculation = outcome.calculation();
        String words = calculation.map(this::status).orElse(outcome.message());
        Widgets.say(message, words + "  ", outcome.blamed().isEmpty() ? "" : "Go there");
        message.setForeground(outcome.state() == DraftOutcome.State.FAILED ? Colours.red(parent) : null);
        List<Result> now = calculation.map(Calculation::results).orElse(List.of());
        if (now != results) {
            results = now;
            grid.show(HEADINGS, column -> false, now.size(), row -> cells(now.get(row)));
            job.selectedResult().ifPresent(result -> grid.table().setSelection(now.indexOf(result)));
            calculation.ifPresentOrElse(notes::show, notes::clear);
        }
    }

    private String status(Calculation calculation) {
        List<String> words = new ArrayList<>();
        long failed =
                calculation.checks().stream().filter(check -> !check.passed()).count();
        int warnings = calculation.warnings().size();
        if (job.shown().isRunning()) {
            words.add("Monte Carlo is running…");
        }
        if (calculation.simulated()) {
            words.add("Simulated data.");
        }
        if (failed > 0) {
            words.add(failed + (failed == 1 ? " check" : " checks") + " failed.");
        }
        if (warnings > 0) {
            words.add(warnings + (warnings == 1 ? " warning." : " warnings."));
        }
        Draft draft = job.draft().orElseThrow();
        if (!draft.exampleDetails().isEmpty() && !draft.isUnchanged()) {
            words.add("The certificate has details from the example.");
        }
        return words.isEmpty() ? "Select a result to see its budget." : String.join(" ", words);
    }

    private static List<String> cells(Result result) {
        boolean exact = result.expandedUncertainty() == 0;
        return List.of(
                result.heading(),
                result.rounded().toString(),
                exact ? "" : String.format(Locale.ROOT, "%.2f", result.coverageFactor()),
                exact ? "" : result.coverage().toString());
    }
}
