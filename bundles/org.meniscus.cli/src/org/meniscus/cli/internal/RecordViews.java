package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.table.DataFile;
import org.meniscus.records.Difference;
import org.meniscus.records.RecordSummary;

/** Records as text and as JSON. */
final class RecordViews {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int MOST_DIFFERENCES = 60;

    private RecordViews() {}

    static String time(Instant time) {
        return TIME.format(time);
    }

    static String saved(Calculation saved) {
        return "Saved as the record " + saved.record().orElseThrow().number() + ". It is a draft until it is approved.";
    }

    static TextTable table(List<RecordSummary> records) {
        TextTable table = new TextTable();
        table.row("Record", "Rev.", "Saved", "Status", "Operator", "Item", "Result");
        records.forEach(each -> table.row(
                each.id(),
                "" + each.revision(),
                time(each.saved()),
                each.state(),
                each.operator(),
                (each.item().isEmpty() ? each.title() : each.item())
                        + (each.customer().isEmpty() ? "" : ", for " + each.customer()),
                each.result() + (each.simulated() ? " (simulated)" : "")));
        return table;
    }

    static void fields(Json json, RecordSummary record) {
        json.put("id", record.id())
                .put("revision", record.revision())
                .put("kind", record.isRun() ? "run" : "calculation")
                .put(record.isRun() ? "driver" : "calculator", record.plugin())
                .put("status", record.status().text())
                .put("title", record.title())
                .put("item", record.item())
                .put("customer", record.customer())
                .put("summary", record.result())
                .put("operator", record.operator())
                .put("saved", record.saved().toString())
                .put("reason", record.reason())
                .put("approvedBy", record.approval().map(RecordIdentity.Approval::by))
                .put(
                        "approved",
                        record.approval().map(approval -> approval.time().toString()))
                .put("simulated", record.simulated());
        marks(json, record);
    }

    static void marks(Json json, RecordSummary record) {
        json.objects(
                "toReview",
                record.marks(),
                (out, mark) -> out.put("code", mark.code()).put("text", mark.text()));
    }

    static void differences(Json json, List<Difference> differences) {
        json.objects(
                "differences",
                differences,
                (out, each) -> out.put("part", each.part().name().toLowerCase(Locale.ROOT))
                        .put("what", each.what())
                        .put("before", each.before())
                        .put("after", each.after()));
    }

    static void print(PrintWriter out, List<Difference> differences) {
        for (Difference.Part part : Difference.Part.values()) {
            List<Difference> own =
                    differences.stream().filter(each -> each.part() == part).toList();
            TextTable table = new TextTable();
            own.stream().limit(MOST_DIFFERENCES).forEach(each -> {
                table.row(each.what(), "was", each.before().isEmpty() ? "absent" : each.before());
                table.row("", "now", each.after().isEmpty() ? "absent" : each.after());
            });
            if (own.size() > MOST_DIFFERENCES) {
                table.row("", "", "--json lists " + (own.size() - MOST_DIFFERENCES) + " more.");
            }
            table.section(
                    out,
                    "Changes in the "
                            + (part == Difference.Part.RESULT
                                    ? "results"
                                    : part.name().toLowerCase(Locale.ROOT)));
        }
    }

    static void files(CommandContext session, List<Path> files) {
        List<String> names = files.stream().map(Path::toString).toList();
        if (session.json) {
            Json.write(session.out, json -> json.texts("files", names));
        } else {
            names.forEach(name -> session.out.println(TextTable.printable(name)));
        }
    }

    /** Writes stored files into a folder, and lists them. */
    static void unpack(CommandContext session, List<DataFile> files, Path folder) {
        files(session, session.lab.outputs().unpack(files, folder));
    }
}
