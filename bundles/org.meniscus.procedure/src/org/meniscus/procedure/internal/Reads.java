package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Provenance;
import org.meniscus.procedure.Prompt;
import org.meniscus.uncertainty.message.Message;

/** The step read. A reading that is unstable or has no value is kept, but never used. */
final class Reads implements ProcedureStep {
    private static final Parameter POINTS =
            Parameter.integer("points", "Points").withLimits(1, 100_000).withDefault("1");
    private static final Parameter ATTEMPTS =
            Parameter.integer("attempts", "Attempts").withLimits(1, 1000).withDefault("3");
    private static final Parameter INTERVAL = NamedValues.time("interval").withDefault("0 s");

    private final Map<String, FilledRole.Channel> measured = new LinkedHashMap<>();
    private final Map<String, FilledRole.Channel> others = new LinkedHashMap<>();
    private final int points;
    private final int attempts;
    private final double interval;

    private Reads(Plan plan, Fields step, NamedValues values) {
        points = values.integer(step, POINTS);
        attempts = values.integer(step, ATTEMPTS);
        interval = values.quantity(step, INTERVAL);
        Keys.mapping(step, "read").forEach((name, entry) -> {
            FilledRole.Channel channel = plan.channel(name, entry, values);
            FilledRole source = channel.source();
            boolean automatic = source.instrument().isPresent();
            if (plan.unattended && !automatic && !source.absent()) {
                throw entry.problem(name, MESSAGES.get("typed-unattended", source.role()));
            }
            (automatic ? measured : others).put(name, channel);
            values.declare(
                    name,
                    entry,
                    source.absent()
                            ? new NamedValue.Absent()
                            : NamedValue.Pending.ofReadings(channel.parameter().unit(), automatic && points > 1));
        });
    }

    static ProcedureStep step(Plan plan, Fields step, NamedValues values) {
        Reads reads = new Reads(plan, step.allowing("read", List.of("read", "points", "interval", "attempts")), values);
        String names = String.join(", ", Keys.mapping(step, "read").keySet());
        return ProcedureStep.of(
                step, "Read " + names + (reads.points > 1 ? ", " + reads.points + " points" : ""), reads);
    }

    @Override
    public void run(StepContext context, NamedValues values) {
        Map<String, List<Reading>> taken = new LinkedHashMap<>();
        double due = context.clock.seconds();
        for (int point = 1; point <= points && !measured.isEmpty(); point++) {
            context.sleepUntil(due);
            due = context.clock.seconds() + interval;
            Map<FilledRole, List<Reading>> readings = usable(context);
            measured.forEach((name, channel) -> taken.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(channel.in(readings).orElseThrow()));
            if (points > 1) {
                String status = "Point " + point + " of " + points;
                context.show(display -> display.status(status));
            }
        }
        taken.forEach(
                (name, readings) -> values.put(name, NamedValue.Measured.of(readings, provenance(measured.get(name)))));
        others.forEach((name, channel) ->
                values.put(name, channel.source().absent() ? new NamedValue.Absent() : byHand(context, channel)));
    }

    private static Provenance provenance(FilledRole.Channel channel) {
        return Provenance.NONE.withInstruments(
                List.of(channel.source().instrument().orElseThrow().used()));
    }

    private static NamedValue byHand(StepContext context, FilledRole.Channel channel) {
        String role = channel.source().role();
        Provenance remark = context.provenance().remark("The readings of " + role + " were typed by the operator.");
        NamedValue typed = Prompts.typed(
                context, role, "Type the " + channel.parameter().name() + " (" + role + ").", channel.parameter());
        return typed instanceof NamedValue.Measured number
                ? new NamedValue.Measured(number.quantity(), false, Optional.empty(), remark)
                : typed;
    }

    /** All are read again if one fails, so that the readings of a point belong to one moment. */
    private Map<FilledRole, List<Reading>> usable(StepContext context) {
        List<FilledRole> sources = measured.values().stream()
                .map(FilledRole.Channel::source)
                .distinct()
                .toList();
        for (int attempt = 1; ; attempt++) {
            Map<FilledRole, List<Reading>> readings = context.read(sources);
            Optional<Message> fault = measured.values().stream()
                    .flatMap(channel -> channel.fault(readings).stream())
                    .findFirst();
            if (fault.isEmpty()) {
                return readings;
            }
            if (attempt % attempts != 0) {
                context.show(display ->
                        display.notice(MESSAGES.get("read-again", fault.get()).text()));
                context.clock.sleep(1);
            } else if (context.unattended) {
                throw new InstrumentException(Failure.BAD_REPLY, fault.get());
            } else {
                context.ask(new Prompt(MESSAGES.get("put-right", fault.get()).text(), "", Optional.empty(), ""));
            }
        }
    }
}
