package org.meniscus.engine.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;

/** The typed values behind the cells of one column. A column of a plain file has none. */
final class CarriedCells {
    private final List<CarriedQuantity> cells;
    private final SlopeTracker tracker;
    private final GivenMeasurands measurands;
    private final boolean uncertain;

    /** @param cells one for each row that counts, or none */
    CarriedCells(List<CarriedQuantity> cells, SlopeTracker tracker, GivenMeasurands measurands) {
        this.measurands = measurands;
        this.cells = cells;
        this.tracker = tracker;
        uncertain = cells.stream().anyMatch(cell -> !cell.terms().isEmpty());
    }

    /** One new effect with the standard uncertainty and the degrees of freedom of all the input's terms. */
    static Input detached(Input input) {
        return input.withTerms(List.of(Term.t(input.standardUncertainty(), input.degreesOfFreedom())));
    }

    /** Whether they have terms, which then stand for the column of standard uncertainties. */
    boolean isUncertain() {
        return uncertain;
    }

    /** Whether each cell needs a line of its own in a budget. */
    boolean isPresent() {
        return !cells.isEmpty();
    }

    List<Term> terms(int row) {
        return cells.get(row).terms();
    }

    /** What the rows share keeps its size in their mean, and what each has alone averages out. */
    List<Term> termsOfMean(int[] rows) {
        EffectSum sum = new EffectSum();
        for (int row : rows) {
            terms(row).forEach(term -> sum.add(term, 1.0 / rows.length));
        }
        return sum.terms();
    }

    void read(int row) {
        if (isPresent()) {
            tracker.read(cells.get(row));
        }
    }

    Input made(Input input, int... rows) {
        if (!isPresent()) {
            return input;
        }
        List<CarriedQuantity> values = IntStream.of(rows).mapToObj(cells::get).toList();
        measurands.add(input, values);
        return tracker.made(input, values);
    }
}
