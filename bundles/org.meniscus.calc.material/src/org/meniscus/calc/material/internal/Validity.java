package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.table.Days;
import org.meniscus.uncertainty.Unit;

/** What a certificate says about the property and the batch, how long it holds, and under what storage. */
final class Validity {
    static final Parameter MEASURAND = Parameter.text("measurand", "Certified property")
            .optional()
            .withHelp("With its conditions, such as pH on the total scale at 25 °C.");
    static final Parameter BATCH = Parameter.text("batch", "Batch").optional();
    static final Parameter STORAGE = Parameter.text("storage", "Storage").optional();
    static final Parameter START = Parameter.text("characterised", "Date of characterisation")
            .optional()
            .withHelp("As in 2026-03-31. The shelf life runs from this day.");
    static final Parameter SHELF_LIFE = Parameter.quantity("shelf-life", "Shelf life", "month")
            .withLimits(0.01, 1200)
            .exact();

    private Validity() {}

    static void state(Inputs inputs, Outputs outputs) {
        List<String> missing = new ArrayList<>();
        for (Parameter detail : List.of(MEASURAND, BATCH, START, STORAGE)) {
            if (!inputs.has(detail) || inputs.text(detail).isBlank()) {
                missing.add(detail.name());
            } else if (detail == START) {
                outputs.state(MESSAGES.get("expiry-date"), expiry(inputs).toString());
            }
        }
        if (!missing.isEmpty()) {
            outputs.warn(MESSAGES.get("details-missing", String.join(", ", missing)));
        }
    }

    /** Whole months are those of the calendar. Any other time is cut to whole days. */
    private static LocalDate expiry(Inputs inputs) {
        LocalDate start;
        try {
            start = Days.parse(inputs.text(START)).first();
        } catch (InputException e) {
            throw inputs.problem(START, e.problem());
        }
        double seconds = inputs.quantity(SHELF_LIFE).value();
        double months = StorageStability.MONTH.fromSi(seconds);
        return Math.abs(months - Math.rint(months)) < 1e-9
                ? start.plusMonths(Math.round(months))
                : start.plusDays((long) (Unit.of("d").fromSi(seconds) + 1e-9));
    }
}
