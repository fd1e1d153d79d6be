package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.lab.LabService;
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
        LabService lab = session.lab.as(operator.name);
        Job job = options.applyTo(isFile(session) ? Job.read(session.path(target)) : Job.of(target), inputs, session);
        lab.outputs().checkReports(reports, job);
        FinishedCalculation finished = calculate(session, lab, job);
        FinishedCalculation calculation = save ? lab.records().save(finished) : finished;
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
    static void report(CommandContext session, FinishedCalculation calculation, List<Path> reports) {
        try {
            session.lab.outputs().writeReports(calculation, reports);
        } catch (RuntimeException e) {
            if (calculation.record().isPresent()) {
                session.tell(MESSAGES.get("saved-without-report", RecordViews.saved(calculation)));
            }
            throw e;
        }
    }

    private static FinishedCalculation calculate(CommandContext session, LabService lab, Job job) {
        try (ProgressLine progress = new ProgressLine(session.err)) {
            return lab.calculations().calculate(job, progress);
        }
    }

    private boolean isFile(CommandContext session) {
        return !session.lab.catalogue().calculatorIds().contains(target)
                && (!target.matches("[\\w-]+") || Files.isRegularFile(session.path(target)));
    }
}
