package org.meniscus.records.internal.format;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;

/** All that a report needs, so that a record prints without the bundles that made it. */
public final class CalculationFormat {
    private CalculationFormat() {}

    /** Says what the results are of a record that was saved without their kinds and conditions. */
    public interface UndescribedResults {
        List<Result> described(Job job, Map<String, TableFile> files, List<Result> results);
    }

    public static JsonValue write(FinishedCalculation calculation, Attachments files) {
        FinishedCalculation.Origin origin = calculation.origin();
        BudgetFormat.Writer budgets = new BudgetFormat.Writer();
        JsonValue understood = JsonValue.object();
        origin.files().forEach((name, file) -> understood.put(name, TableFormat.write(file)));
        JsonValue node = JsonValue.document()
                .put("title", calculation.title())
                .put("method", calculation.method())
                .putTexts("sources", calculation.sources())
                .put("time", calculation.time().toString())
                .put("simulated", isSimulated(calculation))
                .put("details", JsonValue.ofTexts(calculation.details()))
                .put("conditions", write(calculation.conditions()))
                .put("files", understood)
                .put("readings", calculation.readings(), table -> TableFormat.write(table, origin.files()))
                .put("results", calculation.results(), result -> ResultFormat.write(result, budgets))
                .put("findings", write(calculation.findings()))
                .put("tables", calculation.tables(), table -> TableFormat.write(table))
                .put("plots", calculation.plots(), plot -> TableFormat.write(plot))
                .putTexts("warnings", calculation.warnings())
                .put("notices", calculation.notices(), StoredMessages::write)
                .put("software", write(calculation.software()))
                .put("checksums", JsonValue.ofTexts(calculation.checksums()))
                .put("job", JobFormat.write(origin.job(), files))
                .put("lab", JobFormat.write(origin.lab(), files))
                .put("traceability", calculation.traceability(), reference -> write(reference))
                .put("instruments", calculation.instruments(), RunFormat::instrument)
                .putTexts("runs", origin.runs());
        CarriedFormat.put(node, origin.job().carried(), origin.slopes());
        CheckFormat.put(node, calculation.checks());
        budgets.addShared(node);
        return node;
    }

    public static FinishedCalculation read(
            JsonValue node, Attachments.Source files, Optional<RecordIdentity> identity, UndescribedResults describer) {
        BudgetFormat.Reader budgets = new BudgetFormat.Reader(node);
        Job job = JobFormat.job(node.get("job"), files).withCarried(CarriedFormat.values(node));
        Map<String, TableFile> understood = new LinkedHashMap<>();
        node.get("files").members().forEach((name, file) -> understood.put(name, TableFormat.file(file)));
        List<Result> results = node.list("results", result -> ResultFormat.result(result, budgets));
        boolean described = node.get("results").items().stream().allMatch(MeasurandFormat::isIn);
        boolean coded = node.find("notices").isPresent();
        Map<String, String> checksums = node.get("checksums").textsByName();
        return new FinishedCalculation(
                job.calculator(),
                node.text("title"),
                node.text("method"),
                node.texts("sources"),
                Instant.parse(node.text("time")),
                node.flag("simulated"),
                node.get("details").textsByName(),
                statements(node, "conditions"),
                node.list("readings", table -> TableFormat.table(table, understood)),
                described ? results : describer.described(job, understood, results),
                statements(node, "findings"),
                node.list("tables", TableFormat::table),
                node.list("plots", TableFormat::plot),
                CheckFormat.get(node),
                coded
                        ? node.list("notices", StoredMessages::read)
                        : node.list("warnings", warning -> VersionOneTexts.warning(warning.text())),
                statements(node, "software"),
                new FinishedCalculation.Origin(
                        job,
                        understood,
                        JobFormat.lab(node.get("lab"), files),
                        node.list("traceability", CalculationFormat::reference),
                        node.list("instruments", RunFormat::used),
                        () -> checksums,
                        identity,
                        node.find("runs").isPresent() ? node.texts("runs") : List.of(),
                        CarriedFormat.slopes(node)));
    }

    public static boolean isSimulated(Calculation calculation) {
        return calculation.simulated() || calculation.instruments().stream().anyMatch(InstrumentUsed::simulated);
    }

    static JsonValue write(List<Statement> statements) {
        return JsonValue.list(statements, each -> {
            JsonValue node = StoredMessages.put(JsonValue.object(), "label", each.labelMessage());
            return StoredMessages.put(node, "text", each.textMessage());
        });
    }

    static List<Statement> statements(JsonValue node, String key) {
        return node.list(
                key, each -> new Statement(StoredMessages.get(each, "label"), StoredMessages.get(each, "text")));
    }

    static JsonValue write(Reference reference) {
        JsonValue node = JsonValue.object()
                .put("kind", reference.kind().name())
                .put("id", reference.id())
                .put("revision", reference.revision())
                .put("name", reference.name())
                .put("certificate", reference.certificate())
                .put("issuer", reference.issuer())
                .put("date", reference.date().toString())
                .putTexts("inputs", reference.inputs());
        reference.due().ifPresent(due -> node.put("due", due.toString()));
        return node;
    }

    static Reference reference(JsonValue node) {
        return new Reference(
                Reference.Kind.valueOf(node.text("kind")),
                node.text("id"),
                node.integer("revision"),
                node.text("name"),
                node.text("certificate"),
                node.text("issuer"),
                LocalDate.parse(node.text("date")),
                node.find("due").map(due -> LocalDate.parse(due.text())),
                node.texts("inputs"));
    }
}
