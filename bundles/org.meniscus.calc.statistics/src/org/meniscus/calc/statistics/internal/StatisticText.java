package org.meniscus.calc.statistics.internal;

import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Statistics as findings and checks print them. */
final class StatisticText {
    private static final int DIGITS = 3;

    private StatisticText() {}

    static String number(double value) {
        return Rounded.digits(value, DIGITS, Unit.ONE);
    }

    /** A standard deviation or a difference, in SI units, of values that are shown in {@code unit}. */
    static String spread(double si, Unit unit) {
        Unit fitted = unit.fitting(si);
        return fitted.append(Rounded.digits(si, DIGITS, fitted));
    }

    static String degreesOfFreedom(double count) {
        return Math.round(count) + (count == 1 ? " degree" : " degrees") + " of freedom";
    }
}
