package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A logger's scans of several cells and thermometers, reduced to their means over the stable window. */
final class CellLog {
    static final String PLOT = "Settling of the cells";
    static final Parameter TIME = Parameter.quantity("time", "Time of the scan", "s")
            .optional()
            .withHelp("This column makes the table a log, with one row for each scan.")
            .plausible(-1e10, 1e10);
    static final Parameter CELLS = Parameter.text("cells", "Channels of the cells")
            .optional()
            .withHelp("In a log, such as 101, 102. By default, every column in volts.");
    static final Parameter PROBES = Parameter.text("probes", "Channels of the bath's thermometers")
            .optional()
            .withHelp("By default, every column of temperatures, unless temperature is an input.");
    static final Parameter FROM = Parameter.quantity("from", "Start of the part to search", "min")
            .exact()
            .optional();
    static final Parameter UNTIL = Parameter.quantity("until", "End of the part to search", "min")
            .exact()
            .optional();

    private static final Unit MINUTE = Unit.of("min");

    /** The columns that are in volts without being cells. */
    private static final Pattern STANDARD = Pattern.compile("(?i)standard[ _-]*potential");

    /** Stable windows further apart than this, in kelvins, belong to different set-points. */
    private static final double OTHER_SET_POINT = 1;

    private final Inputs inputs;
    private final Outputs outputs;
    private final RowGroup series;
    private final Readings log;
    private final double[] times;
    private final List<Parameter> cells;
    private final List<Parameter> probes;
    private final List<double[]> potentials;
    private final StableWindow windows;
    private final int start;

    CellLog(RowGroup series, Inputs inputs, Outputs outputs) {
        this.series = series;
        this.inputs = inputs;
        this.outputs = outputs;
        log = searched(series.readings());
        times = log.values(TIME);
        cells = channels(CELLS, Apparatus.POTENTIAL);
        probes = inputs.has(Apparatus.TEMPERATURE) ? List.of() : channels(PROBES, Apparatus.TEMPERATURE);
        potentials = cells.stream().map(log::valuesWithGaps).toList();
        List<double[]> others =
                new ArrayList<>(probes.stream().map(log::valuesWithGaps).toList());
        if (log.has(Apparatus.PRESSURE)) {
            others.add(log.valuesWithGaps(Apparatus.PRESSURE));
        }
        windows = new StableWindow(inputs, potentials, others);
        start = windows.steadiest(log, cells);
        if (!probes.isEmpty()) {
            requireOneSetPoint(others.get(0));
        }
    }

    private List<String> names() {
        return cells.stream().map(Parameter::name).toList();
    }

    /** As in eq. S7, the largest standard deviation within the window is an uncertainty of every cell. */
    Measurement measurement(Apparatus apparatus) {
        Readings window =
                log.only(IntStream.range(start, start + windows.points()).toArray());
        Quantity temperature = temperature(window, apparatus);
        Quantity pressure = Quantity.mean(apparatus.pressures(window));
        Term spread =
                Term.typeA(windows.largestSpread(start), windows.points() - 1).named("largest standard deviation");
        Input stability = Input.ofSi("stability of the potential", 0, Apparatus.MICROVOLT, List.of(spread));
        UnaryOperator<Quantity> atCell = uniformity(window);
        List<Cell> found = new ArrayList<>();
        for (Parameter channel : cells) {
            Quantity reading = mean(window, channel, Apparatus.POTENTIAL);
            Cell cell = apparatus.cell(reading, temperature, atCell, pressure, inputs.quantity(Apparatus.DENSITY));
            found.add(new Cell(cell.potential().plus(stability), cell.temperature()));
        }
        describe();
        for (int cell = 0; cell < cells.size(); cell++) {
            Message name = series.own(Message.plain(cells.get(cell).name()));
            windows.drift(times, potentials.get(cell), start)
                    .ifPresent(change -> outputs.warn(
                            MESSAGES.get("cell-drifts", name, PhParameters.text(change, 2, Apparatus.MICROVOLT))));
        }
        return Measurement.ofLog(series, window, found, names(), inputs);
    }

    private Readings searched(Readings table) {
        double from = inputs.has(FROM) ? inputs.quantity(FROM).value() : Double.NEGATIVE_INFINITY;
        double until = inputs.has(UNTIL) ? inputs.quantity(UNTIL).value() : Double.POSITIVE_INFINITY;
        double[] all = table.values(TIME);
        for (int row = 1; row < all.length; row++) {
            if (all[row] <= all[row - 1]) {
                throw table.problem(row, TIME, MESSAGES.get("time-not-rising"));
            }
        }
        int[] rows = IntStream.range(0, all.length)
                .filter(row -> all[row] >= from && all[row] <= until)
                .toArray();
        if (rows.length == 0) {
            throw table.problem(MESSAGES.get("no-scan-between"));
        }
        return table.only(rows);
    }

