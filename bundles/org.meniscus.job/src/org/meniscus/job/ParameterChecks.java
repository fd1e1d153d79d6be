package org.meniscus.job;

import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Holds a value against its declaration. The caller adds the place to a complaint. */
public final class ParameterChecks {
    private static final Unit KELVIN = Unit.of("K");

    private ParameterChecks() {}

    /** The unit in which to read a value, which for a declared temperature difference has no zero point. */
    public static Unit unit(Parameter parameter, Optional<Unit> given) {
        Unit unit = given.orElse(Unit.ONE);
        return parameter.unit().map(declared -> matching(declared, unit)).orElse(unit);
    }

    public static Unit matching(Unit expected, Unit given) {
        if (!given.hasDimensionOf(expected)) {
            String wanted = expected.equals(Unit.ONE) ? "a pure number" : "a unit such as " + expected.symbol();
            throw new InvalidValueException(
                    given.equals(Unit.ONE)
                            ? "The unit is missing. It needs " + wanted + "."
                            : "The unit " + given.symbol() + " has the wrong dimension. It needs " + wanted + ".");
        }
        return expected.isDifference() ? given.difference() : given;
    }

    public static double value(Parameter parameter, double number, Unit unit) {
        double si = unit.toSi(number);
        Unit declared = parameter.unit().orElse(unit);
        if (!Double.isFinite(si)) {
            throw new InvalidValueException("The value is too large.");
        }
        boolean temperature = unit.hasOffset() || parameter.unit().isPresent() && isTemperature(declared);
        if (temperature && si < 0) {
            throw new InvalidValueException(Rounded.exact(si, unit) + " is below absolute zero.");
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
            throw new InvalidValueException(text + " is too large.");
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
                .orElseThrow(() -> new InvalidValueException("'" + text + "' is not one of "
                        + String.join(", ", parameter.choices()) + "."
                        + Names.closest(text, parameter.choices())
                                .map(choice -> " Did you mean " + choice + "?")
                                .orElse("")));
    }

    /** The limits in words, such as "at least 0 % and at most 100 %"; empty if there are none. */
    public static String limits(Parameter parameter) {
        Unit unit = parameter.unit().orElse(Unit.ONE);
        String low = "";
        if (Double.isFinite(parameter.lowest())) {
            low = parameter.lowest() == Double.MIN_VALUE
                    ? "more than zero"
                    : "at least " + Rounded.exact(unit.toSi(parameter.lowest()), unit);
        }
        if (Double.isInfinite(parameter.highest())) {
            return low;
        }
        return (low.isEmpty() ? "" : low + " and ") + "at most " + Rounded.exact(unit.toSi(parameter.highest()), unit);
    }

    private static boolean isTemperature(Unit unit) {
        return unit.hasDimensionOf(KELVIN) && !unit.isDifference();
    }

    private static InvalidValueException outside(Parameter parameter, double si, Unit unit) {
        boolean bare = unit.equals(Unit.ONE) && !parameter.unit().orElse(unit).equals(unit);
        return new InvalidValueException(Rounded.exact(si, unit) + " is out of range: it must be " + limits(parameter)
                + "." + (bare ? " Is its unit missing?" : ""));
    }
}
