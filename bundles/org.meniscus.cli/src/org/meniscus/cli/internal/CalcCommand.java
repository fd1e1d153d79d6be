package org.meniscus.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.Reports;
import org.meniscus.files.DataFiles;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a job file, or a calculator on inputs given here.", sortOptions = false)
final class CalcCommand implements Action {
    @Parameters(index = "0", paramLabel = "JOB.yaml|CALCULATOR", description = "A job file, or a calculator's id.")
    String target = "";

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "An input, as in pressure=993.6hPa or 'm={value: 1 g, U: 4 ug, k: 2}'. It overrides the job.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    JobOptions options = new JobOptions();

    @Option(names = "--report", paramLabel = "FILE", description = "Write a report; the extension chooses its format.")
    List<Path> reports = new ArrayList<>();

    @Option(names = "--budgets", description = "Print the budget of every result, and not only of the first.")
    boolean budgets;

    @Option(names = "--save", description = "Save it as a record of the lab.")
    boolean save;

    @Mixin
    OperatorOption operator = new OperatorOption();

    @Override
    public void run(CommandContext session) {
        reports.forEach(new Reports(session.plugins)::formatOf);
        Engine engine = session.engine();
        Job job = options.applyTo(isFile(session) ? Job.read(Path.of(target)) : Job.of(target), inputs, engine);
        reports.forEach(report -> refuseToOverwriteReadings(report, job));
        FinishedCalculation finished = run(session, engine, job);
        Calculation calculation = save ? session.archive().records().save(finished, operator.name) : finished;
        report(session, calculation, reports);
        if (session.json) {
            Json.write(session.out, json -> CalculationJson.fields(json, calculation));
        } else {
            CalculationText.print(session.out, calculation, budgets);
            if (save) {
                session.out.println();
                session.out.println(RecordViews.saved(calculation));
            }
        }
    }

    /** If a report fails, the user learns that the result is not lost. */
    static void report(CommandContext session, Calculation calculation, List<Path> reports) {
        Reports formats = new Reports(session.plugins);
        try {
            reports.forEach(report -> formats.write(calculation, report));
        } catch (RuntimeException e) {
            if (calculation.record().isPresent()) {
                session.tell(RecordViews.saved(calculation) + " 'meniscus record report' prints it.");
            }
            throw e;
        }
    }

    private static FinishedCalculation run(CommandContext session, Engine engine, Job job) {
        try (ProgressLine progress = new ProgressLine(session.err)) {
            return engine.run(job, progress);
        }
    }

    private boolean isFile(CommandContext session) {
        return !session.plugins.ids(PluginKind.CALCULATOR).contains(target)
                && (!target.matches("[\\w-]+") || Files.isRegularFile(Path.of(target)));
    }

    private static void refuseToOverwriteReadings(Path report, Job job) {
        for (DataFile table : job.tables().values()) {
            try {
                if (Files.exists(report) && Files.isSameFile(report, Path.of(table.name()))) {
                    throw new InputException(report + ": The report would replace the readings. Choose another name.");
                }
            } catch (IOException e) {
                throw new InputException(report + ": The file cannot be checked: " + DataFiles.reason(e) + ".");
            }
        }
    }
}
