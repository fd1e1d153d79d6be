package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.acquisition.Instrument;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/** The steps set, perform and wait. */
final class Commands {
    private Commands() {}

    static ProcedureStep set(Plan plan, Fields step, NamedValues values) {
        step.allowing("set", List.of("set"));
        List<ProcedureStep> steps = new ArrayList<>();
        Keys.mapping(step, "set").forEach((key, entry) -> {
            String target = values.text(key, new YamlNode.Text(key, entry.position()));
            FilledRole source = plan.instruments.source(key, entry, target);
            Instrument instrument = source.required(key, entry);
            String name = setPoint(key, entry, target, instrument).name();
            if (name.equals(plan.held.get(source.role()))) {
                throw entry.problem(key, MESSAGES.get("held", source.role()));
            }
            Optional<String> known = values.known(key, entry);
            known.ifPresent(text -> Keys.check(entry, key, () -> instrument.check(name, text)));
            steps.add(ProcedureStep.of(
                    entry,
                    "Set " + target + known.map(text -> " to " + text).orElse(""),
                    (context, now) -> Keys.check(entry, key, () -> {
                        TemperatureLoop.refuseIfHeld(context, source.role(), name);
                        instrument.set(name, now.text(key, entry));
                    })));
        });
        return ProcedureStep.sequence(steps);
    }

    static Parameter setPoint(String key, YamlNode at, String target, Instrument instrument) {
        List<Parameter> setPoints = instrument.declaration().setPoints();
        List<String> names = setPoints.stream().map(Parameter::name).toList();
        return setPoints.get(names.indexOf(RunInstruments.member(key, at, target, MESSAGES.later("set-point"), names)));
    }

    static ProcedureStep perform(Plan plan, Fields step, NamedValues values) {
        YamlNode entry = Keys.required(step.allowing("perform", List.of("perform")), "perform");
        String target = values.text("perform", entry);
        Instrument instrument =
                plan.instruments.source("perform", entry, target).required("perform", entry);
        String action = RunInstruments.member(
                "perform",
                entry,
                target,
                MESSAGES.later("action"),
                instrument.declaration().actions().keySet());
        return ProcedureStep.of(step, "Perform " + target, (context, now) -> instrument.perform(action));
    }

    static ProcedureStep waiting(Fields step, NamedValues values) {
        double seconds = values.quantity(step.allowing("wait", List.of("wait")), NamedValues.time("wait"));
        return ProcedureStep.of(
                step,
                "Wait " + values.text("wait", Keys.required(step, "wait")),
                (context, now) -> context.clock.sleep(seconds));
    }
}
