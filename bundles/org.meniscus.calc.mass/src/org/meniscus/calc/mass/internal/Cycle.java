package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassParameters.A1;
import static org.meniscus.calc.mass.internal.MassParameters.A2;
import static org.meniscus.calc.mass.internal.MassParameters.B;
import static org.meniscus.calc.mass.internal.MassParameters.SCHEME;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;

/**
 * The order of loading, which turns a row of indications into differences.
 *
 * @param columns those between A1 and A2
 */
record Cycle(String kind, List<Parameter> columns) {
    static final String ABBA = "ABBA";
    static final String ABA = "ABA";
    static final String SERIES = "AB1...BnA";

    /** Reads the cycle from the columns, and states what it found. */
    static Cycle of(Inputs inputs, Readings readings, Outputs outputs) {
        List<String> headers = readings.columnNames().stream()
                .map(name -> name.replaceAll("[-_\\p{Zs}]", "").toUpperCase(Locale.ROOT))
                .toList();
        List<Parameter> columns = testColumns(headers, readings);
        String implied = columns.size() == 1 ? ABA : columns.size() == 2 ? ABBA : SERIES;
        boolean stated = inputs.has(SCHEME);
        Cycle cycle = new Cycle(stated ? inputs.text(SCHEME) : implied, columns);
        if (!cycle.kind.equals(implied) && !cycle.kind.equals(SERIES)) {
            throw readings.problem("An " + cycle.kind + " cycle has the columns "
                    + (cycle.kind.equals(ABA) ? "A1, B, A2" : "A1, B1, B2, A2") + ", but this table has "
                    + cycle.order() + ". Correct the table or scheme.");
        }
        if (!stated && columns.size() == 1 && !readings.has(B)) {
            outputs.warn("The readings have a column B1 but no B2, and were evaluated as ABA cycles. If they are ABBA"
                    + " cycles, restore B2; if not, name the column B or set scheme to ABA.");
        }
        if (isAlternating(headers)) {
            outputs.warn("The columns stand in the order A1, B1, A2, B2, but were evaluated as loaded in the order "
                    + cycle.order() + ". Drift does not cancel if they were loaded as ABAB.");
        }
        outputs.state("Weighing cycles", readings.rowCount() + " × " + cycle.description());
        return cycle;
    }

    int weightCount() {
        return kind.equals(ABBA) ? 1 : columns.size();
    }

    /** Where a test weight is read, on average, between A1 (0) and A2 (1), if the loadings are evenly spaced in time. */
    double position(int weight) {
        return (weight + 1.0) / (weightCount() + 1);
    }

    /** For each cycle, a test weight's indication minus the reference's at the same moment. */
    double[] differences(Readings readings, int weight) {
        double[] first = readings.values(A1);
        double[] test = readings.values(columns.get(weight));
        double[] again = kind.equals(ABBA) ? readings.values(columns.get(1)) : test;
        double[] last = readings.values(A2);
        double position = position(weight);
        return IntStream.range(0, first.length)
                .mapToDouble(i -> (test[i] - first[i] + (again[i] - first[i])) / 2 - position * (last[i] - first[i]))
                .toArray();
    }

    private static List<Parameter> testColumns(List<String> headers, Readings readings) {
        int last = headers.stream()
                .filter(header -> header.matches("B[1-9]\\d{0,3}"))
                .mapToInt(header -> Integer.parseInt(header.substring(1)))
                .max()
                .orElse(0);
        if (readings.has(B)) {
            if (last > 0) {
                throw readings.problem("The table has both a column B and a column B" + last
                        + ". Name them B1, B2 and so on, in the order of loading.");
            }
            return List.of(B);
        }
        if (last == 0) {
            throw readings.problem("There is no column for the test weight: name it B, or B1 and B2."
                    + " The table has: " + String.join(", ", readings.columnNames()) + ".");
        }
        List<Parameter> columns = IntStream.rangeClosed(1, last)
                .mapToObj(MassParameters::numbered)
                .toList();
        for (Parameter column : columns) {
            if (!readings.has(column)) {
                throw readings.problem("There is a column B" + last + " but no column " + column.name()
                        + ", so the cycles are incomplete. Restore it, or number the columns without a gap.");
            }
        }
        return columns;
    }

    private static boolean isAlternating(List<String> headers) {
        return headers.stream()
                .filter(header -> header.matches("[AB]\\d+"))
                .toList()
                .equals(List.of("A1", "B1", "A2", "B2"));
    }

    private String description() {
        return weightCount() > 1 ? kind + ", with " + weightCount() + " test weights" : kind;
    }

    private String order() {
        return columns.stream().map(Parameter::name).collect(Collectors.joining(", ", "A1, ", ", A2"));
    }
}
