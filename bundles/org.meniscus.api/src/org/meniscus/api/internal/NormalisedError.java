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

/** En, a difference over twice its standard uncertainty. */
public final class NormalisedError {
    private NormalisedError() {}

    /** @param verdict is told whether |En| ≤ 1, and the reason, unless En is undefined */
    public static void give(Outputs outputs, Result difference, BiConsumer<Boolean, Message> verdict) {
        double en = difference.value() / (2 * difference.budget().standardUncertainty());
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
                Math.abs(en) <= 1,
                MESSAGES.get("en-value", Rounded.of(en, 0.1, Unit.ONE).value()));
    }
}
