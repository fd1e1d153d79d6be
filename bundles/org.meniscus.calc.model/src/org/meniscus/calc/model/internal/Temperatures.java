package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.meniscus.calc.model.internal.Expression.Link;
import org.meniscus.calc.model.internal.Level.Kind;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Watches one equation for a temperature in °C or °F that enters in kelvin. That is refused where the other reading is
 * the likelier one, and gets a warning unless the equation shows that it was meant. */
final class Temperatures {
    /**
     * One factor of a product.
     *
     * @param base the value itself, or what it is a power of
     */
    record Factor(Link link, ModelValue value, ModelValue base) {}

    private static final Pattern NAMED_AS_DIFFERENCE = Pattern.compile("d_?[tTθϑ].*|[Δ∆δ].*|(?i:delta|diff|corr).*");
    private static final double ICE_POINT = 273.15;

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

    /** The argument of a reference equation. */
    static Quantity argument(ModelValue value) {
        kindOf(value);
        return value.quantity();
    }

    /** A temperature that the model declares to count from absolute zero. */
    static ModelValue absolute(ModelValue value) {
        if (!value.isInKelvin() || value.level().celsius() && kindOf(value) == Kind.DIFFERENCE) {
            throw new InvalidValueException(MESSAGES.get("absolute-needs-temperature"));
        }
        return new ModelValue(value.quantity(), value.origin(), Level.absolute());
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

    void checkResult(ModelValue value) {
        Level level = value.level();
        if (level.celsius() && level.rescaled() && level.restsOnZero()) {
            warnings.take(MESSAGES.get("temperature-in-product", result, MESSAGES.get("value-in-degrees")));
        }
    }

    /** For a power that is no factor of a product. */
    void checkPower(Expression.Power power, ModelValue base, double exponent) {
        if (isCelsius(base) && !KelvinFactors.isThermodynamicPower(exponent)) {
            warnings.take(MESSAGES.get("temperature-in-product", result, subject(power.base())));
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
        inKelvin.stream().filter(factor -> factor.base().level().celsius()).forEach(factor -> check(factor, factors));
        return product.level();
    }

    /** A ratio of quantities, as in t*p2/p1, may scale a thermodynamic temperature. A gain or a weight may not. */
    private Level scaled(Factor only, List<Factor> factors) {
        Quantity scale = Quantity.constant(1);
        ModelValue.Origin origin = ModelValue.Origin.CONSTANTS;
        for (Factor factor : factors) {
            if (factor != only) {
                Quantity next = factor.value().quantity();
                scale = factor.link().inverse() ? scale.dividedBy(next) : scale.times(next);
                origin = origin.and(factor.value().origin());
            }
        }
        Level level = only.value().level();
        if (origin == ModelValue.Origin.CONSTANTS || !level.celsius()) {
            return level.times(scale.value(), Map.of(), origin != ModelValue.Origin.CONSTANTS);
        }
        if (isCelsius(only.value()) && isNamedAsDifference(only)) {
            throw refusal(only);
        }
        Map<Input, Double> slopes = new HashMap<>();
        scale.budget().lines().forEach(line -> slopes.put(line.input(), line.sensitivity()));
        boolean ratio = slopes.keySet().stream().anyMatch(input -> !input.hasDimensionOf(Unit.ONE));
        return level.times(scale.value(), slopes, ratio);
    }

    private void check(Factor factor, List<Factor> factors) {
        ModelValue base = factor.base();
        boolean muddled = false;
        if (base.kind() == Kind.NEITHER) {
            // As in R*(t1 + t2)/2, the product's own numbers may make a temperature of it.
            double constants = constantPart(factors);
            muddled = base.level()
                            .times(factor.link().inverse() ? 1 / constants : constants)
                            .kind(0)
                    == Kind.NEITHER;
        } else if (!isCelsius(base)) {
            return;
        }
        KelvinFactors.Reading reading = KelvinFactors.reading(factor, factors);
        if (reading == KelvinFactors.Reading.DEGREES
                || reading != KelvinFactors.Reading.KELVIN && isNamedAsDifference(factor)) {
            throw refusal(factor);
        }
        if (muddled) {
            warnings.take(MESSAGES.get("temperatures-added", result));
        } else if (reading == KelvinFactors.Reading.OPEN || isNamedAsDifference(factor)) {
            warnings.take(MESSAGES.get("temperature-in-product", result, subject(bare(factor))));
        }
    }

    private static boolean isNamedAsDifference(Factor factor) {
        return bare(factor) instanceof Expression.Name name
                && NAMED_AS_DIFFERENCE.matcher(name.name()).matches();
    }

    private static EquationException refusal(Factor factor) {
        return new EquationException(
                bare(factor).offset(), MESSAGES.get("temperature-as-factor", subject(bare(factor))));
    }

    private static Message subject(Expression operand) {
        return operand instanceof Expression.Name name ? Message.plain(name.name()) : MESSAGES.get("value-in-degrees");
    }

    private static Expression bare(Factor factor) {
        Expression operand = factor.link().operand();
        operand = operand instanceof Expression.Negation negation ? negation.operand() : operand;
        return operand instanceof Expression.Power power ? power.base() : operand;
    }

    static double constantPart(List<Factor> factors) {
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
