package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.CORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.REFERENCE;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.UNCORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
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
import org.meniscus.api.calculator.SavedJob;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The errors of a density meter's indications against reference liquids. */
@Component
@Plugin("density-meter-calibration")
public final class DensityCalibration implements Calculator {
    private static final String ERRORS = "Errors of indication";

    private static final Parameter SAMPLE = Parameter.text("sample", "Liquid").optional();
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings", "Reference liquids", SAMPLE, REFERENCE, UNCORRECTED.optional(), CORRECTED.optional())
            .withHelp("One row for each liquid, with one indication or both, and U or u columns.");

    private static final Parameter ERROR = Parameter.quantity("error", "Error", "kg/m3")
            .withHelp("The indication minus the reference.")
            .plausible(-20, 20)
            .ofKind(QuantityKinds.ERROR);
    private static final Parameter EN = Parameter.quantity("En", "En", "1")
            .intermediate()
            .withHelp("The error over its expanded uncertainty at k = 2.")
            .plausible(-1e4, 1e4);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Calibration of a density meter",
                    "Density",
                    "The error is the indication minus the reference density, with and without the meter's viscosity correction. It is significant if |En| exceeds 1.")
            .sources(DensityMeterParameters.THESIS + "section 4.1.1")
            .ranges("The densities, viscosities and temperature of the reference liquids.")
            .tables(READINGS)
            .results(
                    DensityMeterParameters.of(ERROR, UNCORRECTED),
                    DensityMeterParameters.of(EN, UNCORRECTED),
                    DensityMeterParameters.of(ERROR, CORRECTED),
                    DensityMeterParameters.of(EN, CORRECTED))
            .plots(ERRORS)
            .examples(Example.of(
                    "meter-in-nacl", "A density meter against eight solutions of sodium chloride", "readings.csv"))
            .correction(MESSAGES.get("corrected-significance"), SavedJob::losesCheck)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings table = inputs.table(READINGS);
        Unit unit = table.unit(REFERENCE);
        Plot plot = Plot.of(ERRORS, Plot.axis("Reference density", unit), Plot.axis("Error", unit))
                .withLevel("Zero", 0);
        for (Parameter indication : DensityMeterParameters.indications(table)) {
            List<Result> errors = new ArrayList<>();
            List<String> significant = new ArrayList<>();
            for (int row = 0; row < table.rowCount(); row++) {
                Readings liquid = table.only(row);
                String name = table.has(SAMPLE)
                        ? liquid.texts(SAMPLE).get(0)
                        : Rounded.exact(liquid.values(REFERENCE)[0], unit);
                RowGroup group = new RowGroup(name, liquid);
                Result error = error(group, indication, unit, outputs);
                double en = error.value() / error.uncertaintyAtKTwo();
                group.result(outputs, DensityMeterParameters.of(EN, indication), Quantity.constant(en));
                errors.add(error);
                if (!error.isWithin(error.uncertaintyAtKTwo())) {
                    significant.add(name);
                }
            }
            outputs.state(
                    MESSAGES.get("en-of", indication.name()),
                    significant.isEmpty()
                            ? MESSAGES.get("errors-within")
                            : MESSAGES.get("en-exceeded", String.join(", ", significant)));
            plot = plot.with(Series.ofResults(indication.name(), unit.fromSi(table.values(REFERENCE)), errors, unit));
        }
        outputs.plot(plot);
    }

    private static Result error(RowGroup group, Parameter indication, Unit unit, Outputs outputs) {
        Readings liquid = group.readings();
        Quantity error = liquid.quantities(indication)
                .get(0)
                .minus(liquid.quantities(REFERENCE).get(0));
        if (error.standardUncertainty() == 0) {
            throw liquid.problem(MESSAGES.get("en-undefined", indication));
        }
        outputs.nominal(error, liquid.values(REFERENCE)[0]);
        Result result = group.result(
                outputs, DensityMeterParameters.of(ERROR, indication).withUnit(unit), error);
        return result;
    }
}
