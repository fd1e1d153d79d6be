package org.meniscus.calc.ph.internal.dye;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class SpectrophotometricPhTest {
    private static final Bench SAMPLES = Bench.ofExample(new SpectrophotometricPh(), "dye-samples");
    private static final Bench SPECTRA = Bench.ofExample(new SpectrophotometricPh(), "dye-spectra");
    private static final Bench PLAIN =
            Bench.of(new SpectrophotometricPh()).input("salinity", "35").input("temperature", "25 °C");
    private static final Bench TYPED =
            PLAIN.input("a434", "0.51").input("a578", "0.51").input("a730", "0.01");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new SpectrophotometricPh());
        assertEquals(List.of(), SAMPLES.run().warnings());
        assertEquals(List.of(), SPECTRA.run().warnings());
    }

    @Test
    void monteCarloAgrees() {
        assertMonteCarloAgrees(SAMPLES);
        assertMonteCarloAgrees(SPECTRA);
    }

    /** The figures are those of mCPdyepH and seacarb, at R = 1. */
    @Test
    void typedAbsorbancesGoIntoEitherEquation() {
        assertEquals(7.67083, value(TYPED, "pH"), 5e-6);
        assertEquals(7.67128, value(TYPED.input("equation", "mueller-rehder-2018"), "pH"), 5e-6);
        assertEquals(
                8.31911844, value(TYPED.input("equation", "mueller-rehder-2018").input("salinity", "0"), "pH"), 1e-8);
        assertEquals(1.02, value(TYPED.input("ratio-correction", "2 %"), "ratio"), 1e-12);
        assertWarns(
                TYPED.input("salinity", "7"),
                "No blank",
                "neither corrected",
                "absorbance-noise",
                "temperature",
                "20 to 40");
    }

    @Test
    void aSpectrumIsInterpolatedButNotAcrossAMissingPoint() {
        String scan =
                "wavelength (nm),first\n730.5,0\n729.5,0\n579.25,0.9\n578.25,%s\n577.25,0.7\n434.5,0.4\n433.5,0.6\n432.5,0.8";
        assertEquals(0.775 / 0.5, value(PLAIN.table(scan.formatted("0.8")), "ratio"), 1e-12);
        assertRefused(PLAIN.table(scan.formatted("")), "no reading at 578 nm");
        assertRefused(PLAIN.table("wavelength (nm),first\n578,0.8\n434,0.5"), "no reading at 730 nm");
        assertRefused(PLAIN.table("wavelength (nm),first\n735,0\n580,0.8\n430,0.5"), "no reading at 434 nm");
    }

    @Test
    void severalSamplesCanShareAFile() {
        Bench two = PLAIN.table("wavelength (nm),a,b\n730,0,0.1\n578,0.6,0.5\n434,0.5,0.3");
        assertRefused(two, "which scan is which", "a, b");
        assertRefused(two.input("first-scan", "c"), "no scan named c", "a, b");
        List<Result> ratios = Bench.results(two.input("first-scan", "b, a").run(), "ratio");
        assertEquals(2, ratios.get(0).value(), 1e-12);
        assertEquals(1.2, ratios.get(1).value(), 1e-12);
    }

    @Test
    void repeatsAreAveragedOnlyOnRequest() {
        Bench rows = PLAIN.table("time (min),a434,a578,a730\n0,0.49,0.6,0\n1,0.51,0.6,0");
        assertEquals(2, Bench.results(rows.run(), "pH").size());
        Result ratio = Bench.result(rows.input("each-row", "repeat").run(), "ratio");
        assertEquals((0.6 / 0.49 + 0.6 / 0.51) / 2, ratio.value(), 1e-12);
        assertEquals((0.6 / 0.49 - 0.6 / 0.51) / 2, ratio.budget().standardUncertainty(), 1e-12);
    }

    @Test
    void aWanderingBaselineIsNoScatterOfTheRepeats() {
        Bench rows =
                PLAIN.input("each-row", "repeat").table("a434,a578,a730\n0.50,0.60,0\n0.51,0.61,0.01\n0.53,0.63,0.03");
        assertEquals(0, Expect.contribution(Bench.result(rows.run(), "pH"), "repeatability"), 1e-12);
        Result noisy = Bench.result(rows.input("absorbance-noise", "0.001").run(), "ratio");
        assertEquals(
                0.001 / 0.5 * Math.sqrt(1 + 1.2 * 1.2 + 0.2 * 0.2),
                noisy.budget().standardUncertainty(),
                1e-12);
    }

    @Test
    void tracesWithTimesOfTheirOwnAreAveragedFirst() {
        Bench rows = PLAIN.input("each-row", "repeat").table("a434,a578,a730\n0.49,,0\n,0.6,0\n0.51,,0");
        Result ratio = Bench.result(rows.run(), "ratio");
        assertEquals(1.2, ratio.value(), 1e-12);
        assertEquals(1.2 * 0.01 / 0.5, ratio.budget().standardUncertainty(), 1e-12);
    }

    @Test
    void badInputIsRefused() {
        assertRefused(SPECTRA.input("blank-scan", "first").input("first-scan", "blank"), "not above zero");
        assertRefused(SPECTRA.input("second-scan", "first"), "named twice");
        assertRefused(SPECTRA.input("dye-correction", "regression"), "at least three samples");
        assertRefused(TYPED.input("blank-correction", "subtract"), "blank-a434");
        assertRefused(TYPED.input("blank-a434", "0.01"), "blank-a578");
        assertRefused(TYPED.input("dye-correction", "each-sample"), "second-a434");
        assertRefused(TYPED.input("salinity", "35 g/kg"), "without a unit");
        assertRefused(PLAIN.table("a434,a578,a730\n0.5,0.5,0\n0.01,0.5,0"), "line 3", "absorbance ratio");
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }
}
