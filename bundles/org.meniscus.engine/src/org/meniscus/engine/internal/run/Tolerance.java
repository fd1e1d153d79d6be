package org.meniscus.engine.internal.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** One entry under a job's {@code conformity}: a result's limits and the decision rule. */
final class Tolerance {
    private static final String GUARD_BAND = "guard-band";

    private final String name;
    private final Fields fields;

    Tolerance(String name, YamlNode entry) {
        this.name = name;
        fields = entry.asFields(name).allowing(name, List.of("lower", "upper", GUARD_BAND));
        if (!fields.has("lower") && !fields.has("upper")) {
            throw entry.problem(name, "Give a lower limit, an upper limit or both.");
        }
    }

    Conformity assess(Result result) {
        double lower = limit("lower", result.unit(), Double.NEGATIVE_INFINITY);
        double upper = limit("upper", result.unit(), Double.POSITIVE_INFINITY);
        double guardBand = fields.get(GUARD_BAND)
                .map(entry -> entry.checked(name, () -> guardBand(entry.asText(name), result)))
                .orElse(0.0);
        double u = result.isRaisedToCapability()
                ? result.expandedUncertainty() / result.coverageFactor()
                : result.budget().standardUncertainty();
        return fields.checked(name, () -> Conformity.assess(result.budget(), u, lower, upper, guardBand));
    }

    /** The verdict with the limits and the rule, both of which ISO/IEC 17025 (7.8.6.2) wants stated. */
    Check check(Result result, Conformity conformity) {
        Unit spread = result.unit().difference();
        String rule = conformity.guardBand() == 0
                ? "simple acceptance"
                : "guarded acceptance with a guard band of "
                        + spread.append(Rounded.digits(conformity.guardBand(), 2, spread))
                        + fields.get(GUARD_BAND)
                                .map(entry -> entry.asText(name).strip())
                                .filter(Tolerance::isMultiple)
                                .map(multiple -> " (" + multiple + ")")
                                .orElse("");
        return new Check(
                "conformity of " + name,
                conformity.accepted(),
                "The limit" + limits(conformity, result.unit()) + ". Decision rule: " + rule
                        + " (ILAC G8). The probability of conformity is " + percent(conformity.probability()) + ".");
    }

    private double limit(String key, Unit unit, double otherwise) {
        return fields.get(key)
                .map(entry -> entry.checked(name, () -> si(entry.asText(name), unit)))
                .orElse(otherwise);
    }

    private static double si(String text, Unit expected) {
        Amount amount = Amount.parseExact(text);
        if (amount.unit().isEmpty() && !expected.equals(Unit.ONE)) {
            throw new InvalidValueException(
                    "'" + text + "' has no unit. Give it one, such as " + expected.symbol() + ".");
        }
        return ParameterChecks.matching(expected, amount.unit().orElse(Unit.ONE))
                .toSi(amount.number());
    }

    private static boolean isMultiple(String text) {
        return text.endsWith("U");
    }

    private static double guardBand(String text, Result result) {
        double width;
        if (isMultiple(text.strip())) {
            String factor = text.replaceFirst("\\s*[*×]?\\s*U\\s*$", "");
            width = (factor.isBlank() ? 1 : Amount.parseNumber(factor)) * result.expandedUncertainty();
        } else {
            width = si(text, result.unit().difference());
        }
        if (width < 0) {
            throw new InvalidValueException("A guard band cannot be negative. Give it as in U, 1.5 U or 0.1 mg.");
        }
        return width;
    }

    private static String limits(Conformity conformity, Unit unit) {
        if (Double.isInfinite(conformity.upper())) {
            return " is at least " + Rounded.exact(conformity.lower(), unit);
        }
        if (Double.isInfinite(conformity.lower())) {
            return " is at most " + Rounded.exact(conformity.upper(), unit);
        }
        return "s are " + Rounded.exact(conformity.lower(), unit) + " and " + Rounded.exact(conformity.upper(), unit);
    }

    /** Never rounded to a certainty. */
    private static String percent(double probability) {
        if (probability > 0.99999 || probability < 0.00001) {
            return probability > 0.5 ? "above 99.999 %" : "below 0.001 %";
        }
        return BigDecimal.valueOf(100 * probability).setScale(3, RoundingMode.HALF_UP) + " %";
    }
}
