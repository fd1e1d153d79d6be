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
import static org.meniscus.calc.statistics.internal.StatisticsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
import org.meniscus.uncertainty.message.Message;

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
            warnOutside(at, MESSAGES.get("prediction"));
            outputs.result(PREDICTION.withUnit(y.unit()), fit.at(at));
        }
        if (inputs.has(OBSERVED)) {
            Quantity found = inverse(observed());
            warnOutside(found, MESSAGES.get("inverse-prediction"));
            outputs.result(INVERSE.withUnit(x.unit()), found);
        }
        Quantity origin = x.constant(
                inputs.has(ORIGIN) ? like(x, ORIGIN).value() : x.unit().toSi(0));
        List<Quantity> coefficients = fit.coefficients(origin);
        for (int k = 0; k < coefficients.size(); k++) {
            outputs.result(B0.renamed("b" + k, "b" + k).withUnit(fit.coefficientUnit(k)), coefficients.get(k));
        }
        outputs.showCorrelations();
        outputs.state(MESSAGES.get("curve"), equation(origin.value(), coefficients.size()));
        judge();
        outputs.plot(FitPlots.fit(fit, x, y));
        outputs.plot(FitPlots.residuals(fit, x, y));
    }

    private PolynomialFit fitted(int degree) {
        if (x.own().isPresent()) {
            throw table.problem(MESSAGES.get("uncertain-x"));
        }
        double[] own = y.own().orElse(new double[0]);
        for (int row = 0; row < own.length; row++) {
            if (own[row] == 0) {
                throw table.problem(row, Y, MESSAGES.get("zero-uncertainty"));
            }
        }
        try {
            return y.own().isPresent()
                    ? PolynomialFit.weighted("fit", x.values(), x.unit(), y.values(), y.unit(), own, degree)
                    : PolynomialFit.ordinary("fit", x.values(), x.unit(), y.values(), y.unit(), degree);
        } catch (InvalidValueException e) {
            throw table.problem(Message.of(e));
        }
    }

    /** Moving the points to the right moves the curve down by its slope. */
    private PolynomialFit withSharedErrors(PolynomialFit plain) {
        PolynomialFit moved = y.own().isPresent() && y.itemised() ? plain.exact() : plain;
        int count = x.values().length;
        for (UncertainColumn.SharedError each : y.shared()) {
            moved = moved.withSharedError(
                    each.error(),
                    IntStream.range(0, count).mapToDouble(each.shares()).toArray());
        }
        if (x.shared().isEmpty()) {
            return moved;
        }
        double middle = (x.lowest() + x.highest()) / 2;
        double[] b = plain.coefficients(x.constant(middle)).stream()
                .mapToDouble(Quantity::value)
                .toArray();
        for (UncertainColumn.SharedError each : x.shared()) {
            double[] drops = new double[count];
            Arrays.setAll(
                    drops,
                    row -> -slope(b, x.values()[row] - middle) * each.shares().applyAsDouble(row));
            moved = moved.withSharedError(each.error().times(y.constant(1).dividedBy(x.constant(1))), drops);
        }
        return moved;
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
                outputs.warn(MESSAGES.get("exact-observation"));
            }
            return observed;
        }
        if (observed.terms().stream().anyMatch(Term::isTypeA)) {
            throw inputs.problem(OBSERVED, MESSAGES.get("scatter-twice", Rounded.exact(observed.value(), y.unit())));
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
            throw inputs.problem(OBSERVED, Message.of(e));
        }
    }

    /** An input that has to be of the same kind as a column. */
    private Input like(UncertainColumn column, Parameter parameter) {
        Input input = inputs.quantity(parameter);
        Unit wanted = column.unit();
        if (!Kinds.match(input.unit(), wanted)) {
            throw inputs.problem(
                    parameter,
                    wanted.equals(Unit.ONE)
                            ? MESSAGES.get("unlike-column-number", column == x ? X : Y)
                            : MESSAGES.get("unlike-column", column == x ? X : Y, wanted));
        }
        return input;
    }

    private void warnOutside(Quantity at, Message subject) {
        double slack = 1e-12 * Math.max(Math.abs(x.lowest()), Math.abs(x.highest()));
        if (at.value() < x.lowest() - slack || at.value() > x.highest() + slack) {
            outputs.warn(MESSAGES.get(
                    "extrapolated",
                    subject,
                    Rounded.exact(x.lowest(), x.unit()),
                    Rounded.exact(x.highest(), x.unit())));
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
        outputs.state(
                MESSAGES.get("fit"),
                y.own().isPresent()
                        ? MESSAGES.get("weighted-fit", table.rowCount())
                        : MESSAGES.get("unweighted-fit", table.rowCount()));
        if (fit.degreesOfFreedom() == 0) {
            outputs.warn(MESSAGES.get("no-residuals"));
            return;
        }
        Message dof = StatisticText.degreesOfFreedom(fit.degreesOfFreedom());
        outputs.state(
                MESSAGES.get("residual-deviation"),
                MESSAGES.get("with-dof", StatisticText.spread(fit.residualStandardDeviation(), y.unit()), dof));
        if (y.own().isPresent()) {
            boolean passed = fit.chiSquareProbability() >= SIGNIFICANCE;
            String chiSquare = StatisticText.number(fit.chiSquare());
            String p = StatisticText.number(fit.chiSquareProbability());
            outputs.check(
                    MESSAGES.get("chi-square"),
                    passed,
                    passed
                            ? MESSAGES.get("residuals-agree", chiSquare, dof, p)
                            : MESSAGES.get("residuals-exceed", chiSquare, dof, p));
        }
    }
}
