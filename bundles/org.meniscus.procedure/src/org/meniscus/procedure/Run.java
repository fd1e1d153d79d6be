package org.meniscus.procedure;

import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.internal.JobTemplate;
import org.meniscus.procedure.internal.NamedValues;
import org.meniscus.procedure.internal.Plan;
import org.meniscus.procedure.internal.ProcedureStep;
import org.meniscus.procedure.internal.RunControl;
import org.meniscus.procedure.internal.RunInstruments;
import org.meniscus.procedure.internal.StepContext;
import org.meniscus.uncertainty.message.Message;

/** One run of a procedure. Any thread may pause or stop it. */
public final class Run implements AutoCloseable {
    private final Procedure procedure;
    private final Engine engine;
    private final RunOptions options;
    private final Map<String, DataFile> files = new LinkedHashMap<>();
    private final RunInstruments instruments;
    private final ProcedureStep steps;
    private final JobTemplate job;
    private final RunControl control = new RunControl();
    private final AtomicBoolean used = new AtomicBoolean();

    /**
     * Checks the whole procedure, and sends nothing.
     *
     * @throws InputException that names the line and column
     */
    public Run(Procedure procedure, Plugins plugins, Engine engine, RunOptions options) {
        this.procedure = procedure;
        this.engine = engine;
        this.options = options;
        files.put("", procedure.file());
        Function<String, DataFile> opener = name -> files.computeIfAbsent(name, procedure.files());
        instruments = new RunInstruments(procedure.root(), plugins, options, opener);
        try {
            Plan plan = new Plan(instruments, engine, opener, options.unattended());
            NamedValues values = new NamedValues();
            steps = plan.steps(procedure.root(), values);
            job = JobTemplate.closing(procedure.job(), plan, values);
        } catch (RuntimeException e) {
            instruments.close();
            throw e;
        }
    }

    /** What the operator should know before it starts, such as that one of the instruments is a simulator. */
    public List<Message> notices() {
        return instruments.notices();
    }

    /** The procedure's file, and those that it names. */
    public List<DataFile> files() {
        return List.copyOf(files.values());
    }

    /**
     * Connects, takes the steps, makes every output safe, frees the ports, and calculates. It blocks, and can be called
     * once. Interrupting the thread stops the run, and the interrupt is then cleared.
     */
    public RunOutcome execute(RunDisplay display, RunRecorder recorder) {
        if (used.getAndSet(true)) {
            throw new IllegalStateException("A run is executed once");
        }
        StepContext context =
                new StepContext(instruments, engine, control, display, recorder, options.unattended(), steps.count());
        NamedValues values = new NamedValues();
        instruments.onDriverLost(control::fail);
        control.start("procedure", () -> {
            instruments.connect();
            context.begin(procedure.title(), List.copyOf(files.values()));
            steps.run(context, values);
            control.complete();
        });
        control.awaitEnd();
        List<Message> unsafe = instruments.makeSafe();
        context.provenance().used(instruments.used());
        instruments.close();
        Optional<FinishedCalculation> calculation = Optional.empty();
        Optional<RuntimeException> failure = control.failure();
        try {
            context.end(unsafe);
            if (control.status() == RunOutcome.Status.COMPLETE) {
                FinishedCalculation result = control.cancellable(() -> job.run(context, values));
                calculation = Optional.of(recorder.save(result));
            }
        } catch (CancellationException e) {
            return new RunOutcome(
                    RunOutcome.Status.STOPPED, Optional.empty(), unsafe, calculation, job.files(context, values));
        } catch (RuntimeException e) {
            failure.filter(first -> first != e)
                    .ifPresent(first -> System.getLogger(Run.class.getName())
                            .log(Level.WARNING, "A run that had failed could not be ended", e));
            failure = failure.or(() -> Optional.of(e));
        } finally {
            Thread.interrupted();
        }
        RunOutcome.Status status = failure.isPresent() ? RunOutcome.Status.FAILED : control.status();
        return new RunOutcome(status, failure, unsafe, calculation, job.files(context, values));
    }

    /** The run waits before its next step. Temperatures are still held, and their limits watched. */
    public void pause() {
        control.pause(true);
    }

    public void resume() {
        control.pause(false);
    }

    /** Returns at once; {@link #execute} returns when the outputs are safe. */
    public void stop() {
        control.stop();
    }

    /** Needed for a run that is not executed. One that is being executed is stopped. */
    @Override
    public void close() {
        if (used.getAndSet(true)) {
            stop();
        } else {
            instruments.close();
        }
    }
}
