package org.meniscus.layout.document;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.RecordIdentity.Approval;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.document.Block.Notice;

/** Words the cover and the body. It says nothing of the laboratory or the item that they do not say themselves. */
final class Certificate {
    private static final String TERMS = "The results relate only to the item measured, at the time of the measurement."
            + " This certificate may be reproduced only in full, unless the issuing laboratory agrees otherwise.";

    private static final int LONGEST_REFERENCE = 60;
    private static final int MOST_ON_COVER = 4;

    private final Calculation calculation;
    private final Particulars particulars;
    private final List<Result> main;

    private Certificate(Calculation calculation) {
        this.calculation = calculation;
        particulars = new Particulars(calculation);
        main = select(false);
    }

    static Document of(Calculation calculation) {
        return new Certificate(calculation).document();
    }

    private Document document() {
        List<Block> cover = new ArrayList<>(notices());
        cover.addAll(fields(particulars.details()));
        List<Block> body = new ArrayList<>();
        boolean few = main.size() <= MOST_ON_COVER
                && main.stream().allMatch(result -> result.row().isEmpty());
        if (few) {
            section(cover, "Results", results(true));
        } else {
            section(
                    cover,
                    "Contents",
                    paragraph(
                            "The results, the method and the conditions are on the following pages. Uncertainty budgets are in the annex."));
            section(body, "Results", results(false));
        }
        section(body, Verdicts.HEADING, Verdicts.of(calculation.checks()));
        section(body, "Method", method());
        section(body, "Conditions and inputs", fields(calculation.conditions()));
        List<Block> traceability = new ArrayList<>(paragraph(particulars.detail("traceability")));
        traceability.addAll(fields(particulars.traceability()));
        section(body, "Traceability", traceability);
        section(body, "Instruments", fields(particulars.instruments()));
        section(body, "Findings", fields(calculation.findings()));
        section(body, "Remarks", paragraph(particulars.detail("remarks")));
        section(body, "Intermediate results", ResultTables.of(select(true), List.of(), false));
        return new Document(
                particulars.issuer(),
                particulars.title(),
                particulars.number(),
                calculation.title(),
                reference(),
                particulars.stamp(),
                cover,
                approval(),
                TERMS,
                body,
                Annex.of(calculation));
    }

    private String reference() {
        String number = particulars.number().replaceAll("\\s+", " ");
        if (number.isEmpty()) {
            return "Certificate calculated " + particulars.localTime(calculation.time());
        }
        return "Certificate "
                + (number.length() > LONGEST_REFERENCE ? number.substring(0, LONGEST_REFERENCE) + "…" : number);
    }

    private List<Block> notices() {
        List<Block> notices = new ArrayList<>();
        for (Statement caution : particulars.cautions()) {
            notices.add(new Notice(Notice.Level.ALERT, caution.label(), List.of(caution.text())));
        }
        List<String> warnings = calculation.warnings();
        if (!warnings.isEmpty()) {
            notices.add(new Notice(Notice.Level.WARNING, warnings.size() == 1 ? "Warning" : "Warnings", warnings));
        }
        // In a long job the verdicts themselves come many pages later.
        List<Check> checks = calculation.checks();
        long failed = checks.stream().filter(check -> !check.passed()).count();
        if (failed > 0) {
            String title =
                    checks.size() == 1 ? "The check failed" : failed + " of the " + checks.size() + " checks failed";
            notices.add(new Notice(
                    Notice.Level.WARNING, title, List.of("The reasons are given under “" + Verdicts.HEADING + "”.")));
        }
        return notices;
    }

    private List<Statement> approval() {
        Optional<Approval> approval = particulars.approval();
        String issued = approval.map(given -> LocalDate.ofInstant(given.time(), calculation.timeZone())
                        .toString())
                .orElse("");
        return List.of(
                new Statement("Date of issue", issued),
                new Statement("Operator", particulars.operator()),
                new Statement("Approved by", approval.map(Approval::by).orElse("")));
    }

    private List<Block> method() {
        List<Block> method = new ArrayList<>(paragraph(calculation.method()));
        List<Statement> sources = new ArrayList<>();
        String label = calculation.sources().size() == 1 ? "Source" : "Sources";
        calculation.sources().forEach(source -> sources.add(new Statement(sources.isEmpty() ? label : "", source)));
        method.addAll(fields(sources));
        return method;
    }

    /** Below a long table, nobody would find the explanation. */
    private List<Block> results(boolean few) {
        List<Block> results = new ArrayList<>(ResultTables.of(main, calculation.readings(), true));
        String explanation = ResultTables.explanation(calculation.results());
        if (!explanation.isEmpty()) {
            results.add(few ? results.size() : 0, new Block.Note(explanation));
        }
        return results;
    }

    private List<Result> select(boolean intermediate) {
        return calculation.results().stream()
                .filter(result -> result.isIntermediate() == intermediate)
                .toList();
    }

    private static void section(List<Block> blocks, String heading, List<Block> content) {
        if (!content.isEmpty()) {
            blocks.add(new Block.Heading(1, heading));
            blocks.addAll(content);
        }
    }

    private static List<Block> fields(List<Statement> lines) {
        return lines.isEmpty() ? List.of() : List.of(new Block.Fields(lines));
    }

    private static List<Block> paragraph(String text) {
        return text.isBlank() ? List.of() : List.of(new Block.Paragraph(text));
    }
}
