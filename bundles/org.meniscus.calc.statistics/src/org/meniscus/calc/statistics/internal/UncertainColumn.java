package org.meniscus.calc.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Distribution;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * A column with its uncertainty taken apart, since statistics treat each row's own and that which all share differently.
 *
 * @param own each row's standard uncertainty that no other row shares, if it has any
 * @param itemised whether each row's own terms are among the errors too, with their distributions and degrees of freedom
 * @param shared what the job states for the whole column, and what the rows bring in common from a procedure's steps
 */
record UncertainColumn(double[] values, Unit unit, Optional<double[]> own, boolean itemised, List<SharedError> shared) {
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
        Map<String, Integer> uses = new HashMap<>();
        cells.values().forEach(cell -> cell.terms().forEach(term -> uses.merge(term.id(), 1, Integer::sum)));
        Predicate<Term> isShared = term -> uses.get(term.id()) > 1;
        boolean itemised = cells.values().stream()
                .flatMap(cell -> cell.terms().stream())
                .anyMatch(isShared.or(term -> !isPlain(term)));
        double[] own = new double[rows.size()];
        boolean hasOwn = false;
        for (Map.Entry<Integer, Input> cell : cells.entrySet()) {
            int row = cell.getKey();
            Input alone = cell.getValue()
                    .withTerms(cell.getValue().terms().stream()
                            .filter(isShared.negate())
                            .toList());
            own[row] = alone.standardUncertainty();
            hasOwn |= !alone.terms().isEmpty();
            // An exact cell keeps its line, by which a correction of a standard behind it is followed.
            if (itemised || alone.terms().isEmpty()) {
                shared.add(new SharedError(error(alone), each -> each == row ? 1 : 0));
            }
        }
        shared.addAll(byEffect(cells, isShared, column.name(), unit));
        return new UncertainColumn(
                table.values(column), unit, hasOwn ? Optional.of(own) : Optional.empty(), itemised, shared);
    }

    /** Whether its standard uncertainty says all, as it does in a column of uncertainties. */
    private static boolean isPlain(Term term) {
        return term.distribution() == Distribution.NORMAL
                && Double.isInfinite(term.degreesOfFreedom())
                && term.group().isEmpty();
    }

    /** One input for each effect, so that a budget shows what is left of it, and not large lines that cancel. */
    private static List<SharedError> byEffect(
            Map<Integer, Input> cells, Predicate<Term> isShared, String column, Unit unit) {
        Map<String, Term> effects = new LinkedHashMap<>();
        Map<String, Map<Integer, Double>> sizes = new HashMap<>();
        cells.forEach((row, cell) -> cell.terms().stream().filter(isShared).forEach(term -> {
            effects.merge(
                    term.id(),
                    term,
                    (one, other) -> other.standardUncertainty() > one.standardUncertainty() ? other : one);
            sizes.computeIfAbsent(term.id(), id -> new HashMap<>()).merge(row, signed(term), Double::sum);
        }));
        return effects.values().stream()
                .filter(term -> term.standardUncertainty() > 0)
                .map(term -> new SharedError(
                        error(Input.ofSi(
                                term.name().isEmpty() ? column : column + ": " + term.name(),
                                0,
                                unit.difference(),
                                List.of(term))),
                        row -> sizes.get(term.id()).getOrDefault(row, 0.0) / signed(term)))
                .toList();
    }

    private static double signed(Term term) {
        return term.sign() * term.standardUncertainty();
    }

    private static Quantity error(Input input) {
        return input.minus(Quantity.constant(input.value(), input.unit().coherent()));
    }

    /** Whether these are angles that may lie on both sides of the end of the circle. */
    boolean spansHalfATurn() {
        return unit.anglePower() == 1 && unit.hasDimensionOf(Unit.ONE) && highest() - lowest() > Math.PI;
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
