package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Series;
import org.meniscus.api.Series.Style;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** One zone of a curve, fitted to its points. */
final class ZoneFit {
    private static final int STEPS = 40;
    /** With fewer degrees of freedom, the curve follows its points too closely for their residuals to bound it. */
    private static final int FEWEST_DOF = 3;

    private final Zone zone;
    private final int points;
    private final double largestResidual;
    private final PolynomialFit ordinary;
    private final boolean leastSquares;

    /** @param leastSquares whether the fit's own uncertainty is its covariance and scatter, or its largest residual */
    ZoneFit(DampingCurve curve, int number, Readings rows, int degree, boolean leastSquares) {
        this.leastSquares = leastSquares;
        List<Quantity> x = curve.x.of(rows);
        List<Quantity> y = curve.y.of(rows);
        double[] at = Repeats.values(x);
        points = at.length;
        ordinary = PolynomialFit.ordinary("fit", at, curve.x.unit, Repeats.values(y), curve.y.unit, degree);
        largestResidual =
                Arrays.stream(ordinary.residuals()).map(Math::abs).max().orElseThrow();

        Quantity zero = Quantity.constant(0, curve.x.unit);
        List<Quantity> effective = rows.eachRow(row ->
                degree == 0 ? y.get(row) : y.get(row).minus(slope(x.get(row)).times(deviation(x.get(row)))));
        List<Quantity> coefficients =
                new ArrayList<>(PolynomialFit.propagated(at, curve.x.unit, effective, curve.y.unit, degree)
                        .coefficients(zero));
        if (leastSquares) {
            List<Quantity> estimated = ordinary.coefficients(zero);
            IntStream.rangeClosed(0, degree)
                    .forEach(k -> coefficients.set(k, coefficients.get(k).plus(deviation(estimated.get(k)))));
        }
        Term own = leastSquares ? ordinary.scatter() : Term.rectangular(largestResidual);
        coefficients.set(
                0,
                coefficients
                        .get(0)
                        .plus(Input.ofSi(
                                leastSquares ? "scatter about the curve" : "largest residual",
                                0,
                                curve.y.unit,
                                List.of(own))));
        zone = new Zone(
                curve,
                number,
                Arrays.stream(at).min().orElseThrow(),
                Arrays.stream(at).max().orElseThrow(),
                List.copyOf(coefficients));
    }

    void give(Outputs outputs) {
        zone.give(ordinary::coefficientUnit, outputs);
        Unit unit = zone.curve().y.unit;
        Message name = MESSAGES.get("zone", zone.curve().heading(), zone.number());
        outputs.state(
                name,
                MESSAGES.get(
                        "zone-fit",
                        points,
                        zone.limit(zone.from()),
                        zone.limit(zone.to()),
                        unit.append(Rounded.digits(largestResidual, 2, unit))));
        if (!leastSquares && ordinary.degreesOfFreedom() < FEWEST_DOF) {
            outputs.warn(
                    MESSAGES.get("zone-few-points", points, zone.coefficients().size())
                            .at(name));
        }
    }

    Series line() {
        double[] x = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> zone.from() + (zone.to() - zone.from()) * i / STEPS)
                .toArray();
        double[] y = Arrays.stream(x).map(each -> zone.at(each).value()).toArray();
        return Series.of(
                "Zone " + zone.number(),
                Style.LINE,
                zone.curve().x.unit.fromSi(x),
                zone.curve().y.unit.fromSi(y));
    }

    /** An error in x moves a point off the curve by the slope there. */
    private Quantity slope(Quantity x) {
        return estimate(ordinary.coefficients(estimate(x)).get(1));
    }

    private static Quantity deviation(Quantity quantity) {
        return quantity.minus(estimate(quantity));
    }

    private static Quantity estimate(Quantity quantity) {
        return Quantity.constant(quantity.value(), quantity.unit().coherent());
    }
}
