package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Term;

/**
 * The quadratic through the solutions' apparent standard potentials. A solution's error is common to its cells, so
 * each solution is one point.
 *
 * @param curve with the uncertainties of the cells' inputs
 * @param scatter of the intercept, from the residuals
 */
record Extrapolation(PolynomialFit curve, Term scatter) {
    static final int DEGREE = 2;
    static final Quantity NO_ACID = Quantity.constant(0, PhParameters.MOLALITY);

    /** @param solutions the rows of each */
    static Extrapolation of(double[] acid, List<Quantity> apparent, List<List<Integer>> solutions, Outputs outputs) {
        double[] x = solutions.stream().mapToDouble(rows -> acid[rows.get(0)]).toArray();
        List<Quantity> means = solutions.stream()
                .map(rows -> Quantity.mean(rows.stream().map(apparent::get).toList()))
                .toList();
        Term scatter = ofCells(x, solutions, ordinary(acid, apparent));
        if (x.length > DEGREE + 1) {
            // With so few solutions, their means can lie closer to the curve by chance than their cells allow.
            PolynomialFit fit = ordinary(x, means);
            double u = fit.at(NO_ACID).standardUncertainty();
            if (u > scatter.standardUncertainty()) {
                scatter = Term.typeA(u, fit.degreesOfFreedom());
            }
        } else {
            outputs.warn(MESSAGES.get("three-solutions"));
        }
        return new Extrapolation(propagated(x, means), scatter.named("residuals"));
    }

    /** The intercept's uncertainty if every cell scatters about the curve on its own. */
    private static Term ofCells(double[] x, List<List<Integer>> solutions, PolynomialFit cells) {
        List<Quantity> errors = solutions.stream()
                .map(rows -> Term.normal(cells.residualStandardDeviation() / Math.sqrt(rows.size())))
                .<Quantity>map(term -> Input.of("mean", 0, Apparatus.VOLT, term))
                .toList();
        return Term.typeA(propagated(x, errors).at(NO_ACID).standardUncertainty(), cells.degreesOfFreedom());
    }

    private static PolynomialFit ordinary(double[] x, List<Quantity> y) {
        return PolynomialFit.ordinary("fit", x, PhParameters.MOLALITY, Repeats.values(y), Apparatus.VOLT, DEGREE);
    }

    private static PolynomialFit propagated(double[] x, List<Quantity> y) {
        return PolynomialFit.propagated(x, PhParameters.MOLALITY, y, Apparatus.VOLT, DEGREE);
    }
}
