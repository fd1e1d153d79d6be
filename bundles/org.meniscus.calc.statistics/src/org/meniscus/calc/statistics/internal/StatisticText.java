package org.meniscus.calc.statistics.internal;

import static org.meniscus.calc.statistics.internal.StatisticsMessages.MESSAGES;

import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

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

    static Message degreesOfFreedom(double count) {
        return count == 1 ? MESSAGES.get("one-degree") : MESSAGES.get("degrees", Math.round(count));
    }
}
