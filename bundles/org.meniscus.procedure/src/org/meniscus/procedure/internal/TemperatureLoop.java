package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.meniscus.acquisition.Instrument;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The steps hold and release: a loop from a thermometer to a heater's supply, which runs beside the later steps. */
final class TemperatureLoop {
    private static final List<String> KEYS = List.of(
            "hold",
            "thermometer",
            "output",
            "lowest",
            "highest",
            "gain",
            "integral-time",
            "derivative-time",
            "interval",
            "limit");
    private static final Unit KELVIN = Unit.of("K");
    private static final Unit CELSIUS = Unit.of("°C");
    private static final int MOST_MISSES = 3;

    /** What one hold step asks for. Numbers are in SI. */
    private record Demand(
            YamlNode step,
            FilledRole.Channel thermometer,
            Instrument supply,
            Parameter output,
            Pid.Tuning tuning,
            double setPoint,
            double limit,
            double interval) {}

    private final StepContext context;
    private final Pid pid = new Pid();
    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private volatile Demand demand;
    private volatile boolean released;
    private int misses;

    private TemperatureLoop(StepContext context, Demand demand) {
        this.context = context;
        this.demand = demand;
    }

    static ProcedureStep hold(Plan plan, Fields step, NamedValues values) {
        step.allowing("hold", KEYS);
        YamlNode target = Keys.required(step, "output");
        FilledRole supply = plan.instruments.source("output", target, values.text("output", target));
        Instrument instrument = supply.required("output", target);
        Parameter output = Commands.setPoint("output", target, values.text("output", target), instrument);
        if (output.unit().isEmpty()
                || !plan.held.getOrDefault(supply.role(), output.name()).equals(output.name())) {
            throw target.problem("output", MESSAGES.get("bad-output", supply.role()));
        }
        double setPoint = values.quantity(step, Parameter.quantity("hold", "Set-point", "°C"));
        double limit = values.quantity(step, Parameter.quantity("limit", "Limit", "°C"));
        if (limit <= setPoint) {
            throw Keys.required(step, "limit").problem("limit", MESSAGES.get("low-limit"));
        }
        double interval = values.quantity(
                step, NamedValues.time("interval").withLimits(0.01, 600).withDefault("2 s"));
        Demand demand = new Demand(
                step,
                thermometer(plan, step, values),
                instrument,
                output,
                tuning(step, values, output),
                setPoint,
                limit,
                interval);
        refuseSimulatedThermometer(demand);
        plan.held.put(supply.role(), output.name());
        return ProcedureStep.of(
                step, "Hold " + demand.thermometer() + " at " + Rounded.exact(setPoint, CELSIUS), (context, now) -> {
                    refuseSimulatedThermometer(demand);
                    if (context.loops.containsKey(supply.role())) {
                        context.loops.get(supply.role()).demand = demand;
                    } else {
                        TemperatureLoop thermostat = new TemperatureLoop(context, demand);
                        context.loops.put(supply.role(), thermostat);
                        context.control.start("thermostat", thermostat::run);
                    }
                });
    }

    static ProcedureStep release(Plan plan, Fields step, NamedValues values) {
        YamlNode entry = Keys.required(step.allowing("release", List.of("release")), "release");
        FilledRole supply = plan.instruments.source("release", entry, values.text("release", entry));
        if (!plan.held.containsKey(supply.role())) {
            throw entry.problem("release", MESSAGES.get("nothing-held", supply.role()));
        }
        plan.held.remove(supply.role());
        return ProcedureStep.of(step, "Release " + supply.role(), (context, now) -> {
            if (context.loops.containsKey(supply.role())) {
                TemperatureLoop thermostat = context.loops.remove(supply.role());
                thermostat.released = true;
                RunControl.await(thermostat.finished);
            }
            supply.instrument().orElseThrow().makeSafe();
        });
    }

