package org.meniscus.engine;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.engine.internal.input.JobTables;
import org.meniscus.engine.internal.input.MeasurementDate;
import org.meniscus.engine.internal.run.JobRun;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** Runs jobs. */
public final class Engine {
    private final Plugins plugins;
    private final LabSettings lab;
    private final LinkResolver register;
    private final Supplier<LocalDate> today;

    /** An engine outside any lab, which knows no declared capability. A face runs its jobs in the user's lab. */
    public Engine(Plugins plugins) {
        this(plugins, LabSettings.NONE);
    }

    /** An engine that knows no standard and no record. */
    public Engine(Plugins plugins, LabSettings lab) {
        this(plugins, lab, LinkResolver.NONE);
    }

    public Engine(Plugins plugins, LabSettings lab, LinkResolver register) {
        this(plugins, lab, register, () -> LocalDate.MAX);
    }

    /** @param today the lab's, after which a measurement lies in the future; an engine without it knows no future */
    public Engine(Plugins plugins, LabSettings lab, LinkResolver register, Supplier<LocalDate> today) {
        this.today = today;
        this.register = register;
        this.plugins = plugins;
        this.lab = lab;
    }

    public Declaration declaration(String calculator) {
        Calculator plugin = plugins.get(PluginKind.CALCULATOR, calculator);
        return PluginException.guard(PluginKind.CALCULATOR, calculator, plugin::declaration);
    }

    /**
     * @throws org.meniscus.uncertainty.InvalidValueException for bad input
     * @throws PluginException if a plug-in fails
     */
    public FinishedCalculation run(Job job) {
        return run(job, fraction -> {});
    }

    /**
     * @param progress is told the fraction done, on the calling thread
     * @throws java.util.concurrent.CancellationException if that thread is interrupted
     */
    public FinishedCalculation run(Job job, DoubleConsumer progress) {
        return dated(job, prepared(job, "").run(progress));
    }

    /**
     * Runs a step of a procedure. What the job writes out in full is the same random effect each time that it runs.
     *
     * @param step names the step in this run, and no other anywhere
     */
    public FinishedCalculation runStep(Job job, String step) {
        return dated(job, prepared(job, step).run(fraction -> {}));
    }

    /** A saved run as a job gets it, with the warnings that the job's calculation would have of it. */
    public TableFile table(RunLink run) {
        LinkResolver.RunReadings readings = register.readings(run);
        TableFile file = JobTables.understood(run, readings);
        return new TableFile(
                file.table(),
                file.importer(),
                file.headerLine(),
                file.lines(),
                file.columnNumbers(),
                file.notes(),
                readings.provenance().warnings());
    }

    /** Refuses what can be refused without calculating: unknown keys, and inputs that are missing or unreadable. */
    public void check(Job job) {
        prepared(job, "");
    }

    private FinishedCalculation dated(Job job, FinishedCalculation calculation) {
        List<Message> doubts = new MeasurementDate(job).warnings(today.get());
        return doubts.isEmpty() ? calculation : calculation.withWarnings(doubts);
    }

    private JobRun prepared(Job job, String step) {
        Declaration declaration = declaration(job.calculator());
        return new JobRun(plugins, declaration, job.resolved(declaration), lab, register, step);
    }
}
