package org.meniscus.engine.internal.input;

import java.util.List;
import java.util.Map;
import org.meniscus.api.Condition;
import org.meniscus.job.Amount;
import org.meniscus.uncertainty.Unit;

/** How far the condition at which a value holds is from that at which it is needed. */
enum ConditionGap {
    NEGLIGIBLE,
    NOTABLE,
    TOO_WIDE;

    /** For a rule that states no tolerances. Any other condition has relative ones. */
    private static final Map<String, List<String>> USUAL = Map.of(
            Condition.TEMPERATURE, List.of("0.01 K", "0.2 K"),
            Condition.PRESSURE, List.of("5 kPa", "50 kPa"),
            Condition.SALINITY, List.of("0.05", "0.5"),
            Condition.WAVELENGTH, List.of("0.1 nm", "1 nm"));

    private static final double[] RELATIVE = {1e-3, 1e-2};

    /** @param stated the two tolerances, or none */
    static ConditionGap between(Condition held, Condition needed, List<String> stated) {
        if (!held.unit().hasDimensionOf(needed.unit())) {
            return TOO_WIDE;
        }
        // A pure number is compared as it is written, so that a salinity of 35 is near one of 35.165 g/kg.
        boolean number = held.unit().hasDimensionOf(Unit.ONE);
        double from = number ? held.unit().fromSi(held.value()) : held.value();
        double to = number ? needed.unit().fromSi(needed.value()) : needed.value();
        List<String> tolerances = stated.isEmpty() ? USUAL.getOrDefault(held.name(), List.of()) : stated;
        int beyond = 0;
        for (int i = 0; i < RELATIVE.length; i++) {
            double limit = tolerances.isEmpty() ? RELATIVE[i] * Math.abs(to) : size(tolerances.get(i));
            beyond += Math.abs(from - to) > limit * (1 + 1e-9) ? 1 : 0;
        }
        return values()[beyond];
    }

    private static double size(String text) {
        Amount amount = Amount.parseExact(text);
        return amount.unit().orElse(Unit.ONE).difference().toSi(amount.number());
    }
}
