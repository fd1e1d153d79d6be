package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Unit;

/** The steps repeat and sweep. */
final class Loops {
    private static final Parameter TIMES = Parameter.integer("repeat", "Passes").withLimits(1, 1e6);
    private static final Parameter INTERVAL = NamedValues.time("interval").withDefault("0 s");
    private static final Unit SECOND = Unit.of("s");
    private static final double MOST_STEPS = 1e9;

    private Loops() {}

    static ProcedureStep repeat(Plan plan, Fields step, NamedValues values) {
        step.allowing("repeat", List.of("repeat", "counter", "elapsed", "interval", "steps"));
        int times = values.integer(step, TIMES);
        double interval = values.quantity(step, INTERVAL);
        Optional<String> counter = step.get("counter").map(entry -> entry.asText("counter"));
        NamedValues inner = values.inner();
        counter.ifPresent(name -> inner.declare(
                name, Keys.required(step, "counter"), NamedValue.Pending.of(Optional.of(Unit.ONE), false)));
        Optional<String> elapsed = step.get("elapsed").map(entry -> entry.asText("elapsed"));
        elapsed.ifPresent(name ->
                inner.declare(name, Keys.required(step, "elapsed"), NamedValue.Pending.of(Optional.of(SECOND), false)));
        ProcedureStep body = plan.steps(step, inner);
        if ((double) times * body.count() > MOST_STEPS) {
            throw step.problem("repeat", MESSAGES.get("too-many-steps"));
        }
        return ProcedureStep.counting(times * body.count(), (context, outer) -> {
            double start = context.clock.seconds();
            double due = start;
            for (int pass = 1; pass <= times; pass++) {
                context.sleepUntil(due);
                double now = context.clock.seconds();
                due = now + interval;
                NamedValues own = outer.inner();
                elapsed.ifPresent(name ->
                        own.put(name, NamedValue.Measured.exact(Math.rint(1e3 * (now - start)) / 1e3, SECOND)));
                if (counter.isPresent()) {
                    own.put(counter.get(), NamedValue.Measured.exact(pass, Unit.ONE));
                }
                body.run(context, own);
            }
        });
    }

    static ProcedureStep sweep(Plan plan, Fields step, NamedValues values) {
        step.allowing("sweep", List.of("sweep", "steps"));
        List<ProcedureStep> passes = new ArrayList<>();
        for (Map<String, YamlNode> point : points(step)) {
            Map<String, NamedValue> given = new LinkedHashMap<>();
            NamedValues inner = values.inner();
            point.forEach((name, entry) -> {
                given.put(name, new NamedValue.Words(values.text(name, entry)));
                inner.declare(name, entry, given.get(name));
            });
            ProcedureStep body = plan.steps(step, inner);
            passes.add(ProcedureStep.counting(body.count(), (context, outer) -> {
                NamedValues own = outer.inner();
                given.forEach(own::put);
                body.run(context, own);
            }));
        }
        return ProcedureStep.sequence(passes);
    }

    /** From {@code {t: [15 °C, 25 °C]}}, or from a list with a mapping for each point. */
    private static List<Map<String, YamlNode>> points(Fields step) {
        YamlNode sweep = Keys.required(step, "sweep");
        if (sweep instanceof YamlNode.Items) {
            return Keys.oneOrMore("sweep", sweep).stream()
                    .map(point -> point.asFields("sweep").fields())
                    .toList();
        }
        Map<String, YamlNode> lists = Keys.mapping(step, "sweep");
        if (lists.size() > 1) {
            throw sweep.problem("sweep", MESSAGES.get("several-lists"));
        }
        String name = lists.keySet().iterator().next();
        return Keys.oneOrMore(name, lists.get(name)).stream()
                .map(item -> Map.of(name, item))
                .toList();
    }
}
