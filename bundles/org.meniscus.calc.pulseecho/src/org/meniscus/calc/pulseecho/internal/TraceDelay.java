package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Takes a job's trace to the delay between its echoes, for every calculator that accepts a trace. */
final class TraceDelay {
    static final Parameter TIME =
            Parameter.quantity("time", "Time from the trigger", "µs").plausible(-1e7, 1e7);
    static final Parameter FREQUENCY = Parameter.quantity("frequency", "Carrier frequency", "MHz")
            .positive()
            .optional()
            .plausible(0.01, 1000);
    static final Parameter DELAY = Parameter.quantity("delay", "Delay between the echoes", "µs")
            .positive()
            .optional()
            .measured()
            .plausible(0.01, 10_000);

    private static final Parameter CHANNEL = Parameter.text("channel", "Channel")
            .optional()
            .withHelp("The trace's column. It is needed only where several have echoes.");
    private static final Parameter TIME_BASE = Parameter.quantity("time-base", "Error of the time base", "ppm")
            .withLimits(-1e4, 1e4)
            .withDefault("0 ppm")
            .withHelp("Indicated less true, relative. Give its uncertainty from the oscilloscope's certificate.")
            .measured();
    private static final List<Parameter> EDGES = List.of(
            edge("first-from", "Start of the first window"),
            edge("first-to", "End of the first window"),
            edge("second-from", "Start of the second window"),
            edge("second-to", "End of the second window"));

    static final Parameter[] INPUTS =
            Stream.concat(Stream.of(CHANNEL, TIME_BASE), EDGES.stream()).toArray(Parameter[]::new);
    static final String[] PLOTS = {TracePlots.TRACE, TracePlots.ECHOES, TracePlots.CORRELATION};

    private static final Unit NANOSECOND = Unit.of("ns");
    private static final int FEWEST_SAMPLES = 64;

    /** In samples: what aliasing and the windows' edges can leave where there is no noise to show it. */
    private static final double INTERPOLATION = 0.005;

    private record Analysis(String channel, EchoPair pair, List<Message> doubts) {}

    private final Inputs inputs;
    private final Readings table;
    private final double start;
    private final double step;

    private TraceDelay(Inputs inputs, Readings table) {
        this.inputs = inputs;
        this.table = table;
        double[] times = table.values(TIME);
        if (times.length < FEWEST_SAMPLES) {
            throw table.problem(MESSAGES.get("trace-too-short", FEWEST_SAMPLES, times.length));
        }
        // A file's times are rounded, so the interval is the slope through all of them.
        double middle = (times.length - 1) / 2.0;
        double mean = Arrays.stream(times).average().orElseThrow();
        double moment = IntStream.range(0, times.length)
                .mapToDouble(i -> (i - middle) * (times[i] - mean))
                .sum();
        step = 12 * moment / times.length / (Math.pow(times.length, 2) - 1);
        start = mean - middle * step;
        requireEvenSpacing(times);
    }

    /** The delay, with the trace's plots, findings and warnings. */
    static Quantity of(Inputs inputs, Readings table, Outputs outputs) {
        Analysis analysis = new TraceDelay(inputs, table).analyse();
        EchoPair pair = analysis.pair();
        SampledTrace trace = pair.trace;
        analysis.doubts().forEach(outputs::warn);
        outputs.state(
                MESSAGES.get("echoes"),
                MESSAGES.get("echo-windows", analysis.channel(), span(trace, pair.first), span(trace, pair.second)));
        outputs.state(
                MESSAGES.get("carrier"),
                MESSAGES.get(
                        "carrier-figures",
                        Rounded.digits(1 / (pair.period * trace.step()), 3, Unit.of("MHz")),
                        Rounded.digits(pair.period, 3, Unit.ONE)));
        outputs.state(MESSAGES.get("echo-ratio"), Rounded.digits(pair.gain, 2, Unit.ONE));
        TracePlots.of(pair).forEach(outputs::plot);

        Input timeBase = inputs.quantity(TIME_BASE);

        Term noise = Term.typeA(pair.uncertainty * trace.step(), pair.residual.degreesOfFreedom());
        return Input.ofSi(
                        "correlation peak",
                        pair.delay * trace.step(),
                        SampledTrace.MICROSECOND,
                        List.of(noise.named("noise and shape")))
                .plus(Input.ofSi(
                        "interpolation", 0, NANOSECOND, List.of(Term.rectangular(INTERPOLATION * trace.step()))))
                .dividedBy(timeBase.plus(1));
    }