    private static FilledRole.Channel thermometer(Plan plan, Fields step, NamedValues values) {
        YamlNode entry = Keys.required(step, "thermometer");
        FilledRole.Channel channel = plan.channel("thermometer", entry, values);
        channel.source().required("thermometer", entry);
        if (!channel.parameter().unit().orElse(Unit.ONE).hasDimensionOf(KELVIN)) {
            throw entry.problem("thermometer", MESSAGES.get("not-a-temperature", channel));
        }
        return channel;
    }

    private static Pid.Tuning tuning(Fields step, NamedValues values, Parameter output) {
        Unit unit = output.unit().orElseThrow();
        double lowest = values.quantity(
                step,
                output.renamed("lowest", "Lowest").withDefault(ValueText.quantity(unit.toSi(output.lowest()), unit)));
        Keys.required(step, "highest");
        double highest = values.quantity(step, output.renamed("highest", "Highest"));
        if (highest <= lowest) {
            throw Keys.required(step, "highest").problem("highest", MESSAGES.get("low-highest"));
        }
        return new Pid.Tuning(
                values.quantity(
                        step,
                        Parameter.anyQuantity("gain", "Gain")
                                .withUnit(unit.per(KELVIN))
                                .positive()),
                step.has("integral-time")
                        ? values.quantity(
                                step, NamedValues.time("integral-time").positive())
                        : Double.POSITIVE_INFINITY,
                values.quantity(step, NamedValues.time("derivative-time").withDefault("0 s")),
                lowest,
                highest);
    }

    /** It would never see the heat, and so never reach the limit. */
    private static void refuseSimulatedThermometer(Demand demand) {
        if (demand.thermometer().source().isSimulated()
                && !demand.supply().used().simulated()) {
            throw demand.step().problem("hold", MESSAGES.get("simulated-thermometer"));
        }
    }

    /** A loop can come back to a set step while an earlier pass still holds a temperature. */
    static void refuseIfHeld(StepContext context, String role, String setPoint) {
        if (context.loops.containsKey(role)
                && context.loops.get(role).demand.output().name().equals(setPoint)) {
            throw new InputException(MESSAGES.get("held-now"));
        }
    }

    private void run() {
        while (!released) {
            Demand now = demand;
            double time = context.clock.seconds();
            try {
                adjust(now, time);
            } catch (InstrumentException e) {
                throw ProcedureStep.placed(now.step(), e);
            }
            context.sleepUntil(time + now.interval());
        }
        finished.complete(true);
    }

    private void adjust(Demand now, double time) {
        Map<FilledRole, List<Reading>> readings =
                context.read(List.of(now.thermometer().source()));
        OptionalDouble temperature =
                now.thermometer().in(readings).map(Reading::value).orElse(OptionalDouble.empty());
        if (temperature.orElse(0) >= now.limit()) {
            throw InstrumentException.refused(MESSAGES.get(
                    "over-limit",
                    now.thermometer(),
                    Rounded.exact(temperature.getAsDouble(), CELSIUS),
                    Rounded.exact(now.limit(), CELSIUS)));
        }
        Optional<Message> fault = now.thermometer().fault(readings);
        if (fault.isEmpty()) {
            misses = 0;
            drive(now, pid.output(now.tuning(), now.setPoint(), temperature.getAsDouble(), time));
            return;
        }
        pid.skip();
        drive(now, now.tuning().lowest());
        if (++misses == MOST_MISSES) {
            throw new InstrumentException(Failure.BAD_REPLY, MESSAGES.get("cannot-hold", fault.get()));
        }
        context.show(display ->
                display.notice(MESSAGES.get("heating-lowest", fault.get()).text()));
    }

    /** To about a thousandth of the range, since a supply takes only so many digits. */
    private void drive(Demand now, double output) {
        Unit unit = now.output().unit().orElseThrow();
        Pid.Tuning tuning = now.tuning();
        int decimals = (int) Math.ceil(3 - Math.log10(unit.difference().fromSi(tuning.highest() - tuning.lowest())));
        double rounded = unit.toSi(BigDecimal.valueOf(unit.fromSi(output))
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
        context.control.requireRunning();
        now.supply()
                .set(
                        now.output().name(),
                        ValueText.quantity(Math.max(tuning.lowest(), Math.min(tuning.highest(), rounded)), unit));
    }
}
