package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.lab.LabRecords;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.RunSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "show",
        description = "Show a calculation with its history, or a run with its readings.",
        sortOptions = false)
final class RecordShowCommand implements Action {
    @Mixin
    ChosenRevision chosen = new ChosenRevision();

    @Option(names = "--budgets", description = "Print the budget of every result, and not only of the first.")
    boolean budgets;

    @Option(names = "--csv", description = "Print a run's readings as CSV, in SI units.")
    boolean csv;

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "Write the job and the original files into a folder instead.")
    String folder = "";

    @Override
    public void run(CommandContext session) {
        RecordSummary newest = session.lab.records().summary(chosen.id);
        if (csv && (!newest.isRun() || session.json)) {
            throw new InputException(MESSAGES.get("csv-without-run"));
        }
        if (newest.isRun() && chosen.revision().orElse(1) == 1) {
            showRun(session, newest);
        } else if (folder.isEmpty()) {
            showCalculation(session, chosen.open(session));
        } else {
            Job job = chosen.open(session).origin().job();
            List<DataFile> files = new ArrayList<>(job.files());
            files.add(DataFile.of("job-as-run.yaml", job.text().getBytes(StandardCharsets.UTF_8)));
            job.source().ifPresent(files::add);
            RecordViews.unpack(session, files, session.path(folder));
        }
    }

    private void showCalculation(CommandContext session, FinishedCalculation saved) {
        List<RecordSummary> revisions = session.lab.records().revisions(chosen.id);
        RecordSummary shown = revisions.get(saved.record().orElseThrow().revision() - 1);
        if (session.json) {
            Json.write(session.out, json -> {
                CalculationJson.fields(json, saved);
                RecordViews.marks(json, shown);
                json.objects("revisions", revisions, RecordViews::fields)
                        .objects("traceability", saved.traceability(), StandardViews::fields)
                        .objects("instruments", saved.instruments(), RecordShowCommand::instrument)
                        .put("job", saved.job());
                software(json, saved.software(), saved.checksums());
            });
            return;
        }
        RecordIdentity identity = saved.record().orElseThrow();
        String state = identity.supersededBy().isPresent()
                ? "SUPERSEDED by revision " + identity.supersededBy().getAsInt()
                : saved.isDraft() ? "DRAFT" : "approved";
        session.out.println("Record " + identity.number() + ": " + state);
        shown.marks().forEach(mark -> session.out.println(TextTable.printable("  TO REVIEW: " + mark.text())));
        TextTable history = new TextTable();
        for (RecordSummary each : revisions) {
            history.row(
                    "Revision " + each.revision(),
                    RecordViews.time(each.saved()),
                    "saved by " + each.operator(),
                    each.reason());
            each.approval()
                    .ifPresent(approval ->
                            history.row("", RecordViews.time(approval.time()), "approved by " + approval.by()));
        }
        history.print(session.out, "  ");
        TextTable details = new TextTable();
        saved.details().forEach((key, text) -> details.row(key, text));
        details.section(session.out, "Certificate");
        TextTable.of(saved.conditions()).section(session.out, "Inputs");
        TextTable instruments = new TextTable();
        saved.instruments().forEach(used -> instruments.row(ReadingViews.heading(used)));
        instruments.section(session.out, "Instruments");
        session.out.println();
        CalculationText.print(session.out, saved, budgets);
    }

    private void showRun(CommandContext session, RecordSummary run) {
        LabRecords records = session.lab.records();
        RunSetup setup = records.runSetup(run.id());
        if (!folder.isEmpty()) {
            RecordViews.unpack(session, setup.files(), session.path(folder));
        } else if (session.json) {
            Json.write(session.out, json -> {
                RecordViews.fields(json.put("record", run.id()), run);
                software(json, setup.software(), setup.checksums());
                json.objects("instruments", setup.instruments(), RecordShowCommand::instrument)
                        .name("readings")
                        .array(
                                List.of(run.id()),
                                id -> records.readRun(
                                        id,
                                        (instrument, reading) -> json.object(out ->
                                                ReadingViews.fields(out.put("instrument", instrument), reading))));
            });
        } else if (csv) {
            records.readRunAsCsv(run, session.out::println);
        } else {
            session.out.println(TextTable.printable("Record " + run.id() + ": " + run.title() + ", "
                            + run.status().text() + ", " + run.result() + ". Begun " + RecordViews.time(run.saved())
                            + " by " + run.operator() + ". " + run.reason())
                    .strip());
            setup.instruments().forEach(used -> session.out.println(ReadingViews.heading(used)));
            boolean several = setup.instruments().size() > 1;
            records.readRun(
                    run.id(),
                    (instrument, reading) -> session.out.println(
                            (several ? TextTable.printable(instrument) + "  " : "") + ReadingViews.line(reading)));
        }
    }

    private static void instrument(Json json, InstrumentUsed used) {
        ReadingViews.fields(json, used);
        json.put("simulated", used.simulated())
                .name("settings")
                .object(out -> used.settings().forEach((name, text) -> out.put(name, text)));
    }

    private static void software(Json json, List<Statement> bundles, Map<String, String> checksums) {
        json.objects(
                "software",
                bundles,
                (out, bundle) -> out.put("bundle", bundle.label())
                        .put("version", bundle.text())
                        .put(
                                "sha256",
                                checksums.containsKey(bundle.label())
                                        ? Optional.of(checksums.get(bundle.label()))
                                        : Optional.<String>empty()));
    }
}
