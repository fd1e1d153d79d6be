package org.example.frozen.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.document.Document;

/** Prints what a calculation tells as plain text. Like the release's own formats, it also links against the layout. */
public final class FrozenReport implements ReportFormat {
    @Override
    public String title() {
        return "Text summary";
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public void write(Calculation calculation, OutputStream out) throws IOException {
        List<String> lines = new ArrayList<>(List.of(calculation.title(), calculation.method()));
        lines.add("Issued by " + Document.certificate(calculation).issuer().name());
        lines.add("Address: " + calculation.lab().address() + ", logo: "
                + calculation.lab().logoType());
        lines.add("Draft: " + calculation.isDraft() + ", simulated: " + calculation.simulated());
        calculation.record().ifPresent(saved -> {
            lines.add("Record " + saved.number() + " by " + saved.operator() + " at " + saved.saved());
            saved.approval().ifPresent(approval -> lines.add("Approved by " + approval.by()));
            saved.replaces().ifPresent(old -> lines.add("Replaces revision " + old.revision() + ": " + old.reason()));
            saved.supersededBy().ifPresent(newest -> lines.add("Superseded by revision " + newest));
        });
        calculation.details().forEach((key, text) -> lines.add(key + ": " + text));
        calculation.conditions().forEach(each -> lines.add(line("Condition", each)));
        for (Result result : calculation.results()) {
            lines.add(result.heading() + ": " + result.rounded() + ", coverage " + result.coverage());
            if (!result.isIntermediate()) {
                BudgetRow.of(result).forEach(row -> lines.add("  " + String.join(" | ", row.cells())));
                result.summary().forEach(each -> lines.add(line("  Summary", each)));
            }
        }
        calculation.findings().forEach(each -> lines.add(line("Finding", each)));
        calculation
                .checks()
                .forEach(each ->
                        lines.add((each.passed() ? "Passed: " : "Failed: ") + each.name() + ". " + each.message()));
        calculation.warnings().forEach(each -> lines.add("Warning: " + each));
        calculation
                .readings()
                .forEach(each -> lines.add("Readings: " + each.title() + ", " + each.rowCount() + " rows"));
        calculation.plots().forEach(each -> lines.add("Plot: " + each.title()));
        calculation.traceability().forEach(each -> lines.add("Rests on " + each.text() + " for " + each.inputs()));
        calculation.instruments().forEach(each -> lines.add("Instrument " + each.name() + ": " + each.identity()));
        out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static String line(String kind, Statement statement) {
        return kind + ": " + statement.label() + ": " + statement.text();
    }
}
