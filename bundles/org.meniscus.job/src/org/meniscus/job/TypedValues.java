package org.meniscus.job;

import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.Unit;

/** Reads a value without uncertainty, such as a setting, by the rules of a job. The caller adds the place to a complaint. */
public final class TypedValues {
    private TypedValues() {}

    /** In SI, after checking its unit and limits. */
    public static double quantity(Parameter parameter, String text) {
        Amount amount = Amount.parseExact(text);
        return ParameterChecks.value(parameter, amount.number(), ParameterChecks.unit(parameter, amount.unit()));
    }

    /** The unit that a quantity is written in. */
    public static Unit unit(String text) {
        return Amount.parseExact(text).unit().orElse(Unit.ONE);
    }

    public static int integer(Parameter parameter, String text) {
        return ParameterChecks.integer(parameter, text);
    }

    /** A text as it is, or a choice in its declared spelling. */
    public static String text(Parameter parameter, String text) {
        return ParameterChecks.text(parameter, text);
    }

    /** The limits in words; empty if there are none. */
    public static String limits(Parameter parameter) {
        return ParameterChecks.limits(parameter).text();
    }

    /** The plausible range in words; empty if there is none. */
    public static String plausibleRange(Parameter parameter) {
        return ParameterChecks.plausibleRange(parameter).text();
    }
}
