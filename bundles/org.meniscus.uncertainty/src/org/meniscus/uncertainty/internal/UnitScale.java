package org.meniscus.uncertainty.internal;

/**
 * The size of a unit: SI value = (number + zero) × numerator / denominator. It is a fraction because dividing by
 * 1000 is correctly rounded and multiplying by 0.001 is not.
 */
public record UnitScale(Dimension dimension, double numerator, double denominator, double zero) {
    public static final UnitScale ONE = new UnitScale(Dimension.ONE, 1, 1, 0);

    /** A product has no zero point: the degree in {@code °C/min} is a difference. */
    public UnitScale times(UnitScale other, double exponent) {
        double up = Math.pow(exponent > 0 ? other.numerator : other.denominator, Math.abs(exponent));
        double down = Math.pow(exponent > 0 ? other.denominator : other.numerator, Math.abs(exponent));
        return reduced(dimension.times(other.dimension, exponent), numerator * up, denominator * down);
    }

    public UnitScale timesPowerOfTen(int exponent) {
        return times(new UnitScale(Dimension.ONE, 10, 1, 0), exponent);
    }

    public UnitScale withoutZero() {
        return new UnitScale(dimension, numerator, denominator, 0);
    }

    private static UnitScale reduced(Dimension dimension, double numerator, double denominator) {
        if (isWhole(numerator / denominator)) {
            return new UnitScale(dimension, Math.rint(numerator / denominator), 1, 0);
        }
        if (isWhole(denominator / numerator)) {
            return new UnitScale(dimension, 1, Math.rint(denominator / numerator), 0);
        }
        return new UnitScale(dimension, numerator, denominator, 0);
    }

    private static boolean isWhole(double ratio) {
        return ratio > 0.5 && Math.abs(ratio - Math.rint(ratio)) <= 2 * Math.ulp(ratio);
    }
}
