package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.Series.Style;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The constants of an oscillating tube, from its period with reference fluids. */
@Component
@Plugin("density-meter-adjustment")
public final class Adjustment implements Calculator {
    private static final String LINE = "Adjustment line";
    private static final String RESIDUALS = "Residuals";

    private static final Parameter PERIOD = Parameter.anyQuantity("period", "Period of oscillation")
            .withHelp("A time, or its ratio to that of a reference oscillator. Give its noise in a column 'u period'.")
            .measured();
    private static final Parameter KNOWN = Parameter.quantity("density", "Density of the fluid", "kg/m3")
            .withLimits(0, 5000)
            .measured();
    private static final TableDeclaration FLUIDS = TableDeclaration.of("fluids", "Reference fluids", PERIOD, KNOWN)
            .withHelp("Two or more, such as air and water, at one temperature and pressure.");
    private static final TableDeclaration SAMPLES = TableDeclaration.of(
                    "samples", "Samples to find the density of", PERIOD)
            .optional();

    private static final Parameter A = Parameter.anyQuantity("A", "Constant A");
    private static final Parameter B =
            Parameter.quantity("B", "Constant B", "kg/m3").plausible(-1e6, 1e6);
    private static final Parameter DENSITY = Parameter.quantity("density", "Density of the sample", "kg/m3")
            .plausible(-1, 5000)
            .ofKind(QuantityKinds.DENSITY);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Adjustment of a density meter",
                    "Density",
                    "The line ρ = A·τ² − B through two reference fluids, or fitted to more by least squares.")
            .sources(DensityMeterParameters.THESIS + "equation 2.3")
            .ranges(
                    "The temperature and pressure of the adjustment, and fluids of low viscosity between the reference densities.")
            .tables(FLUIDS, SAMPLES)
            .results(A, B, DENSITY)
            .plots(LINE, RESIDUALS)
            .examples(Example.of(
                    "air-and-water",
                    "A density meter adjusted with air and water (simulated)",
                    "fluids.csv",
                    "samples.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings fluids = inputs.table(FLUIDS);
        Unit unit = fluids.unit(PERIOD);
        if (!unit.hasDimensionOf(Unit.of("s")) && !unit.hasDimensionOf(Unit.ONE)) {
            throw fluids.problem(MESSAGES.get("period-unit"));
        }
        List<Quantity> squares = fluids.eachRow(row -> squared(fluids, row, unit));
        List<Quantity> densities = fluids.quantities(KNOWN);

        Quantity a = slope(fluids, squares, densities);
        Quantity fitted = a.times(Quantity.mean(squares)).minus(Quantity.mean(densities));
        List<Quantity> residuals = fluids.eachRow(
                row -> densities.get(row).minus(a.times(squares.get(row))).plus(fitted));
        Quantity b = residuals.size() > 2 ? fitted.plus(lackOfFit(residuals, densities, outputs)) : fitted;
        Unit squareUnit = unit.equals(Unit.ONE) ? unit : Unit.of(unit.symbol() + "2");
        outputs.result(A.withUnit(DensityMeterParameters.DENSITY.per(squareUnit)), a);
        outputs.result(B, b);
        outputs.state(
                MESSAGES.get("correlation-of-constants"),
                String.format(Locale.ROOT, "%.6f", a.budget().correlation(b.budget())));
        double[] x = squareUnit.fromSi(Repeats.values(squares));
        double[] line = squares.stream()
                .mapToDouble(square -> a.value() * square.value() - b.value())
                .toArray();
        outputs.plot(Plot.of(
                        LINE,
                        Plot.axis("Period squared", squareUnit),
                        Plot.axis("Density", DensityMeterParameters.DENSITY))
                .with(Series.of("Reference fluids", Style.POINTS, x, Repeats.values(densities)))
                .with(Series.of("A·τ² − B", Style.LINE, x, line)));
        if (inputs.has(SAMPLES)) {
            measure(inputs.table(SAMPLES), fluids, a, b, outputs);
        }
    }

    private static Quantity squared(Readings table, int row, Unit unit) {
        Quantity period = table.quantities(PERIOD).get(row);
        if (period.value() <= 0 || !period.hasDimensionOf(unit)) {
            throw table.problem(row, PERIOD, MESSAGES.get("period-mismatch"));
        }
        return period.pow(2);
    }

    /** Least squares on the quantities themselves, so that each period and density has its line in the budget. */
    private static Quantity slope(Readings fluids, List<Quantity> squares, List<Quantity> densities) {
        if (squares.stream().map(Quantity::value).distinct().count() < 2) {
            throw fluids.problem(MESSAGES.get("too-few-fluids"));
        }
        Quantity centre = Quantity.mean(squares);
        List<Quantity> x = squares.stream().map(square -> square.minus(centre)).toList();
        Quantity slope = Quantity.sum(fluids.eachRow(row -> x.get(row).times(densities.get(row))))
                .dividedBy(Quantity.sum(x.stream().map(each -> each.pow(2)).toList()));
        if (slope.value() <= 0) {
            throw fluids.problem(MESSAGES.get("periods-reversed"));
        }
        return slope;
    }

    private static Quantity lackOfFit(List<Quantity> residuals, List<Quantity> densities, Outputs outputs) {
        double[] values = Repeats.values(residuals);
        double[] expanded = residuals.stream()
                .mapToDouble(each -> 2 * each.standardUncertainty())
                .toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        boolean passed = IntStream.range(0, values.length)
                .allMatch(row -> Math.abs(values[row])
                        <= expanded[row] + residuals.get(row).budget().roundingError());
        outputs.check(
                MESSAGES.get("linearity"),
                passed,
                passed
                        ? MESSAGES.get(
                                "residuals-within",
                                DensityMeterParameters.DENSITY.append(
                                        Rounded.digits(largest, 2, DensityMeterParameters.DENSITY)))
                        : MESSAGES.get(
                                "residual-exceeds",
                                DensityMeterParameters.DENSITY.append(
                                        Rounded.digits(largest, 2, DensityMeterParameters.DENSITY))));
        outputs.plot(Plot.of(
                        RESIDUALS,
                        Plot.axis("Density", DensityMeterParameters.DENSITY),
                        Plot.axis("Residual", DensityMeterParameters.DENSITY))
                .with(Series.of("Residual ± 2u", Style.POINTS, Repeats.values(densities), values)
                        .withErrors(expanded))
                .withLevel("Adjustment line", 0));
        return Input.of("largest residual", 0, DensityMeterParameters.DENSITY, Term.rectangular(largest));
    }

    private static void measure(Readings samples, Readings fluids, Quantity a, Quantity b, Outputs outputs) {
        DoubleSummaryStatistics periods = Arrays.stream(fluids.values(PERIOD)).summaryStatistics();
        for (int row = 0; row < samples.rowCount(); row++) {
            Readings sample = samples.only(row);
            outputs.result(
                    DENSITY,
                    samples.number(row) - 1,
                    a.times(squared(sample, 0, fluids.unit(PERIOD))).minus(b));
            double period = sample.values(PERIOD)[0];
            if (period < periods.getMin() || period > periods.getMax()) {
                outputs.warn(MESSAGES.get("beyond-reference-fluids").at(samples.where(row)));
            }
        }
    }
}
