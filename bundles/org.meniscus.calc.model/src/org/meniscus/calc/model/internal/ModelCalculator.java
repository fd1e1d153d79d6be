package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** The user's own equations. They are parsed and worked out on quantities, never run as code. */
@Component
@Plugin("model")
public final class ModelCalculator implements Calculator {
    private static final Parameter MODEL = Parameter.lines("model", "Equations")
            .withHelp("One equation a line, as in y = a*(t - 20 [°C]). Each gives a result, and may use the inputs "
                    + "and earlier results.");
    private static final Parameter MEASURANDS = Parameter.text("measurands", "Measurands")
            .optional()
            .withHelp("The results whose budgets are reported, as in R, X, Z. By default, those that no later "
                    + "equation uses.");

    private static final Declaration DECLARATION = Declaration.builder(
                    "Measurement model",
                    "General",
                    "The stated equations, with the law of propagation of uncertainty and sensitivity coefficients "
                            + "by exact differentiation.")
            .sources("JCGM 100:2008, Guide to the expression of uncertainty in measurement")
            .ranges(
                    "At most " + Parser.MOST_EQUATIONS + " equations and " + ParsedModel.LONGEST
                            + " characters, nested " + Parser.DEEPEST + " deep.",
                    "Functions: " + String.join(", ", Functions.usages())
                            + ", value(x, [unit]). log is the natural logarithm.")
            .inputs(MODEL, MEASURANDS)
            .otherInputs()
            .examples(
                    Example.of("gum-h1", "End gauge (GUM H.1)"),
                    Example.of("gum-h2", "Resistance and reactance from simultaneous readings (GUM H.2)"),
                    Example.of("jcgm101-9-3", "Mass calibration that first order understates (JCGM 101, 9.3)"))
            .correction(
                    MESSAGES.get("corrected-degrees"),
                    job -> job.isRefusedWith(MESSAGES.code("temperature-as-factor"))
                            || job.isRefusedWith(MESSAGES.code("not-a-temperature")))
            .build();

    /** Spares parsing again for each row of a table. It is immutable, so jobs on other threads can only replace it. */
    private volatile @Nullable ParsedModel lastParsed;

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        String text = inputs.text(MODEL);
        try {
            ParsedModel model = parsed(text);
            Scope scope = new Scope(inputs);
            model.equations().forEach(equation -> scope.define(equation, outputs.warnings()));
            Set<String> measurands = inputs.has(MEASURANDS) ? stated(inputs, model) : evident(model, scope);
            for (Equation equation : model.equations()) {
                boolean wanted = measurands.contains(equation.name());
                EquationException.at(equation.offset(), () -> give(model, equation, wanted, scope, outputs));
            }
        } catch (EquationException e) {
            throw inputs.problem(MODEL, e.placedIn(text));
        } catch (InvalidValueException e) {
            throw e instanceof InputException ? e : inputs.problem(MODEL, Message.of(e));
        }
        outputs.showCorrelations();
    }

    private ParsedModel parsed(String text) {
        ParsedModel model = lastParsed;
        if (model == null || !model.text().equals(text)) {
            model = new ParsedModel(text);
            lastParsed = model;
        }
        return model;
    }

    private static Result give(ParsedModel model, Equation equation, boolean wanted, Scope scope, Outputs outputs) {
        ModelValue value = scope.value(equation);
        if (wanted || model.users(equation).isEmpty()) {
            Temperatures.kindOf(value);
        }
        Parameter parameter =
                Parameter.anyQuantity(equation.name(), equation.name()).withUnit(scope.unit(equation));
        Result result = outputs.result(wanted ? parameter : parameter.intermediate(), value.quantity());
        value.rotation().require(result.unit());
        if (value.isInKelvin() && result.unit().symbol().startsWith("°") && value.kind() != Level.Kind.NEITHER) {
            new Temperatures(equation.name(), outputs.warnings()).warnIfGuessed(value, Message.plain(equation.name()));
        }
        return result;
    }

    private static Set<String> stated(Inputs inputs, ParsedModel model) {
        List<String> names = List.of(inputs.text(MEASURANDS).strip().split("[,\\s]+", -1));
        for (String name : names) {
            if (!model.resultNames().contains(name)) {
                Optional<String> meant = Spelling.closest(name, model.resultNames());
                throw inputs.problem(
                        MEASURANDS,
                        MESSAGES.get(
                                "unknown-measurand",
                                name,
                                meant.map(other -> MESSAGES.get("did-you-mean", other))
                                        .orElse(MESSAGES.get("list-with-commas"))));
            }
        }
        return Set.copyOf(names);
    }

    /** The final results, and any that several of them are parts of, as R and X are of Z in GUM H.2. */
    private static Set<String> evident(ParsedModel model, Scope scope) {
        return model.equations().stream()
                .filter(equation -> model.users(equation).isEmpty() || finalPeers(model, scope, equation) > 1)
                .map(Equation::name)
                .collect(Collectors.toSet());
    }

    private static long finalPeers(ParsedModel model, Scope scope, Equation equation) {
        return model.users(equation).stream()
                .filter(user -> model.users(user).isEmpty()
                        && scope.unit(user).hasDimensionOf(scope.unit(equation))
                        && scope.value(equation).kind() != Level.Kind.NEITHER)
                .count();
    }
}