    /** A channel has no limits, since it may read anything outside the window. */
    private List<Parameter> channels(Parameter list, Parameter kind) {
        Unit unit = kind.unit().orElseThrow();
        List<String> names = inputs.has(list)
                ? PhParameters.names(inputs, list)
                : log.columnNames(unit).stream()
                        .filter(name -> !STANDARD.matcher(name).lookingAt())
                        .toList();
        if (names.isEmpty()) {
            throw log.problem(MESSAGES.get("no-channel", unit, kind));
        }
        if (Set.copyOf(names).size() < names.size()) {
            throw log.problem(MESSAGES.get("channel-twice", list, String.join(", ", names)));
        }
        return names.stream()
                .map(name -> Parameter.quantity(
                        name.equalsIgnoreCase(kind.name()) ? kind.name() : name, name, unit.symbol()))
                .toList();
    }

    private void requireOneSetPoint(double[] probe) {
        double chosen = windows.mean(probe, start);
        windows.stable()
                .filter(other -> Math.abs(windows.mean(probe, other) - chosen) > OTHER_SET_POINT)
                .findFirst()
                .ifPresent(other -> {
                    throw log.problem(MESSAGES.get(
                            "several-temperatures",
                            PhParameters.text(windows.mean(probe, other), 3, Apparatus.CELSIUS),
                            minutes(other),
                            PhParameters.text(chosen, 3, Apparatus.CELSIUS),
                            minutes(start)));
                });
    }

    private Quantity temperature(Readings window, Apparatus apparatus) {
        if (probes.isEmpty()) {
            return inputs.quantity(Apparatus.TEMPERATURE);
        }
        List<Quantity> means = probes.stream()
                .map(probe -> mean(window, probe, Apparatus.TEMPERATURE))
                .toList();
        apparatus.requireOneTemperature(log, Repeats.values(means), MESSAGES.get("name-bath-probes"));
        outputs.state(
                series.own(MESSAGES.get("thermometers")),
                String.join(", ", probes.stream().map(Parameter::name).toList()));
        return Quantity.mean(means);
    }

    /** A cell can stand anywhere in the bath, so the scatter of the thermometers is not divided by √n. */
    private UnaryOperator<Quantity> uniformity(Readings window) {
        if (probes.size() < 2) {
            return UnaryOperator.identity();
        }
        Sample places = Sample.of(probes.stream()
                .mapToDouble(probe -> Sample.of(window.values(probe)).mean())
                .toArray());
        Term term = Term.typeA(places.standardDeviation(), places.size() - 1).named(places.size() + " thermometers");
        Input uniformity = Input.ofSi("uniformity of the bath", 0, Unit.of("ΔK"), List.of(term));
        return temperature -> temperature.plus(uniformity);
    }

    private static Quantity mean(Readings window, Parameter channel, Parameter kind) {
        Quantity mean = Quantity.mean(window.quantities(channel));
        Unit unit = kind.unit().orElseThrow();
        double number = unit.fromSi(mean.value());
        if (number < kind.lowest() || number > kind.highest()) {
            throw window.problem(
                    0,
                    channel,
                    MESSAGES.get(
                            "channel-out-of-range",
                            PhParameters.text(mean.value(), 4, unit),
                            kind,
                            Rounded.exact(unit.toSi(kind.lowest()), unit),
                            Rounded.exact(unit.toSi(kind.highest()), unit)));
        }
        return mean;
    }

    private void describe() {
        int last = start + windows.points() - 1;
        outputs.state(series.own(MESSAGES.get("cells")), String.join(", ", names()));
        outputs.state(
                series.own(MESSAGES.get("stable-window")),
                MESSAGES.get("window-rows", log.number(start), log.number(last), minutes(start), minutes(last)));
        outputs.state(
                series.own(MESSAGES.get("window-deviation")),
                PhParameters.text(windows.largestSpread(start), 3, Apparatus.MICROVOLT));
        Plot plot = Plot.of(
                        series.own(PLOT),
                        Plot.axis("Time", MINUTE),
                        Plot.axis("Potential less its stable mean", Apparatus.MICROVOLT))
                .withMarker("Window starts", MINUTE.fromSi(times[start]))
                .withMarker("ends", MINUTE.fromSi(times[last]));
        for (int cell = 0; cell < cells.size(); cell++) {
            double[] values = potentials.get(cell);
            double mean = windows.mean(values, start);
            int[] rows = IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row]))
                    .toArray();
            plot = plot.with(Series.of(
                    cells.get(cell).name(),
                    Series.Style.POINTS,
                    IntStream.of(rows)
                            .mapToDouble(row -> MINUTE.fromSi(times[row]))
                            .toArray(),
                    IntStream.of(rows)
                            .mapToDouble(row -> Apparatus.MICROVOLT.fromSi(values[row] - mean))
                            .toArray()));
        }
        outputs.plot(plot);
    }

    private String minutes(int row) {
        return String.format(Locale.ROOT, "%.1f min", MINUTE.fromSi(times[row]));
    }
}
