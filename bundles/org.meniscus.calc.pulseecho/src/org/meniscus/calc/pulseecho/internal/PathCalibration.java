package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** A cell's path difference, from the delay that it gives in pure water. */
@Component
@Plugin("path-calibration")
public final class PathCalibration implements Calculator {
    private static final String PLOT = "Path difference by run";
    private static final Unit MILLIMETRE = Unit.of("mm");
    private static final Unit PPM = Unit.of("ppm");

    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Water temperature", "°C")
            .systematic()
            .measured()
            .plausible(-5, 100);
    private static final Parameter PRESSURE =
            SoundCell.PRESSURE.withUnit(Unit.of("kPa")).systematic();
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings", "Runs, or a trace", TraceDelay.DELAY, TEMPERATURE, PRESSURE, TraceDelay.TIME.optional())
            .optional()
            .withHelp("One row for each run. Without a delay, a trace as for echo-delay.");
    private static final Parameter PREVIOUS = Parameter.quantity(
                    "previous", "Path difference at the last calibration", "mm")
            .positive()
            .optional()
            .withHelp("As {record: ID, result: path-difference}, so that what both share cancels.")
            .measured()
            .plausible(0.5, 2000)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "calibration-temperature")));
    private static final Parameter LIMIT = Parameter.quantity("drift-limit", "Largest change allowed", "ppm")
            .positive()
            .exact()
            .optional();

    private static final Parameter WATER = Parameter.quantity("water-speed", "Speed of sound in the water", "m/s")
            .intermediate()
            .positive()
            .plausible(1300, 2000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter DIFFERENCE = Parameter.quantity("path-difference", "Path difference", "mm")
            .positive()
            .plausible(0.5, 2000)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "calibration-temperature")));
    private static final Parameter CHANGE = Parameter.quantity("change", "Change since the last calibration", "ppm")
            .plausible(-1e5, 1e5);
    static final Parameter EN =
            Parameter.quantity("En", "En", "1").intermediate().plausible(-1e4, 1e4);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Calibration of a pulse-echo cell in water",
                    EchoDelay.FIELD,
                    "The path difference is half the delay, corrected for diffraction, times the speed of sound in water"
                            + " by IAPWS-95. It is reduced to the calibration temperature and 101 325 Pa.")
            .sources(EchoDelay.SOURCE, "IAPWS R6-95 (IAPWS-95)")
            .ranges("Pure liquid water, best near atmospheric pressure; a cell of AISI 316 up to 300 K")
            .inputs(TraceDelay.DELAY, TEMPERATURE, PRESSURE, SoundCell.SHORT, PREVIOUS, LIMIT)
            .inputs(SoundCell.INPUTS)
            .inputs(TraceDelay.INPUTS)
            .tables(READINGS)
            .results(WATER, DIFFERENCE, CHANGE, EN)
            .plots(PLOT)
            .plots(TraceDelay.PLOTS)
            .examples(
                    Example.of("path-in-water", "A cell of 30 mm and 45 mm, calibrated again (simulated)", "runs.csv"))
            .correction(MESSAGES.get("corrected-change"), job -> job.has(PREVIOUS))
            .build();

    private record Run(Quantity speed, Quantity difference) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        SoundCell cell = new SoundCell(inputs, outputs);
        List<Run> runs = runs(inputs, outputs, cell);
        List<Quantity> differences = runs.stream().map(Run::difference).toList();
        Quantity difference = cell.scattered(Repeats.mean(differences, MILLIMETRE));
        outputs.result(WATER, Quantity.mean(runs.stream().map(Run::speed).toList()));
        String at =
                Rounded.exact(inputs.quantity(SoundCell.CALIBRATION_TEMPERATURE).value(), Unit.of("°C"));
        outputs.result(DIFFERENCE.renamed(DIFFERENCE.name(), DIFFERENCE.label() + " at " + at), difference);

        double[] numbers = IntStream.range(0, runs.size())
                .mapToDouble(
                        row -> runs.size() == 1 ? 1 : inputs.table(READINGS).number(row))
                .toArray();
        Plot plot = Plot.of(PLOT, "Run", Plot.axis(DIFFERENCE.label(), MILLIMETRE))
                .with(Series.of("Runs", Series.Style.POINTS, numbers, MILLIMETRE.fromSi(Repeats.values(differences))))
                .withLevel("Mean", MILLIMETRE.fromSi(difference.value()));
        if (inputs.has(PREVIOUS)) {
            compare(inputs, outputs, difference);
            plot = plot.withLevel(
                    "Last calibration",
                    MILLIMETRE.fromSi(inputs.quantity(PREVIOUS).value()));
        } else {
            outputs.state(MESSAGES.get("drift"), MESSAGES.get("drift-not-assessed"));
        }
        outputs.plot(plot);
    }

    private static void compare(Inputs inputs, Outputs outputs, Quantity difference) {
        Result change = outputs.result(
                CHANGE, difference.dividedBy(inputs.quantity(PREVIOUS)).minus(1));
        outputs.stateEn(MESSAGES.get("change-since-last"), change);
        if (inputs.has(LIMIT)) {
            double limit = inputs.quantity(LIMIT).value();
            outputs.check(
                    MESSAGES.get("drift-limit"),
                    change.isWithin(limit),
                    MESSAGES.get("path-change", change.rounded(), Rounded.exact(limit, PPM)));
        } else if (!change.isWithin(change.uncertaintyAtKTwo())) {
            outputs.warn(MESSAGES.get("path-drifted"));
        }
    }

    private static List<Run> runs(Inputs inputs, Outputs outputs, SoundCell cell) {
        if (!inputs.has(READINGS)) {
            return List.of(run(
                    inputs,
                    outputs,
                    cell,
                    inputs.quantity(TraceDelay.DELAY),
                    inputs.quantity(TEMPERATURE),
                    inputs.quantity(PRESSURE)));
        }
        Readings table = inputs.table(READINGS);
        if (!inputs.has(TraceDelay.DELAY) && !table.has(TraceDelay.DELAY) && table.has(TraceDelay.TIME)) {
            return List.of(run(
                    inputs,
                    outputs,
                    cell,
                    TraceDelay.of(inputs, table, outputs),
                    inputs.quantity(TEMPERATURE),
                    inputs.quantity(PRESSURE)));
        }
        List<Quantity> delays = table.quantities(TraceDelay.DELAY);
        List<Quantity> temperatures = table.quantities(TEMPERATURE);
        List<Quantity> pressures = table.quantities(PRESSURE);
        return table.eachRow(
                row -> run(inputs, outputs, cell, delays.get(row), temperatures.get(row), pressures.get(row)));
    }

    private static Run run(
            Inputs inputs, Outputs outputs, SoundCell cell, Quantity delay, Quantity temperature, Quantity pressure) {
        Quantity speed = Water.iapws95SoundSpeed(temperature, pressure, outputs.warnings());
        Quantity scale = cell.expansion(temperature).times(cell.compression(pressure));
        Quantity near = inputs.quantity(SoundCell.SHORT).times(scale);
        UnaryOperator<Quantity> corrected =
                path -> speed.times(delay.plus(cell.diffraction(speed, near, near.plus(path))))
                        .dividedBy(2);
        Quantity path = corrected.apply(Diffraction.settled(speed.times(delay).dividedBy(2), corrected));
        return new Run(speed, path.dividedBy(scale));
    }
}
