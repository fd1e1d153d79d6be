package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Holds a value against its declaration. The caller adds the place to a complaint. */
public final class ParameterChecks {
    private static final Unit KELVIN = Unit.of("K");
    private static final Unit PSU = Unit.of("psu");

    private ParameterChecks() {}

    /** The unit in which to read a value, which for a declared temperature difference has no zero point. */
    public static Unit unit(Parameter parameter, Optional<Unit> given) {
        Unit unit = given.orElse(Unit.ONE);
        return parameter.unit().map(declared -> matching(declared, unit)).orElse(unit);
    }

    public static Unit matching(Unit expected, Unit given) {
        if (!given.hasDimensionOf(expected)) {
            Message wanted = expected.equals(Unit.ONE)
                    ? MESSAGES.get("pure-number")
                    : MESSAGES.get("unit-like", expected.symbol());
            throw new InvalidValueException(
                    given.equals(Unit.ONE)
                            ? MESSAGES.get("unit-missing", wanted)
                            : MESSAGES.get("wrong-dimension", given.symbol(), wanted));
        }
        double angles = given.anglePower() - expected.anglePower();
        if (angles * (given.cyclePower() - expected.cyclePower()) < 0) {
            throw new InvalidValueException(MESSAGES.get("angle-or-cycles", given.symbol(), expected.symbol()));
        }
        if (given.equals(PSU) != expected.equals(PSU) && !given.equals(Unit.ONE) && !expected.equals(Unit.ONE)) {
            throw new InvalidValueException(MESSAGES.get("practical-salinity-unit", given.symbol(), expected.symbol()));
        }
        return expected.isDifference() ? given.difference() : given;
    }

    public static double value(Parameter parameter, double number, Unit unit) {
        double si = unit.toSi(number);
        Unit declared = parameter.unit().orElse(unit);
        if (!Double.isFinite(si)) {
            throw new InvalidValueException(MESSAGES.get("value-too-large"));
        }
        boolean temperature = unit.hasOffset() || parameter.unit().isPresent() && isTemperature(declared);
        if (temperature && si < 0) {
            throw new InvalidValueException(MESSAGES.get("below-absolute-zero", Rounded.exact(si, unit)));
        }
        if (parameter.lowest() == Double.MIN_VALUE ? si <= 0 : si < declared.toSi(parameter.lowest())) {
            throw outside(parameter, si, unit);
        }
        if (si > declared.toSi(parameter.highest())) {
            throw outside(parameter, si, unit);
        }
        return si;
    }

    public static int integer(Parameter parameter, String text) {
        long whole = Amount.parseWhole(text);
        value(parameter, whole, Unit.ONE);
        if (whole != (int) whole) {
            throw new InvalidValueException(MESSAGES.get("integer-too-large", text));
        }
        return (int) whole;
    }

    /** A text as it is, or a choice in its declared spelling. */
    public static String text(Parameter parameter, String text) {
        if (parameter.kind() != Parameter.Kind.CHOICE) {
            return text;
        }
        return parameter.choices().stream()
                .filter(choice -> Names.key(choice).equals(Names.key(text)))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(MESSAGES.get(
                        "not-a-choice",
                        text,
                        String.join(", ", parameter.choices()),
                        Names.guess(text, parameter.choices()))));
    }

    /** The limits in words, such as "at least 0 % and at most 100 %"; empty if there are none. */
    public static Message limits(Parameter parameter) {
        Unit unit = parameter.unit().orElse(Unit.ONE);
        Message low = Message.EMPTY;
        if (Double.isFinite(parameter.lowest())) {
            low = parameter.lowest() == Double.MIN_VALUE
                    ? MESSAGES.get("positive")
                    : MESSAGES.get("at-least", Rounded.exact(unit.toSi(parameter.lowest()), unit));
        }
        if (Double.isInfinite(parameter.highest())) {
            return low;
        }
        Object high = Rounded.exact(unit.toSi(parameter.highest()), unit);
        return low.equals(Message.EMPTY) ? MESSAGES.get("at-most", high) : MESSAGES.get("both-limits", low, high);
    }

    /** The plausible range in words, such as "1 mm to 2000 mm"; empty if there is none. */
    public static Message plausibleRange(Parameter parameter) {
        return parameter
                .plausibleRange()
                .map(range -> MESSAGES.get(
                        "from-to",
                        Rounded.exact(range.unit().toSi(range.lowest()), range.unit()),
                        Rounded.exact(range.unit().toSi(range.highest()), range.unit())))
                .orElse(Message.EMPTY);
    }

    /** Whether a value in SI units is within the limits. */
    public static boolean isPossible(Parameter parameter, double si) {
        Unit declared = parameter.unit().orElse(Unit.ONE);
        return (parameter.lowest() == Double.MIN_VALUE ? si > 0 : si >= declared.toSi(parameter.lowest()))
                && si <= declared.toSi(parameter.highest())
                && !(isTemperature(declared) && si < 0);
    }

    private static boolean isTemperature(Unit unit) {
        return unit.hasDimensionOf(KELVIN) && !unit.isDifference();
    }

    private static InvalidValueException outside(Parameter parameter, double si, Unit unit) {
        boolean bare = unit.equals(Unit.ONE) && !parameter.unit().orElse(unit).equals(unit);
        return new InvalidValueException(
                bare
                        ? MESSAGES.get("out-of-range-without-unit", Rounded.exact(si, unit), limits(parameter))
                        : MESSAGES.get("out-of-range", Rounded.exact(si, unit), limits(parameter)));
    }
}
