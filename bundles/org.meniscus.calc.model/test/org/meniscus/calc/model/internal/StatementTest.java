package org.meniscus.calc.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

/** The ways of stating an uncertainty. The examples of EA-4/02 M:2022 are as public reprints give them. */
class StatementTest {
    private static final Bench ZEROS =
            job("y = L*da*dt", "L: 100 mm", "da: {value: 0 1/K, u: 1e-6 1/K}", "dt: {value: 0 K, u: 0.3 K}");
    private static final Bench RECTANGLE = job("y = i - r", "i: {value: 10.1 g, resolution: 0.1 g}", "r: 10.000(1) g")
            .setting("coverage", "0.95");

    private static Bench job(String model, String... inputs) {
        Bench job = Bench.of(new ModelCalculator()).input("model", model);
        for (String input : inputs) {
            String[] parts = input.split(": ", 2);
            job = job.input(parts[0], parts[1]);
        }
        return job;
    }

    private static Result stated(Bench job, String statement) {
        return Bench.result(job.setting("statement", statement).run(), "y");
    }

    private static String text(Bench job, String statement, String unit) {
        return stated(job.setting("units", "{y: " + unit + "}"), statement)
                .rounded()
                .toString();
    }

    @Test
    void aProductOfZerosHasItsSecondOrderUncertaintyInLaterJobsToo() {
        Result y = stated(ZEROS, "{from: second-order}");
        assertEquals(30e-9, y.standardUncertainty(), 1e-15);
        assertEquals(60e-9, y.expandedUncertainty(), 1e-15);
        assertEquals(60e-9, stated(job("y = 2*x").input("x", y), "{}").standardUncertainty(), 1e-15);
        assertEquals(0, stated(ZEROS, "{}").expandedUncertainty());
        assertFalse(ZEROS.setting("statement", "{from: second-order}")
                .run()
                .warnings()
                .toString()
                .contains("First-order"));
    }

    /** For sin x at zero the variance is u² − u⁴. */
    @Test
    void secondOrderTermsCanAlsoLowerTheUncertainty() {
        Result y = stated(job("y = sin(x)", "x: {value: 0, u: 0.3}"), "{from: second-order}");
        assertEquals(2 * Math.sqrt(0.09 - 0.0081), y.expandedUncertainty(), 1e-6);
    }

    /** The 97.5 % quantile of the rectangle with its small normal part is 0.047502 g. */
    @Test
    void monteCarloStatesADominantRectangle() {
        Bench job = RECTANGLE.setting("conformity", "{y: {upper: 0.15 g, guard-band: U}}");
        assertFalse(job.run().checks().get(0).passed());
        Calculation run = job.setting("statement", "{from: monte-carlo}").run();
        Result y = Bench.result(run, "y");
        assertEquals(0.047502e-3, y.expandedUncertainty(), 6e-8);
        assertEquals("(0.100 ± 0.048) g", y.rounded().toString());
        assertEquals(1.644, y.coverageFactor(), 0.004);
        assertTrue(run.checks().get(0).passed());
        assertFalse(run.warnings().toString().contains("does not validate"));
        assertTrue(run.findings().toString().contains("propagated by Monte Carlo"));
    }

    /** Two readings have no variance to take k from. Student's t for one degree of freedom is 13.97 (GUM, table G.2). */
    @Test
    void monteCarloGivesStudentsFactorForTwoReadings() {
        Result y = stated(job("y = x", "x: {readings: [1, 3]}"), "{from: monte-carlo}");
        assertEquals(13.97, y.coverageFactor(), 0.3);
        assertEquals(1, y.standardUncertainty(), 1e-12);
    }

    /** The 97.5 % quantile of χ² with one degree of freedom is 5.024. */
    @Test
    void aSkewIntervalIsCoveredAndNamed() {
        Bench job = job("y = x^2", "x: {value: 0, u: 1}").setting("coverage", "0.95");
        assertEquals(5.024, stated(job, "{from: monte-carlo}").expandedUncertainty(), 0.04);
        Expect.assertWarns(job.setting("statement", "{from: monte-carlo}"), "skew");
    }

