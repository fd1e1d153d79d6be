package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.CORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.REFERENCE;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.UNCORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** The temperature of a density meter's cell, read from the density of a liquid that expands in a known way. */
@Component
@Plugin("density-meter-thermometry")
public final class Thermometry implements Calculator {
    private static final String ERRORS = "Temperature errors";
    private static final Unit KELVIN = Unit.of("K").difference();

    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Set temperature", "°C")
            .exact()
            .withHelp("Also that at which the reference density holds.");
    private static final TableDeclaration READINGS = TableDeclaration.of(
            "readings",
            "One liquid at several temperatures",
            TEMPERATURE,
            REFERENCE,
            UNCORRECTED.optional(),
            CORRECTED.optional());
    private static final Parameter DEGREE = Parameter.integer("degree", "Degree of the curve t(ρ)")
            .withLimits(1, 4)
            .withDefault("1");
    private static final Parameter DENSITY_ERROR = Parameter.quantity(
                    "density-error", "The meter's own error in density", "kg/m3")
            .optional()
            .withHelp("Subtracted from the indications, since it would pass for an error of temperature.")
            .measured()
            .plausible(-20, 20);

    private static final Parameter ERROR = Parameter.quantity("error", "Temperature error", "K")
            .withUnit(KELVIN)
            .withHelp("t(indication) minus the set temperature: the offset plus the fit's residual.")
            .plausible(-10, 10)
            .ofKind(QuantityKinds.ERROR);
    private static final Parameter OFFSET = Parameter.quantity("offset", "Offset of the meter", "K")
            .withUnit(KELVIN)
            .intermediate()
            .withHelp("t(indication) − t(reference), the part that is due to the meter.")
            .plausible(-10, 10)
            .ofKind(QuantityKinds.ERROR);
    private static final Parameter RESIDUAL = Parameter.quantity("fit-residual", "Residual of the fit", "K")
            .withUnit(KELVIN)
            .intermediate()
            .withHelp("t(reference) minus the set temperature, the part that is due to the curve.")
            .plausible(-10, 10);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Temperature of a density meter",
                    "Density",
                    "Indirect thermometry: a polynomial t(ρ) is fitted to a liquid's reference densities, and the error is t(indication) minus the set temperature. A positive error means that the cell is too warm.")
            .sources(DensityMeterParameters.THESIS + "section 4.1.2")
            .ranges("The temperatures of the table, with a liquid whose density falls steadily over them.")
            .tables(READINGS)
            .inputs(DEGREE, DENSITY_ERROR)
            .results(
                    DensityMeterParameters.of(ERROR, UNCORRECTED),
                    DensityMeterParameters.of(OFFSET, UNCORRECTED),
                    DensityMeterParameters.of(ERROR, CORRECTED),
                    DensityMeterParameters.of(OFFSET, CORRECTED),
                    RESIDUAL)
            .plots(ERRORS)
            .examples(Example.of(
                    "dodecane-thermometry",
                    "A density meter's temperature from dodecane, 10 °C to 40 °C",
                    "readings.csv"))
            .correction(MESSAGES.get("corrected-references"), job -> job.isUncertain(REFERENCE))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings table = inputs.table(READINGS);
        PolynomialFit fit = fit(table, inputs.integer(DEGREE));
        Unit unit = table.unit(TEMPERATURE);
        double[] set = table.values(TEMPERATURE);
        List<Quantity> references = table.quantities(REFERENCE);
        List<RowGroup> points =
                table.eachRow(row -> new RowGroup("at " + Rounded.exact(set[row], unit), table.only(row)));
        List<Quantity> residuals =
                table.eachRow(row -> fit.at(references.get(row)).minus(Quantity.constant(set[row], KELVIN)));
        Plot plot = Plot.of(ERRORS, Plot.axis("Set temperature", unit), Plot.axis("Error", KELVIN))
                .withLevel("Zero", 0);
        for (Parameter indication : DensityMeterParameters.indications(table)) {
            List<Result> errors = new ArrayList<>();
            List<Quantity> offsets =
                    table.eachRow(row -> indicated(fit, points.get(row).readings(), indication, inputs)
                            .minus(fit.at(references.get(row))));
            for (int row = 0; row < points.size(); row++) {
                RowGroup point = points.get(row);
                Quantity offset = offsets.get(row);
                Result error = point.result(
                        outputs, DensityMeterParameters.of(ERROR, indication), offset.plus(residuals.get(row)));
                point.result(outputs, DensityMeterParameters.of(OFFSET, indication), offset);
                errors.add(error);
            }
            outputs.state(
                    MESSAGES.get("largest-error", indication.name()),
                    MESSAGES.get(
                            "error-and-offset",
                            largest(errors.stream().mapToDouble(Result::value).toArray()),
                            largest(Repeats.values(offsets))));
            plot = plot.with(Series.ofResults(indication.name(), unit.fromSi(set), errors, KELVIN));
        }
        IntStream.range(0, points.size()).forEach(row -> points.get(row).result(outputs, RESIDUAL, residuals.get(row)));
        outputs.state(MESSAGES.get("largest-residual"), largest(Repeats.values(residuals)));
        outputs.plot(
                plot.with(Series.of("Residual of the fit", Style.LINE, unit.fromSi(set), Repeats.values(residuals))));
    }

    private static PolynomialFit fit(Readings table, int degree) {
        double[] t = table.values(TEMPERATURE);
        double[] density = table.values(REFERENCE);
        int[] order = IntStream.range(0, t.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> t[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 1; i < order.length; i++) {
            if (t[order[i]] > t[order[i - 1]] && density[order[i]] >= density[order[i - 1]]) {
                throw table.problem(order[i], REFERENCE, MESSAGES.get("density-not-falling"));
            }
        }
        try {
            return PolynomialFit.ordinary(
                            "fit", density, DensityMeterParameters.DENSITY, t, table.unit(TEMPERATURE), degree)
                    .withUncertainX(table.quantities(REFERENCE));
        } catch (InvalidValueException e) {
            throw table.problem(Message.of(e));
        }
    }

    private static Quantity indicated(PolynomialFit fit, Readings point, Parameter indication, Inputs inputs) {
        Quantity indicated = point.quantities(indication).get(0);
        return fit.at(inputs.has(DENSITY_ERROR) ? indicated.minus(inputs.quantity(DENSITY_ERROR)) : indicated);
    }

    private static String largest(double[] kelvins) {
        return KELVIN.append(
                Rounded.digits(Arrays.stream(kelvins).map(Math::abs).max().orElseThrow(), 2, KELVIN));
    }
}
