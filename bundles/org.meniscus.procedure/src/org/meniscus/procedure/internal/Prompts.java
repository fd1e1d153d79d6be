package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.TypedValues;
import org.meniscus.procedure.Prompt;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/** The steps prompt and simulate, and all that the operator types. */
final class Prompts {
    /** Stands for an instrument's name among the readings that are kept. */
    private static final String OPERATOR = "operator";

    private Prompts() {}

    static ProcedureStep prompt(Plan plan, Fields step, NamedValues values) {
        step.allowing(
                "prompt",
                step.has("ask")
                        ? List.of("prompt", "simulate", "ask", "unit", "answer")
                        : List.of("prompt", "simulate", "ask"));
        YamlNode text = Keys.required(step, "prompt");
        values.known("prompt", text);
        Optional<Parameter> asked = step.get("ask").map(entry -> asked(plan, step, entry, values));
        ProcedureStep simulate = step.has("simulate") ? simulate(step, values) : (context, now) -> {};
        return (context, now) -> {
            String words = now.text("prompt", text).strip();
            context.announce(words, step.position());
            if (asked.isPresent()) {
                now.put(asked.get().name(), answer(context, step, words, asked.get(), now));
            } else if (!context.unattended) {
                context.ask(new Prompt(words, "", Optional.empty(), ""));
            } else if (!context.instruments.isAllSimulated()) {
                context.provenance().remark("The prompts were passed without an operator.");
            }
            simulate.run(context, now);
        };
    }

    /** Real instruments do not look at the simulated world, so it is always set. */
    static ProcedureStep simulate(Fields step, NamedValues values) {
        Map<String, YamlNode> quantities = Keys.mapping(step, "simulate");
        quantities.forEach((name, entry) -> values.known(name, entry)
                .ifPresent(text ->
                        Keys.check(entry, name, () -> new SimulatedBench(InstrumentClock.stepped()).set(name, text))));
        return ProcedureStep.counting(
                0,
                (context, now) -> quantities.forEach((name, entry) ->
                        Keys.check(entry, name, () -> context.instruments.world.set(name, now.text(name, entry)))));
    }

    /** Asks until the answer can be read, and keeps a number among the run's readings. */
    static NamedValue typed(StepContext context, String role, String text, Parameter parameter) {
        String complaint = "";
        while (true) {
            String answer = context.ask(new Prompt(text, parameter.name(), parameter.unit(), complaint));
            NamedValue value;
            try {
                value = parsed(parameter, answer);
            } catch (InvalidValueException e) {
                complaint = String.valueOf(e.getMessage());
                continue;
            }
            return kept(context, role, parameter, answer, value);
        }
    }

    private static Parameter asked(Plan plan, Fields step, YamlNode entry, NamedValues values) {
        String name = entry.asText("ask");
        Parameter parameter = step.get("unit")
                .map(unit -> unit.checked("unit", () -> Parameter.quantity(name, name, unit.asText("unit"))))
                .orElseGet(() -> Parameter.text(name, name));
        step.get("answer")
                .ifPresent(answer -> Keys.at(answer, "answer", () -> parsed(parameter, values.text("answer", answer))));
        if (plan.unattended && !(step.has("answer") && plan.instruments.isAllSimulated())) {
            throw entry.problem("ask", MESSAGES.get("operator-needed"));
        }
        values.declare(
                name,
                entry,
                new NamedValue.Pending(parameter.unit(), parameter.unit().isEmpty(), false, false));
        return parameter;
    }

    private static NamedValue answer(
            StepContext context, Fields step, String words, Parameter parameter, NamedValues values) {
        if (!context.unattended) {
            return typed(context, OPERATOR, words, parameter);
        }
        String answer = values.text("answer", Keys.required(step, "answer"));
        return kept(context, OPERATOR, parameter, answer, parsed(parameter, answer));
    }

    private static NamedValue parsed(Parameter parameter, String answer) {
        if (answer.isEmpty() || answer.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(MESSAGES.get("bad-answer"));
        }
        if (parameter.unit().isEmpty()) {
            return new NamedValue.Words(answer);
        }
        Unit unit = parameter.unit().get();
        String text = answer.matches("[-+−\\d.eE]+") ? unit.append(answer) : answer;
        return NamedValue.Measured.exact(TypedValues.quantity(parameter, text), unit);
    }

    private static NamedValue kept(
            StepContext context, String role, Parameter parameter, String answer, NamedValue value) {
        if (value instanceof NamedValue.Measured number) {
            String channel = role.equals(OPERATOR) ? parameter.name() : role + "." + parameter.name();
            Reading reading = new Reading(
                    context.clock.now(),
                    channel,
                    OptionalDouble.of(number.value()),
                    number.unit(),
                    Reading.Status.OK,
                    answer,
                    "",
                    Optional.empty());
            context.keep(OPERATOR, OPERATOR, List.of(reading));
        }
        return value;
    }
}
