package org.meniscus.calc.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * A column with its uncertainty taken apart, since statistics treat each row's own and that which all share differently.
 *
 * @param own each row's standard uncertainty that no other row shares, if it has any
 * @param shared what the job states for the whole column, and what the rows bring in common from a procedure's steps
 */
record UncertainColumn(double[] values, Unit unit, Optional<double[]> own, List<SharedError> shared) {
    /**
     * @param error has an estimate of zero
     * @param shares how much of it is in a row
     */
    record SharedError(Quantity error, IntToDoubleFunction shares) {}

    static UncertainColumn read(Readings table, Parameter column) {
        List<Quantity> rows = table.quantities(column);
        Unit unit = table.unit(column);
        double[] shares = new double[rows.size()];
        List<SharedError> shared = new ArrayList<>();
        Map<Integer, Input> cells = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (Budget.Line line : rows.get(row).budget().lines()) {
                // What the rows share bears the column's name; a row's own input has its number as well.
                if (!line.input().name().equals(column.name())) {
                    cells.put(row, line.input());
                    continue;
                }
                shares[row] = line.sensitivity();
                if (shared.isEmpty()) {
                    shared.add(new SharedError(error(line.input()), each -> shares[each]));
                }
            }
        }
        Optional<double[]> own = split(cells, rows.size(), shared);
        return new UncertainColumn(table.values(column), unit, own, shared);
    }

    /** Gives the part of each cell that is its own, and adds the rest to the shared errors. */
    private static Optional<double[]> split(Map<Integer, Input> cells, int count, List<SharedError> shared) {
        Map<String, Integer> uses = new HashMap<>();
        cells.values().forEach(cell -> cell.terms().forEach(term -> uses.merge(term.id(), 1, Integer::sum)));
        double[] own = new double[count];
        boolean hasOwn = false;
        for (Map.Entry<Integer, Input> cell : cells.entrySet()) {
            int row = cell.getKey();
            Map<Boolean, List<Term>> isShared = cell.getValue().terms().stream()
                    .collect(Collectors.partitioningBy(term -> uses.get(term.id()) > 1));
            own[row] = cell.getValue().withTerms(isShared.get(false)).standardUncertainty();
            hasOwn |= !isShared.get(false).isEmpty();
            // An exact cell keeps its line, by which a correction of a standard behind it is followed.
            if (!isShared.get(true).isEmpty() || isShared.get(false).isEmpty()) {
                shared.add(new SharedError(
                        error(cell.getValue().withTerms(isShared.get(true))), each -> each == row ? 1 : 0));
            }
        }
        return hasOwn ? Optional.of(own) : Optional.empty();
    }

    private static Quantity error(Input input) {
        return input.minus(Quantity.constant(input.value(), input.unit().coherent()));
    }

    double lowest() {
        return Arrays.stream(values).min().orElseThrow();
    }

    double highest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** A number in SI units as a quantity of the column's dimension. */
    Quantity constant(double si) {
        return Quantity.constant(si, unit.coherent());
    }
}
