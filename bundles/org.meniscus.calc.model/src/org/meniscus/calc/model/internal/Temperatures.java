package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.calc.model.internal.Expression.Link;
import org.meniscus.calc.model.internal.Level.Kind;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Watches one equation for a temperature in °C or °F that enters in kelvin where that was probably not meant. */
final class Temperatures {
    /**
     * One factor of a product.
     *
     * @param base the value itself, or what it is a power of
     */
    record Factor(Link link, ModelValue value, ModelValue base) {}

    private static final Pattern NAMED_AS_DIFFERENCE = Pattern.compile("d_?[tTθϑ].*|[Δ∆δ].*|(?i:delta|diff|corr).*");
    private static final Pattern PER_KELVIN = Pattern.compile(".*/.*K.*");
    /** The gas, Boltzmann and Stefan-Boltzmann constants, which do go with a thermodynamic temperature. */
    private static final List<Unit> THERMODYNAMIC =
            Stream.of("J/(mol K)", "J/(kg K)", "J/K", "W/(m2 K4)").map(Unit::of).toList();

    private static final double ICE_POINT = 273.15;
    /** A factor this close to one is a correction factor. */
    private static final double NEARLY_ONE = 0.05;

    private final String result;
    private final MessageSink warnings;

    Temperatures(String result, MessageSink warnings) {
        this.result = result;
        this.warnings = warnings;
    }

    /** Refuses what is neither a temperature nor a difference. */
    static Kind kindOf(ModelValue value) {
        if (value.kind() == Kind.NEITHER) {
            throw new InvalidValueException(MESSAGES.get("not-a-temperature"));
        }
        return value.kind();
    }

    /** The unit in which to take a numerical value: a difference has no zero point. */
    Unit reading(ModelValue value, Unit unit) {
        if (!unit.hasOffset() || !value.isInKelvin()) {
            return unit;
        }
        Kind kind = kindOf(value);
        warnIfGuessed(value, MESSAGES.get("argument-of-value", result));
        return kind == Kind.DIFFERENCE ? unit.difference() : unit;
    }

    void warnIfGuessed(ModelValue value, Message subject) {
        if (value.level().isGuessed()) {
            warnings.take(
                    value.kind() == Kind.DIFFERENCE
                            ? MESSAGES.get("taken-for-difference", subject)
                            : MESSAGES.get("taken-for-temperature", subject));
        }
    }

    void checkSum(ModelValue left, ModelValue right) {
        if (isCelsius(left) && isIcePoint(right) || isCelsius(right) && isIcePoint(left)) {
            warnings.take(MESSAGES.get("kelvin-added-twice", result));
        }
    }

    /** The level of a product: that of its one factor in kelvin, scaled by the others, if there is such a one. */
    Level ofProduct(List<Factor> factors, ModelValue product) {
        List<Factor> inKelvin =
                factors.stream().filter(factor -> factor.base().isInKelvin()).toList();
        if (inKelvin.size() == 1 && product.isInKelvin()) {
            Factor only = inKelvin.get(0);
            if (!only.link().inverse() && only.value().isInKelvin()) {
                return scaled(only, factors);
            }
        }
        if (inKelvin.stream().anyMatch(factor -> factor.base().level().celsius())) {
            boolean coefficient = factors.stream().anyMatch(Temperatures::isCoefficient);
            double constants = constantPart(factors);
            inKelvin.forEach(factor -> check(factor, coefficient, constants));
        }
        return product.level();
    }

    private Level scaled(Factor only, List<Factor> factors) {
        double scale = 1;
        ModelValue.Origin origin = ModelValue.Origin.CONSTANTS;
        for (Factor factor : factors) {
            if (factor != only) {
                scale = applied(scale, factor);
                origin = origin.and(factor.value().origin());
            }
        }
        boolean constant = origin == ModelValue.Origin.CONSTANTS;
        if (!constant && isCelsius(only.value()) && Math.abs(scale - 1) < NEARLY_ONE) {
            warnOfKelvin(only);
        }
        return only.value().level().times(scale, constant);
    }

    private void check(Factor factor, boolean coefficient, double constants) {
        ModelValue base = factor.base();
        Expression operand = bare(factor);
        if (base.kind() == Kind.NEITHER) {
            // As in R*(t1 + t2)/2, the product's own numbers may make a temperature of it.
            double scale = factor.link().inverse() ? 1 / constants : constants;
            if (base.level().times(scale, true).kind(0) == Kind.NEITHER) {
                warnings.take(MESSAGES.get("temperatures-added", result));
                return;
            }
        } else if (!isCelsius(base)) {
            return;
        }
        boolean named = operand instanceof Expression.Name name
                && NAMED_AS_DIFFERENCE.matcher(name.name()).matches();
        boolean oneDegree = operand instanceof Expression.Literal literal && literal.number() == 1;
        if (named || oneDegree || coefficient && !factor.link().inverse()) {
            warnOfKelvin(factor);
        }
    }

    private void warnOfKelvin(Factor factor) {
        Message subject = bare(factor) instanceof Expression.Name name
                ? Message.plain(name.name())
                : MESSAGES.get("value-in-degrees");
        warnings.take(MESSAGES.get("temperature-in-product", result, subject));
    }

    private static Expression bare(Factor factor) {
        Expression operand = factor.link().operand();
        operand = operand instanceof Expression.Negation negation ? negation.operand() : operand;
        return operand instanceof Expression.Power power ? power.base() : operand;
    }

    /** Such as an expansion coefficient or a sensor's sensitivity. */
    private static boolean isCoefficient(Factor factor) {
        ModelValue value = factor.value();
        return !factor.link().inverse()
                && THERMODYNAMIC.stream().noneMatch(value.quantity()::hasDimensionOf)
                && PER_KELVIN
                        .matcher(value.quantity().unit().coherent().symbol())
                        .matches();
    }

    private static double constantPart(List<Factor> factors) {
        double product = 1;
        for (Factor factor : factors) {
            if (factor.value().origin() == ModelValue.Origin.CONSTANTS
                    && factor.value().quantity().hasDimensionOf(Unit.ONE)) {
                product = applied(product, factor);
            }
        }
        return product;
    }

    private static double applied(double product, Factor factor) {
        double number = factor.value().quantity().value();
        return factor.link().inverse() ? product / number : product * number;
    }

    private static boolean isCelsius(ModelValue value) {
        return value.level().celsius() && value.kind() == Kind.TEMPERATURE;
    }

    private static boolean isIcePoint(ModelValue value) {
        return !value.level().celsius()
                && value.level().likely() == 1
                && Math.abs(value.quantity().value() - ICE_POINT) < 0.2;
    }
}
