package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meniscus.calc.model.internal.Expression.Link;
import org.meniscus.calc.model.internal.ModelValue.Origin;
import org.meniscus.calc.model.internal.Temperatures.Factor;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.MessageSink;

/** Does the arithmetic of one equation on quantities. */
final class Evaluator {
    private final Map<String, ModelValue> values;
    private final MessageSink warnings;
    private final Temperatures temperatures;

    /** @param values has every name that the equation uses */
    Evaluator(Map<String, ModelValue> values, Temperatures temperatures, MessageSink warnings) {
        this.values = values;
        this.temperatures = temperatures;
        this.warnings = warnings;
    }

    ModelValue evaluate(Expression expression) {
        return EquationException.at(expression.offset(), () -> dispatch(expression));
    }

    private ModelValue dispatch(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return values.get(name.name());
        } else if (expression instanceof Expression.Literal literal) {
            return literal(literal);
        } else if (expression instanceof Expression.Sum sum) {
            return sum(sum.terms());
        } else if (expression instanceof Expression.Product product) {
            return product(product.factors());
        } else if (expression instanceof Expression.Negation negation) {
            return evaluate(negation.operand()).negate();
        } else if (expression instanceof Expression.Power power) {
            ModelValue base = evaluate(power.base());
            ModelValue exponent = evaluate(power.exponent());
            temperatures.checkPower(power, base, exponent.quantity().value());
            return power(base, exponent);
        } else if (expression instanceof Expression.Call call) {
            return call(call);
        } else if (expression instanceof Expression.WithUnit attached) {
            return evaluate(attached.number()).withUnit(attached.unit());
        }
        Expression.NumericalValue numerical = (Expression.NumericalValue) expression;
        ModelValue value = evaluate(numerical.quantity());
        value.rotation().require(numerical.unit());
        return ModelValue.derived(value.quantity().in(temperatures.reading(value, numerical.unit())), value.origin());
    }

    private ModelValue call(Expression.Call call) {
        List<ModelValue> arguments =
                call.arguments().stream().map(this::evaluate).toList();
        return call.function().body().apply(arguments, warnings);
    }

    private static ModelValue literal(Expression.Literal literal) {
        Quantity constant = Quantity.constant(literal.number(), literal.unit());
        if (literal.unit().hasOffset() && constant.value() < 0) {
            throw new InvalidValueException(MESSAGES.get("below-absolute-zero"));
        }
        return new ModelValue(
                constant, Origin.CONSTANTS, Level.of(constant, literal.unit()), Rotation.of(constant, literal.unit()));
    }

    private ModelValue sum(List<Link> terms) {
        ModelValue sum = evaluate(terms.get(0).operand());
        for (Link link : terms.subList(1, terms.size())) {
            ModelValue term = evaluate(link.operand());
            Quantity left = sum.quantity();
            Quantity next = EquationException.at(
                    link.offset(), () -> link.inverse() ? left.minus(term.quantity()) : left.plus(term.quantity()));
            if (!link.inverse()) {
                temperatures.checkSum(sum, term);
            }
            Level level = sum.level().plus(link.inverse() ? term.level().times(-1) : term.level());
            Rotation before = sum.rotation();
            Rotation rotation = EquationException.at(link.offset(), () -> before.plus(term.rotation()));
            sum = new ModelValue(next, sum.origin().and(term.origin()), level, rotation);
        }
        return sum;
    }

    private ModelValue product(List<Link> links) {
        List<Factor> factors = new ArrayList<>(List.of(factor(links.get(0))));
        ModelValue product = factors.get(0).value();
        for (Link link : links.subList(1, links.size())) {
            Factor factor = factor(link);
            factors.add(factor);
            Quantity left = product.quantity();
            Quantity right = factor.value().quantity();
            product = ModelValue.derived(
                    EquationException.at(
                            link.offset(), () -> link.inverse() ? left.dividedBy(right) : left.times(right)),
                    product.origin().and(factor.value().origin()));
        }
        return new ModelValue(
                product.quantity(),
                product.origin(),
                temperatures.ofProduct(factors, product),
                Rotation.ofProduct(factors, product.quantity()));
    }

    private Factor factor(Link link) {
        if (link.operand() instanceof Expression.Power power) {
            ModelValue base = evaluate(power.base());
            ModelValue exponent = evaluate(power.exponent());
            return new Factor(link, EquationException.at(power.offset(), () -> power(base, exponent)), base);
        }
        ModelValue value = evaluate(link.operand());
        // In -a*t and a*-t the sign belongs to the product, and t is still a temperature.
        boolean signed = link.operand() instanceof Expression.Negation && value.kind() == Level.Kind.NEITHER;
        return new Factor(link, value, signed ? value.negate() : value);
    }

    /** An exact input as the exponent keeps its sensitivity, unless it has to fix the dimension of the power. */
    private static ModelValue power(ModelValue base, ModelValue exponent) {
        Quantity power = exponent.quantity();
        boolean fixed = exponent.origin() == Origin.CONSTANTS
                || exponent.origin() == Origin.EXACT_INPUTS && !base.quantity().hasDimensionOf(Unit.ONE);
        return ModelValue.derived(
                        fixed && power.hasDimensionOf(Unit.ONE)
                                ? base.quantity().pow(power.value())
                                : base.quantity().pow(power),
                        base.origin().and(exponent.origin()))
                .with(base.rotation().pow(power.value()));
    }
}
