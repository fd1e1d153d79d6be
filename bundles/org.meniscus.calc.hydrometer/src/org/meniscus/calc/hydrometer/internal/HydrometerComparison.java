package org.meniscus.calc.hydrometer.internal;

import static org.meniscus.calc.hydrometer.internal.HydrometerMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The error of a hydrometer that floats beside standard hydrometers in one liquid. */
@Component
@Plugin("hydrometer-comparison")
public final class HydrometerComparison implements Calculator {
    private static final String ERRORS = "Errors";

    private static final Parameter STANDARD =
            Parameter.text("standard", "Standard hydrometer").optional();
    private static final Parameter POINT = HydrometerScale.POINT.measured();
    private static final Parameter READING = HydrometerScale.density("reading", "Reading of the standard")
            .systematic()
            .measured();
    private static final Parameter STANDARDS_CORRECTION = Parameter.quantity(
                    "correction", "Correction of the standard", "kg/m3")
            .withLimits(-50, 50)
            .systematic()
            .withHelp("From its certificate. Its uncertainty does not average out over the standards.")
            .measured()
            .ofKind(QuantityKinds.CORRECTION);
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings", "Comparisons", STANDARD, READING, STANDARDS_CORRECTION, POINT)
            .withHelp("One row for each reading of a standard, while the hydrometer under test reads the scale point.");
    private static final Parameter CONDITIONS = Parameter.quantity(
                    "conditions-correction", "Correction for unlike conditions", "kg/m3")
            .optional()
            .withHelp(
                    "Added to the standards' density, for a difference in reference temperature, glass or surface tension in service.")
            .measured()
            .plausible(-20, 20);

    private static final Parameter ERROR = Parameter.quantity("error", "Error", "kg/m3")
            .withHelp("The scale point minus the density: subtract it from a reading.")
            .plausible(-200, 200)
            .ofKind(QuantityKinds.ERROR);
    private static final Parameter DENSITY = Parameter.quantity("density", "Density by the standards", "kg/m3")
            .intermediate()
            .positive()
            .plausible(400, 4000)
            .ofKind(QuantityKinds.DENSITY);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Hydrometer by comparison",
                    "Density",
                    "The error at each scale point is that point minus the mean of the standard hydrometers' corrected readings.")
            .sources("Unsigned training report written at CSIR-NPL, New Delhi, in 2019, section 5.3.1")
            .ranges(
                    "Hydrometers of the same reference temperature, glass and surface tension in service, unless conditions-correction allows for the difference.")
            .tables(READINGS)
            .inputs(CONDITIONS)
            .results(ERROR, DENSITY)
            .plots(ERRORS)
            .examples(Example.of(
                    "hydrometer-two-standards",
                    "A hydrometer against two standards, at two scale points",
                    "readings.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings table = inputs.table(READINGS);
        Unit unit = table.unit(POINT);
        double[] all = table.values(POINT);
        double[] points = Arrays.stream(all).distinct().toArray();
        List<Result> errors = new ArrayList<>();
        for (double point : points) {
            int[] rows = IntStream.range(0, all.length)
                    .filter(row -> all[row] == point)
                    .toArray();
            Readings readings = table.only(rows);
            RowGroup mark = new RowGroup(HydrometerScale.name(readings), readings);
            List<Quantity> corrected = readings.eachRow(row -> readings.quantities(READING)
                    .get(row)
                    .plus(readings.quantities(STANDARDS_CORRECTION).get(row)));
            Quantity density = mark.mean(outputs, corrected, unit);
            if (inputs.has(CONDITIONS)) {
                density = density.plus(inputs.quantity(CONDITIONS));
            }
            Quantity excess = readings.quantities(POINT).get(0).minus(density);
            outputs.nominal(excess, point);
            outputs.nominal(density, point);
            Result error = mark.result(outputs, ERROR.withUnit(unit), excess);
            mark.result(outputs, DENSITY.withUnit(unit), density);
            HydrometerScale.warnIfFar(density, point, unit, outputs);
            errors.add(error);
        }
        if (table.has(STANDARD)) {
            outputs.state(
                    MESSAGES.get("standard-hydrometers"),
                    String.join(", ", table.texts(STANDARD).stream().distinct().toList()));
        }
        outputs.plot(HydrometerScale.plot(ERRORS, "Error", unit, points, errors));
    }
}
