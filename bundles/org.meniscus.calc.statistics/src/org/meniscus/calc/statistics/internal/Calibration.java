package org.meniscus.calc.statistics.internal;

import static org.meniscus.calc.statistics.internal.CurveFitCalculator.AT;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.B0;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.DEGREE;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.INVERSE;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.OBSERVATIONS;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.OBSERVED;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.ORIGIN;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.POINTS;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.PREDICTION;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.X;
import static org.meniscus.calc.statistics.internal.CurveFitCalculator.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** One job of {@link CurveFitCalculator}. */
final class Calibration {
    private static final double SIGNIFICANCE = 0.05;

    private final Inputs inputs;
    private final Outputs outputs;
    private final Readings table;
    private final UncertainColumn x;
    private final UncertainColumn y;
    private final PolynomialFit fit;

    Calibration(Inputs inputs, Outputs outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        table = inputs.table(POINTS);
        x = UncertainColumn.read(table, X);
        y = UncertainColumn.read(table, Y);
        fit = withSharedErrors(fitted(inputs.integer(DEGREE)));
    }

    void report() {
        if (inputs.has(AT)) {
            Input at = like(x, AT);
            warnOutside(at, "The prediction");
            outputs.result(PREDICTION.withUnit(y.unit()), fit.at(at));
        }
        if (inputs.has(OBSERVED)) {
            Quantity found = inverse(observed());
            warnOutside(found, "The x for the observed y");
            outputs.result(INVERSE.withUnit(x.unit()), found);
        }
        Quantity origin = x.constant(
                inputs.has(ORIGIN) ? like(x, ORIGIN).value() : x.unit().toSi(0));
        List<Quantity> coefficients = fit.coefficients(origin);
        for (int k = 0; k < coefficients.size(); k++) {
            outputs.result(B0.renamed("b" + k, "b" + k).withUnit(fit.coefficientUnit(k)), coefficients.get(k));
        }
        outputs.showCorrelations();
        outputs.state("Curve", equation(origin.value(), coefficients.size()));
        judge();
        outputs.plot(FitPlots.fit(fit, x, y));
        outputs.plot(FitPlots.residuals(fit, x, y));
    }

    private PolynomialFit fitted(int degree) {
        if (x.own().isPresent()) {
            throw table.problem("Least squares takes each x as exact, so it cannot use a column 'u x'. Multiply that "
                    + "by the slope and include it in 'u y', or state one uncertainty for all of x as an input.");
        }
        double[] own = y.own().orElse(new double[0]);
        for (int row = 0; row < own.length; row++) {
            if (own[row] == 0) {
                throw table.problem(row, Y, "Its uncertainty is zero, which would give it infinite weight. State one.");
            }
        }
        try {
            return y.own().isPresent()
                    ? PolynomialFit.weighted("fit", x.values(), x.unit(), y.values(), y.unit(), own, degree)
                    : PolynomialFit.ordinary("fit", x.values(), x.unit(), y.values(), y.unit(), degree);
        } catch (InvalidValueException e) {
            throw table.problem(String.valueOf(e.getMessage()));
        }
    }

    /** Moving the points to the right moves the curve down by its slope. */
    private PolynomialFit withSharedErrors(PolynomialFit plain) {
        PolynomialFit withY = y.sharedError()
                .map(error -> plain.withSharedError(error, y.shares()))
                .orElse(plain);
        if (x.sharedError().isEmpty()) {
            return withY;
        }
        double middle = (x.lowest() + x.highest()) / 2;
        double[] b = plain.coefficients(x.constant(middle)).stream()
                .mapToDouble(Quantity::value)
                .toArray();
        double[] drops = new double[x.values().length];
        Arrays.setAll(drops, row -> -slope(b, x.values()[row] - middle) * x.shares()[row]);
        return withY.withSharedError(
                x.sharedError().orElseThrow().times(y.constant(1).dividedBy(x.constant(1))), drops);
    }

