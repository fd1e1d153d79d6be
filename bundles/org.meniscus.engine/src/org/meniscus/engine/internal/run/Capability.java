package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Unit;

/** One line of a lab's declared calibration and measurement capability (ILAC P14), at about 95 % coverage. */
public final class Capability {
    private static final String KEY = "capabilities";
    private static final double NEAR = 0.01;
    private static final Parameter COMBINE = Parameter.choice("combine", "Combine", "sum", "quadrature", "larger");

    final String calculator;
    final String result;
    private final Fields fields;
    private final double from;
    private final double to;
    private final double absolute;
    private final double relative;
    private final String combine;
    private Optional<Unit> dimension = Optional.empty();

    public Capability(YamlNode entry) {
        fields = entry.asFields(KEY)
                .allowing(KEY, List.of("calculator", "result", "from", "to", "U", "relative", "combine"));
        calculator = required("calculator");
        result = required("result");
        from = amount("from", Double.NEGATIVE_INFINITY);
        to = amount("to", Double.POSITIVE_INFINITY);
        absolute = amount("U", 0);
        relative = fields.get("relative")
                .map(typed -> typed.checked("relative", () -> Amount.parseNumber(typed.asText("relative"))))
                .orElse(0.0);
        if (absolute < 0 || relative < 0 || absolute + relative == 0) {
            throw entry.problem(KEY, MESSAGES.get("capability-not-positive"));
        }
        if (from > to) {
            throw entry.problem(KEY, MESSAGES.get("capability-range-reversed"));
        }
        if (fields.has("U") && fields.has("relative") && !fields.has("combine")) {
            throw entry.problem(KEY, MESSAGES.get("capability-needs-combine"));
        }
        combine = fields.get("combine")
                .map(typed -> typed.checked("combine", () -> ParameterChecks.text(COMBINE, typed.asText("combine"))))
                .orElse("sum");
    }

    boolean covers(double value, Unit unit) {
        double slack = 1e-14 * Math.abs(value);
        return dimension.map(unit::hasDimensionOf).orElse(true) && value + slack >= from && value - slack <= to;
    }

    /** Whether the value is so close to the range that an end of it is probably the nominal value. */
    boolean isNear(double value, Unit unit) {
        double end = Math.max(from, Math.min(to, value));
        double width = to > from ? to - from : Double.POSITIVE_INFINITY;
        return covers(end, unit) && Math.abs(value - end) <= NEAR * Math.min(Math.abs(end), width);
    }

    double at(double value) {
        double part = relative * Math.abs(value);
        return switch (combine) {
            case "quadrature" -> Math.hypot(absolute, part);
            case "larger" -> Math.max(absolute, part);
            default -> absolute + part;
        };
    }

    private String required(String key) {
        return fields.get(key)
                .orElseThrow(() -> fields.problem(KEY, MESSAGES.get("capability-incomplete", key)))
                .asText(key);
    }

    private double amount(String key, double otherwise) {
        return fields.get(key)
                .map(entry -> entry.checked(key, () -> {
                    Amount amount = Amount.parseExact(entry.asText(key));
                    Unit given = amount.unit().orElse(Unit.ONE);
                    ParameterChecks.matching(dimension.orElse(given), given);
                    dimension = Optional.of(given);
                    return (key.equals("U") ? given.difference() : given).toSi(amount.number());
                }))
                .orElse(otherwise);
    }
}
