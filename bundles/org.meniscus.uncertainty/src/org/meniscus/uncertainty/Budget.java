package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.uncertainty.internal.Tape;

/** A quantity's uncertainty by the law of propagation (GUM clause 5), in SI units. It keeps the inputs, not the model. */
public final class Budget {
    /** One input's part. The sensitivity coefficient is the exact partial derivative. */
    public record Line(Input input, double sensitivity) {
        /** |c|·u, the standard uncertainty that this input alone would give. */
        public double contribution() {
            double u = input.standardUncertainty();
            return u == 0 ? 0 : Math.abs(sensitivity) * u;
        }
    }

    /** This share of u stands for what was rounded before the inputs were made, as in the mean of differences of readings. */
    private static final double IMMATERIAL = 1e-6;

    private final double value;
    private final List<Line> lines;
    private final double standardUncertainty;
    private final double degreesOfFreedom;
    private final double roundingError;

    Budget(Quantity quantity) {
        Tape tape = Graph.tape(List.of(quantity));
        double[] estimates = tape.estimates();
        double[] adjoints = tape.adjoints(estimates, 0);
        double[] sensitivities = tape.ofInputs(adjoints);
        List<Line> found = new ArrayList<>(sensitivities.length);
        for (int i = 0; i < sensitivities.length; i++) {
            Input input = tape.inputs().get(i);
            if (!Double.isFinite(sensitivities[i]) && input.standardUncertainty() > 0) {
                throw new InvalidValueException(MESSAGES.get("no-derivative", input.name()));
            }
            found.add(new Line(input, sensitivities[i]));
        }
        value = quantity.value();
        lines = List.copyOf(found);
        Contributions contributions = contributions();
        standardUncertainty = Math.sqrt(contributions.variance());
        degreesOfFreedom = contributions.degreesOfFreedom();
        roundingError = lastBits(estimates, adjoints) + IMMATERIAL * standardUncertainty;
        if (!Double.isFinite(standardUncertainty)) {
            throw new InvalidValueException(MESSAGES.get("uncertainty-too-large"));
        }
    }

    /** The quantity's estimate. */
    public double value() {
        return value;
    }

    /** Every input, however small its part, in the order in which the inputs were made. */
    public List<Line> lines() {
        return lines;
    }

    /** The combined standard uncertainty. */
    public double standardUncertainty() {
        return standardUncertainty;
    }

    /** The effective degrees of freedom, not rounded; infinite if those of every term are. */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /**
     * How far binary arithmetic may have moved the estimate. A small difference of large numbers has the error of those
     * numbers. A value no further than this beyond a limit is on it.
     */
    public double roundingError() {
        return roundingError;
    }

    /** What correlation between the lines adds to the sum of their squared contributions; it can be negative. */
    public double correlationVariance() {
        double variance = standardUncertainty * standardUncertainty;
        double squares = 0;
        for (Line line : lines) {
            squares += line.contribution() * line.contribution();
        }
        return Math.abs(variance - squares) <= 1e-12 * squares ? 0 : variance - squares;
    }

    /** The correlation coefficient with another quantity; zero if either is exact. */
    public double correlation(Budget other) {
        double scale = standardUncertainty * other.standardUncertainty;
        return scale == 0 ? 0 : Math.max(-1, Math.min(1, contributions().covariance(other.contributions()) / scale));
    }

    private Contributions contributions() {
        Contributions contributions = new Contributions();
        for (Line line : lines) {
            contributions.add(line.input(), line.sensitivity());
        }
        return contributions;
    }

    private static double lastBits(double[] values, double[] adjoints) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            // The last bit of zero is a subnormal number, with which arithmetic is slow.
            if (values[i] != 0 && Double.isFinite(adjoints[i])) {
                sum += Math.abs(adjoints[i]) * Math.ulp(values[i]);
            }
        }
        return 2 * sum;
    }
}
