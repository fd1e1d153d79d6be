package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Limits on the estimate of an equation's argument, given in {@code unit}. Both ends belong to the range. */
record Range(Supplier<Message> argument, double lowest, double highest, Unit unit) {
    /** Keeps a limit inside the range when it was typed in another unit. */
    private static final double ROUNDING = 1e-12;

    /** For where the equation was established. The message leaves out the value, so that rows share one warning. */
    void warnOutside(Supplier<Message> equation, Quantity value, Consumer<String> warnings) {
        if (!contains(value)) {
            MessageSink.send(warnings, MESSAGES.get("outside-range", argument.get(), equation.get(), limits()));
        }
    }

    /** For where the equation has a meaning at all. */
    void require(Supplier<Message> equation, Quantity value) {
        if (!contains(value)) {
            throw new InvalidValueException(MESSAGES.get(
                    "no-meaning", argument.get(), Rounded.exact(value.value(), unit), equation.get(), limits()));
        }
    }

    boolean contains(Quantity value) {
        // Quantity.in words the refusal of a wrong dimension, but is too dear for every row of a long table.
        double number = value.hasDimensionOf(unit)
                ? unit.fromSi(value.value())
                : value.in(unit).value();
        double slack = ROUNDING * (highest - lowest);
        return number >= lowest - slack && number <= highest + slack;
    }

    private Message limits() {
        return MESSAGES.get("limits", Rounded.exact(unit.toSi(lowest), unit), Rounded.exact(unit.toSi(highest), unit));
    }
}
