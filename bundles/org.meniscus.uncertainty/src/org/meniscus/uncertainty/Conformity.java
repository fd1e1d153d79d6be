package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * A result held against its tolerance limits by a binary decision rule (ILAC G8:09/2019, JCGM 106). All in SI units.
 *
 * @param lower negative infinity if there is no lower limit
 * @param upper positive infinity if there is no upper limit
 * @param guardBand how far inside the limits the value must lie; zero for simple acceptance
 * @param probability that the measurand lies within the limits
 */
public record Conformity(double lower, double upper, double guardBand, boolean accepted, double probability) {
    /** The probability is from the distribution behind the coverage factor: Student's t, scaled by u. */
    public static Conformity assess(Budget budget, double lower, double upper, double guardBand) {
        return assess(budget, budget.standardUncertainty(), lower, upper, guardBand);
    }

    /** The same with a standard uncertainty {@code u} that is stated in place of the budget's own. */
    public static Conformity assess(Budget budget, double u, double lower, double upper, double guardBand) {
        if (!(lower < upper)) {
            throw new InvalidValueException(MESSAGES.get("limits-reversed"));
        }
        double value = budget.value();
        // A value on its limit is accepted, whatever binary arithmetic did to its last bits.
        double slack = Math.max(4 * Math.ulp(value), budget.roundingError());
        boolean accepted = value + slack >= lower + guardBand && value - slack <= upper - guardBand;
        if (u == 0) {
            boolean within = value + slack >= lower && value - slack <= upper;
            return new Conformity(lower, upper, guardBand, accepted, within ? 1 : 0);
        }
        double dof = budget.degreesOfFreedom();
        double probability = below((upper - value) / u, dof) - below((lower - value) / u, dof);
        return new Conformity(lower, upper, guardBand, accepted, probability);
    }

    /** Whether a figure without a budget, such as an uncertainty, is within a limit once binary rounding is allowed for. */
    public static boolean isAtMost(double figure, double limit) {
        return figure <= limit + 1e-9 * Math.abs(limit);
    }

    private static double below(double x, double dof) {
        if (Double.isInfinite(x)) {
            return x > 0 ? 1 : 0;
        }
        return dof > 1e7 ? Erf.erfc(-x / Math.sqrt(2)) / 2 : new TDistribution(null, dof).cumulativeProbability(x);
    }
}
