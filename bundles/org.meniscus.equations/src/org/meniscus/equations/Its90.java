package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.KELVIN;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.equations.internal.Its90Reference;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The sub-ranges of ITS-90 for platinum thermometers (Preston-Thomas, Metrologia 27 (1990) 3), named after the fixed
 * points at their ends. W is the resistance over that at 273.16 K. The scale is a definition, and adds no uncertainty.
 */
public enum Its90 {
    ARGON_WATER(83.8058, 273.16, 2),
    MERCURY_GALLIUM(234.3156, 302.9146, 2),
    WATER_GALLIUM(273.15, 302.9146, 1),
    WATER_INDIUM(273.15, 429.7485, 1),
    WATER_TIN(273.15, 505.078, 2),
    WATER_ZINC(273.15, 692.677, 2),
    WATER_ALUMINIUM(273.15, 933.473, 3),
    WATER_SILVER(273.15, 1234.93, 4);

    private static final Range ANY_TEMPERATURE =
            new Range(MESSAGES.later("argument.temperature"), 13.8033, 1235.93, KELVIN);
    private static final Range ANY_RATIO =
            new Range(MESSAGES.later("argument.resistance-ratio-w"), 0.00119, 4.29, Unit.ONE);
    private static final Supplier<Message> SCALE = MESSAGES.later("name.its-90-for-platinum-thermometers");
    private static final double AT_ALUMINIUM = 3.37600860;

    /** In K. A reading at a fixed point scatters to both sides of it. */
    private static final double MARGIN = 0.01;

    private final Range range;
    private final int coefficientCount;

    Its90(double lowest, double highest, int coefficientCount) {
        range = new Range(MESSAGES.later("argument.temperature"), lowest, highest, KELVIN);
        this.coefficientCount = coefficientCount;
    }

    /** Wr, the W of the scale's ideal thermometer. */
    public static Quantity referenceRatio(Quantity temperature) {
        ANY_TEMPERATURE.require(SCALE, temperature);
        return Quantity.apply(Its90Reference.RATIO, Unit.ONE, temperature);
    }

    /** The inverse of {@link #referenceRatio}. */
    public static Quantity referenceTemperature(Quantity ratio) {
        ANY_RATIO.require(SCALE, ratio);
        return Quantity.apply(Its90Reference.TEMPERATURE, KELVIN, ratio);
    }

    /** How many of a, b, c and d its deviation function has. */
    public int coefficientCount() {
        return coefficientCount;
    }

    /** @param coefficients a, b, … of the thermometer's deviation function in this sub-range */
    public Quantity temperature(Quantity ratio, List<Quantity> coefficients, Consumer<String> warnings) {
        if (coefficients.size() != coefficientCount) {
            throw new InvalidValueException(MESSAGES.get("coefficient-count", coefficientCount, coefficients.size()));
        }
        ANY_RATIO.require(SCALE, ratio);
        Quantity temperature = referenceTemperature(ratio.minus(deviation(ratio, coefficients)));
        if (temperature.value() < range.lowest() - MARGIN || temperature.value() > range.highest() + MARGIN) {
            range.warnOutside(MESSAGES.later("name.sub-range-of-its-90"), temperature, warnings);
        }
        return temperature;
    }

    private Quantity deviation(Quantity ratio, List<Quantity> coefficients) {
        if (this == ARGON_WATER) {
            return coefficients
                    .get(0)
                    .plus(coefficients.get(1).times(ratio.ln()))
                    .times(ratio.minus(1));
        }
        Quantity deviation = powers(ratio, coefficients);
        if (this != WATER_SILVER) {
            return deviation;
        }
        // The thermometer's own W at the aluminium point. Each round gains four digits.
        Quantity aluminium = Quantity.constant(AT_ALUMINIUM);
        for (int i = 0; i < 3; i++) {
            aluminium = powers(aluminium, coefficients).plus(AT_ALUMINIUM);
        }
        return deviation.plus(coefficients
                .get(3)
                .times(ratio.minus(aluminium).max(Quantity.constant(0)).pow(2)));
    }

    /** a(W − 1) + b(W − 1)² + c(W − 1)³, as far as there are coefficients. */
    private static Quantity powers(Quantity ratio, List<Quantity> coefficients) {
        Quantity excess = ratio.minus(1);
        Quantity sum = Quantity.constant(0);
        for (int i = Math.min(coefficients.size(), 3) - 1; i >= 0; i--) {
            sum = sum.plus(coefficients.get(i)).times(excess);
        }
        return sum;
    }
}
