package org.meniscus.calc.densitymeter.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.testkit.Bench.result;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

class AdjustmentTest {
    private static final Bench EXAMPLE = Bench.ofExample(new Adjustment(), "air-and-water");

    /** ρ = 100·Q² − 50, with residuals of 0.05, −0.08 and 0.03, which are orthogonal to 1 and to Q². */
    private static final Bench THREE = Bench.of(new Adjustment())
            .table("period,density (kg/m3),u density (kg/m3)\n1,50.05,0.1\n2,349.92,0.1\n3,850.03,0.1");

    @Test
    void twoFluidsRecoverTheForwardModel() {
        Bench.validate(new Adjustment());
        assertEquals(List.of(), EXAMPLE.run().warnings());
        assertEquals(List.of(), EXAMPLE.run().checks());
    }

    @Test
    void moreFluidsAreFittedAndTheirResidualCounts() {
        Calculation three = THREE.run();
        assertEquals(100, result(three, "A").value(), 1e-12);
        assertEquals(50, result(three, "B").value(), 1e-11);
        // The sum of the squared deviations of Q² is 98/3, and the mean of Q⁴ is too.
        assertEquals(0.1 / Math.sqrt(98 / 3.0), result(three, "A").budget().standardUncertainty(), 1e-14);
        assertEquals(
                Math.hypot(0.1, 0.08 / Math.sqrt(3)),
                result(three, "B").budget().standardUncertainty(),
                1e-12);
        assertTrue(three.checks().get(0).passed());
        assertEquals(-0.08, three.plots().get(0).series().get(0).y(1), 1e-11);
        assertFalse(THREE.table("period,density (kg/m3),u density (kg/m3)\n1,50.5,0.1\n2,349.2,0.1\n3,850.3,0.1")
                .run()
                .checks()
                .get(0)
                .passed());
    }

    @Test
    void monteCarlo() {
        assertMonteCarloAgrees(EXAMPLE);
        assertMonteCarloAgrees(THREE);
    }

    @Test
    void doubtfulInput() {
        assertWarns(
                THREE.table("samples", "period\n2\n4"),
                "samples.csv, line 3",
                "extrapolated",
                "No uncertainty is given for period");
        assertRefused(THREE.table("samples", "period (s)\n2"), "same kind");
        assertRefused(THREE.table("period,density (kg/m3)\n1,1"), "at least two fluids");
        assertRefused(THREE.table("period,density (kg/m3)\n2,1\n1,998"), "longer period");
        assertRefused(THREE.table("period,density (kg/m3)\n-1,1\n2,998"), "line 2", "positive");
        assertRefused(THREE.table("period (Hz),density (kg/m3)\n1,1\n2,998"), "must be a time");
    }
}
