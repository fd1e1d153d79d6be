package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.engine.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;

/** U is never stated below the lab's declared capability. The calculated U is 0.02 mg throughout. */
class CapabilityTest {
    private static final TestJob WEIGHT = TestJob.of(new Echo()).input("m", "{value: 100 g, u: 0.01 mg}");

    private static TestJob declaring(String capability) {
        return WEIGHT.capability("{calculator: echo, result: m, " + capability + "}");
    }

    private static double stated(TestJob bench) {
        return TestJob.result(bench.run(), "m").expandedUncertainty();
    }

    @Test
    void raisesTheStatedUncertaintyAndSaysSo() {
        Calculation calculation = declaring("U: 0.05 mg").run();
        Result result = TestJob.result(calculation, "m");
        assertEquals("(100.000000 ± 0.000050) g", result.rounded().toString());
        assertEquals(2e-8, result.calculatedUncertainty(), 1e-20);
        assertTrue(calculation.findings().get(0).text().endsWith("50 µg. The calculated one is 20 µg."));
    }

    @Test
    void leavesALargerUncertaintyAlone() {
        Calculation calculation = declaring("U: 0.019 mg").run();
        assertEquals(2e-8, TestJob.result(calculation, "m").expandedUncertainty(), 1e-20);
        assertEquals(List.of(), calculation.findings());
    }

    @Test
    void combinesAnAbsoluteAndARelativePartAsDeclared() {
        String both = "U: 0.03 mg, relative: 4e-7";
        assertEquals(7e-8, stated(declaring(both + ", combine: sum")), 1e-20);
        assertEquals(5e-8, stated(declaring(both + ", combine: quadrature")), 1e-20);
        assertEquals(4e-8, stated(declaring(both + ", combine: larger")), 1e-20);
        assertRefused(() -> declaring(both).run(), "combine");
    }

    @Test
    void holdsForItsRangeAndWarnsOutsideIt() {
        TestJob small = declaring("from: 1 g, to: 50 g, U: 0.03 mg");
        assertEquals(2e-8, stated(small), 1e-20);
        assertTrue(small.run().warnings().get(0).contains("outside every range"));
        TestJob both = small.capability("{calculator: echo, result: m, from: 50 g, to: 0.1 kg, U: 0.06 mg}");
        assertEquals(6e-8, stated(both), 1e-20);
        assertRefused(() -> declaring("from: 1 g, U: 1 mL").run(), "wrong dimension");
    }

    @Test
    void growsWithAWiderCoverageOnly() {
        assertEquals(5e-8 * 2.575829 / 2, stated(declaring("U: 0.05 mg").setting("coverage", "0.99")), 1e-13);
        assertEquals(5e-8, stated(declaring("U: 0.05 mg").setting("coverage", "0.95")), 1e-20);
    }

    @Test
    void decidesConformityWithTheStatedUncertainty() {
        String limits = "{m: {upper: 100.000025 g, guard-band: U}}";
        assertTrue(WEIGHT.setting("conformity", limits).run().checks().get(0).passed());
        Calculation raised =
                declaring("U: 0.05 mg").setting("conformity", limits).run();
        assertFalse(raised.checks().get(0).passed());
        // The limit is one stated standard uncertainty away.
        assertEquals(
                0.841345, TestJob.result(raised, "m").conformity().orElseThrow().probability(), 1e-6);
    }
}
