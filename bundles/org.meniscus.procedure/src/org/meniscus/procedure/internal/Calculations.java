package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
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
                throw entry.problem(name, MESSAGES.get("no-such-result", result, Names.suggestion(result, declared)));
            }
            Optional<Unit> unit = declared.contains(result)
                    ? declaration.results().get(declared.indexOf(result)).unit()
                    : Optional.empty();
            Optional<Unit> shown = step.section("units").get(result).map(symbol -> Unit.of(symbol.asText(result)));
            if (unit.isEmpty() && shown.isEmpty()) {
                throw entry.problem(name, MESSAGES.get("result-without-unit", result));
            }
            values.declare(name, entry, NamedValue.Pending.of(shown.or(() -> unit), true));
        });
        int number = plan.number(step);
        return ProcedureStep.of(step, "Calculate " + String.join(", ", results.keySet()), (context, now) -> {
            Job filled = Keys.at(step, KEY, () -> job.filled(context, now));
            // The provenance goes on with the results, and would only be repeated in the step's own warnings.
            Job bare = filled.withCarried(filled.carried().withEachProvenance(own -> Provenance.NONE));
            FinishedCalculation calculation =
                    Keys.at(step, KEY, () -> context.engine.runStep(bare, context.id + "|" + number));
            List<Message> warnings = doubts(calculation)
                    .map(doubt -> context.doubt(calculation.calculator(), doubt))
                    .toList();
            StepResults given = new StepResults(calculation, filled.carried(), warnings);
            context.provenance().add(given.own());
            results.forEach((name, entry) -> now.put(name, given.value(name, result(calculation, name, entry))));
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
            throw entry.problem(name, MESSAGES.get("not-one-result", calculation.calculator(), found.size(), wanted));
        }
        return found.get(0);
    }
}
