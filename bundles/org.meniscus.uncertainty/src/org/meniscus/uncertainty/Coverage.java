package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;

/** A coverage probability, between 0.5 and 0.999999. */
public record Coverage(double probability) {
    /** 95.45 %, which is k = 2 for a normal distribution. */
    public static final Coverage DEFAULT = new Coverage(0.9544997361036416);

    /** From here on the series for t is as accurate as the root search, and much quicker. */
    private static final double MANY_DEGREES = 200;

    public Coverage {
        if (!(probability >= 0.5 && probability <= 0.999999)) {
            throw new InvalidValueException(MESSAGES.get("bad-coverage"));
        }
    }

    /** What ± k standard deviations of a normal distribution cover, to 0.01 % or, beyond 99.99 %, to 0.0001 %. */
    public static Coverage ofFactor(double k) {
        double probability = Erf.erf(k / Math.sqrt(2));
        double steps = probability < 0.9999 ? 1e4 : 1e6;
        return k == 2 ? DEFAULT : new Coverage(Math.min(0.999999, Math.round(probability * steps) / steps));
    }

    /** The coverage factor k from Student's t (GUM G.3). Fractional degrees of freedom are used as they are. */
    public double factor(double degreesOfFreedom) {
        if (degreesOfFreedom < MANY_DEGREES) {
            return new TDistribution(null, degreesOfFreedom, 1e-11).inverseCumulativeProbability((1 + probability) / 2);
        }
        // Abramowitz and Stegun 26.7.5.
        double z = equals(DEFAULT) ? 2 : Math.sqrt(2) * Erf.erfInv(probability);
        double square = z * z;
        double g1 = (square + 1) / 4;
        double g2 = ((5 * square + 16) * square + 3) / 96;
        double g3 = (((3 * square + 19) * square + 17) * square - 15) / 384;
        double g4 = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
        double x = 1 / degreesOfFreedom;
        return z * (1 + x * (g1 + x * (g2 + x * (g3 + x * g4))));
    }

    /** Such as "95.45 %". */
    @Override
    public String toString() {
        String percent = String.format(Locale.ROOT, "%.4f", 100 * probability);
        return percent.replaceAll("\\.?0+$", "") + " %";
    }
}
