package org.meniscus.calc.material.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;
import static org.meniscus.testkit.Expect.finding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class ReferenceMaterialTest {
    private static final Bench TRIS = Bench.ofExample(new ReferenceMaterial(), "tris-certificate");
    private static final Bench DENSITY = Bench.ofExample(new ReferenceMaterial(), "density-material");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new ReferenceMaterial());
        assertEquals(List.of(), TRIS.run().warnings());
        Calculation density = DENSITY.run();
        assertEquals(List.of(), density.warnings());
        assertEquals(
                new ReferenceMaterial().declaration().plots(),
                density.plots().stream().map(Plot::title).toList());
    }

    @Test
    void monteCarloAgrees() {
        assertMonteCarloAgrees(TRIS);
        assertMonteCarloAgrees(DENSITY);
    }

    /** Student's t at 95 % and 9 degrees of freedom is 2.262. */
    @Test
    void theTestChoosesTheEquation() {
        assertEquals(6e-4, value(withSlope("2.26e-4"), "u-stab"), 1e-15);
        assertEquals(Math.hypot(6e-4, 3 * 2.27e-4 / Math.sqrt(3)), value(withSlope("2.27e-4"), "u-stab"), 1e-15);
        assertTrue(finding(TRIS.run(), "Trend in storage").startsWith("significant at 95 %: t = 2.76 against 2.26"));
        assertWarns(withSlope("3e-3"), "will have drifted by 0.0180");
    }

    /** The slope is −1e-3, and the residuals are ±1e-4 with Σ(t − 1.5)² = 5. */
    @Test
    void aStudyGivesTheSlope() {
        Bench study =
                TRIS.without("slope").table("stability", "time (month),value\n0,8.5001\n1,8.4989\n2,8.4979\n3,8.4971");
        assertEquals(Math.hypot(6 * Math.sqrt(2e-8 / 5), 3e-3 / Math.sqrt(3)), value(study, "u-stab"), 1e-12);
        assertWarns(study, "longer than the stability study");
    }

    @Test
    void homogeneityFollowsTheDesignOfItsStudy() {
        Bench job = TRIS.without("inhomogeneity");
        Bench single = job.table("value\n8.091\n8.092\n8.093");
        assertEquals(1e-3, value(single, "u-hom"), 1e-12);
        Bench ofMean = single.input("bottle-scatter", "of-the-mean");
        assertEquals(1e-3 / Math.sqrt(3), value(ofMean, "u-hom"), 1e-12);
        Expect.assertWarns(ofMean, "not for one bottle");
        // The mean squares are 16 between the bottles, or else 0, and 2 within them.
        assertEquals(Math.sqrt(7), value(job.table("bottle,value\na,1\nb,5\na,3\nb,7"), "u-hom"), 1e-12);
        assertEquals(1, value(job.table("bottle,value\na,1\nb,1\na,3\nb,3"), "u-hom"), 1e-12);
        assertRefused(job.table("bottle,value\na,1\na,2"), "at least two bottles");
    }

    /** s is 0.0257 kg/m³ with 11 degrees of freedom, and the bottle furthest out is 0.036 kg/m³ from the value. */
    @Test
    void theUncertaintyCoversEachBottle() {
        Bench job = Bench.of(new ReferenceMaterial())
                .input("characterisation", "{value: 998.200 kg/m3, u: 0.002 kg/m3}")
                .input("slope", "{value: 0 kg/m3/month, u: 0.0001 kg/m3/month, dof: 10}")
                .input("shelf-life", "12 month")
                .table(
                        "homogeneity",
                        "value (kg/m3)\n"
                                + "998.231 998.172 998.214 998.186 998.226 998.179 998.205 998.221 998.168 998.198 998.236 998.164"
                                        .replace(' ', '\n'));
        assertEquals(
                "(998.200 ± 0.058) kg/m³", job.run().results().get(0).rounded().toString());
    }

    @Test
    void theLongestShelfLifeJustMeetsTheTarget() {
        Bench longest = TRIS.input("shelf-life", value(TRIS, "longest-shelf-life") + " s");
        assertEquals(
                0.003, Bench.result(longest.run(), "certified-value").budget().standardUncertainty(), 1e-12);
        Calculation hopeless = TRIS.input("target-uncertainty", "0.001").run();
        assertTrue(finding(hopeless, "Longest shelf life that meets the target").startsWith("none"));
    }

    @Test
    void onlyPhIsHeldAgainstTheOceanGoals() {
        assertEquals(List.of(true, true), verdicts(TRIS));
        assertEquals(List.of(false, true), verdicts(TRIS.input("shelf-life", "11 month")));
        assertEquals(List.of(), verdicts(TRIS.input("goals", "none")));
        assertEquals(List.of(), verdicts(TRIS.input("measurand", "Refractive index")));
        assertRefused(DENSITY.input("goals", "goa-on"), "for pH");
    }

    @Test
    void aTemperaturesUncertaintiesAreDifferences() {
        Bench melting = TRIS.input("measurand", "Melting point")
                .input("characterisation", "{value: 29.76 °C, u: 0.03 K}")
                .input("inhomogeneity", "{value: 0 K, u: 0.04 K}")
                .input("slope", "{value: 0 K/month, u: 0.01 K/month}")
                .input("target-uncertainty", "0.13 °C");
        assertEquals(0.04, value(melting, "u-hom"), 1e-12);
        assertEquals(12, StorageStability.MONTH.fromSi(value(melting, "longest-shelf-life")), 1e-9);
    }

    @Test
    void theExpiryFollowsTheCalendar() {
        assertEquals("2026-09-02", finding(TRIS.run(), "Expiry date"));
        assertEquals(
                "2027-02-28", finding(TRIS.input("characterised", "2026-08-31").run(), "Expiry date"));
        assertEquals("2026-04-01", finding(TRIS.input("shelf-life", "30 d").run(), "Expiry date"));
        assertWarns(TRIS.without("measurand").without("batch").without("storage"), "Give measurand, batch, storage.");
        assertRefused(TRIS.input("characterised", "2/3/2026"), "characterised", "2026-03-02 or 2026-02-03");
        assertEquals(
                "2027-02-28", finding(TRIS.input("characterised", "31.08.2026").run(), "Expiry date"));
    }

    @Test
    void badInputIsRefused() {
        assertRefused(TRIS.without("slope"), "slope", "table stability");
        assertRefused(TRIS.table("value\n1\n2"), "inhomogeneity", "either");
        assertRefused(TRIS.input("inhomogeneity", "1.28e-4"), "Give zero with an uncertainty");
        assertRefused(TRIS.input("slope", "{value: 1e-4, u: 1e-4}"), "a unit such as");
        assertRefused(DENSITY.table("stability", "time (d),value (g)\n0,1\n1,2\n2,4"), "does not fit");
        assertRefused(DENSITY.table("stability", "time (d),value (kg/m3)\n0,1\n1,2"), "at least three");
        assertRefused(DENSITY.input("target-uncertainty", "0.007"), "does not fit");
    }

    private static Bench withSlope(String slope) {
        return TRIS.input("slope", "{value: " + slope + " /month, u: 1e-4 /month, dof: 9}");
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }

    private static List<Boolean> verdicts(Bench job) {
        return job.run().checks().stream().map(Check::passed).toList();
    }
}
