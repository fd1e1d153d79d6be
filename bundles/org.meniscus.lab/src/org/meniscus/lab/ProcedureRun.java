package org.meniscus.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meniscus.lab.internal.Futures;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.lab.internal.SavedRun;
import org.meniscus.procedure.Run;
import org.meniscus.procedure.RunDisplay;
import org.meniscus.procedure.RunOutcome;
import org.meniscus.uncertainty.message.Message;

/** One run of a procedure that has been checked. Any thread may pause or stop it. */
public final class ProcedureRun implements AutoCloseable {
    private final OpenLab lab;
    private final Actor actor;
    private final Run run;
    private final Set<String> instruments;
    private volatile Optional<SavedRun> saved = Optional.empty();

    ProcedureRun(OpenLab lab, Actor actor, Run run, Set<String> instruments) {
        this.lab = lab;
        this.actor = actor;
        this.run = run;
        this.instruments = Set.copyOf(instruments);
        run.files().forEach(lab.guard()::remember);
    }

    /** What the operator should know before it starts, such as that one of the instruments is a simulator. */
    public List<Message> notices() {
        return run.notices();
    }

    /** The names of the lab's instruments that it takes. Any other reading of them stops when it starts. */
    public Set<String> instruments() {
        return instruments;
    }

    /** Refuses now the reports that could not be written for its result. */
    public void checkReports(List<Path> files) {
        new LabOutputs(lab).checkReports(files, run.files());
    }

    /**
     * Connects, takes the steps, makes every output safe, frees the ports, calculates and saves. It blocks, and can be
     * called once. Interrupting the thread stops the run.
     */
    public RunOutcome execute(RunDisplay display) {
        SavedRun recorder = new SavedRun(lab.archive(), lab.plugins(), actor, display);
        saved = Optional.of(recorder);
        lab.instrumentsInProcedure().addAll(instruments);
        try {
            instruments.forEach(name -> Futures.await(lab.instruments().disconnect(name)));
            RunOutcome outcome = run.execute(display, recorder);
            LabLog.done(actor, "ran a procedure as " + readings().orElse("no record") + ": " + outcome.status());
            outcome.calculation().ifPresent(LabRecords::logged);
            outcome.unsafe().forEach(LabLog::passedOver);
            return outcome;
        } finally {
            lab.instrumentsInProcedure().removeAll(instruments);
        }
    }

    /** The id of the readings' record, once the instruments are connected. */
    public Optional<String> readings() {
        return saved.flatMap(SavedRun::id);
    }

    /** Writes the finished rows of a run that ended early into the lab's folder, and gives their place if there are any. */
    public Optional<Path> keepUnfinished(RunOutcome outcome) {
        return readings()
                .map(id -> lab.folder().folder().resolve("unfinished").resolve(id))
                .filter(outcome::writeFiles);
    }

    /** The run waits before its next step. Temperatures are still held, and their limits watched. */
    public void pause() {
        run.pause();
    }

    public void resume() {
        run.resume();
    }

    /** Returns at once; {@link #execute} returns when the outputs are safe. */
    public void stop() {
        run.stop();
    }

    /** Needed for a run that is not executed. One that is being executed is stopped. */
    @Override
    public void close() {
        run.close();
    }
}
