package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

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
import org.meniscus.uncertainty.message.Message;

/** One entry under a job's {@code conformity}: a result's limits and the decision rule. */
final class Tolerance {
    private static final String GUARD_BAND = "guard-band";

    private final String name;
    private final Fields fields;

    Tolerance(String name, YamlNode entry) {
        this.name = name;
        fields = entry.asFields(name).allowing(name, List.of("lower", "upper", GUARD_BAND));
        if (!fields.has("lower") && !fields.has("upper")) {
            throw entry.problem(name, MESSAGES.get("no-limit"));
        }
    }

    Conformity assess(Result result) {
        double lower = limit("lower", result.unit(), Double.NEGATIVE_INFINITY);
        double upper = limit("upper", result.unit(), Double.POSITIVE_INFINITY);
        double guardBand = fields.get(GUARD_BAND)
                .map(entry -> entry.checked(name, () -> guardBand(entry.asText(name), result)))
                .orElse(0.0);
        double u = result.expandedUncertainty() / result.coverageFactor();
        return fields.checked(name, () -> Conformity.assess(result.budget(), u, lower, upper, guardBand));
    }

    /** The verdict with the limits and the rule, both of which ISO/IEC 17025 (7.8.6.2) wants stated. */
    Check check(Result result, Conformity conformity) {
        Message probability = MESSAGES.get("probability-of-conformity", percent(conformity.probability()));
        return new Check(
                MESSAGES.get("conformity", name),
                conformity.accepted(),
                Message.join(
                        " ",
                        List.of(
                                limits(conformity, result.unit()),
                                rule(conformity, result.unit().difference()),
                                probability)));
    }

    private Message rule(Conformity conformity, Unit spread) {
        if (conformity.guardBand() == 0) {
            return MESSAGES.get("simple-acceptance");
        }
        String width = spread.append(Rounded.digits(conformity.guardBand(), 2, spread));
        return fields.get(GUARD_BAND)
                .map(entry -> entry.asText(name).strip())
                .filter(Tolerance::isMultiple)
                .map(multiple -> MESSAGES.get("guarded-acceptance-multiple", width, multiple))
                .orElseGet(() -> MESSAGES.get("guarded-acceptance", width));
    }

    private double limit(String key, Unit unit, double otherwise) {
        return fields.get(key)
                .map(entry -> entry.checked(name, () -> si(entry.asText(name), unit)))
                .orElse(otherwise);
    }

    static double si(String text, Unit expected) {
        Amount amount = Amount.parseExact(text);
        if (amount.unit().isEmpty() && !expected.equals(Unit.ONE)) {
            throw new InvalidValueException(MESSAGES.get("limit-without-unit", text, expected.symbol()));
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
            throw new InvalidValueException(MESSAGES.get("negative-guard-band"));
        }
        return width;
    }

    private static Message limits(Conformity conformity, Unit unit) {
        if (Double.isInfinite(conformity.upper())) {
            return MESSAGES.get("lower-limit", Rounded.exact(conformity.lower(), unit));
        }
        if (Double.isInfinite(conformity.lower())) {
            return MESSAGES.get("upper-limit", Rounded.exact(conformity.upper(), unit));
        }
        return MESSAGES.get(
                "both-limits", Rounded.exact(conformity.lower(), unit), Rounded.exact(conformity.upper(), unit));
    }

    /** Never rounded to a certainty. */
    private static Message percent(double probability) {
        if (probability > 0.99999 || probability < 0.00001) {
            return probability > 0.5 ? MESSAGES.get("nearly-certain") : MESSAGES.get("nearly-impossible");
        }
        return Message.plain(BigDecimal.valueOf(100 * probability).setScale(3, RoundingMode.HALF_UP) + " %");
    }
}
