package org.meniscus.calc.density.internal;

import static org.meniscus.calc.density.internal.DensityMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.message.Message;

/** Names the liquids that a density fits. */
final class KnownLiquids {
    private static final Parameter NAME = Parameter.text("liquid", "Liquid");
    private static final Parameter DENSITY = Parameter.quantity("density-at-20", "Density at 20 °C", "kg/m3")
            .positive()
            .exact();
    private static final Parameter SLOPE = Parameter.quantity(
                    "slope", "Change of density with temperature", "kg/(m3 K)")
            .exact();
    private static final Parameter TOLERANCE =
            Parameter.quantity("tolerance", "Tolerance", "kg/m3").positive().exact();
    static final TableDeclaration OWN = TableDeclaration.of(
                    "liquids", "The lab's known liquids", NAME, DENSITY, SLOPE, TOLERANCE)
            .optional()
            .withHelp("In place of the built-in list.");

    private static final double TWENTY_CELSIUS = 293.15;
    private static final double COLDEST = 283.15;
    private static final double WARMEST = 313.15;

    /** In SI units, about 20 °C. */
    private record Known(String name, double density, double slope, double curvature, double tolerance) {
        boolean fits(Result found, double kelvins) {
            double rise = kelvins - TWENTY_CELSIUS;
            return Math.abs(density + (slope + curvature * rise) * rise - found.value())
                    <= tolerance + found.expandedUncertainty() + found.budget().roundingError();
        }
    }

    /**
     * Parabolas fitted from 10 °C to 40 °C to the saturated liquid of CoolProp's equations of state (Bell, Wronski,
     * Quoilin and Lemort). The tolerances allow for purity, for those equations and for atmospheric pressure.
     */
    private static final List<Known> BUILT_IN = List.of(
            organic("n-hexane", 659.30, -0.9028, -0.00071),
            organic("n-heptane", 683.72, -0.8422, -0.00038),
            organic("n-octane", 702.53, -0.8062, -0.00035),
            organic("n-nonane", 717.95, -0.7880, -0.00011),
            organic("n-decane", 730.33, -0.7775, 0),
            organic("n-undecane", 740.23, -0.7646, 0.00012),
            organic("n-dodecane", 749.36, -0.7423, 0.00011),
            organic("cyclohexane", 778.60, -0.9402, -0.00047),
            organic("ethanol", 789.34, -0.8560, -0.00051),
            organic("acetone", 790.20, -1.1095, -0.00085),
            organic("methanol", 790.93, -0.9365, -0.00024),
            organic("m-xylene", 864.14, -0.8563, -0.00035),
            organic("toluene", 866.82, -0.9301, -0.00024),
            organic("benzene", 878.76, -1.0629, -0.00028),
            organic("o-xylene", 880.17, -0.8412, -0.00019),
            new Known("water", 998.14, -0.2036, -0.00483, 0.15),
            new Known("heavy water", 1105.26, -0.1335, -0.00672, 0.5));

    private KnownLiquids() {}

    static Message fitting(Result density, double kelvins, Inputs inputs) {
        if (!inputs.has(OWN) && (kelvins < COLDEST || kelvins > WARMEST)) {
            return MESSAGES.get("liquids-not-sought");
        }
        List<String> names = (inputs.has(OWN) ? own(inputs.table(OWN)) : BUILT_IN)
                .stream()
                        .filter(liquid -> liquid.fits(density, kelvins))
                        .map(Known::name)
                        .toList();
        return names.isEmpty() ? MESSAGES.get("no-known-liquid") : Message.plain(String.join(", ", names));
    }

    private static List<Known> own(Readings table) {
        List<String> names = table.texts(NAME);
        double[] densities = table.values(DENSITY);
        double[] slopes = table.values(SLOPE);
        double[] tolerances = table.values(TOLERANCE);
        return table.eachRow(row -> new Known(names.get(row), densities[row], slopes[row], 0, tolerances[row]));
    }

    private static Known organic(String name, double density, double slope, double curvature) {
        return new Known(name, density, slope, curvature, 0.002 * density);
    }
}
