package org.meniscus.calc.model.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.calc.model.internal.Temperatures.Factor;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** Tells from the other factors of a product how a temperature in °C or °F is meant in it. */
final class KelvinFactors {
    enum Reading {
        /** From absolute zero. */
        KELVIN,
        /** From the zero of its own scale, or as a difference. */
        DEGREES,
        OPEN
    }

    private static final Pattern KELVIN_BELOW = Pattern.compile(".*/.*K.*");
    private static final Pattern KELVIN_ABOVE = Pattern.compile("[^/]*K.*");

    /** The gas and Stefan-Boltzmann constants have these units. */
    private static final List<Unit> THERMODYNAMIC =
            Stream.of("J/(mol K)", "W/(m2 K4)").map(Unit::of).toList();

    /** A heat capacity has these units, but so have an entropy and the gas constant of one gas. */
    private static final List<Unit> CALORIC =
            Stream.of("J/(kg K)", "J/K").map(Unit::of).toList();

    /** Boltzmann's constant, the gas constants of air and water vapour, and k/e with and without ln 10. */
    private static final List<Quantity> CONSTANTS = List.of(
            Quantity.constant(1.380649e-23, Unit.of("J/K")),
            Quantity.constant(287.05, Unit.of("J/(kg K)")),
            Quantity.constant(461.52, Unit.of("J/(kg K)")),
            Quantity.constant(86.173, Unit.of("µV/K")),
            Quantity.constant(198.42, Unit.of("µV/K")));

    private KelvinFactors() {}

    static boolean isThermodynamicPower(double exponent) {
        return exponent < 0 || exponent == 4 || exponent != Math.rint(exponent);
    }

    static Reading reading(Factor temperature, List<Factor> factors) {
        List<Factor> others =
                factors.stream().filter(factor -> factor != temperature).toList();
        if (others.stream().anyMatch(KelvinFactors::isThermodynamic)) {
            return Reading.KELVIN;
        }
        if (factors.stream().anyMatch(KelvinFactors::isCountOfDegrees)
                || !temperature.link().inverse() && others.stream().anyMatch(KelvinFactors::isCoefficient)) {
            return Reading.DEGREES;
        }
        boolean reciprocal = temperature.link().inverse()
                && others.stream().allMatch(factor -> factor.value().origin() == ModelValue.Origin.CONSTANTS);
        boolean power = temperature.link().operand() instanceof Expression.Power
                        && KELVIN_BELOW.matcher(symbol(temperature)).matches()
                || symbol(temperature).matches("K(⁴|\\^.*)");
        return reciprocal || power ? Reading.KELVIN : Reading.OPEN;
    }

    /** A constant of thermodynamics, or a temperature that is in kelvin already. */
    private static boolean isThermodynamic(Factor factor) {
        ModelValue value = factor.value();
        Quantity quantity = value.quantity();
        if (value.isInKelvin()) {
            return !value.level().celsius() && value.kind() == Level.Kind.TEMPERATURE;
        }
        return THERMODYNAMIC.stream().anyMatch(quantity::hasDimensionOf)
                || CONSTANTS.stream()
                        .anyMatch(constant -> quantity.hasDimensionOf(constant.unit())
                                && Math.abs(Math.abs(quantity.value() / constant.value()) - 1) < 0.003);
    }

    /** Such as an expansion coefficient or a sensor's sensitivity, or the inverse of one as a divisor. */
    private static boolean isCoefficient(Factor factor) {
        return !factor.base().isInKelvin()
                && CALORIC.stream().noneMatch(factor.value().quantity()::hasDimensionOf)
                && (factor.link().inverse() ? KELVIN_ABOVE : KELVIN_BELOW)
                        .matcher(symbol(factor))
                        .matches();
    }

    /** A divisor such as 1 [°C], 100 [°C] or 5 [Δ°C], by which a formula counts degrees. */
    private static boolean isCountOfDegrees(Factor factor) {
        return factor.link().inverse()
                && factor.link().operand() instanceof Expression.Literal literal
                && (literal.unit().isDifference()
                        || literal.unit().hasOffset()
                                && List.of(1.0, 100.0, 1000.0).contains(literal.number()));
    }

    private static String symbol(Factor factor) {
        return factor.value().quantity().unit().coherent().symbol();
    }
}
