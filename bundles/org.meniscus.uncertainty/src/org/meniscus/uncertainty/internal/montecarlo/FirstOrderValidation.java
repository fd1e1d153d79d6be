package org.meniscus.uncertainty.internal.montecarlo;

import java.math.BigDecimal;
import java.math.MathContext;

/** The comparison of JCGM 101, clause 8. The distances are NaN if the model has no first-order interval. */
public record FirstOrderValidation(double tolerance, double lowDistance, double highDistance) {
    private static final MathContext TWO_DIGITS = new MathContext(2);

    /** δ: half a unit in the last place of u rounded to two significant digits (7.9.2). */
    static double tolerance(double u) {
        if (u == 0 || !Double.isFinite(u)) {
            return 0;
        }
        BigDecimal rounded = BigDecimal.valueOf(u).round(TWO_DIGITS);
        return BigDecimal.valueOf(5, rounded.scale() - rounded.precision() + 3).doubleValue();
    }

    public boolean passes() {
        return lowDistance <= tolerance && highDistance <= tolerance;
    }

    /** Whether the verdict could change if the ends moved by twice their standard deviations. */
    boolean isMarginal(double[] scatter) {
        double low = lowDistance - tolerance;
        double high = highDistance - tolerance;
        return Math.max(low - 2 * scatter[0], high - 2 * scatter[1]) <= 0
                && Math.max(low + 2 * scatter[0], high + 2 * scatter[1]) > 0;
    }
}
