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

    private final double value;
    private final List<Line> lines;
    private final double standardUncertainty;
    private final double degreesOfFreedom;

    Budget(Quantity quantity) {
        Tape tape = Graph.tape(List.of(quantity));
        double[] sensitivities = tape.sensitivities(tape.estimates(), 0);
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
}