    private void requireEvenSpacing(double[] times) {
        boolean even = step > 0
                && IntStream.range(0, times.length).allMatch(i -> Math.abs(times[i] - start - i * step) <= 0.35 * step);
        if (!even) {
            int worst = IntStream.range(1, times.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(times[i] - times[i - 1] - Math.abs(step))))
                    .orElseThrow();
            throw table.problem(worst, TIME, MESSAGES.get("uneven-times"));
        }
    }

    private Analysis analyse() {
        List<String> channels = channels();
        List<Analysis> found = new ArrayList<>();
        List<Message> refusals = new ArrayList<>();
        for (String channel : channels) {
            SampledTrace trace =
                    SampledTrace.of(start, step, table.valuesWithGaps(Parameter.quantity(channel, channel, "V")));
            List<SampleWindow> windows = windows(trace);
            try {
                found.add(analyse(channel, trace, windows));
            } catch (InvalidValueException refusal) {
                refusals.add(channels.size() > 1 ? Message.of(refusal).at(channel) : Message.of(refusal));
            }
        }
        if (found.isEmpty()) {
            throw table.problem(Message.join(" ", refusals));
        }
        if (found.size() > 1) {
            throw table.problem(MESSAGES.get(
                    "several-channels",
                    found.stream()
                            .map(each -> Message.plain(each.channel()))
                            .reduce((some, next) -> MESSAGES.get("and", some, next))
                            .orElseThrow(),
                    found.get(0).channel()));
        }
        return found.get(0);
    }

    private List<String> channels() {
        if (inputs.has(CHANNEL)) {
            return List.of(inputs.text(CHANNEL));
        }
        List<String> channels =
                table.columnNames().stream().filter(this::isVoltage).toList();
        if (channels.isEmpty()) {
            throw table.problem(MESSAGES.get("no-voltage-column"));
        }
        return channels;
    }

    private boolean isVoltage(String column) {
        try {
            return table.unit(Parameter.anyQuantity(column, column)).hasDimensionOf(Unit.of("V"));
        } catch (InputException unknownUnit) {
            return false;
        }
    }

    private Analysis analyse(String channel, SampledTrace trace, List<SampleWindow> windows) {
        double period = inputs.has(FREQUENCY)
                ? 1 / (inputs.quantity(FREQUENCY).value() * step)
                : Envelope.period(trace).orElseThrow(() -> new InvalidValueException(MESSAGES.get("no-carrier")));
        if (period < 3 || period > trace.size() / 8.0) {
            throw new InvalidValueException(MESSAGES.get("carrier-sampling", Rounded.digits(period, 2, Unit.ONE)));
        }
        Envelope envelope = new Envelope(trace, period);
        EchoSearch.Found echoes = windows.isEmpty()
                ? EchoSearch.in(trace, envelope, period)
                : new EchoSearch.Found(windows.get(0), windows.get(1), List.of());
        EchoPair pair = new EchoPair(trace, echoes.first(), echoes.second(), period);
        List<Message> doubts = new ArrayList<>(echoes.doubts());
        doubts.addAll(pair.doubts(envelope));
        if (inputs.has(FREQUENCY) && Math.abs(period / pair.period - 1) > 0.15) {
            doubts.add(MESSAGES.get("carrier-differs"));
        }
        return new Analysis(channel, pair, doubts);
    }

    /** Empty unless the job sets them. */
    private List<SampleWindow> windows(SampledTrace trace) {
        if (EDGES.stream().noneMatch(inputs::has)) {
            return List.of();
        }
        int[] edges = new int[EDGES.size()];
        for (int i = 0; i < edges.length; i++) {
            double index = Math.rint(trace.index(inputs.quantity(EDGES.get(i)).value()));
            if (index < 0 || index > trace.size()) {
                throw inputs.problem(
                        EDGES.get(i),
                        MESSAGES.get("edge-outside-trace", span(trace, new SampleWindow(0, trace.size()))));
            }
            edges[i] = (int) index;
            if (i > 0 && edges[i] < edges[i - 1]) {
                throw inputs.problem(
                        EDGES.get(i),
                        MESSAGES.get("edges-out-of-order", EDGES.get(i - 1).name()));
            }
        }
        return List.of(new SampleWindow(edges[0], edges[1]), new SampleWindow(edges[2], edges[3]));
    }

    private static Message span(SampledTrace trace, SampleWindow window) {
        return MESSAGES.get("span", trace.at(window.from()), trace.at(window.to() - 1));
    }

    private static Parameter edge(String name, String label) {
        return Parameter.quantity(name, label, "µs")
                .exact()
                .optional()
                .withHelp("Give all four edges, or none to have the echoes found.");
    }
}
