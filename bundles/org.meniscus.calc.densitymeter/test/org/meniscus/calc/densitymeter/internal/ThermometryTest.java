package org.meniscus.calc.densitymeter.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.testkit.Bench.result;
import static org.meniscus.testkit.Bench.results;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.contribution;
import static org.meniscus.testkit.Expect.finding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

/** The figures are from NumPy's polyfit. */
class ThermometryTest {
    private static final Bench EXAMPLE = Bench.ofExample(new Thermometry(), "dodecane-thermometry");

    @Test
    void theThesissReadings() {
        Bench.validate(new Thermometry());
        Calculation line = EXAMPLE.run();
        assertEquals("0.030 K; largest offset 0.025 K", finding(line, "Largest error, corrected"));
        assertEquals("0.011 K", finding(line, "Largest residual of the fit"));
        assertEquals(List.of(), line.warnings());
    }

    @Test
    void aParabolaChangesTheResidualButHardlyTheOffset() {
        Calculation parabola = EXAMPLE.input("degree", "2").run();
        assertEquals(-0.001858, results(parabola, "fit-residual").get(4).value(), 1e-6);
        assertEquals(-0.022008, results(parabola, "offset-corrected").get(4).value(), 1e-6);
        assertEquals(-0.023866, results(parabola, "error-corrected").get(4).value(), 1e-6);
    }

    @Test
    void theMetersOwnErrorIsTakenOut() {
        Result offset = results(
                        EXAMPLE.input("density-error", "0.016(10) kg/m3").run(), "offset-corrected")
                .get(4);
        assertEquals(0, offset.value(), 1e-10);
        assertEquals(0.01376516, contribution(offset, "density-error"), 1e-8);
        assertEquals(0.009 * 1.376516, contribution(offset, "reference"), 1e-8);
    }

    /** An error that all the references share shifts the whole line, by its slope of 1.376516 K for each kg/m³. */
    @Test
    void theReferencesReachTheErrorThroughTheLine() {
        Result error = results(EXAMPLE.run(), "error-corrected").get(2);
        assertEquals(0.0174, error.budget().standardUncertainty(), 0.00005);
        double mean = (0.016 + 0.018 + 0.001 + 0.018 + 0.018 + 0.019 + 0.018) / 7 / 2;
        // At the mean of the temperatures, the line has the mean of the points' errors.
        assertEquals(
                mean * 1.376516,
                contribution(results(EXAMPLE.run(), "error-corrected").get(3), "reference"),
                1e-5);
    }

    @Test
    void anErrorIsADifferenceInAnyUnit() {
        Calculation fahrenheit =
                EXAMPLE.setting("units", "{error-corrected: °F}").run();
        Result error = result(fahrenheit, "error-corrected");
        assertEquals(1.8 * 0.006791, error.unit().fromSi(error.value()), 1e-6);
        assertEquals(0.006791, fahrenheit.plots().get(0).series().get(1).y(0), 1e-6);
    }

    @Test
    void monteCarlo() {
        assertMonteCarloAgrees(EXAMPLE);
    }

    @Test
    void refusals() {
        String header = "temperature (°C),reference (kg/m3),corrected (kg/m3)\n";
        Bench job = Bench.of(new Thermometry());
        assertRefused(job.table(header + "10,756,756\n20,749,749"), "readings.csv", "at least 3 points");
        assertRefused(job.table(header + "0,999.84,999.84\n8,999.85,999.85\n4,999.97,999.97"), "line 4", "must fall");
    }
}
