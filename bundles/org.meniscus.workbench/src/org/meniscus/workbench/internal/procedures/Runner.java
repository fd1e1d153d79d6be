package org.meniscus.workbench.internal.procedures;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.Job;
import org.meniscus.lab.ProcedureRun;
import org.meniscus.procedure.RunOutcome;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Closing;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.job.Drafts;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.records.RecordLinks;

/** Carries out one run at a time, sees that it is heard from in any area, and keeps the window open until it has ended. */
public final class Runner {
    record Ready(String title, ProcedureRun run) {}

    /** @param readings the id of their record; absent if it ended before any was taken */
    record Ended(RunOutcome outcome, Optional<String> readings) {}

    private final ViewServices views;
    private final Areas areas;
    private final ProcedureCommands commands;
    private final RecordLinks links;
    private final JobActions jobs;
    private Optional<ProcedureRun> running = Optional.empty();
    private Optional<Ended> ended = Optional.empty();
    private Runnable changed = () -> {};
    private Runnable afterwards = () -> {};
    private boolean paused;
    private boolean stopping;

    @Inject
    public Runner(ViewServices views, Areas areas, ProcedureCommands commands, RecordLinks links, JobActions jobs) {
        this.commands = commands;

        this.views = views;
        this.areas = areas;
        this.links = links;
        this.jobs = jobs;
    }

    @PostConstruct
    void guard(Closing closing) {
        closing.guard(this::beforeClosing);
    }

    /** @param show is called now, and at each change that must not wait */
    void start(Ready ready, Consumer<RunProgress> show) {
        RunProgress progress = new RunProgress(
                ready.title(),
                prompt -> views.background().show(() -> {
                    changed.run();
                    announce("The procedure is waiting: " + RecordLabels.line(prompt.text()));
                }));
        running = Optional.of(ready.run());
        ended = Optional.empty();
        paused = false;
        stopping = false;
        changed = () -> show.accept(progress);
        commands.running(Optional.of(this::stop));
        views.notices().say("");
        changed.run();
        views.background()
                .run(
                        () -> execute(ready, progress),
                        this::end,
                        problem -> end(new Ended(
                                new RunOutcome(
                                        RunOutcome.Status.FAILED,
                                        Optional.of(new IllegalStateException(problem)),
                                        List.of(),
                                        Optional.empty(),
                                        List.of()),
                                Optional.empty())));
    }

    Optional<Ended> ended() {
        return ended;
    }

    boolean isPaused() {
        return paused;
    }

    boolean isStopping() {
        return stopping;
    }

    void pauseOrResume() {
        paused = !paused;
        running.ifPresent(paused ? ProcedureRun::pause : ProcedureRun::resume);
        changed.run();
    }

    /** It asks nothing, since something may be going wrong at the bench. */
    void stop() {
        stopping = true;
        running.ifPresent(ProcedureRun::stop);
        changed.run();
    }

    /** That of the result if there is one, and otherwise that of the readings. */
    Optional<String> record() {
        return ended.flatMap(end -> end.outcome()
                .calculation()
                .flatMap(Calculation::record)
                .map(RecordIdentity::id)
                .or(end::readings));
    }

    void showRecord() {
        record().ifPresent(links::show);
    }

    /** Whether a run that ended early has left a job to go on with. */
    boolean hasJob() {
        return ended.map(Ended::outcome)
                .filter(outcome -> outcome.calculation().isEmpty()
                        && outcome.files().size() > 1
                        && outcome.files().get(0).name().equals("job.yaml"))
                .isPresent();
    }

    void openJob() {
        List<DataFile> files = ended.orElseThrow().outcome().files();
        jobs.open(() -> {
            Job job = Job.parse(
                    files.get(0),
                    name -> files.stream()
                            .filter(file -> file.name().equals(name))
                            .findFirst()
                            .orElseThrow());
            return Drafts.of(
                    job, views.lab().catalogue().calculator(job.calculator()), "From a procedure that ended early");
        });
    }

    private Ended execute(Ready ready, RunProgress progress) {
        try (ProcedureRun run = ready.run()) {
            RunOutcome outcome = run.execute(progress);
            if (outcome.calculation().isEmpty()) {
                keepUnfinished(run, outcome);
            }
            return new Ended(outcome, run.readings());
        }
    }

    private void keepUnfinished(ProcedureRun run, RunOutcome outcome) {
        try {
            run.keepUnfinished(outcome);
        } catch (InputException e) {
            views.tell(e.problem());
        }
    }

    private void end(Ended end) {
        running = Optional.empty();
        ended = Optional.of(end);
        commands.running(Optional.empty());
        changed.run();
        announce("The procedure has " + (end.outcome().status() == RunOutcome.Status.FAILED ? "failed." : "ended."));
        Runnable next = afterwards;
        afterwards = () -> {};
        if (!end.outcome().unsafe().isEmpty()) {
            views.dialogs()
                    .complain(MESSAGES.get(
                            "check-instruments",
                            Message.join("\n", end.outcome().unsafe())));
        }
        next.run();
    }

    private void announce(String words) {
        if (!areas.current().equals(ProcedureCommands.AREA)) {
            views.notices().say(words, "Go there", () -> areas.show(ProcedureCommands.AREA));
        }
    }

    private void beforeClosing(Runnable close) {
        if (running.isEmpty()) {
            close.run();
        } else if (views.dialogs()
                .confirm(
                        "A procedure is running. Stop it and close? Its outputs are made safe, and the readings so far are kept.",
                        "Stop and close")) {
            // It may have ended while the question was open.
            if (running.isEmpty()) {
                close.run();
            } else {
                afterwards = close;
                stop();
            }
        }
    }
}
