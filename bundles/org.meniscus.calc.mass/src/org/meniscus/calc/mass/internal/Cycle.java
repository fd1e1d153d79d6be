package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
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
import org.meniscus.uncertainty.message.Message;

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
            throw readings.problem(MESSAGES.get(
                    "wrong-scheme",
                    cycle.kind,
                    cycle.kind.equals(ABA) ? "A1, B, A2" : "A1, B1, B2, A2",
                    cycle.order()));
        }
        if (!stated && columns.size() == 1 && !readings.has(B)) {
            outputs.warn(MESSAGES.get("b2-missing"));
        }
        if (isAlternating(headers)) {
            outputs.warn(MESSAGES.get("alternating-columns", cycle.order()));
        }
        outputs.state(MESSAGES.get("weighing-cycles"), cycle.description(readings.rowCount()));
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
                throw readings.problem(MESSAGES.get("test-column-twice", last));
            }
            return List.of(B);
        }
        if (last == 0) {
            throw readings.problem(MESSAGES.get("test-column-missing", String.join(", ", readings.columnNames())));
        }
        List<Parameter> columns = IntStream.rangeClosed(1, last)
                .mapToObj(MassParameters::numbered)
                .toList();
        for (Parameter column : columns) {
            if (!readings.has(column)) {
                throw readings.problem(MESSAGES.get("column-gap", last, column.name()));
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

    private Message description(int cycles) {
        return weightCount() > 1
                ? MESSAGES.get("cycles-of-series", cycles, kind, weightCount())
                : MESSAGES.get("cycles", cycles, kind);
    }

    private String order() {
        return columns.stream().map(Parameter::name).collect(Collectors.joining(", ", "A1, ", ", A2"));
    }
}
