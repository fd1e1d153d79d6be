package org.meniscus.calc.ph.internal.harned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;
import static org.meniscus.testkit.Expect.contribution;
import static org.meniscus.testkit.Expect.finding;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;

class StandardPotentialTest {
    private static final Bench EXAMPLE = Bench.ofExample(new StandardPotential(), "agcl-in-seawater");
    private static final String SOLUTIONS = "hcl-molality (mol/kg),potential (V),pressure (hPa)\n";
    private static final String ELECTRODES = "electrode,potential (V),pressure (hPa)\n";

    @Test
    void theExampleGivesItsExpectedValues() {
        Bench.validate(new StandardPotential());
        Calculation calculation = EXAMPLE.run();
        assertEquals(List.of(), calculation.warnings());
        assertEquals("103 µV", finding(calculation, "Standard deviation of the electrodes"));
        assertEquals(
                new StandardPotential().declaration().plots(),
                calculation.plots().stream().map(Plot::title).toList());
    }

    @Test
    void monteCarloAgrees() {
        assertMonteCarloAgrees(EXAMPLE);
    }

    /** Against the mean of the others, the last electrode would condemn all four. */
    @Test
    void onlyAnElectrodeThatIsOffIsFlagged() {
        String three = ELECTRODES + "a,0.46400,1000\nb,0.46401,1000\nc,0.46402,1000\n";
        Check far = EXAMPLE.table("electrodes", three + "d,0.46501,1000")
                .run()
                .checks()
                .get(0);
        assertFalse(far.passed());
        assertEquals("More than 100 µV from the median of the others: d (1000 µV).", far.message());
        assertFalse(EXAMPLE.table("electrodes", three + "d,0.463909,1000")
                .run()
                .checks()
                .get(0)
                .passed());
        assertTrue(EXAMPLE.table("electrodes", three + "d,0.463921,1000")
                .run()
                .checks()
                .get(0)
                .passed());
    }

    @Test
    void theSpreadCanBeStated() {
        Bench bare = Bench.ofJob(new StandardPotential(), """
                calculator: harned-standard-potential
                table: ../../bundles/org.meniscus.calc.ph/examples/agcl-in-seawater/solutions.csv
                inputs: {temperature: 25 °C, liquid-height: 50 mm, chloride-molality: 0.569095 mol/kg}
                """);
        assertWarns(
                bare, "spread", "voltmeter-offset", "thermometer-correction", "barometer-correction", "hcl-molality");
        Result result = Bench.result(bare.input("electrode-spread", "40 µV").run(), "standard-potential");
        assertEquals(40e-6, contribution(result, "spread of the electrodes"), 1e-15);
    }

    /** NumPy's quadratic through the four solutions' means gives these figures. */
    @Test
    void aSolutionsErrorIsCommonToItsCells() {
        Result result = Bench.result(EXAMPLE.table("solutions", cells(4)).run(), "standard-potential");
        Input extrapolation = result.budget().lines().stream()
                .map(Budget.Line::input)
                .filter(input -> input.name().equals("extrapolation"))
                .findFirst()
                .orElseThrow();
        assertEquals(46.9e-6, extrapolation.standardUncertainty(), 0.05e-6);
        assertEquals(1, extrapolation.degreesOfFreedom());
    }

    @Test
    void threeSolutionsCannotShowTheirErrors() {
        assertWarns(EXAMPLE.table("solutions", cells(3)), "three solutions");
    }

    /** Six cells for each solution, which agree to 2 µV. */
    private static String cells(int solutions) {
        double[][] means = {{0.01, 0.3786335}, {0.02, 0.3609560}, {0.03, 0.3506211}, {0.05, 0.3377321}};
        StringBuilder csv = new StringBuilder(SOLUTIONS);
        for (double[] solution : Arrays.copyOf(means, solutions)) {
            for (int microvolts : new int[] {-2, -1, 0, 0, 1, 2}) {
                csv.append(solution[0] + "," + (solution[1] + microvolts * 1e-6) + ",1013.25\n");
            }
        }
        return csv.toString();
    }

    @Test
    void badInputIsRefused() {
        String three = SOLUTIONS + "0.01,0.378,1000\n0.02,0.361,1000\n0.03,0.350,1000\n";
        assertRefused(EXAMPLE.table("solutions", three), "at least four rows");
        assertRefused(EXAMPLE.table("solutions", three + "0.6,0.3,1000"), "line 5", "exceeds the molality of chloride");
        assertRefused(EXAMPLE.table("solutions", three + "0.05,-0.337,1000"), "line 5", "out of range");
        assertRefused(EXAMPLE.table("electrodes", ELECTRODES + "a,0.464,1000"), "at least two");
        assertRefused(EXAMPLE.without("activity-coefficient"), "activity-coefficient");
    }
}
