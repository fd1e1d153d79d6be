package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Condition;
import org.meniscus.api.Measurand;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The measurand's name heads the certificate, so it must not promise what the characterisation does not hold for. */
final class NamedConditions {
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)\\b(?:at|bei)\\s+(-?\\d+(?:[.,]\\d+)?)\\s*(?:°\\s?C|℃|degC)");

    /** In kelvins. The first is 0.001 in the pH of a TRIS buffer. */
    private static final double NEGLIGIBLE = 0.03;

    private static final double MOST = 0.2;

    private NamedConditions() {}

    static void review(Measurand characterised, Inputs inputs, Outputs outputs) {
        String name = inputs.has(Validity.MEASURAND) ? inputs.text(Validity.MEASURAND) : "";
        String kind = characterised.kind();
        if (name.matches("(?s)pH(_?T)?\\b.*") && !kind.isEmpty() && !kind.matches("ph(-.*)?")) {
            throw inputs.problem(Validity.MEASURAND, MESSAGES.get("named-scale", kind));
        }
        Matcher named = TEMPERATURE.matcher(name);
        Optional<Condition> held = characterised.condition(Condition.TEMPERATURE);
        if (held.isEmpty() || !named.find()) {
            return;
        }
        Unit celsius = Unit.of("°C");
        double promised = celsius.toSi(Double.parseDouble(named.group(1).replace(',', '.')));
        double gap = Math.abs(promised - held.get().value()) - 1e-9;
        Message mismatch = MESSAGES.get(
                "named-temperature",
                Rounded.exact(promised, celsius),
                held.get().text());
        if (gap > MOST) {
            throw inputs.problem(Validity.MEASURAND, mismatch);
        }
        if (gap > NEGLIGIBLE) {
            outputs.warn(mismatch);
        }
    }
}
