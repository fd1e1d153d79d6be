package org.meniscus.workbench.internal.procedures;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.procedure.RunOutcome;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.Ticker;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A run as its operator follows it: the step, the prompt, the readings, and at last how it ended. */
final class RunPage {
    private static final int BAR = 1000;

    private final Composite page;
    private final Runner runner;
    private final Label title;
    private final Composite controls;
    private final Button pause;
    private final Composite afterwards;
    private final Button record;
    private final Button job;
    private final ProgressBar bar;
    private final Label step;
    private final PromptCard card;
    private final Label notice;
    private final RunDetails details;
    private Optional<RunProgress> shown = Optional.empty();

    RunPage(Composite area, ViewServices views, Runner runner, Runnable back) {
        this.runner = runner;
        page = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 8).spacing(0, 6).applyTo(page);
        Composite head = Widgets.strip(page, 3);
        Widgets.wrap(head, 1);
        title = Widgets.named(Widgets.title(head, 1, ""), "run.title");
        controls = Widgets.strip(head, 2);
        pause = large(Widgets.button(controls, "run.pause", "&Pause", runner::pauseOrResume));
        Button stop = large(Widgets.button(controls, "run.stop", "&Stop", runner::stop));
        stop.setFont(Widgets.bold());
        stop.setForeground(Colours.red(page));
        stop.setToolTipText("Ends the run at once and makes the outputs safe. The readings so far are kept.");
        afterwards = Widgets.strip(head, 3);
        job = large(Widgets.button(afterwards, "run.job", "Open the rows as a job", runner::openJob));
        record = large(Widgets.button(afterwards, "run.record", "Open the record", runner::showRecord));
        large(Widgets.button(afterwards, "run.back", "Back to the list", back));
        Composite line = Widgets.strip(page, 2);
        Widgets.wrap(line, 1);
        step = Widgets.named(new Label(line, SWT.NONE), "run.step");
        GridDataFactory.swtDefaults().hint(Widgets.width(line, 20), SWT.DEFAULT).applyTo(step);
        bar = new ProgressBar(line, SWT.SMOOTH);
        bar.setMaximum(BAR);
        Widgets.wrap(bar, 1);
        card = new PromptCard(page);
        notice = Widgets.named(Widgets.paragraph(page, 1, ""), "run.notice");
        details = new RunDetails(page, views);
        Ticker.whileVisible(page, () -> shown.ifPresent(this::show));
    }

    Composite control() {
        return page;
    }

    void focus() {
        card.focus();
    }

    void show(RunProgress progress) {
        shown = Optional.of(progress);
        Optional<Runner.Ended> ended = runner.ended();
        RunProgress.Step now = progress.step;
        Widgets.say(title, progress.title + (progress.simulated ? " (simulated)" : ""));
        Widgets.say(step, now.number() == 0 ? "Starting" : "Step " + now.number() + " of " + now.total());
        boolean complete = ended.flatMap(end -> end.outcome().calculation()).isPresent();
        bar.setSelection(complete ? BAR : (int) (BAR * (now.number() - 1.0) / Math.max(1, now.total())));
        Widgets.say(pause, runner.isPaused() ? "&Resume" : "&Pause");
        ended.ifPresentOrElse(end -> showEnd(end.outcome()), () -> showStep(progress));
        Widgets.show(controls, ended.isEmpty());
        Widgets.show(afterwards, ended.isPresent());
        Widgets.show(record, runner.record().isPresent());
        Widgets.show(job, runner.hasJob());
        List<String> unsafe =
                ended.map(end -> Message.texts(end.outcome().unsafe())).orElse(List.of());
        Widgets.say(notice, unsafe.isEmpty() ? progress.notice : String.join("\n", unsafe));
        notice.setForeground(unsafe.isEmpty() ? Colours.amber(page) : Colours.red(page));
        Widgets.show(notice, !notice.getText().isEmpty());
        details.show(progress);
    }

    private void showStep(RunProgress progress) {
        Optional<RunProgress.Asked> asked = progress.asked();
        if (runner.isStopping()) {
            card.tell("Stopping…", "The outputs are being made safe.", Colours.amber(page), false);
        } else if (runner.isPaused()) {
            card.tell(
                    "Paused",
                    "No further step begins until you resume. Temperatures are still held.",
                    Colours.amber(page),
                    false);
        } else if (asked.isPresent()) {
            card.ask(asked.get());
        } else {
            card.tell(progress.step.description(), progress.status, Colours.grey(page), false);
        }
    }

    private void showEnd(RunOutcome outcome) {
        String kept = runner.record()
                .map(id -> "The readings so far are kept as record " + id + ".")
                .orElse("Nothing was read.");
        if (outcome.calculation().isPresent()) {
            Calculation done = outcome.calculation().get();
            List<Result> results = done.results().stream()
                    .filter(result -> !result.isIntermediate())
                    .toList();
            long failed =
                    done.checks().stream().filter(check -> !check.passed()).count();
            boolean clean = failed == 0 && done.warnings().isEmpty();
            card.tell(
                    results.isEmpty()
                            ? "Complete"
                            : results.get(0).heading() + ": " + results.get(0).rounded(),
                    "Complete, and saved as record " + runner.record().orElseThrow()
                            + ". It is a draft until it is approved."
                            + (clean
                                    ? ""
                                    : " Failed checks: " + failed + ". Warnings: "
                                            + done.warnings().size() + ". The record lists them."),
                    clean ? Colours.green(page) : Colours.amber(page),
                    true);
        } else if (outcome.failure().isPresent()) {
            card.tell("The run failed", outcome.failure().get().getMessage() + "\n" + kept, Colours.red(page), true);
        } else {
            card.tell("Stopped", kept, Colours.amber(page), true);
        }
    }

    private static Button large(Button button) {
        int width = Math.max(Widgets.width(button, 15), button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        GridDataFactory.swtDefaults().hint(width, Widgets.width(button, 5)).applyTo(button);
        return button;
    }
}
