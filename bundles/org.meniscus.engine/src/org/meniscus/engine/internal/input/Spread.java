package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.job.Amount;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/**
 * The size of an uncertainty, such as {@code 0.05 % + 2 mV}. Its parts add, as in a maker's specification.
 *
 * @param absolute in SI units
 * @param relative a fraction of the reading
 */
record Spread(double absolute, double relative) {
    private static final List<String> FRACTIONS = List.of("%", "‰", "ppm", "ppb");
    private static final String OF_READING = "(?i)\\s*(of (the )?(reading|value)|rdg|reading)$";

    /** What the uncertainty belongs to: the reading's unit, and the unit of an uncertainty typed without one. */
    record Context(Parameter parameter, Unit readingUnit, Optional<Unit> statedUnit) {}

    static Spread parse(String typed, Context context) {
        Spread sum = new Spread(0, 0);
        String text = typed.strip().replaceFirst("^±\\s*", "").replaceFirst("^\\((.*\\+.*)\\)$", "$1");
        for (String part : text.split("(?<!\\d[eE])\\+", -1)) {
            String bare = part.strip().replaceFirst(OF_READING, "");
            Amount amount = Amount.parseExact(bare);
            Spread next = of(amount.number(), amount.unit(), !bare.equals(part.strip()), context);
            sum = new Spread(sum.absolute + next.absolute, sum.relative + next.relative);
        }
        return sum;
    }

    static Spread of(double number, Optional<Unit> typedUnit, boolean ofReading, Context context) {
        if (number < 0) {
            throw new InvalidValueException(MESSAGES.get("negative-uncertainty"));
        }
        Unit unit = typedUnit.or(context::statedUnit).orElse(Unit.ONE);
        if (ofReading || isRelative(unit, context)) {
            return new Spread(0, ParameterChecks.matching(Unit.ONE, unit).toSi(number));
        }
        if (unit.equals(Unit.ONE) && !context.readingUnit().equals(Unit.ONE)) {
            throw new InvalidValueException(MESSAGES.get(
                    "uncertainty-without-unit", context.readingUnit().symbol()));
        }
        return new Spread(
                ParameterChecks.matching(context.readingUnit().difference(), unit)
                        .toSi(number),
                0);
    }

    /** A percentage is relative, except of a quantity that is itself given in percent, as humidity is. */
    private static boolean isRelative(Unit unit, Context context) {
        Unit own = context.readingUnit().equals(Unit.ONE)
                ? context.parameter().unit().orElse(Unit.ONE)
                : context.readingUnit();
        if (!FRACTIONS.contains(unit.symbol()) || unit.equals(own)) {
            return false;
        }
        if (FRACTIONS.contains(own.symbol()) && unit.toSi(1) < own.toSi(1)) {
            throw new InvalidValueException(MESSAGES.get("absolute-or-relative", unit, own));
        }
        return true;
    }

    /** The size in SI units at a reading. A fraction of 25 °C is one of 25 degrees, not of 298.15 K. */
    double at(double si, Unit unit) {
        return absolute + relative * Math.abs(unit.difference().toSi(unit.fromSi(si)));
    }
}