    @ParameterizedTest
    @CsvSource({"0.0101, 0.021", "0.0105, 0.021", "0.035, 0.070", "0.04951, 0.10"})
    void roundsUpButNotForBinaryNoise(String u, String expanded) {
        Result y = stated(job("y = x", "x: {value: 1 g, u: " + u + " g}"), "{round: up}");
        assertEquals(expanded, y.rounded().uncertainty());
        assertEquals(Double.parseDouble(expanded) / 1000, y.expandedUncertainty(), 1e-18);
        assertFalse(y.isRaisedToCapability());
    }

    @Test
    void aFixedFactorSaysWhenItCoversTooLittle() {
        Bench few = job("y = x", "x: {value: 1 g, u: 1 mg, dof: 3}");
        assertEquals(2e-6, stated(few, "{k: 2}").expandedUncertainty(), 1e-18);
        assertEquals("99.73 %", stated(few, "{k: 3}").coverage().toString());
        Expect.assertWarns(few.setting("statement", "{k: 2}"), "covers less than 95.45 %");
    }

    @Test
    void refusesWhatIsNoRule() {
        ZEROS.setting("statement", "{from: third-order}").requireRefusal("third-order", "second-order");
        ZEROS.setting("statement", "{k: 0}").requireRefusal("from 1 to 10");
        ZEROS.setting("statement", "{rounding: up}").requireRefusal("rounding");
        ZEROS.setting("nominal-values", "{y: 1 g}").requireRefusal("dimension");
        ZEROS.setting("nominal-values", "{z: 1 m}").requireRefusal("z");
        job("y = sqrt(x)", "x: {value: 1e-6, u: 1}")
                .setting("statement", "{from: second-order}")
                .requireRefusal("monte-carlo");
    }

    @ParameterizedTest
    @CsvSource({
        "200.0002(1) g, 200 g, 0.2, true",
        "199.9998(1) g, 200 g, 0.2, true",
        "100.0003(1) g, 100 g, 0.3, true",
        "20000.0001 g, 20 kg, 0.1, true",
        "200.0002 g, 200 g, 0.2, true",
        "200.00020001 g, 200 g, 0.2, false"
    })
    void aValueOnItsLimitIsInside(String reading, String nominal, String limit, boolean passes) {
        String limits = "{y: {lower: -" + limit + " mg, upper: " + limit + " mg}}";
        for (Bench job : List.of(
                job("y = r - n", "r: " + reading, "n: " + nominal),
                job("y = r - " + nominal.replace(" ", " [") + "]", "r: " + reading))) {
            assertEquals(
                    passes,
                    job.setting("conformity", limits).run().checks().get(0).passed());
        }
    }

    @Test
    void resultsThatFollowByAConstantShareTheCapability() {
        Bench job = job(
                "m = a + b\ne = 100 [g] - m\nr = e/n\nother = a - b", "a: 100.0003(1) g", "b: 0.0000(1) g", "n: 100 g");
        Calculation run = job.capability("{calculator: model, result: e, from: 10 g, to: 100 g, U: 1 mg}")
                .setting("nominal-values", "{e: 100 g}")
                .run();
        assertEquals(1e-6, Bench.result(run, "m").expandedUncertainty(), 1e-18);
        assertEquals(1e-5, Bench.result(run, "r").expandedUncertainty(), 1e-17);
        assertFalse(Bench.result(run, "other").isRaisedToCapability());

        Bench near = job.capability("{calculator: model, result: m, from: 10 g, to: 100 g, U: 1 mg}");
        assertEquals(1e-6, Bench.result(near.run(), "e").expandedUncertainty(), 1e-18);
        Expect.assertWarns(near, "just outside");
    }

