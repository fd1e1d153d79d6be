package org.meniscus.uncertainty.internal.montecarlo;

import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.MonteCarlo.Interval;
import org.meniscus.uncertainty.Quantity;

/** The u and the interval y ± k·u that a run is to validate. They are NaN if the output has no budget. */
record FirstOrder(double uncertainty, double low, double high) {
    static FirstOrder of(Quantity output, Coverage coverage) {
        Budget budget;
        try {
            budget = output.budget();
        } catch (InvalidValueException noDerivative) {
            return new FirstOrder(Double.NaN, Double.NaN, Double.NaN);
        }
        double u = budget.standardUncertainty();
        double expanded = coverage.factor(budget.degreesOfFreedom()) * u;
        return new FirstOrder(u, budget.value() - expanded, budget.value() + expanded);
    }

    /** @param spread the trials' u, which sets the tolerance where first order has none */
    FirstOrderValidation against(Interval interval, double spread) {
        return new FirstOrderValidation(
                FirstOrderValidation.tolerance(uncertainty > 0 ? uncertainty : spread),
                Math.abs(low - interval.low()),
                Math.abs(high - interval.high()));
    }
}