    private static double slope(double[] coefficients, double at) {
        double slope = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            slope = slope * at + k * coefficients[k];
        }
        return slope;
    }

    /** The observed y with the scatter of its readings, which only an unweighted fit can estimate. */
    private Input observed() {
        Input observed = like(y, OBSERVED);
        if (y.own().isPresent()) {
            if (observed.standardUncertainty() == 0) {
                outputs.warn("The observed y is taken as exact, since a weighted fit does not estimate the scatter of "
                        + "a new reading. Give it with its uncertainty.");
            }
            return observed;
        }
        if (observed.terms().stream().anyMatch(Term::isTypeA)) {
            throw inputs.problem(
                    OBSERVED,
                    "The fit already estimates the scatter of new readings, so it would count twice. Give their mean, "
                            + Rounded.exact(observed.value(), y.unit()) + ", and their number as observations.");
        }
        int count = inputs.integer(OBSERVATIONS);
        List<Term> terms = new ArrayList<>(observed.terms());
        terms.add(fit.scatter()
                .withStandardUncertainty(fit.scatter().standardUncertainty() / Math.sqrt(count))
                .named(count == 1 ? "scatter of one reading" : "scatter of a mean of " + count));
        return observed.withTerms(terms);
    }

    private Quantity inverse(Input observed) {
        try {
            return fit.inverse(observed);
        } catch (InvalidValueException e) {
            throw inputs.problem(OBSERVED, String.valueOf(e.getMessage()));
        }
    }

    /** An input that has to be of the same kind as a column. */
    private Input like(UncertainColumn column, Parameter parameter) {
        Input input = inputs.quantity(parameter);
        Unit wanted = column.unit();
        if (!Kinds.match(input.unit(), wanted)) {
            throw inputs.problem(
                    parameter,
                    "It must be of the same kind as the column " + (column == x ? X : Y) + ". Give it "
                            + (wanted.equals(Unit.ONE) ? "as a pure number." : "in a unit such as " + wanted + "."));
        }
        return input;
    }

    private void warnOutside(Quantity at, String subject) {
        double slack = 1e-12 * Math.max(Math.abs(x.lowest()), Math.abs(x.highest()));
        if (at.value() < x.lowest() - slack || at.value() > x.highest() + slack) {
            outputs.warn(subject + " is extrapolated beyond the points, which run from "
                    + Rounded.exact(x.lowest(), x.unit()) + " to " + Rounded.exact(x.highest(), x.unit())
                    + ". Its uncertainty holds only if the curve keeps its form there.");
        }
    }

    private String equation(double origin, int count) {
        String sign = x.unit().fromSi(origin) < 0 ? "(x + " : "(x − ";
        String variable =
                origin == 0 ? "x" : sign + Rounded.exact(origin, x.unit()).replaceFirst("^-", "") + ")";
        StringBuilder text = new StringBuilder("y = b0");
        for (int k = 1; k < count; k++) {
            text.append(" + b").append(k).append('·').append(variable).append(k == 1 ? "" : "^" + k);
        }
        return text.toString();
    }

    private void judge() {
        outputs.state("Fit", (y.own().isPresent() ? "weighted, " : "unweighted, ") + table.rowCount() + " points");
        if (fit.degreesOfFreedom() == 0) {
            outputs.warn("The curve passes through every point, so nothing checks its form or their uncertainties.");
            return;
        }
        String dof = " with " + StatisticText.degreesOfFreedom(fit.degreesOfFreedom());
        outputs.state(
                "Residual standard deviation", StatisticText.spread(fit.residualStandardDeviation(), y.unit()) + dof);
        if (y.own().isPresent()) {
            boolean passed = fit.chiSquareProbability() >= SIGNIFICANCE;
            outputs.check(
                    "chi-square",
                    passed,
                    "χ² = " + StatisticText.number(fit.chiSquare()) + dof + ", p = "
                            + StatisticText.number(fit.chiSquareProbability()) + ": at the 5 % level the residuals "
                            + (passed
                                    ? "agree with the stated uncertainties."
                                    : "exceed the stated uncertainties, so those of the results may be too small."));
        }
    }
}
