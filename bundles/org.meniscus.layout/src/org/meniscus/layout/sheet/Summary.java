package org.meniscus.layout.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.document.Particulars;

/** What a certificate says in words, as rows. */
final class Summary {
    private Summary() {}

    static Sheet particulars(Calculation calculation) {
        Particulars particulars = new Particulars(calculation);
        LabProfile lab = particulars.issuer();
        List<List<Cell>> rows = new ArrayList<>();
        add(rows, "Status", particulars.cautions());
        calculation.warnings().forEach(warning -> add(rows, "Warning", "", warning));
        add(rows, "Certificate", "Title", particulars.title());
        add(rows, "Certificate", "Number", particulars.number());
        add(rows, "Certificate", "Subject", calculation.title());
        add(rows, "Certificate", particulars.details());
        add(rows, "Certificate", "Operator", particulars.operator());
        particulars.approval().ifPresent(approval -> {
            add(rows, "Certificate", "Approved by", approval.by());
            add(rows, "Certificate", "Approved", new Particulars(calculation).localTime(approval.time()));
        });
        add(rows, "Laboratory", "Name", lab.name());
        add(rows, "Laboratory", "Address", lab.address());
        add(rows, "Laboratory", "Accreditation", lab.accreditation());
        calculation
                .checks()
                .forEach(check ->
                        add(rows, "Check", check.name(), (check.passed() ? "Passed. " : "FAILED. ") + check.message()));
        add(rows, "Method", "", calculation.method());
        calculation.sources().forEach(source -> add(rows, "Method", "Source", source));
        add(rows, "Condition", calculation.conditions());
        add(rows, "Traceability", "", particulars.detail("traceability"));
        add(rows, "Traceability", particulars.traceability());
        add(rows, "Instrument", particulars.instruments());
        add(rows, "Finding", calculation.findings());
        add(rows, "Remarks", "", particulars.detail("remarks"));
        add(rows, "Software", particulars.software());
        return new Sheet("Certificate", List.of("Part", "Label", "Text"), rows::stream);
    }

    /** Every row names its certificate and its status, so that these survive sorting and merging. */
    static Sheet outcome(Calculation calculation) {
        Particulars particulars = new Particulars(calculation);
        List<Cell> marks = List.of(Cell.of(particulars.number()), Cell.of(particulars.stamp()));
        List<List<Cell>> notes = new ArrayList<>();
        calculation
                .checks()
                .forEach(check ->
                        notes.add(note("check", check.name(), check.message(), Figures.verdict(check.passed()))));
        calculation.findings().forEach(found -> notes.add(note("finding", found.label(), found.text(), Cell.EMPTY)));
        calculation.warnings().forEach(warning -> notes.add(note("warning", "", warning, Cell.EMPTY)));
        return new Sheet(
                "Results",
                Stream.concat(Stream.of("Certificate", "Status"), Figures.RESULT.stream())
                        .toList(),
                () -> Stream.concat(calculation.results().stream().map(Figures::cells), notes.stream())
                        .map(cells ->
                                Stream.concat(marks.stream(), cells.stream()).toList()));
    }

    private static List<Cell> note(String kind, String label, String text, Cell verdict) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(Figures.RESULT.size(), Cell.EMPTY));
        cells.set(Figures.RESULT.indexOf("Kind"), Cell.of(kind));
        cells.set(Figures.RESULT.indexOf("Label"), Cell.of(label));
        cells.set(Figures.RESULT.indexOf("Text"), Cell.of(text));
        cells.set(Figures.RESULT.indexOf("Verdict"), verdict);
        return cells;
    }

    private static void add(List<List<Cell>> rows, String part, List<Statement> lines) {
        lines.forEach(line -> add(rows, part, line.label(), line.text()));
    }

    private static void add(List<List<Cell>> rows, String part, String label, String text) {
        if (!text.isEmpty()) {
            rows.add(List.of(Cell.of(part), Cell.of(label), Cell.of(text)));
        }
    }
}
