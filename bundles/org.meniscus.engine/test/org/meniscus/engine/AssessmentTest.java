package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.engine.Refusals.assertRefused;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.uncertainty.Conformity;

/** What every calculator gets from the platform: Monte Carlo, the second-order warning and conformity. */
class AssessmentTest {
    private static final TestJob PRODUCT = TestJob.of(new Product());
    private static final TestJob READING = TestJob.of(new Echo()).input("y", "10.15(10) g");

    @Plugin("product")
    private static final class Product implements Calculator {
        private static final Parameter A = Parameter.quantity("a", "a", "1");
        private static final Parameter B = Parameter.quantity("b", "b", "1");

        @Override
        public Declaration declaration() {
            return Declaration.builder("Product", "Tests", "a times the root of b.")
                    .inputs(A, B)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            outputs.result(
                    A.renamed("y", "y"),
                    inputs.quantity(A).times(inputs.quantity(B).sqrt()));
        }
    }

    @Test
    void warnsUnaskedWhereFirstOrderFails() {
        assertEquals(
                List.of(),
                PRODUCT.input("a", "1.00(1)").input("b", "1.00(1)").run().warnings());
        // For √b at 1 the series gives u² = s²/4 + 7s⁴/32.
        assertEquals(
                List.of("y: First-order propagation is not to be trusted here, because it neglects large second-order "
                        + "terms in b: with them u is 0.276, not 0.250. Check the result with Monte Carlo."),
                PRODUCT.input("a", "1").input("b", "1.0(5)").run().warnings());
    }

    @Test
    void monteCarloFindsTheIntervalOfARectangle() {
        TestJob bench =
                PRODUCT.input("a", "{value: 5, half-width: 1}").input("b", "4").setting("coverage", "0.95");
        Calculation calculation =
                bench.setting("monte-carlo", "{trials: 1e6, seed: 7}").run();
        MonteCarloFigures figures = figures(calculation);
        assertEquals(1_000_000, figures.trials());
        assertEquals(8.1, figures.symmetric().low(), 0.003);
        assertEquals(11.9, figures.symmetric().high(), 0.003);
        assertFalse(figures.validates());
        assertTrue(calculation.warnings().get(0).contains("does not validate"));
        assertEquals("Monte Carlo: y", calculation.plots().get(0).title());
        assertEquals(
                figures,
                figures(bench.setting("monte-carlo", "{trials: 1000000, seed: 7}")
                        .run()));
        assertNotEquals(
                figures.mean(),
                figures(bench.setting("monte-carlo", "{trials: 1e6, seed: 8}").run())
                        .mean());
    }

    /** Ten readings give t with 9 degrees of freedom, whose standard deviation is √(9/7) times s/√n. */
    @Test
    void readingsAreDrawnFromTOnce() {
        Calculation calculation = PRODUCT.input("a", "{readings: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}")
                .input("b", "1")
                .setting("monte-carlo", "{trials: auto}")
                .run();
        assertEquals(Math.sqrt(82.5 / 90 * 9 / 7), figures(calculation).standardUncertainty(), 0.004);
        assertTrue(figures(calculation).validates());
    }

    @Test
    void reportsTrialsOutsideTheDomain() {
        Calculation calculation = PRODUCT.input("a", "1")
                .input("b", "2(1)")
                .setting("monte-carlo", "{trials: 1e6}")
                .run();
        long outside = figures(calculation).outsideDomain();
        assertEquals(22_750, outside, 600);
        assertTrue(
                calculation.warnings().stream()
                        .anyMatch(warning -> warning.replaceAll("\\h", "").contains("" + outside)),
                calculation.warnings().toString());
    }

    @Test
    void refusesTooManyTrialsAtOnceAndCanBeCancelled() {
        TestJob bench = PRODUCT.input("a", "1(1)").input("b", "1");
        assertRefused(() -> bench.setting("monte-carlo", "{trials: 1e12}").run(), "monte-carlo: ", "between");
        assertRefused(() -> bench.setting("monte-carlo", "{seed: 1}").run(), "number of trials");
        assertRefused(
                () -> bench.without("b")
                        .table("b\n" + "1\n".repeat(101))
                        .setting("monte-carlo", "{trials: 1e8}")
                        .run(),
                "101 rows");
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, bench.setting("monte-carlo", "{trials: 1e8}")::run);
        assertTrue(Thread.interrupted());
    }

    @Test
    void decidesConformityAgainstOneLimit() {
        Calculation calculation =
                READING.setting("conformity", "{y: {lower: 10000 mg}}").run();
        assertEquals(
                List.of(new Check(
                        "conformity of y",
                        true,
                        "The limit is at least 10 g. Decision rule: simple acceptance "
                                + "(ILAC G8). The probability of conformity is 93.319 %.")),
                calculation.checks());
    }

    @Test
    void aGuardBandIsAMultipleOfUOrAnAmount() {
        assertFalse(conformity("{lower: 10 g, upper: 11 g, guard-band: U}").accepted());
        assertEquals(0.0001, conformity("{lower: 10 g, guard-band: 0.5 U}").guardBand(), 1e-18);
        assertTrue(conformity("{lower: 10 g, guard-band: 140 mg}").accepted());
        assertRefused(() -> conformity("{lower: 10}"), "y: ", "no unit");
        assertRefused(() -> conformity("{lower: 11 g, upper: 10 g}"), "y: ", "below the upper");
        assertRefused(() -> conformity("{guard-band: U}"), "a lower limit");
        assertRefused(() -> READING.setting("conformity", "{z: {lower: 1 g}}").run(), "no result named 'z'");
    }

    private static Conformity conformity(String limits) {
        return TestJob.result(
                        READING.setting("conformity", "{y: " + limits + "}").run(), "y")
                .conformity()
                .orElseThrow();
    }

    private static MonteCarloFigures figures(Calculation calculation) {
        return TestJob.result(calculation, "y").monteCarlo().orElseThrow();
    }
}
