package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Days;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.lab.LabRecords;
import org.meniscus.records.Difference;
import org.meniscus.records.Query;
import org.meniscus.records.RecordSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find, print, amend, approve and check the lab's records.",
        subcommands = {
            RecordCommand.Listing.class,
            RecordShowCommand.class,
            RecordCommand.Report.class,
            RecordCommand.Amend.class,
            RecordCommand.Approve.class,
            RecordReviewCommand.class,
            RecordChecks.Diff.class,
            RecordChecks.Recompute.class,
            RecordAffectedCommand.class,
            RecordChecks.Tracing.class,
            RecordChecks.Log.class,
            RecordChecks.Verify.class,
            RecordChecks.Backup.class
        })
final class RecordCommand {
    @Command(
            name = "list",
            description = "List calculations and runs of readings, the newest first.",
            sortOptions = false)
    static final class Listing implements Action {
        @Parameters(paramLabel = "WORD", description = "Part of an id, title, customer, item, operator or standard.")
        List<String> words = new ArrayList<>();

        @Option(names = "--calculator", paramLabel = "ID", description = "Only this calculator's.")
        String calculator = "";

        @Option(names = "--only", paramLabel = "drafts|approved|runs", description = "Only these.")
        String only = "all";

        @Option(names = "--from", paramLabel = "DATE", description = "Saved on this day or later, as in 2026-03-31.")
        String from = "";

        @Option(names = "--to", paramLabel = "DATE", description = "Saved on this day or earlier.")
        String to = "";

        @Option(names = "--limit", paramLabel = "N", description = "The size of a page. Default: 100.")
        int limit = 100;

        @Option(names = "--after", paramLabel = "ID", description = "The page that follows this record.")
        String after = "";

        @Override
        public void run(CommandContext session) {
            Query.Only chosen = Arrays.stream(Query.Only.values())
                    .filter(each -> each.name().equalsIgnoreCase(only))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException(MESSAGES.get("bad-only", only).at("--only")));
            Query.Page page = session.lab
                    .records()
                    .search(new Query(
                            String.join(" ", words),
                            calculator,
                            chosen,
                            days("--from", from).map(Days::first),
                            days("--to", to).map(Days::last),
                            after,
                            limit));
            Optional<String> next = page.next().map(Query::after);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects("records", page.records(), RecordViews::fields)
                                .put("next", next));
                return;
            }
            if (page.records().isEmpty()) {
                session.tell("No record was found. 'calc --save' and 'acquire --save' make them.");
            } else {
                RecordViews.table(page.records()).print(session.out, "");
            }
            session.out.flush();
            next.ifPresent(id -> session.tell("There are more. Add --after " + id + " for the next page."));
        }

        private static Optional<Days> days(String option, String typed) {
            try {
                return typed.isEmpty() ? Optional.empty() : Optional.of(Days.parse(typed));
            } catch (InputException e) {
                throw new InputException(e.problem().at(option));
            }
        }
    }

    @Command(name = "report", description = "Write a record's certificate. Until it is approved, that says DRAFT.")
    static final class Report implements Action {
        @Mixin
        ChosenRevision chosen = new ChosenRevision();

        @Parameters(index = "1..*", paramLabel = "FILE", description = "Its extension chooses the format.")
        List<Path> files = new ArrayList<>();

        @Option(names = "--report", paramLabel = "FILE", description = "The same, as 'calc' has it.")
        List<Path> more = new ArrayList<>();

        @Override
        public void run(CommandContext session) {
            List<Path> all = Stream.concat(files.stream(), more.stream()).toList();
            if (all.isEmpty()) {
                throw new InputException(MESSAGES.get("no-report-file"));
            }
            session.lab.outputs().writeReports(chosen.id, chosen.revision(), all);
            RecordViews.files(session, all);
        }
    }

    @Command(
            name = "amend",
            description = "Run a record's job with changes, and save that as its next revision.",
            sortOptions = false)
    static final class Amend implements Action {
        @Parameters(index = "0", paramLabel = "ID", description = "An id from 'meniscus record list'.")
        String id = "";

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                required = true,
                description = "Why. It is printed on the certificate.")
        String reason = "";

        @Option(names = "--job", paramLabel = "JOB.yaml", description = "A job file to take the place of the record's.")
        String file = "";

        @Parameters(
                index = "1..*",
                paramLabel = "NAME=VALUE",
                description = "An input to change, written as for 'calc'.")
        List<String> inputs = new ArrayList<>();

        @Mixin
        JobOptions changes = new JobOptions();

        @Mixin
        OperatorOption operator = new OperatorOption();

        @Override
        public void run(CommandContext session) {
            LabRecords records = session.lab.as(operator.name).records();
            FinishedCalculation basis = records.open(id);
            Job job = changes.applyTo(
                    file.isEmpty() ? basis.origin().job() : Job.read(session.path(file)), inputs, session);
            FinishedCalculation amended = records.amend(basis, job, reason);
            List<Difference> differences = Difference.between(basis, amended);
            if (session.json) {
                Json.write(session.out, json -> {
                    CalculationJson.fields(json, amended);
                    RecordViews.differences(json, differences);
                });
            } else {
                session.out.println(RecordViews.saved(amended));
                RecordViews.print(session.out, differences);
                TextTable warnings = new TextTable();
                amended.warnings().forEach(warnings::row);
                warnings.section(session.out, "Warnings");
            }
        }
    }

    @Command(name = "approve", description = "Sign off a record's newest revision. This cannot be undone.")
    static final class Approve implements Action {
        @Mixin
        ChosenRevision chosen = new ChosenRevision();

        @Option(names = "--by", paramLabel = "NAME", description = "Who approves it. Default: your account's name.")
        String by = "";

        @Override
        public void run(CommandContext session) {
            LabRecords records = session.lab.as(by).records();
            RecordSummary approved = records.approve(
                    chosen.id,
                    chosen.revision().orElseGet(() -> records.summary(chosen.id).revision()));
            if (session.json) {
                Json.write(session.out, json -> RecordViews.fields(json, approved));
            } else {
                session.out.println(TextTable.printable(
                        "Revision " + approved.revision() + " of the record " + approved.id() + " is approved by "
                                + approved.approval().orElseThrow().by() + "."));
            }
        }
    }
}
