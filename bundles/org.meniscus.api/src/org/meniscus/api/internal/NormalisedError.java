package org.meniscus.api.internal;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.function.BiConsumer;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** En, a difference over its stated uncertainty at k = 2. */
public final class NormalisedError {
    private NormalisedError() {}

    /** @param verdict is told whether |En| ≤ 1, and the reason, unless En is undefined */
    public static void give(Outputs outputs, Result difference, BiConsumer<Boolean, Message> verdict) {
        double en = difference.value() / difference.uncertaintyAtKTwo();
        if (!Double.isFinite(en)) {
            outputs.warn(MESSAGES.get("en-undefined", difference.name()));
            return;
        }
        Parameter parameter = Parameter.quantity("En", "En", "1").intermediate();
        if (difference.row().isPresent()) {
            outputs.result(parameter, difference.row().getAsInt() - 1, Quantity.constant(en));
        } else {
            outputs.result(parameter, Quantity.constant(en));
        }
        verdict.accept(
                difference.isWithin(difference.uncertaintyAtKTwo()),
                MESSAGES.get("en-value", Rounded.of(en, 0.1, Unit.ONE).value()));
    }

    public static void state(Outputs outputs, Message label, Result error) {
        give(
                outputs,
                error,
                (within, en) -> outputs.state(
                        label, within ? MESSAGES.get("not-significant", en) : MESSAGES.get("significant", en)));
    }
}
