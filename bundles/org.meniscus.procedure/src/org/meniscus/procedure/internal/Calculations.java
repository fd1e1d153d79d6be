package org.meniscus.procedure.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The step calculate, which runs any calculator on readings and names its results. */
final class Calculations {
    private static final String KEY = "calculate";

    private Calculations() {}

    static ProcedureStep step(Plan plan, Fields step, NamedValues values) {
        JobTemplate job = new JobTemplate(step.without("results"), KEY, plan, values);
        Declaration declaration = job.declaration();
        List<String> declared =
                declaration.results().stream().map(Parameter::name).toList();
        Map<String, YamlNode> results = Keys.mapping(step, "results");
        results.forEach((name, entry) -> {
            String result = entry.asText(name);
            if (!declared.contains(result) && !declaration.takesOtherInputs() && !result.matches(".*\\d")) {
                throw entry.problem(
                        name, "The calculator has no result '" + result + "'." + Names.suggestion(result, declared));
            }
            Optional<Unit> unit = declared.contains(result)
                    ? declaration.results().get(declared.indexOf(result)).unit()
                    : Optional.empty();
            Optional<Unit> shown = step.section("units").get(result).map(symbol -> Unit.of(symbol.asText(result)));
            if (unit.isEmpty() && shown.isEmpty()) {
                throw entry.problem(
                        name,
                        "The calculator does not declare its unit. Add it to this step, as in 'units: {" + result
                                + ": kg}'.");
            }
            values.declare(name, entry, NamedValue.Pending.of(shown.or(() -> unit), true));
        });
        return ProcedureStep.of(step, "Calculate " + String.join(", ", results.keySet()), (context, now) -> {
            Effects.Entering entering = job.entering(context, now);
            Calculation calculation = Keys.at(step, KEY, () -> job.run(context, now, entering));
            context.basis().add(calculation);
            doubts(calculation).forEach(doubt -> context.doubt(calculation.calculator(), doubt));
            results.forEach((name, entry) -> {
                Result result = result(calculation, name, entry);
                Budget budget = result.budget();
                NamedValue.Measured value = NamedValue.Measured.uncertain(
                        budget.value(), result.unit(), budget.standardUncertainty(), budget.degreesOfFreedom());
                entering.gave(value, result);
                now.put(name, value);
            });
        });
    }

    private static Stream<Message> doubts(Calculation calculation) {
        Stream<Message> failed =
                calculation.checks().stream().filter(check -> !check.passed()).map(Check::reason);
        return Stream.concat(calculation.notices().stream(), failed);
    }

    private static Result result(Calculation calculation, String name, YamlNode entry) {
        String wanted = entry.asText(name);
        List<Result> found = calculation.results().stream()
                .filter(result -> result.name().equals(wanted))
                .toList();
        if (found.size() != 1) {
            throw entry.problem(
                    name,
                    calculation.calculator() + " gave " + found.size() + " results named '" + wanted
                            + "', and one is needed.");
        }
        return found.get(0);
    }
}
