package org.meniscus.calc.model.internal;

import java.util.HashMap;
import java.util.Map;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/**
 * Whether a value in kelvin is a temperature or a difference, as a weight: how often it contains the zero of the
 * scale. A temperature has weight 1 and a difference 0; weights add and scale as the values do. A plain K can be
 * either, so the weight is known only within limits.
 *
 * @param likely the weight if each plain K is judged by its size
 * @param celsius whether anything given in °C or °F went into it
 * @param rescaled whether it was multiplied by an input as a thermodynamic temperature may be, to any weight
 * @param slopes how the weight moves with the uncertain inputs that scale a temperature in °C or °F
 */
record Level(
        double lowest, double likely, double highest, boolean celsius, boolean rescaled, Map<Input, Double> slopes) {
    enum Kind {
        TEMPERATURE,
        DIFFERENCE,
        /** Such as the sum of two temperatures. */
        NEITHER
    }

    static final Unit KELVIN = Unit.of("K");
    /** That of a difference, and of anything that is not in kelvin. */
    static final Level NONE = new Level(0, 0, 0, false, false, Map.of());

    /** In kelvin. Few laboratories go below it, and few differences above. */
    private static final double COLDEST_LIKELY = 150;

    private static final double ROUNDING = 1e-9;

    /** That of a value as it was written. */
    static Level of(Quantity value, Unit unit) {
        if (unit.hasOffset()) {
            return new Level(1, 1, 1, true, false, Map.of());
        }
        return unit.isDifference() ? NONE : unknown(value);
    }

    /** That of a value about which only the size is known. */
    static Level unknown(Quantity value) {
        return value.hasDimensionOf(KELVIN) && value.value() > 0
                ? new Level(0, value.value() < COLDEST_LIKELY ? 0 : 1, 1, false, false, Map.of())
                : NONE;
    }

    Level plus(Level other) {
        return new Level(
                lowest + other.lowest,
                likely + other.likely,
                highest + other.highest,
                celsius || other.celsius,
                rescaled || other.rescaled,
                sum(slopes, other.slopes));
    }

    Level times(double factor) {
        return times(factor, Map.of(), false);
    }

    /**
     * @param ofFactor the factor's own slopes
     * @param thermodynamic whether the product may have any weight
     */
    Level times(double factor, Map<Input, Double> ofFactor, boolean thermodynamic) {
        double a = lowest * factor;
        double b = highest * factor;
        boolean weighs = !is(lowest, 0) || !is(highest, 0);
        return new Level(
                Math.min(a, b),
                likely * factor,
                Math.max(a, b),
                celsius,
                rescaled || weighs && thermodynamic,
                sum(scaled(slopes, factor), scaled(ofFactor, likely)));
    }

    /** The same value as a thermodynamic temperature, about which no doubt is left. */
    static Level absolute() {
        return new Level(1, 1, 1, false, true, Map.of());
    }

    /** Whether the value or its uncertainty would be another if temperatures were counted from another zero. */
    boolean restsOnZero() {
        return !allows(0) && !allows(1) || moves();
    }

    private boolean moves() {
        return slopes.entrySet().stream()
                .anyMatch(each -> !is(each.getValue() * each.getKey().standardUncertainty(), 0));
    }

    private static Map<Input, Double> sum(Map<Input, Double> first, Map<Input, Double> second) {
        if (second.isEmpty()) {
            return first;
        }
        Map<Input, Double> sum = new HashMap<>(first);
        second.forEach((input, slope) -> sum.put(input, sum.getOrDefault(input, 0.0) + slope));
        return sum;
    }

    private static Map<Input, Double> scaled(Map<Input, Double> slopes, double factor) {
        Map<Input, Double> scaled = new HashMap<>();
        slopes.forEach((input, slope) -> scaled.put(input, slope * factor));
        return scaled;
    }

    /** What makes the equation consistent, or else what the sizes suggest. */
    Kind kind(double kelvin) {
        if (restsOnZero() && !rescaled) {
            return Kind.NEITHER;
        }
        if (allows(0) != allows(1)) {
            return allows(1) ? Kind.TEMPERATURE : Kind.DIFFERENCE;
        }

        boolean temperature = is(likely, 1) || !is(likely, 0) && kelvin >= COLDEST_LIKELY;
        return temperature ? Kind.TEMPERATURE : Kind.DIFFERENCE;
    }

    /** Whether {@link #kind} rests on sizes. */
    boolean isGuessed() {
        double weight = allows(1) ? 1 : 0;
        return allows(0) == allows(1) || !is(lowest, weight) && !is(likely, weight) && !is(highest, weight);
    }

    private boolean allows(double weight) {
        return lowest - ROUNDING <= weight && weight <= highest + ROUNDING;
    }

    private static boolean is(double weight, double wanted) {
        return Math.abs(weight - wanted) <= ROUNDING;
    }
}
