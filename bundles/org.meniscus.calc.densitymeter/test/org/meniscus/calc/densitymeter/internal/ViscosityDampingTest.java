package org.meniscus.calc.densitymeter.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.testkit.Bench.result;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.finding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

/** The figures are from NumPy's polyfit on the thesis's Table 4-5. */
class ViscosityDampingTest {
    private static final Bench EXAMPLE = Bench.ofExample(new ViscosityDamping(), "damping-curves");
    private static final String ZONES = "curve,from (mPa s),to (mPa s),degree\n";

    @Test
    void theExampleValidates() {
        Bench.validate(new ViscosityDamping());
        Calculation curves = EXAMPLE.run();
        assertEquals(
                "13 points from -0.003 kg/m³ to 0.519 kg/m³, largest residual 0.050 kg/m³",
                finding(curves, "Error against D, zone 1"));
        assertEquals(1, curves.warnings().size(), curves.warnings().toString());
        assertTrue(curves.warnings().get(0).startsWith("Viscosity against D, zone 1: With only 5 points"));
    }

    /** In the thesis's units, g/cm³ and mPa s, as in its equations 4.1, 4.4, 4.7 and 4.8. */
    @ParameterizedTest
    @CsvSource({
        "error-viscosity-1, 1e3, 1e-3, 6.51797e-6 6.79147e-6 -1.44375e-8 -3.10226e-11",
        "error-D-1, 1e3, 1e3, 1.83732e-5 -2.48762e-1 6.76282e3 -8.03246e6",
        "error-D-2, 1e3, 1e3, 6.951875e-4",
        "viscosity-D-1, 1e-3, 1e3, 0.720261 4.35686e4 3.181546e8 6.01213e11",
        "viscosity-D-2, 1e-3, 1e3, -131.2805 1.468589e6 -4.42467e9 5.33089e12"
    })
    void coefficients(String zone, double yUnit, double xUnit, String expected) {
        Calculation curves = EXAMPLE.run();
        String[] figures = expected.split(" ");
        assertEquals(figures.length - 1, result(curves, zone + "-degree").value());
        for (int k = 0; k < figures.length; k++) {
            double b = result(curves, zone + "-b" + k).value() / yUnit * Math.pow(xUnit, k);
            assertEquals(1, b / Double.parseDouble(figures[k]), 3e-6);
        }
    }

    @Test
    void zonesShareTheReference() {
        Calculation curves = EXAMPLE.run();
        double reference = 0.025 * 0.025;
        assertEquals(
                reference / (reference + 0.0381875 * 0.0381875 / 3),
                result(curves, "error-D-2-b0")
                        .budget()
                        .correlation(result(curves, "error-viscosity-2-b0").budget()),
                1e-9);
    }

    @Test
    void leastSquaresGivesThePredictionInterval() {
        Bench job = EXAMPLE.input("fit-uncertainty", "least-squares");
        assertEquals(0.0472752, result(job.run(), "error-D-1").budget().standardUncertainty(), 1e-7);
        assertEquals(List.of(), job.run().warnings());
    }

    @Test
    void anExclusionIsOnRecord() {
        Calculation curves =
                EXAMPLE.setting("exclude", "[{row: 12, reason: A bubble}]").run();
        assertEquals(0.00731361, result(curves, "error-viscosity-1-b0").value(), 1e-8);
        assertEquals("A bubble", finding(curves, "Excluded: row 12 of readings.csv"));
    }

    @Test
    void withoutZonesEachCurveIsOneCubic() {
        Bench job = Bench.ofJob(
                new ViscosityDamping(),
                "calculator: viscosity-damping\ntable: ../../bundles/org.meniscus.calc.densitymeter/examples/damping-curves/readings.csv");
        assertEquals(0.01385078, result(job.run(), "error-viscosity-1-b0").value(), 1e-8);
    }

    @Test
    void monteCarlo() {
        assertMonteCarloAgrees(EXAMPLE.input("fit-uncertainty", "least-squares")
                .table("zones", ZONES + "error-D,0,188,3\nviscosity-D,23,227,3"));
        assertMonteCarloAgrees(EXAMPLE);
    }

    @Test
    void refusals() {
        assertRefused(
                EXAMPLE.setting("exclude", "[{row: 1, reason: A bubble}]"), "zones.csv, line 6", "at least 5 points");
        assertRefused(EXAMPLE.table("zones", ZONES + "error-D,500,600,1"), "line 2", "No reading");
        assertRefused(EXAMPLE.table("zones", ZONES + "error-D,0,600,1.5"), "whole number");
        assertRefused(EXAMPLE.table("zones", ZONES + "error,0,600,1"), "line 2", "error-D");
    }
}
