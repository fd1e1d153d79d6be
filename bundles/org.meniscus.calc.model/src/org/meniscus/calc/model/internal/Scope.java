package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** The names of one run through a model, each with its value and its unit. An input is read only when it is named. */
final class Scope {
    private static final Set<String> PI = Set.of("pi", "π");

    private final Inputs inputs;
    private final Set<String> given;
    private final Map<String, ModelValue> values = new HashMap<>();
    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final Map<Input, String> spellings = new IdentityHashMap<>();

    Scope(Inputs inputs) {
        this.inputs = inputs;
        given = new LinkedHashSet<>(inputs.otherNames());
    }

    /** Works out an equation, whose result later ones can then use. */
    void define(Equation equation, MessageSink warnings) {
        if (given.contains(equation.name())) {
            throw new EquationException(equation.offset(), MESSAGES.get("result-is-input", equation.name()));
        }
        for (Expression.Name name : equation.names()) {
            if (!values.containsKey(name.name())) {
                values.put(name.name(), EquationException.at(name.offset(), () -> read(name.name())));
            }
        }
        Temperatures temperatures = new Temperatures(equation.name(), warnings);
        ModelValue value = new Evaluator(values, temperatures, warnings).evaluate(equation.expression());
        temperatures.checkResult(value);
        values.put(equation.name(), value);
        units.put(equation.name(), unitFor(equation, value));
    }

    ModelValue value(Equation equation) {
        return values.get(equation.name());
    }

    /** The unit to show a result in unless the job names one. */
    Unit unit(Equation equation) {
        return units.get(equation.name());
    }

    private ModelValue read(String name) {
        if (PI.contains(name) && !given.contains(name)) {
            return ModelValue.derived(Quantity.constant(Math.PI), ModelValue.Origin.CONSTANTS)
                    .with(Rotation.HALF_TURN);
        }
        Input input = input(name);
        // A column's header need not match in case, but t and T must not become one quantity.
        if (spellings.containsKey(input)) {
            throw new InvalidValueException(MESSAGES.get("same-column", name, spellings.get(input), input.name()));
        }
        spellings.put(input, name);
        units.put(name, input.unit());
        return ModelValue.of(input);
    }

    private Input input(String name) {
        try {
            return inputs.other(name);
        } catch (InputException e) {
            if (given.contains(name) || e.input().isPresent()) {
                throw e;
            }
            throw new InvalidValueException(MESSAGES.get("unknown-name", name, hint(name)));
        }
    }

    private Message hint(String name) {
        List<String> known = new ArrayList<>(given);
        known.addAll(units.keySet());
        known.add("pi");
        Optional<String> unusable = given.stream()
                .filter(input -> input.startsWith(name + "-") || input.startsWith(name + " "))
                .findFirst();
        return unusable.map(input -> MESSAGES.get("write-underscores", input))
                .or(() -> Spelling.closest(name, known)
                        .filter(meant -> Tokens.NAME.matcher(meant).matches())
                        .map(meant -> MESSAGES.get("did-you-mean", meant)))
                .orElse(MESSAGES.get("give-or-define"));
    }

    /** The first unit of the result's dimension: in its own equation, or else in those before. */
    private Unit unitFor(Equation equation, ModelValue value) {
        Quantity quantity = value.quantity();
        Expression expression = equation.expression();
        Stream<Unit> attached =
                expression instanceof Expression.WithUnit whole ? Stream.of(whole.unit()) : Stream.empty();
        Stream<Unit> named = equation.names().stream().map(name -> units.getOrDefault(name.name(), Unit.ONE));
        List<Unit> own = Stream.of(attached, named, equation.units().stream())
                .flatMap(each -> each)
                .filter(quantity::hasDimensionOf)
                .toList();
        if (value.isInKelvin()) {
            return temperatureUnit(value, own);
        }
        if (quantity.hasDimensionOf(Unit.ONE)) {
            return pureUnit(expression);
        }
        return Stream.concat(own.stream(), units.values().stream())
                .filter(quantity::hasDimensionOf)
                .filter(value.rotation()::suits)
                .findFirst()
                .orElseGet(() -> value.rotation().unit(quantity));
    }

    private Unit temperatureUnit(ModelValue value, List<Unit> own) {
        Stream<Unit> earlier = value.level().celsius() ? units.values().stream() : Stream.empty();
        return switch (value.kind()) {
            // A part of a thermodynamic temperature would be misread in °C.
            case DIFFERENCE -> (own.isEmpty() || value.level().restsOnZero() ? Level.KELVIN : own.get(0)).difference();
            case TEMPERATURE ->
                Stream.concat(own.stream(), earlier)
                        .filter(unit -> unit.hasOffset()
                                && (value.level().celsius() || !value.level().restsOnZero()))
                        .findFirst()
                        .orElse(Level.KELVIN);
            case NEITHER -> Level.KELVIN.difference();
        };
    }

    /** A sum of angles or percentages stays one, but a ratio or a cosine does not become one. */
    private Unit pureUnit(Expression expression) {
        if (expression instanceof Expression.Sum sum) {
            return pureUnit(sum.terms().get(0).operand());
        } else if (expression instanceof Expression.Name name) {
            return units.getOrDefault(name.name(), Unit.ONE);
        } else if (expression instanceof Expression.Literal literal) {
            return literal.unit();
        }
        return expression instanceof Expression.WithUnit attached ? attached.unit() : Unit.ONE;
    }
}
