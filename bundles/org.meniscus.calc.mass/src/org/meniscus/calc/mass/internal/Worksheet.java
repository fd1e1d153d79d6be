package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassParameters.MILLIGRAM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Unit;

/** Each cycle's difference, as a table and as a plot. */
final class Worksheet {
    static final String PLOT = "Difference in each cycle";

    /** Prints air densities to five decimals, in kg/m³. */
    private static final double AIR_DIGITS = 1e-4;

    private Worksheet() {}

    static void show(
            Readings readings, List<TestWeight> weights, ComparisonAir air, double resolution, Outputs outputs) {
        double[] cycles = IntStream.range(0, readings.rowCount())
                .mapToDouble(readings::number)
                .toArray();
        List<Column> columns = new ArrayList<>(List.of(Column.ofValues("Cycle", Unit.ONE, cycles, 0)));
        if (air.isPerCycle()) {
            columns.add(Column.ofValues("Air density", Buoyancy.DENSITY, air.densities(), AIR_DIGITS));
        }
        for (TestWeight weight : weights) {
            String name = (weight.mark().isEmpty() ? "B" : weight.mark()) + " − A";
            columns.add(Column.ofValues(name, MILLIGRAM, weight.indicated(), resolution));
            columns.add(
                    Column.ofValues(weight.own("With buoyancy correction"), MILLIGRAM, weight.corrected(), resolution));
            outputs.plot(plot(weight, cycles));
        }
        outputs.table(Table.of("Differences", columns));
    }

    /** One for each weight, since their differences from each other would dwarf their scatter. */
    private static Plot plot(TestWeight weight, double[] cycles) {
        double[] differences =
                Arrays.stream(weight.indicated()).map(MILLIGRAM::fromSi).toArray();
        return Plot.of(weight.own(PLOT), "Cycle", "Indicated difference / mg")
                .with(Series.of("Difference", Series.Style.POINTS, cycles, differences))
                .withLevel("Mean", MILLIGRAM.fromSi(weight.meanDifference()));
    }
}
