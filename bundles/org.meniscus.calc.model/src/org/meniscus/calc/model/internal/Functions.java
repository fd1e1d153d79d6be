package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.MessageSink;

/** The functions that an equation can call. To add one, add a line to the table. */
final class Functions {
    /** From the arguments, and somewhere to send warnings, to the value. */
    interface Body extends BiFunction<List<ModelValue>, MessageSink, ModelValue> {}

    /** @param usage such as {@code atan2(y, x)} */
    record Function(String usage, int fewest, int most, Body body) {}

    /** The parser reads this one itself, since it takes a unit. */
    static final String NUMERICAL_VALUE = "value";

    private static final Map<String, Function> TABLE = new LinkedHashMap<>();

    static {
        add(
                "sqrt(x)",
                1,
                1,
                (x, warnings) -> of(x.get(0).quantity().sqrt(), x)
                        .with(x.get(0).rotation().pow(0.5)));
        unary("exp", Quantity::exp);
        unary("ln", Quantity::ln);
        unary("log", Quantity::ln);
        unary("log10", Quantity::log10);
        circular("sin", Quantity::sin);
        circular("cos", Quantity::cos);
        circular("tan", Quantity::tan);
        unary("asin", Quantity::asin);
        unary("acos", Quantity::acos);
        unary("atan", Quantity::atan);
        add(
                "atan2(y, x)",
                2,
                2,
                (x, warnings) -> of(x.get(0).quantity().atan2(x.get(1).quantity()), x));
        unary("sinh", Quantity::sinh);
        unary("cosh", Quantity::cosh);
        unary("tanh", Quantity::tanh);
        unary("asinh", x -> x.value() < 0 ? asinh(x.negate()).negate() : asinh(x));
        unary("acosh", x -> x.plus(x.pow(2).minus(1).sqrt()).ln());
        unary("atanh", x -> x.plus(1).dividedBy(x.negate().plus(1)).ln().dividedBy(2));
        add("abs(x)", 1, 1, (x, warnings) -> abs(x.get(0)));
        add("absolute(t)", 1, 1, (x, warnings) -> Temperatures.absolute(x.get(0)));
        add("min(a, b, …)", 2, Integer.MAX_VALUE, (x, warnings) -> extreme(x, Quantity::min));
        add("max(a, b, …)", 2, Integer.MAX_VALUE, (x, warnings) -> extreme(x, Quantity::max));
        ReferenceEquations.ALL.forEach(Functions::add);
    }

    private Functions() {}

    static Function named(String name) {
        if (TABLE.containsKey(name)) {
            return TABLE.get(name);
        }
        List<String> names = new ArrayList<>(TABLE.keySet());
        names.add(NUMERICAL_VALUE);
        throw new InvalidValueException(MESSAGES.get(
                "unknown-function",
                name,
                Spelling.closest(name, names)
                        .map(meant -> MESSAGES.get("did-you-mean", meant))
                        .orElse(MESSAGES.get("choose-function", String.join(", ", names)))));
    }

    static List<String> usages() {
        return TABLE.values().stream().map(Function::usage).toList();
    }

    private static void add(String usage, int fewest, int most, Body body) {
        add(new Function(usage, fewest, most, body));
    }

    private static void add(Function function) {
        TABLE.put(function.usage().substring(0, function.usage().indexOf('(')), function);
    }

    private static void unary(String name, UnaryOperator<Quantity> function) {
        add(name + "(x)", 1, 1, (x, warnings) -> of(function.apply(x.get(0).quantity()), x));
    }

    private static void circular(String name, UnaryOperator<Quantity> function) {
        add(name + "(x)", 1, 1, (x, warnings) -> {
            x.get(0).rotation().require(Rotation.RADIAN);
            return of(function.apply(x.get(0).quantity()), x);
        });
    }

    private static ModelValue of(Quantity quantity, List<ModelValue> arguments) {
        return ModelValue.derived(
                quantity,
                arguments.stream().map(ModelValue::origin).reduce(ModelValue.Origin.CONSTANTS, ModelValue.Origin::and));
    }

    private static Quantity asinh(Quantity x) {
        return x.plus(x.pow(2).plus(1).sqrt()).ln();
    }

    private static ModelValue abs(ModelValue x) {
        return new ModelValue(
                x.quantity().abs(), x.origin(), (x.quantity().value() < 0 ? x.negate() : x).level(), x.rotation());
    }

    /** It is a temperature if the argument that it picks is one. */
    private static ModelValue extreme(List<ModelValue> arguments, BinaryOperator<Quantity> pick) {
        Quantity extreme =
                arguments.stream().map(ModelValue::quantity).reduce(pick).orElseThrow();
        ModelValue picked = arguments.stream()
                .filter(argument -> argument.quantity().value() == extreme.value())
                .findFirst()
                .orElseThrow();
        return new ModelValue(
                extreme,
                of(extreme, arguments).origin(),
                picked.level(),
                arguments.stream()
                        .map(ModelValue::rotation)
                        .reduce(Rotation::plus)
                        .orElseThrow());
    }
}
