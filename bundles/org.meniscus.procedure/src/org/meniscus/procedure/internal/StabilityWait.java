package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The step wait-until-stable. Every channel has to meet the limits over the same window. */
final class StabilityWait implements ProcedureStep {
    static final String KEY = "wait-until-stable";
    private static final List<String> KEYS =
            List.of(KEY, "window", "standard-deviation", "timeout", "interval", "target", "within", "also-read");
    private static final int FEWEST_POINTS = 3;
    private static final int MOST_POINTS = 10_000;

    private record Point(double time, double[] values) {}

    private final List<FilledRole.Channel> channels = new ArrayList<>();
    private final Set<FilledRole> sources = new LinkedHashSet<>();
    private final Unit unit;
    private final double window;
    private final double interval;
    private final double timeout;
    private final double deviation;
    private final double target;
    private final double within;

    private StabilityWait(Plan plan, Fields step, NamedValues values) {
        for (YamlNode entry : Keys.oneOrMore(KEY, Keys.required(step, KEY))) {
            channels.add(plan.channel(KEY, entry, values));
            add(channels.get(channels.size() - 1).source(), entry);
        }
        step.get("also-read")
                .ifPresent(list -> Keys.oneOrMore("also-read", list)
                        .forEach(entry ->
                                add(plan.channel("also-read", entry, values).source(), entry)));
        unit = channels.get(0).parameter().unit().orElse(Unit.ONE);
        if (channels.stream()
                .anyMatch(
                        channel -> !channel.parameter().unit().orElse(Unit.ONE).hasDimensionOf(unit))) {
            throw step.problem(KEY, MESSAGES.get("unlike-channels"));
        }
        window = values.quantity(step, NamedValues.time("window").positive());
        interval = step.has("interval")
                ? values.quantity(step, NamedValues.time("interval").positive())
                : window / 10;
        timeout = values.quantity(step, NamedValues.time("timeout"));
        deviation = values.quantity(step, limit("standard-deviation"));
        boolean aimed = step.has("target") || step.has("within");
        target = aimed
                ? values.quantity(
                        step, Parameter.anyQuantity("target", "Target").withUnit(unit))
                : 0;
        within = aimed ? values.quantity(step, limit("within")) : Double.POSITIVE_INFINITY;
        checkTimes(step);
    }

    static ProcedureStep step(Plan plan, Fields step, NamedValues values) {
        StabilityWait stability = new StabilityWait(plan, step.allowing(KEY, KEYS), values);
        String names =
                stability.channels.stream().map(FilledRole.Channel::toString).collect(Collectors.joining(", "));
        return ProcedureStep.of(step, "Wait until stable: " + names, stability);
    }

    @Override
    public void run(StepContext context, NamedValues values) {
        double start = context.clock.seconds();
        List<Point> points = new ArrayList<>();
        while (true) {
            double time = context.clock.seconds();
            Map<FilledRole, List<Reading>> readings = context.read(sources);
            Optional<Message> obstacle = channels.stream()
                    .flatMap(channel -> channel.fault(readings).stream())
                    .findFirst();
            if (obstacle.isPresent()) {
                points.clear();
            } else {
                points.add(new Point(
                        time,
                        channels.stream()
                                .mapToDouble(channel -> channel.in(readings)
                                        .orElseThrow()
                                        .value()
                                        .orElseThrow())
                                .toArray()));
                obstacle = obstacle(points, time);
            }
            if (obstacle.isEmpty()) {
                return;
            }
            Message status = obstacle.get();
            context.show(display -> display.status(status.text()));
            if (time - start >= timeout) {
                throw new InstrumentException(
                        Failure.TIMEOUT, MESSAGES.get("not-stable", Rounded.exact(timeout, Unit.of("s")), status));
            }
            context.sleepUntil(time + interval);
        }
    }

    private Optional<Message> obstacle(List<Point> points, double now) {
        while (points.size() > FEWEST_POINTS && now - points.get(1).time() >= window) {
            points.remove(0);
        }
        if (points.size() < FEWEST_POINTS || now - points.get(0).time() < window) {
            return Optional.of(MESSAGES.get("window-not-full"));
        }
        for (int i = 0; i < channels.size(); i++) {
            int index = i;
            Sample sample = Sample.of(
                    points.stream().mapToDouble(point -> point.values()[index]).toArray());
            if (!(sample.standardDeviation() <= deviation)) {
                return Optional.of(MESSAGES.get(
                        "scatters", channels.get(i), spread(sample.standardDeviation()), spread(deviation)));
            }
            if (Math.abs(sample.mean() - target) > within) {
                return Optional.of(
                        MESSAGES.get("off-target", channels.get(i), spread(Math.abs(sample.mean() - target))));
            }
        }
        return Optional.empty();
    }

    private void checkTimes(Fields step) {
        if (window / interval < FEWEST_POINTS - 1 || window / interval > MOST_POINTS) {
            throw Keys.required(step, "interval").problem("interval", MESSAGES.get("bad-window", MOST_POINTS));
        }
        if (timeout < window) {
            throw Keys.required(step, "timeout").problem("timeout", MESSAGES.get("short-timeout"));
        }
    }

    private void add(FilledRole source, YamlNode at) {
        source.required(KEY, at);
        sources.add(source);
    }

    private Parameter limit(String key) {
        return Parameter.anyQuantity(key, key).withUnit(unit.difference()).positive();
    }

    private String spread(double si) {
        Unit fitting = unit.fitting(si);
        return fitting.append(Rounded.digits(si, 2, fitting));
    }
}
