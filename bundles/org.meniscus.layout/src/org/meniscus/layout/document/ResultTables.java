package org.meniscus.layout.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.StatementRule;
import org.meniscus.api.table.Table;
import org.meniscus.layout.document.Grid.Head;
import org.meniscus.layout.document.Grid.Row;
import org.meniscus.layout.document.Grid.Tone;
import org.meniscus.uncertainty.Coverage;

/** Sets out results. Every one is printed, exactly as {@link Result#rounded()} gives it, so that it can be searched for. */
final class ResultTables {
    /** A longer table is set in small type. */
    static final int FEW = 12;

    private static final String NONE = "–";

    /** @param repeat keeps apart results that a calculator gives more than once for a row */
    private record Measurand(String name, String label, Coverage coverage, int repeat) {}

    private ResultTables() {}

    /** @param readings the tables whose leading columns say what a row stands for */
    static List<Block> of(List<Result> results, List<Table> readings, boolean main) {
        List<Result> single =
                results.stream().filter(result -> result.row().isEmpty()).toList();
        List<Result> byRow =
                results.stream().filter(result -> result.row().isPresent()).toList();
        List<Block> blocks = new ArrayList<>();
        if (!single.isEmpty()) {
            blocks.add(list(single, main && single.size() <= FEW));
        }
        if (!byRow.isEmpty()) {
            blocks.addAll(byRow(byRow, new RowConditions(byRow, readings)));
        }
        return blocks;
    }

    static String explanation(List<Result> results) {
        List<String> sentences = new ArrayList<>();
        StatementRule rule =
                results.isEmpty() ? StatementRule.DEFAULT : results.get(0).statementRule();
        if (!rule.equals(StatementRule.DEFAULT)) {
            sentences.add("The number after ± is the expanded uncertainty U: the standard uncertainty multiplied by the"
                    + " coverage factor k. " + rule.description().text());
        } else if (!results.stream().allMatch(ResultTables::isExact)) {
            sentences.add("The number after ± is the expanded uncertainty U: the combined standard uncertainty"
                    + " multiplied by the coverage factor k, which for a t-distribution with the effective degrees of"
                    + " freedom corresponds to the stated coverage probability. The standard uncertainty was evaluated"
                    + " according to the Guide to the Expression of Uncertainty in Measurement (JCGM 100:2008),"
                    + " to first order.");
        }
        if (results.stream().anyMatch(Result::isRaisedToCapability)) {
            sentences.add("Where that is less than the laboratory's declared capability, the capability is stated"
                    + " instead; see Findings.");
        }
        if (results.stream().anyMatch(ResultTables::isExact)) {
            sentences.add("For a value without ±, the inputs as given contribute no uncertainty"
                    + (rule.basis() == StatementRule.Basis.FIRST_ORDER ? " at first order." : "."));
        }
        return String.join(" ", sentences);
    }

    private static Grid list(List<Result> results, boolean prominent) {
        return new Grid(
                prominent ? Grid.Size.NORMAL : Grid.Size.COMPACT,
                List.of(
                        new Head("Quantity", false),
                        new Head("Value ± U", true),
                        new Head("k", true),
                        new Head("Coverage probability", true)),
                results.stream()
                        .map(result -> new Row(
                                prominent ? Tone.STRONG : Tone.PLAIN,
                                List.of(
                                        result.label(),
                                        result.rounded().toString(),
                                        factor(result),
                                        isExact(result)
                                                ? NONE
                                                : result.coverage().toString())))
                        .toList());
    }

    /** One line for each row, and a column for each measurand. A k that all share stands in the headings. */
    private static List<Block> byRow(List<Result> results, RowConditions conditions) {
        Map<Measurand, Map<Integer, Result>> columns = new LinkedHashMap<>();
        Map<Integer, String> groups = new TreeMap<>();
        for (Result result : results) {
            int number = result.row().getAsInt();
            String[] label = result.label().split(Result.BEFORE_GROUP, 2);
            String group = label.length > 1 ? label[1] : "";
            // A result of another group than its row's keeps its whole label.
            boolean shared = groups.computeIfAbsent(number, key -> group).equals(group);
            for (int repeat = 0; ; repeat++) {
                Measurand measurand =
                        new Measurand(result.name(), shared ? label[0] : result.label(), result.coverage(), repeat);
                Map<Integer, Result> column = columns.computeIfAbsent(measurand, key -> new HashMap<>());
                if (!column.containsKey(number)) {
                    column.put(number, result);
                    break;
                }
            }
        }
        List<Head> heads =
                new ArrayList<>(List.of(new Head("Row", groups.values().stream().allMatch(String::isEmpty))));
        conditions.headings().forEach(heading -> heads.add(new Head(heading, true)));
        int leading = heads.size();
        List<String> factors = results.stream()
                .filter(result -> !isExact(result))
                .map(ResultTables::factor)
                .distinct()
                .toList();
        boolean ownFactors = factors.size() > 1;
        columns.forEach((measurand, column) -> heads.addAll(heads(measurand, column.values(), factors)));
        List<Row> rows = new ArrayList<>();
        groups.forEach((number, group) -> {
            List<String> cells = new ArrayList<>(List.of(number + (group.isEmpty() ? "" : ": " + group)));
            cells.addAll(conditions.cells(number));
            for (Map<Integer, Result> column : columns.values()) {
                Result result = column.get(number);
                cells.add(result == null ? "" : result.rounded().toString());
                if (ownFactors) {
                    cells.add(result == null ? "" : factor(result));
                }
            }
            rows.add(new Row(Tone.PLAIN, cells));
        });
        return new Grid(Grid.Size.COMPACT, heads, rows).split(leading, ownFactors ? 2 : 1);
    }

    /** @param factors the different coverage factors in the whole table */
    private static List<Head> heads(Measurand measurand, Collection<Result> column, List<String> factors) {
        String coverage = measurand.coverage().toString().replace(' ', '\u00a0');
        String uncertain = measurand.label() + " ±\u00a0U";
        if (factors.size() > 1) {
            return List.of(new Head(uncertain, true), new Head("k for " + coverage, true));
        }
        if (column.stream().allMatch(ResultTables::isExact)) {
            return List.of(new Head(measurand.label(), true));
        }
        return List.of(new Head(uncertain + " (k\u00a0=\u00a0" + factors.get(0) + ", " + coverage + ")", true));
    }

    private static String factor(Result result) {
        return isExact(result) ? NONE : String.format(Locale.ROOT, "%.2f", result.coverageFactor());
    }

    private static boolean isExact(Result result) {
        return result.expandedUncertainty() == 0;
    }
}
