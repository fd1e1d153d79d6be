package org.meniscus.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.meniscus.uncertainty.internal.UnitParser;
import org.meniscus.uncertainty.internal.UnitScale;

/**
 * The one place where numbers are rounded: an uncertainty to two significant digits and its value to the same place
 * (GUM 7.2.6), halves away from zero. The work is done in decimals, so a change of prefix never changes a digit.
 */
public final class Rounded {
    /** Digits beyond these are the noise of binary arithmetic, which must not decide a half. */
    private static final int TRUSTED_DIGITS = 15;

    private static final int GUARD_DIGITS = 6;
    private static final int EXACT_DIGITS = 12;
    private static final int SMALLEST_PLAIN = -5;
    private static final int LARGEST_PLAIN = 9;

    private final BigDecimal value;
    private final BigDecimal uncertainty;
    private final Unit unit;

    private Rounded(BigDecimal value, BigDecimal uncertainty, Unit unit) {
        this.value = value;
        this.uncertainty = uncertainty;
        this.unit = unit;
    }

    /** Rounds a value and its uncertainty, both in SI units, for display in {@code unit}. */
    public static Rounded of(double value, double uncertainty, Unit unit) {
        BigDecimal spread = toDigits(convert(uncertainty, unit.difference()), 2);
        if (spread.signum() == 0) {
            return new Rounded(toDigits(convert(value, unit), EXACT_DIGITS).stripTrailingZeros(), spread, unit);
        }
        return new Rounded(toPlace(convert(value, unit), spread.scale()), spread, unit);
    }

    /** An uncertainty in SI units, raised to the next that has two significant digits in {@code unit}. */
    public static double up(double uncertainty, Unit unit) {
        BigDecimal trusted = convert(uncertainty, unit.difference()).round(new MathContext(2 + GUARD_DIGITS));
        return unit.difference()
                .toSi(trusted.round(new MathContext(2, RoundingMode.UP)).doubleValue());
    }

    /** A value without an uncertainty: in full if its digits come to an end, and otherwise to six of them. */
    public static Rounded figure(double value, Unit unit) {
        Rounded full = of(value, 0, unit);
        return full.value.precision() < EXACT_DIGITS - 1
                ? full
                : new Rounded(toDigits(full.value, 6).stripTrailingZeros(), BigDecimal.ZERO, unit);
    }

    static Rounded toDecimals(double value, int decimals, Unit unit) {
        BigDecimal written = toPlace(convert(value, unit), decimals);
        // Further digits are lost in binary, and would come back as zeros that nobody wrote.
        return written.precision() > (unit.hasOffset() ? EXACT_DIGITS : TRUSTED_DIGITS)
                        || decimals > EXACT_DIGITS && written.signum() == 0
                ? of(value, 0, unit)
                : new Rounded(written, BigDecimal.ZERO, unit);
    }

    /** A value in SI units as a number in {@code unit}, with so many significant digits, and without the unit. */
    public static String digits(double value, int significant, Unit unit) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        return text(toDigits(convert(value, unit), significant));
    }

    /** A value that is not to be rounded, such as a reading or a limit, with its unit. */
    public static String exact(double value, Unit unit) {
        return of(value, 0, unit).toString();
    }

    /** Degrees of freedom: to one decimal while that matters, and ∞ from a million on. */
    public static String degreesOfFreedom(double dof) {
        if (dof >= 1e6) {
            return "∞";
        }
        return toPlace(BigDecimal.valueOf(dof), dof < 100 ? 1 : 0)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The rounded value, without its unit. */
    public String value() {
        return text(value);
    }

    /** The rounded uncertainty, without its unit. */
    public String uncertainty() {
        return text(uncertainty);
    }

    /** Such as "1.234(20) mg", for a standard uncertainty. */
    public String concise() {
        if (uncertainty.signum() == 0) {
            return toString();
        }
        int exponent = exponent(value.abs().max(uncertainty));
        BigDecimal spread = uncertainty.scaleByPowerOfTen(-exponent);
        String last = spread.scale() > 0 ? spread.unscaledValue().toString() : spread.toPlainString();
        return unit.append(shifted(value, exponent) + "(" + last + ")" + power(exponent));
    }

    /** Such as "(1.23 ± 0.11) mg", for an expanded uncertainty. */
    @Override
    public String toString() {
        if (uncertainty.signum() == 0) {
            return unit.append(value());
        }
        int exponent = exponent(value.abs().max(uncertainty));
        String pair = shifted(value, exponent) + " ± " + shifted(uncertainty, exponent);
        return exponent == 0 && unit.equals(Unit.ONE) ? pair : unit.append("(" + pair + ")" + power(exponent));
    }

    private static BigDecimal convert(double si, Unit unit) {
        UnitScale scale = unit.scale;
        BigDecimal scaled = BigDecimal.valueOf(si).multiply(decimal(scale.denominator()));
        MathContext trusted = new MathContext(TRUSTED_DIGITS);
        // Dividing by one would be most of the cost of printing a long table.
        return (scale.numerator() == 1 ? scaled.round(trusted) : scaled.divide(decimal(scale.numerator()), trusted))
                .subtract(decimal(scale.zero()));
    }

    private static BigDecimal decimal(double number) {
        return number == (int) number ? BigDecimal.valueOf((int) number) : BigDecimal.valueOf(number);
    }

    private static BigDecimal toDigits(BigDecimal number, int significant) {
        if (number.signum() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = toPlace(number, significant - 1 - magnitude(number));
        // 0.0996 becomes 0.10, not 0.100.
        return rounded.setScale(significant - 1 - magnitude(rounded), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal toPlace(BigDecimal number, int decimals) {
        return number.setScale(decimals + GUARD_DIGITS, RoundingMode.HALF_UP).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static int magnitude(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static int exponent(BigDecimal number) {
        int magnitude = number.signum() == 0 ? 0 : magnitude(number);
        return magnitude < SMALLEST_PLAIN || magnitude > LARGEST_PLAIN ? magnitude : 0;
    }

    private static String text(BigDecimal number) {
        return shifted(number, exponent(number)) + power(exponent(number));
    }

    private static String shifted(BigDecimal number, int exponent) {
        return number.scaleByPowerOfTen(-exponent).toPlainString();
    }

    private static String power(int exponent) {
        return exponent == 0 ? "" : " × 10" + UnitParser.raised(Integer.toString(exponent));
    }
}
