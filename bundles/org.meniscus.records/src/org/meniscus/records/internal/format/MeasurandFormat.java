package org.meniscus.records.internal.format;

import org.meniscus.api.Condition;
import org.meniscus.api.Measurand;

/** A result's kind and conditions. Both keys are written even if empty, which tells it from format version 1. */
final class MeasurandFormat {
    private static final String KIND = "kind";

    private MeasurandFormat() {}

    static JsonValue put(JsonValue result, Measurand measurand) {
        return result.put(KIND, measurand.kind())
                .put(
                        "conditions",
                        measurand.conditions(),
                        condition -> JsonValue.object()
                                .put("name", condition.name())
                                .put("value", condition.value())
                                .put("unit", condition.unit().toString())
                                .put("u", condition.standardUncertainty()));
    }

    static boolean isIn(JsonValue result) {
        return result.find(KIND).isPresent();
    }

    static Measurand get(JsonValue result, BudgetFormat.Reader units) {
        if (!isIn(result)) {
            return Measurand.UNSTATED;
        }
        return new Measurand(
                result.text(KIND),
                result.list(
                        "conditions",
                        node -> new Condition(
                                node.text("name"), node.number("value"), units.unit(node), node.number("u"))));
    }
}
