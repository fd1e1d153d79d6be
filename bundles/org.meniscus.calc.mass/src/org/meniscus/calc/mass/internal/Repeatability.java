package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.POOLED_DEVIATION;
import static org.meniscus.calc.mass.internal.MassParameters.POOLED_DOF;
import static org.meniscus.calc.mass.internal.MassParameters.RESOLUTION;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** The Type A evaluation of the cycles' differences, and the tests of their scatter. */
final class Repeatability {
    private static final double OUTLIER_LEVEL = 0.01;
    private static final double SCATTER_LEVEL = 0.05;

    /** One digit up in B and one down in A move a difference by two; the rest allows for binary arithmetic. */
    private static final double FLICKER_DIGITS = 2.01;

    private Repeatability() {}

    /** One term for each weight. They are correlated, because the weights share the reference's indications. */
    static List<Term> terms(Inputs inputs, Readings readings, List<TestWeight> weights, Outputs outputs) {
        int cycles = readings.rowCount();
        boolean pooled = inputs.has(POOLED_DEVIATION);
        if (pooled != inputs.has(POOLED_DOF)) {
            throw inputs.problem(pooled ? POOLED_DEVIATION : POOLED_DOF, MESSAGES.get("pooled-incomplete"));
        }
        if (cycles == 1 && !pooled) {
            throw readings.problem(MESSAGES.get("too-few-cycles"));
        }
        if (cycles > 1) {
            weights.forEach(weight -> review(inputs, readings, weight, outputs));
        }
        String name = cycles + (cycles == 1 ? " cycle" : " cycles") + (pooled ? ", pooled s" : "");
        List<Term> terms = pooled
                ? pooled(
                        inputs.quantity(POOLED_DEVIATION).value() / Math.sqrt(cycles),
                        inputs.integer(POOLED_DOF),
                        weights)
                : Correlations.simultaneous(weights.stream()
                        .map(each -> Sample.of(each.corrected()))
                        .toList());
        return terms.stream().map(term -> term.named(name)).toList();
    }

    /** The correlations are those that equal, independent noise in every indication would give. */
    private static List<Term> pooled(double uncertainty, int dof, List<TestWeight> weights) {
        double[][] matrix = new double[weights.size()][weights.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                double a = weights.get(i).position();
                double b = weights.get(j).position();
                matrix[i][j] = shared(a, b) / Math.sqrt((1 + shared(a, a)) * (1 + shared(b, b)));
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = 1;
        }
        return Correlations.jointlyEstimated(
                weights.stream().map(weight -> Term.typeA(uncertainty, dof)).toList(), matrix);
    }

    /** The covariance of the reference's interpolated indications at two positions, for indications of unit variance. */
    private static double shared(double a, double b) {
        return (1 - a) * (1 - b) + a * b;
    }

    private static void review(Inputs inputs, Readings readings, TestWeight weight, Outputs outputs) {
        double resolution = inputs.quantity(RESOLUTION).value();
        Sample sample = Sample.of(weight.corrected());
        double s = sample.standardDeviation();
        // Equal differences are not equal to the last bit.
        outputs.state(weight.own(MESSAGES.get("cycle-deviation")), text(s < 1e-4 * resolution ? 0 : s));
        if (inputs.has(POOLED_DEVIATION)) {
            double ratio = s / inputs.quantity(POOLED_DEVIATION).value();
            if (chanceOfMore(ratio * ratio, sample.size() - 1, inputs.integer(POOLED_DOF)) < SCATTER_LEVEL) {
                outputs.warn(MESSAGES.get("exceeds-pooled", weight.name(), text(s)));
            }
        }
        if (sample.size() > 2) {
            warnOfOutlier(readings, weight, sample.mean(), resolution, outputs);
        }
    }

    /**
     * Grubbs's two-sided test, in its equivalent form as a t test of the farthest cycle against the others. Their
     * scatter is taken as at least that of rounding, since a steady display would make any other digit an outlier.
     */
    private static void warnOfOutlier(
            Readings readings, TestWeight weight, double mean, double resolution, Outputs outputs) {
        double[] values = weight.corrected();
        int n = values.length;
        int suspect = IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(values[row] - mean)))
                .orElseThrow();
        double[] rest = new double[n - 1];
        Arrays.setAll(rest, i -> values[i < suspect ? i : i + 1]);
        Sample others = Sample.of(rest);
        double distance = Math.abs(values[suspect] - others.mean());
        double s = Math.max(others.standardDeviation(), resolution / Math.sqrt(6));
        double t = distance / (s * Math.sqrt(n / (n - 1.0)));
        if (distance > FLICKER_DIGITS * resolution && n * chanceOfMore(t * t, 1, n - 2) < OUTLIER_LEVEL) {
            outputs.warn(MESSAGES.get("outlier", readings.number(suspect), weight.name(), text(distance))
                    .at(readings.where(suspect)));
        }
    }

    /** The upper tail of the F distribution. */
    private static double chanceOfMore(double ratio, int numeratorDof, int denominatorDof) {
        return 1 - new FDistribution(null, numeratorDof, denominatorDof).cumulativeProbability(ratio);
    }

    private static String text(double mass) {
        Unit unit = MassParameters.MILLIGRAM.fitting(mass);
        return unit.append(Rounded.digits(mass, 3, unit));
    }
}
