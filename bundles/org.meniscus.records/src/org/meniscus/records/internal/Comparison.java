package org.meniscus.records.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.records.Difference;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.records.internal.format.CalculationFormat;
import org.meniscus.store.Ledger;

/** Lists what differs between two calculations. */
public final class Comparison {
    static final String UNROUNDED = ", unrounded";
    static final String WARNING = "warning";
    static final String CHECK = "check ";
    static final String PASSED = "passed: ";
    static final String FAILED = "FAILED: ";

    /** Another processor may round a function's last bit otherwise. This is far below any digit that is stated. */
    private static final double OF_UNCERTAINTY = 1e-9;

    /** The first release printed 10.0000 g as 10 g. */
    private static final Pattern LAST_ZEROS = Pattern.compile("(?<=\\d)(?:(\\.\\d*[1-9])0+|\\.0+)(?!\\d)");

    private final List<Difference> differences = new ArrayList<>();

    private Comparison() {}

    public static List<Difference> of(FinishedCalculation before, FinishedCalculation after) {
        Comparison comparison = new Comparison();
        comparison.texts(Difference.Part.JOB, job(before), job(after));
        comparison.results(byName(before), byName(after));
        comparison.texts(Difference.Part.REPORT, report(before), report(after));
        comparison.warnings(before.warnings(), after.warnings());
        comparison.texts(Difference.Part.REPORT, tables(before), tables(after));
        comparison.texts(Difference.Part.SOFTWARE, software(before), software(after));
        return List.copyOf(comparison.differences);
    }

    private void texts(Difference.Part part, Map<String, String> before, Map<String, String> after) {
        for (String what : union(before, after)) {
            String old = before.getOrDefault(what, "");
            String now = after.getOrDefault(what, "");
            boolean printed = part == Difference.Part.REPORT || part == Difference.Part.RESULT;
            if (!old.equals(now) && !(printed && withoutLastZeros(old).equals(withoutLastZeros(now)))) {
                differences.add(new Difference(part, what, old, now));
            }
        }
    }

    private static String withoutLastZeros(String text) {
        return LAST_ZEROS.matcher(text).replaceAll("$1");
    }

    /** They are compared as they were shown, since a record of the first release has no codes. */
    private void warnings(List<String> before, List<String> after) {
        onlyIn(before, after)
                .forEach(gone -> differences.add(new Difference(Difference.Part.REPORT, WARNING, gone, "")));
        onlyIn(after, before)
                .forEach(added -> differences.add(new Difference(Difference.Part.REPORT, WARNING, "", added)));
    }

    private static Set<String> onlyIn(List<String> these, List<String> others) {
        Set<String> only = new LinkedHashSet<>(these);
        others.forEach(only::remove);
        return only;
    }

    private void results(Map<String, Result> before, Map<String, Result> after) {
        for (String name : union(before, after)) {
            if (before.containsKey(name) && after.containsKey(name)) {
                result(name, before.get(name), after.get(name));
            } else {
                add(
                        name,
                        before.containsKey(name) ? before.get(name).rounded().toString() : "",
                        after.containsKey(name) ? after.get(name).rounded().toString() : "");
            }
        }
    }

    private void result(String name, Result old, Result now) {
        double slack = OF_UNCERTAINTY * old.expandedUncertainty();
        boolean moved = Math.abs(old.value() - now.value()) > Math.max(slack, 4 * Math.ulp(old.value()));
        boolean widened = Math.abs(old.expandedUncertainty() - now.expandedUncertainty()) > slack;
        if (!old.rounded().toString().equals(now.rounded().toString())) {
            add(name, old.rounded().toString(), now.rounded().toString());
        } else if (moved || widened) {
            add(name + UNROUNDED, unrounded(old), unrounded(now));
        } else {
            texts(Difference.Part.RESULT, budget(name, old), budget(name, now));
        }
    }

    private void add(String what, String before, String after) {
        differences.add(new Difference(Difference.Part.RESULT, what, before, after));
    }

    private static String unrounded(Result result) {
        return result.unit().coherent().append("(" + result.value() + " ± " + result.expandedUncertainty() + ")");
    }

    private static Map<String, String> budget(String name, Result result) {
        Map<String, String> texts = new LinkedHashMap<>();
        result.summary().forEach(line -> put(texts, name + ": " + line.label(), line.text()));
        BudgetRow.of(result)
                .forEach(row -> put(
                        texts,
                        name + ": budget line " + row.cells().get(0),
                        String.join("  ", row.cells().subList(1, row.cells().size()))));
        return texts;
    }