    @Test
    void eaS3() {
        Bench job = job(
                "y = (RS + dRD + dRTS)*rC*r - dRTX",
                "RS: {value: 10000.053 Ω, U: 5 mΩ, k: 2}",
                "dRD: {value: 20 mΩ, half-width: 10 mΩ}",
                "dRTS: {value: 0 Ω, half-width: 2.75 mΩ}",
                "dRTX: {value: 0 Ω, half-width: 5.5 mΩ}",
                "rC: {value: 1, half-width: 1e-6, distribution: triangular}",
                "r: {readings: [1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105]}");
        assertEquals(10000.178, stated(job, "{k: 2}").value(), 5e-4);
        assertEquals(
                "0.017",
                stated(job.setting("units", "{y: Ω}"), "{k: 2}").rounded().uncertainty());
    }

    @Test
    void eaS4NeedsTheSecondOrder() {
        Bench job = job(
                "y = lS + dlD + dl + dlC - L*(alpha*dt + dalpha*Dt) - dlV",
                "lS: {value: 50.00002 mm, U: 30 nm, k: 2}",
                "dlD: {value: 0 nm, half-width: 30 nm, distribution: triangular}",
                "dl: {value: -94 nm, u: 5.37 nm}",
                "dlC: {value: 0 nm, half-width: 32 nm}",
                "L: 50 mm",
                "alpha: 11.5e-6 1/K",
                "dt: {value: 0 K, half-width: 0.05 K}",
                "dalpha: {value: 0 1/K, half-width: 2e-6 1/K, distribution: triangular}",
                "Dt: {value: 0 K, half-width: 0.5 K}",
                "dlV: {value: 0 nm, half-width: 6.7 nm}");
        assertEquals(34.3e-9, stated(job, "{from: second-order}").standardUncertainty(), 0.05e-9);
        assertEquals("(49999926 ± 69) nm", text(job, "{from: second-order, k: 2}", "nm"));
    }

    /** It prints U = 0.05 V, with k = 1.65 from the dominant rectangle alone. */
    @Test
    void eaS9() {
        Bench job = job(
                        "y = Vi - VS + dVi - dVS",
                        "Vi: 100.1 V",
                        "VS: {value: 100 V, U: 0.002 V, k: 2}",
                        "dVi: {value: 0 V, half-width: 0.05 V}",
                        "dVS: {value: 0 V, half-width: 0.011 V}")
                .setting("coverage", "0.95");
        assertEquals(1.65 * 0.0295748, stated(job, "{k: 1.65}").expandedUncertainty(), 1e-7);
        assertEquals("95 %", stated(job, "{k: 1.65}").coverage().toString());
        assertEquals(0.05, stated(job, "{from: monte-carlo}").expandedUncertainty(), 0.001);
    }

    /** It prints U = 0.06 mm, with k = 1.83 from a trapezoid. */
    @Test
    void eaS10() {
        Bench job = job(
                        "y = li - lS + L*alpha*dt + dli + dlM",
                        "li: 150.1 mm",
                        "lS: {value: 150 mm, half-width: 0.8 µm}",
                        "L: 150 mm",
                        "alpha: 11.5e-6 1/K",
                        "dt: {value: 0 K, half-width: 2 K}",
                        "dli: {value: 0 µm, half-width: 25 µm}",
                        "dlM: {value: 0 µm, half-width: 50 µm}")
                .setting("coverage", "0.95");
        Result y = stated(job, "{from: monte-carlo}");
        assertEquals(1.83, y.coverageFactor(), 0.01);
        assertEquals(0.06e-3, y.expandedUncertainty(), 0.001e-3);
    }

    @Test
    void eaS12TruncatesTheDegreesOfFreedom() {
        Bench job = job("y = e + de", "e: {readings: [0.0003, 0.0005, 0.0022]}", "de: {value: 0, u: 0.68e-3}");
        assertEquals(0.91e-3, stated(job, "{}").standardUncertainty(), 0.005e-3);
        assertEquals(2.28, stated(job, "{dof: truncated}").coverageFactor(), 0.005);
        assertTrue(stated(job, "{}").coverageFactor() < 2.275);
    }
}
