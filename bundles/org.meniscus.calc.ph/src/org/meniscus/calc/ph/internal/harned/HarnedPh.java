package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.calc.ph.internal.WaterFraction;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.equations.SeawaterPh;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The pH and the acidity function of a buffer in synthetic seawater, from cells without a liquid junction. */
@Component
@Plugin("harned-ph")
public final class HarnedPh implements Calculator {
    private static final String PLOT = "Result of each cell";
    private static final String REPEATABILITY = "repeatability";
    private static final String DELVALLS = "delvalls-dickson";

    private static final Parameter SERIES = Parameter.text("series", "Series")
            .optional()
            .withHelp("The rows of each series give a result of their own, as for each temperature of a run.");
    private static final Parameter IN_SEAWATER =
            StandardPotential.IN_SEAWATER.systematic().optional().withHelp("For the pH.");
    private static final Parameter IN_ACID = StandardPotential.IN_ACID
            .systematic()
            .optional()
            .withHelp("For the acidity function.")
            .meaning(Meaning.of("standard-potential-in-hcl")
                    .at(ConditionRule.result(Condition.TEMPERATURE, "temperature")
                            .within("0.03 K", "0.2 K")));
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings",
                    "Readings",
                    Measurement.CELL,
                    SERIES,
                    CellLog.TIME,
                    Apparatus.POTENTIAL,
                    Apparatus.TEMPERATURE,
                    Apparatus.PRESSURE,
                    IN_SEAWATER,
                    IN_ACID,
                    StatedTemperature.AT,
                    StatedTemperature.SLOPE,
                    StatedTemperature.POTENTIAL_SLOPE)
            .withHelp(
                    "One row for each measurement or cell; or a logger's export, with a column for each cell and thermometer.")
            .optional();

    private static final Parameter FRACTION_EQUATION = Parameter.choice(
                    "water-fraction-equation", "Equation for the water fraction", WaterFraction.ids())
            .optional()
            .withHelp("From the salinity, in place of water-fraction.");
    private static final Parameter SCATTER = Parameter.choice(
                    "cell-scatter", "The scatter between the cells counts as", REPEATABILITY, "homogeneity")
            .withDefault(REPEATABILITY)
            .withHelp("As homogeneity it is left out of the pH, and is a result of its own for reference-material.");
    private static final Parameter COMPARISON = Parameter.choice("comparison", "Comparison with", "none", DELVALLS)
            .withDefault("none")
            .withHelp("DelValls and Dickson's equation is for 0.04 mol/kg each of TRIS and its hydrochloride.");

    private static final Parameter ACIDITY = Parameter.quantity("acidity-function", "Acidity function", "1")
            .plausible(0, 15)
            .meaning(Meaning.of("acidity-function").at(ConditionRule.result(Condition.TEMPERATURE, "temperature")));
    private static final Parameter INHOMOGENEITY = Parameter.quantity(
                    "inhomogeneity", "Correction for inhomogeneity", "1")
            .intermediate()
            .plausible(-1, 1)
            .ofKind(QuantityKinds.CORRECTION);
    private static final Parameter CORRECTED = Parameter.quantity(
                    "corrected-potential", "Mean potential at 101 325 Pa of hydrogen", "V")
            .intermediate()
            .plausible(0.05, 1.4)
            .ofKind("potential-at-standard-pressure");
    private static final Parameter DIFFERENCE = Parameter.quantity(
                    "difference", "Difference from DelValls and Dickson", "1")
            .intermediate()
            .plausible(-1, 1)
            .ofKind(QuantityKinds.DIFFERENCE);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Seawater pH by Harned cell",
                    PhParameters.FIELD,
                    "The potential of the cell Pt | H₂ | buffer | AgCl | Ag is referred to hydrogen at 101 325 Pa. With the electrodes' standard potential and the molality of chloride it gives the result, which is the mean over the cells.")
            .sources(PhParameters.PAPER + ", eqs. 2.a to 2.c, 4 and S7")
            .ranges(
                    "Buffers in synthetic seawater, at the temperature and salinity for which the standard potential was found.")
            .tables(READINGS)
            .inputs(Apparatus.POTENTIAL, Apparatus.TEMPERATURE, Apparatus.PRESSURE, IN_SEAWATER, PhParameters.CHLORIDE)
            .inputs(PhParameters.WATER_FRACTION.optional(), Apparatus.HEIGHT, Apparatus.DENSITY, IN_ACID)
            .inputs(Apparatus.OFFSET, Apparatus.GAIN, Apparatus.THERMOMETER, Apparatus.BAROMETER)
            .inputs(COMPARISON, PhParameters.SALINITY.optional(), FRACTION_EQUATION, SCATTER)
            .inputs(CellLog.CELLS, CellLog.PROBES, StableWindow.POINTS, StableWindow.LIMIT, CellLog.FROM, CellLog.UNTIL)
            .inputs(StatedTemperature.AT, StatedTemperature.SLOPE, StatedTemperature.POTENTIAL_SLOPE)
            .results(PhParameters.PH, ACIDITY, StandardPotential.MEAN_TEMPERATURE, CORRECTED, INHOMOGENEITY, DIFFERENCE)
            .plots(PLOT, CellLog.PLOT)
            .procedures(Example.procedure("harned-cells", "Six Harned cells at 15 °C, 25 °C and 30 °C"))
            .examples(
                    Example.of("tris-ph", "A TRIS buffer at 25 °C, from one potential (simulated)"),
                    Example.of(
                            "tris-ph-log",
                            "Six bottles of TRIS buffer, from a log of three hours (simulated)",
                            "log.csv"))
            .correction(
                    MESSAGES.get("corrected-uniformity"),
                    job -> job.has(CellLog.PROBES)
                            ? job.text(CellLog.PROBES).contains(",")
                            : !job.has(Apparatus.TEMPERATURE) && job.columnsIn("°C", "degC", "K") > 1)
            .correction(MESSAGES.get("corrected-cells"), job -> job.repeats(Measurement.CELL))
            .correction(
                    MESSAGES.get("corrected-inhomogeneity"),
                    job -> job.text(SCATTER).equals("homogeneity"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Apparatus apparatus = new Apparatus(inputs, outputs);
        if (!inputs.has(READINGS)) {
            report(Measurement.typed(inputs, apparatus), inputs, outputs);
            return;
        }
        Readings table = inputs.table(READINGS);
        for (RowGroup series : table.groups(SERIES)) {
            if (table.has(CellLog.TIME)) {
                report(new CellLog(series, inputs, outputs).measurement(apparatus), inputs, outputs);
            } else if (table.has(Measurement.CELL) || table.has(SERIES)) {
                report(Measurement.ofCells(series, inputs, apparatus), inputs, outputs);
            } else {
                table.eachRow(row -> Measurement.ofRow(table.only(row), inputs, apparatus))
                        .forEach(row -> report(row, inputs, outputs));
            }
        }
    }

    private static void report(Measurement given, Inputs inputs, Outputs outputs) {
        Measurement measurement = StatedTemperature.labelled(given, outputs);
        List<Cell> cells = measurement.cells();
        boolean apart = !inputs.text(SCATTER).equals(REPEATABILITY);
        if (apart && cells.size() == 1) {
            throw inputs.problem(SCATTER, MESSAGES.get("too-few-cells"));
        }
        Quantity temperature = StatedTemperature.of(measurement);
        Map<Parameter, List<Quantity>> measurands = measurands(measurement, inputs);
        boolean referred = measurement.each(StatedTemperature.AT).isPresent();
        if (referred && measurands.containsKey(ACIDITY)) {
            throw inputs.problem(StatedTemperature.AT, MESSAGES.get("acidity-not-referred", IN_ACID));
        }
        measurands.replaceAll((measurand, rows) -> StatedTemperature.referred(rows, measurement, inputs, outputs));
        measurands.forEach((measurand, rows) -> {
            List<Quantity> each = measurement.perCell(rows);
            Quantity mean = apart ? Quantity.mean(each) : Repeats.mean(each, Unit.ONE);
            measurement.result(outputs, measurand, mean);
            if (measurand == PhParameters.PH && inputs.text(COMPARISON).equals(DELVALLS)) {
                compare(measurement, mean, inputs, outputs);
            }
        });
        Parameter held = StandardPotential.MEAN_TEMPERATURE;
        measurement.result(
                outputs, referred ? held.renamed(held.name(), "Temperature at which it holds") : held, temperature);
        measurement.result(
                outputs,
                CORRECTED,
                Quantity.mean(cells.stream().map(Cell::potential).toList()));
        if (cells.size() > 1) {
            Map.Entry<Parameter, List<Quantity>> first =
                    measurands.entrySet().iterator().next();
            describeCells(measurement, first.getKey(), first.getValue(), outputs);
            if (apart) {
                Sample each = Repeats.sample(measurement.perCell(first.getValue()));
                // A customer gets one bottle, so the scatter is not divided by √N.
                Term term =
                        Term.typeA(each.standardDeviation(), each.size() - 1).named(each.size() + " cells");
                measurement.result(
                        outputs, INHOMOGENEITY, Input.ofSi("scatter between the cells", 0, Unit.ONE, List.of(term)));
            }
        }
    }

    /** Eqs. 2.a and 4, for each cell. */
    private static Map<Parameter, List<Quantity>> measurands(Measurement measurement, Inputs inputs) {
        Quantity chloride = Apparatus.lg(inputs.quantity(PhParameters.CHLORIDE));
        Map<Parameter, List<Quantity>> measurands = new LinkedHashMap<>();
        measurement
                .each(IN_SEAWATER)
                .ifPresent(standard -> measurands.put(
                        PhParameters.PH,
                        each(
                                measurement.cells(),
                                standard,
                                chloride.minus(waterFraction(inputs).log10()))));
        measurement
                .each(IN_ACID)
                .ifPresent(standard -> measurands.put(ACIDITY, each(measurement.cells(), standard, chloride)));
        if (measurands.isEmpty()) {
            throw inputs.problem(IN_SEAWATER, MESSAGES.get("standard-potential-missing", IN_ACID));
        }
        return measurands;
    }

    private static List<Quantity> each(List<Cell> cells, List<Quantity> standardPotentials, Quantity composition) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> cells.get(i)
                        .potential()
                        .minus(standardPotentials.get(i))
                        .dividedBy(cells.get(i).slope())
                        .plus(composition))
                .toList();
    }

    private static Quantity waterFraction(Inputs inputs) {
        if (inputs.has(FRACTION_EQUATION) == inputs.has(PhParameters.WATER_FRACTION)) {
            throw inputs.problem(PhParameters.WATER_FRACTION, MESSAGES.get("water-fraction-twice", FRACTION_EQUATION));
        }
        return inputs.has(FRACTION_EQUATION)
                ? WaterFraction.withId(inputs.text(FRACTION_EQUATION)).of(inputs)
                : inputs.quantity(PhParameters.WATER_FRACTION);
    }

    private static void compare(Measurement measurement, Quantity ph, Inputs inputs, Outputs outputs) {
        Quantity temperature = StatedTemperature.of(measurement);
        Quantity published =
                SeawaterPh.trisBuffer(inputs.converted(PhParameters.SALINITY), temperature, outputs.warnings());
        Result difference = measurement.result(outputs, DIFFERENCE, ph.minus(published));
        outputs.check(
                measurement.own(MESSAGES.get("agrees-with-delvalls")),
                difference.isWithin(difference.expandedUncertainty()),
                MESSAGES.get(
                        "delvalls-difference", Rounded.digits(published.value(), 5, Unit.ONE), difference.rounded()));
    }

    private static void describeCells(
            Measurement measurement, Parameter measurand, List<Quantity> each, Outputs outputs) {
        Sample sample = Repeats.sample(measurement.perCell(each));
        double[] values = Repeats.values(each);
        double[] potentials =
                Repeats.values(measurement.cells().stream().map(Cell::potential).toList());
        outputs.state(
                measurement.own(MESSAGES.get("cell-deviation")),
                Rounded.digits(sample.standardDeviation(), 3, Unit.ONE));
        outputs.table(Table.of(
                measurement.own("Cells"),
                List.of(
                        Column.ofTexts("cell", measurement.names()),
                        Column.ofValues(CORRECTED.name(), Apparatus.VOLT, potentials, 1e-6),
                        Column.ofValues(measurand.name(), Unit.ONE, values, 1e-4))));
        double[] numbers =
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
        outputs.plot(Plot.of(measurement.own(PLOT), "Cell", measurand.label())
                .with(Series.of(measurand.label(), Series.Style.POINTS, numbers, values))
                .withLevel("Mean", sample.mean()));
    }
}
