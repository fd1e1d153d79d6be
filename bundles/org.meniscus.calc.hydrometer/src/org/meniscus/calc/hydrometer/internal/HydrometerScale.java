package org.meniscus.calc.hydrometer.internal;

import static org.meniscus.calc.hydrometer.internal.HydrometerMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** What both methods know of a hydrometer's scale. */
final class HydrometerScale {
    static final Parameter POINT = density("scale-point", "Scale point").systematic();

    /** Relative. It is half the whole scale of a coarse hydrometer. */
    private static final double FAR = 0.02;

    private HydrometerScale() {}

    /** The limits catch a density in g/cm³ that was written as one in kg/m³, and the reverse. */
    static Parameter density(String name, String label) {
        return Parameter.quantity(name, label, "kg/m3").withLimits(400, 4000);
    }

    /** Such as "at 1.02 g/cm³", for rows that share a scale point. */
    static String name(Readings rows) {
        return "at " + Rounded.exact(rows.values(POINT)[0], rows.unit(POINT));
    }

    static void warnIfFar(Quantity density, double point, Unit unit, Outputs outputs) {
        if (Math.abs(density.value() / point - 1) > FAR) {
            outputs.warn(MESSAGES.get("far-from-scale-point", Rounded.exact(point, unit)));
        }
    }

    static Plot plot(String title, String measurand, Unit unit, double[] points, List<Result> results) {
        return Plot.of(title, Plot.axis("Scale point", unit), Plot.axis(measurand, unit))
                .with(Series.ofResults(measurand, unit.fromSi(points), results, unit))
                .withLevel("Zero", 0);
    }
}
