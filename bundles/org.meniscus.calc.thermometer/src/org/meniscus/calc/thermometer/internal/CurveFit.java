package org.meniscus.calc.thermometer.internal;

import static org.meniscus.calc.thermometer.internal.ThermometerMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * The coefficients that bring a curve nearest to calibration points, by unweighted least squares in the temperature.
 * The last Gauss-Newton step is kept as arithmetic on the points, so their uncertainties reach the coefficients.
 */
final class CurveFit {
    private static final int ROUNDS = 8;
    private static final Unit MILLIKELVIN = Unit.of("mK").difference();

    final List<Quantity> coefficients;

    /** In K: the curve less the point. */
    final double[] residuals;

    /** @throws InvalidValueException if the points do not settle the coefficients */
    CurveFit(ResistanceCurve curve, List<Quantity> temperatures, List<Quantity> resistances) {
        int count = temperatures.size();
        int freedom = count - curve.coefficients().size();
        if (freedom < 0) {
            throw new InvalidValueException(
                    MESSAGES.get("too-few-points", curve.coefficients().size(), count));
        }
        List<Quantity> found = curve.typical(resistances.get(0), temperatures.get(0));
        List<Quantity> misses = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            List<Quantity> fixed = found.stream()
                    .map(each -> Quantity.constant(each.value(), each.unit().coherent()))
                    .toList();
            misses = IntStream.range(0, count)
                    .mapToObj(i -> curve.temperature(resistances.get(i), fixed, warning -> {})
                            .minus(temperatures.get(i)))
                    .toList();
            List<Quantity> used = round == ROUNDS - 1 && freedom > 0 ? scattered(misses, freedom) : misses;
            found = stepped(fixed, used, pseudoInverse(curve, fixed, resistances));
        }
        coefficients = found;
        residuals = Repeats.values(misses);
    }

    private static List<Quantity> stepped(List<Quantity> from, List<Quantity> misses, RealMatrix inverse) {
        List<Quantity> moved = new ArrayList<>();
        for (int j = 0; j < from.size(); j++) {
            Quantity shift = Quantity.constant(0);
            for (int i = 0; i < misses.size(); i++) {
                shift = shift.plus(misses.get(i).in(Unit.of("K")).times(inverse.getEntry(j, i)));
            }
            moved.add(from.get(j).minus(shift.withUnit(from.get(j).unit())));
        }
        return moved;
    }

    /** Spare points show how well the curve fits. That scatter is an uncertainty of every point. */
    private static List<Quantity> scattered(List<Quantity> misses, int freedom) {
        double s = Math.sqrt(
                misses.stream().mapToDouble(miss -> miss.value() * miss.value()).sum() / freedom);
        List<Term> terms = Correlations.jointlyEstimated(
                misses.stream().map(miss -> Term.typeA(s, freedom)).toList(),
                MatrixUtils.createRealIdentityMatrix(misses.size()).getData());
        return IntStream.range(0, misses.size())
                .mapToObj(i -> misses.get(i)
                        .plus(Input.ofSi(
                                "scatter about the curve[" + (i + 1) + "]", 0, MILLIKELVIN, List.of(terms.get(i)))))
                .toList();
    }

    private static RealMatrix pseudoInverse(ResistanceCurve curve, List<Quantity> at, List<Quantity> resistances) {
        List<Quantity> probes = at.stream()
                .<Quantity>map(each -> Input.ofSi("", each.value(), each.unit(), List.of()))
                .toList();
        RealMatrix slopes = MatrixUtils.createRealMatrix(resistances.size(), at.size());
        for (int i = 0; i < resistances.size(); i++) {
            for (Budget.Line line : curve.temperature(resistances.get(i), probes, warning -> {})
                    .budget()
                    .lines()) {
                if (probes.contains(line.input())) {
                    slopes.setEntry(i, probes.indexOf(line.input()), line.sensitivity());
                }
            }
        }
        // The coefficients span 14 orders of magnitude, so the columns are scaled to one.
        RealMatrix scales = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, at.size())
                .mapToDouble(j -> 1 / Math.max(slopes.getColumnVector(j).getNorm(), Double.MIN_NORMAL))
                .toArray());
        DecompositionSolver solver = new QRDecomposition(slopes.multiply(scales), 1e-4).getSolver();
        if (!solver.isNonSingular()) {
            throw new InvalidValueException(MESSAGES.get("coefficients-undetermined"));
        }
        return scales.multiply(solver.getInverse());
    }
}