    static Map<String, Result> byName(Calculation calculation) {
        Map<String, Result> results = new LinkedHashMap<>();
        calculation
                .results()
                .forEach(result -> results.put(
                        result.name()
                                + (result.row().isPresent()
                                        ? ", row " + result.row().getAsInt()
                                        : ""),
                        result));
        return results;
    }

    private static Map<String, String> job(FinishedCalculation calculation) {
        Job job = calculation.origin().job().marked();
        Map<String, String> texts = new LinkedHashMap<>(Map.of("calculator", job.calculator()));
        job.inputs().fields().forEach((name, entry) -> put(texts, "input " + name, entry.flow()));
        job.settings().fields().forEach((name, entry) -> {
            if (entry instanceof Fields section) {
                section.fields().forEach((key, value) -> put(texts, name + " " + key, value.flow()));
            } else {
                put(texts, name, entry.flow());
            }
        });
        job.runTables()
                .forEach((name, run) ->
                        put(texts, ("file " + name).strip(), run.entry().flow()));
        job.tables()
                .forEach((name, file) -> put(
                        texts,
                        ("file " + name).strip(),
                        Attachments.withoutFolder(file.name()) + ", " + brief(DataFiles.bytes(file))
                                + (file.options().isEmpty() ? "" : ", " + new TreeMap<>(file.options()))));
        return texts;
    }

    private static Map<String, String> report(FinishedCalculation calculation) {
        Map<String, String> texts = new LinkedHashMap<>();
        LabProfile lab = calculation.lab();
        put(
                texts,
                "lab",
                String.join(
                                " ",
                                lab.name(),
                                lab.address(),
                                lab.country(),
                                lab.accreditation(),
                                lab.logo().map(logo -> "logo " + brief(logo)).orElse(""))
                        .strip());
        put(texts, "simulated", "" + CalculationFormat.isSimulated(calculation));
        calculation
                .instruments()
                .forEach(used -> put(
                        texts,
                        "instrument " + used.name(),
                        (used.identity() + " " + used.serialNumber() + " " + used.address()).strip()));
        calculation.conditions().forEach(line -> put(texts, line.label(), line.text()));
        calculation.findings().forEach(line -> put(texts, line.label(), line.text()));
        calculation
                .checks()
                .forEach(check ->
                        put(texts, CHECK + check.name(), (check.passed() ? PASSED : FAILED) + check.message()));
        calculation.traceability().forEach(reference -> put(texts, LedgerView.link(reference), reference.text()));
        return texts;
    }

    private static Map<String, String> tables(FinishedCalculation calculation) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < calculation.readings().size(); i++) {
            cells(
                    texts,
                    i == 0 ? "readings" : "readings " + (i + 1),
                    calculation.readings().get(i));
        }
        calculation.tables().forEach(table -> cells(texts, table.title(), table));
        return texts;
    }

    private static void cells(Map<String, String> texts, String title, Table table) {
        put(
                texts,
                title + ", header",
                table.columns().stream().map(Column::heading).collect(Collectors.joining(", ")));
        IntStream.range(0, table.rowCount())
                .forEach(row -> put(
                        texts,
                        title + ", row " + (row + 1),
                        table.columns().stream().map(column -> column.text(row)).collect(Collectors.joining(", "))));
    }

    private static Map<String, String> software(Calculation calculation) {
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, String> sums = calculation.checksums();
        calculation
                .software()
                .forEach(bundle -> put(
                        texts,
                        bundle.label(),
                        bundle.text()
                                + (sums.containsKey(bundle.label())
                                        ? ", SHA-256 "
                                                + sums.get(bundle.label()).substring(0, 12) + "…"
                                        : "")));
        return texts;
    }

    private static String brief(byte[] content) {
        return "SHA-256 " + Ledger.checksum(content).substring(0, 12) + "…";
    }

    /** Labels need not be unique. */
    private static void put(Map<String, String> texts, String what, String text) {
        texts.merge(what, text, (first, next) -> first + "; " + next);
    }

    private static Set<String> union(Map<String, ?> first, Map<String, ?> second) {
        Set<String> keys = new LinkedHashSet<>(first.keySet());
        keys.addAll(second.keySet());
        return keys;
    }
}
