package org.meniscus.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.meniscus.api.Parameter;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.Unit;

/** Declared parameters as text and as JSON. */
final class ParameterViews {
    private ParameterViews() {}

    /** @param given whether the user gives these, as against receiving them */
    static TextTable table(List<Parameter> parameters, boolean given) {
        TextTable table = new TextTable();
        for (Parameter parameter : parameters) {
            String words = (parameter.label() + ". " + parameter.help()).strip() + plausible(parameter);
            if (given) {
                String need = parameter
                        .defaultText()
                        .map(text -> "default " + text)
                        .orElse(parameter.isRequired() ? "required" : "optional");
                table.row(parameter.name(), form(parameter), need, words + choices(parameter));
            } else {
                table.row(parameter.name(), form(parameter), words);
            }
        }
        return table;
    }

    static void naming(Json json, Parameter parameter) {
        json.put("name", parameter.name())
                .put("label", parameter.label())
                .put("help", parameter.help())
                .put("unit", parameter.unit().map(Unit::asciiSymbol));
    }

    static void fields(Json json, Parameter parameter) {
        naming(json, parameter);
        json.put("kind", parameter.kind().name().toLowerCase(Locale.ROOT))
                .put("required", parameter.isRequired())
                .put("default", parameter.defaultText())
                .texts("choices", parameter.choices())
                .put("lowest", parameter.lowest())
                .put("highest", parameter.highest())
                .put("measured", parameter.isMeasured());
        range(json, parameter);
    }

    static void result(Json json, Parameter parameter) {
        naming(json, parameter);
        range(json, parameter);
    }

    /** In the declared unit. */
    private static void range(Json json, Parameter parameter) {
        parameter.plausibleRange().ifPresent(range -> {
            Unit unit = parameter.unit().orElseThrow();
            DoubleUnaryOperator declared = end ->
                    unit.equals(range.unit()) ? end : unit.fromSi(range.unit().toSi(end));
            json.put("plausibleLowest", declared.applyAsDouble(range.lowest()))
                    .put("plausibleHighest", declared.applyAsDouble(range.highest()));
        });
    }

    /** Limits on both sides serve as the range of a quantity that has no plausible one. */
    private static String plausible(Parameter parameter) {
        if (parameter.plausibleRange().isPresent()) {
            return " Plausible from " + TypedValues.plausibleRange(parameter) + ".";
        }
        boolean bounded = parameter.isMeasured() && Double.isFinite(parameter.highest() - parameter.lowest());
        return bounded ? " It must be " + TypedValues.limits(parameter) + "." : "";
    }

    private static String form(Parameter parameter) {
        return switch (parameter.kind()) {
            case QUANTITY ->
                parameter
                        .unit()
                        .map(unit -> unit.equals(Unit.ONE) ? "number" : unit.symbol())
                        .orElse("any unit");
            case INTEGER -> "whole number";
            case CHOICE -> "choice";
            case TEXT, LINES -> "text";
        };
    }

    private static String choices(Parameter parameter) {
        return parameter.choices().isEmpty() ? "" : " One of: " + String.join(", ", parameter.choices()) + ".";
    }
}
