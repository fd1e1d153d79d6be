package org.meniscus.calc.densitymeter.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.testkit.Bench.results;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.testkit.Bench;

class DensityCalibrationTest {
    private static final Bench EXAMPLE = Bench.ofExample(new DensityCalibration(), "meter-in-nacl");

    @Test
    void theThesissTable() {
        Bench.validate(new DensityCalibration());
        Calculation nacl = EXAMPLE.run();
        Result error = results(nacl, "error-corrected").get(5);
        assertEquals("Error, corrected – NaCl_30, row 6", error.heading());
        assertEquals(-0.008, error.value(), 1e-10);
        assertEquals(Math.hypot(0.020, 0.003) / 2, error.budget().standardUncertainty(), 1e-12);
        assertEquals(
                -0.008 / Math.hypot(0.020, 0.003),
                results(nacl, "En-corrected").get(5).value(),
                1e-9);
        assertEquals(
                Collections.nCopies(2, "calc.densitymeter.errors-within"),
                nacl.findings().stream().map(each -> each.textMessage().code()).toList());
        assertEquals(-0.008, nacl.plots().get(0).series().get(1).y(5), 1e-10);
        assertEquals(List.of(), nacl.warnings());
    }

    @Test
    void aSignificantErrorIsNamedAndAnEnOfOneIsNot() {
        Bench job = EXAMPLE.table(
                "reference (g/cm3),U reference (kg/m3),corrected (kg/m3),U corrected (kg/m3)\n0.8,0.04,800.05,0.03\n0.9,0.04,899.949,0.03");
        assertEquals(
                List.of(new Statement("En, corrected", "The error is significant, with |En| above 1, for 0.9 g/cm³.")),
                job.run().findings());
    }

    @Test
    void aMeterWithinItsToleranceFailsNothingThoughItsErrorsAreSignificant() {
        Calculation run = EXAMPLE.table("""
        sample,reference (kg/m3),U reference (kg/m3),corrected (kg/m3),U corrected (kg/m3)
        Dodecan,748.712,0.02,748.75,0.012
        Wasser,998.203,0.01,998.21,0.012
        Tetrachlorethen,1622.615,0.03,1622.55,0.015""")
                .setting("conformity", "{error-corrected: {lower: -0.1 kg/m3, upper: 0.1 kg/m3}}")
                .run();
        assertEquals(
                List.of(true, true, true),
                run.checks().stream().map(Check::passed).toList());
        assertEquals(
                "The error is significant, with |En| above 1, for Dodecan, Tetrachlorethen.",
                run.findings().get(0).text());
    }

    @Test
    void theLiquidsDensityChoosesTheCapabilityAndEnUsesIt() {
        Calculation run = EXAMPLE.table(
                        "reference (kg/m3),U reference (kg/m3),corrected (kg/m3),U corrected (kg/m3)\n800,0.004,800.02,0.003")
                .capability(
                        "{calculator: density-meter-calibration, result: error-corrected, from: 600 kg/m3, to: 800 kg/m3, U: 0.04 kg/m3}")
                .run();
        assertEquals(0.04, results(run, "error-corrected").get(0).expandedUncertainty(), 1e-15);
        assertEquals(0.5, results(run, "En-corrected").get(0).value(), 1e-9);
    }

    @Test
    void monteCarlo() {
        assertMonteCarloAgrees(EXAMPLE);
    }

    @Test
    void doubtfulInput() {
        assertRefused(EXAMPLE.table("reference (kg/m3),corrected (kg/m3)\n800,800"), "line 2", "En is undefined");
        assertRefused(EXAMPLE.table("reference (kg/m3),reading (kg/m3)\n800,800"), "uncorrected or corrected");
        assertWarns(
                EXAMPLE.table("reference (kg/m3),u reference (kg/m3),corrected (kg/m3)\n800,1,800"),
                "given for corrected");
    }
}
