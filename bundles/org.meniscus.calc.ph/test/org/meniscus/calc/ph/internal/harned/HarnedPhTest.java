package org.meniscus.calc.ph.internal.harned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;
import static org.meniscus.testkit.Expect.contribution;
import static org.meniscus.testkit.Expect.finding;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

class HarnedPhTest {
    /** R·T·ln(10)/F at 25 °C. */
    private static final double SLOPE = 0.05915934968;

    private static final Bench ONE = Bench.ofExample(new HarnedPh(), "tris-ph");
    private static final Bench LOG = Bench.ofExample(new HarnedPh(), "tris-ph-log");
    private static final Bench SHORT = LOG.input("points", "5").input("pressure", "1008 hPa");
    private static final Bench THREE =
            ONE.without("potential").table("cell,potential (V)\na,0.73788\nb,0.73790\nc,0.73792");
    private static final Bench BY_TEMPERATURE =
            ONE.without("potential").without("temperature").without("standard-potential");
    private static final String TABLE_1 = """
            %spotential (V),temperature (°C),standard-potential (V),u standard-potential (µV)
            %s0.7433861,15,0.24947,117
            %s0.7379210,25,0.24611,113
            %s0.7350608,30,0.24441,103
            """;

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new HarnedPh());
        assertEquals(List.of(), ONE.run().warnings());
        assertEquals(List.of(), LOG.run().warnings());
        assertEquals(-1.91e-3, contribution(ph(ONE), "standard-potential"), 0.005e-3);
    }

    @Test
    void monteCarloAgrees() {
        assertMonteCarloAgrees(ONE);
        assertMonteCarloAgrees(LOG);
    }

    /** The paper's section 4.2: eq. 10 raises the pH by 0.0011, and eq. 11 by 0.0001. */
    @ParameterizedTest
    @CsvSource({"dickson, 0.0011", "clegg, 0.0001", "capitaine, 0"})
    void theWaterFractionCanComeFromTheSalinity(String equation, double rise) {
        Bench job = ONE.input("water-fraction-equation", equation);
        assertEquals(rise, ph(job.without("water-fraction")).value() - ph(ONE).value(), 0.00005);
        assertRefused(job, "either");
    }

    @Test
    void theAcidityFunctionNeedsNoPotentialInSeawater() {
        Bench job = ONE.without("standard-potential").input("standard-potential-hcl", "0.22240 V");
        assertEquals(
                (0.738372 - 0.22240) / SLOPE + Math.log10(0.569095),
                Bench.result(job.run(), "acidity-function").value(),
                1e-5);
        assertRefused(ONE.without("standard-potential"), "standard-potential-hcl");
    }

    @Test
    void theComparisonCanFail() {
        assertTrue(ONE.run().checks().get(0).passed());
        assertFalse(ONE.input("standard-potential", "{value: 0.2464 V, u: 113 µV}")
                .run()
                .checks()
                .get(0)
                .passed());
    }

    @Test
    void theCellsScatterIsCountedInOnePlace() {
        double scatter = 20e-6 / SLOPE / Math.sqrt(3);
        assertEquals(scatter, contribution(ph(THREE), "repeatability"), 1e-10);
        Calculation apart = THREE.input("cell-scatter", "homogeneity").run();
        assertEquals(
                20e-6 / SLOPE, Bench.result(apart, "inhomogeneity").budget().standardUncertainty(), 1e-10);
        assertEquals(
                ph(THREE).budget().standardUncertainty(),
                Math.hypot(scatter, Bench.result(apart, "pH").budget().standardUncertainty()),
                1e-10);
    }

    /** The paper's Table 1, at potentials that were worked out for it with NumPy. */
    @Test
    void rowsWithoutACellEachGiveTheirOwnResult() {
        List<Result> found = Bench.results(
                BY_TEMPERATURE.table(TABLE_1.formatted("", "", "", "")).run(), "pH");
        assertArrayEquals(new double[] {8.4136, 8.0915, 7.9375}, values(found), 1e-5);
        assertEquals(3, found.get(2).row().orElseThrow());
        assertEquals(-103e-6 / SLOPE * 298.15 / 303.15, contribution(found.get(2), "standard-potential"), 1e-10);
        assertRefused(BY_TEMPERATURE.table(TABLE_1.formatted("cell,", "a,", "b,", "c,")), "differ by up to 15");
    }

    @Test
    void eachSeriesOfALogHasItsOwnWindowAndStandardPotential() {
        StringBuilder log = new StringBuilder();
        List<String> lines =
                TABLE_1.formatted("series,", "cold,", "mild,", "warm,").lines().toList();
        log.append("time (s)," + lines.get(0) + "\n");
        lines.stream().skip(1).forEach(line -> IntStream.range(0, 5).forEach(i -> log.append(i + "," + line + "\n")));
        Calculation found =
                BY_TEMPERATURE.input("points", "5").table(log.toString()).run();
        assertArrayEquals(new double[] {8.4136, 8.0915, 7.9375}, values(Bench.results(found, "pH")), 1e-5);
        assertTrue(finding(found, "Stable window (warm)").startsWith("rows 11 to 15,"));
    }

    @Test
    void aMissingPressureIsOneAtmosphereWithAWarning() {
        assertEquals(
                ph(ONE.input("pressure", "101325 Pa")).value(),
                ph(ONE.without("pressure")).value(),
                1e-12);
        assertWarns(ONE.without("pressure"), "No pressure is given");
        assertWarns(LOG.input("points", "5").table(log("0,1,0,1,0", 25)), "No pressure is given");
    }

    @Test
    void theVoltmetersCorrectionsAreApplied() {
        Bench corrected = THREE.input("voltmeter-gain", "100 ppm").input("voltmeter-offset", "-20 µV");
        assertEquals(
                (73.79e-6 - 20e-6) / SLOPE, ph(corrected).value() - ph(THREE).value(), 1e-10);
    }

    /** Rows 1 to 7 would be steadier, were the gap closed. */
    @Test
    void aWindowNeverHoldsAMissingReading() {
        Calculation found =
                SHORT.table(log("0,0,0,,0,0,0,90,10,12,8,10,10,70", 25)).run();
        assertTrue(finding(found, "Stable window").startsWith("rows 9 to 13,"));
        assertEquals(
                Math.sqrt(2) * 1e-6 / SLOPE,
                contribution(Bench.result(found, "pH"), "stability of the potential"),
                1e-10);
        assertRefused(SHORT.table(log("0,0,0,,0,0,0", 25)), "no 5 consecutive scans");
    }

    @Test
    void anUnsettledLogIsRefused() {
        Bench drifting = SHORT.table(log("0,13,26,39,52,65", 25));
        assertRefused(drifting, "never settle", "the cell a", "20.6 µV");
        assertEquals(
                "20.6 µV",
                finding(drifting.input("stability-limit", "21 µV").run(), "Largest standard deviation in it"));
    }

    @Test
    void oneOfSeveralTemperaturesMustBeChosen() {
        Bench two = SHORT.table(log("0,1,0,1,0", 25) + "10,0.74,15\n11,0.74,15\n12,0.74,15\n13,0.74,15\n14,0.74,15");
        assertRefused(two, "more than one temperature", "from and until");
        assertEquals(
                298.15,
                Bench.result(two.input("until", "5 min").run(), "temperature").value(),
                1e-9);
        assertEquals(
                288.15,
                Bench.result(two.input("from", "5 min").run(), "temperature").value(),
                1e-9);
    }

    @Test
    void strayChannelsAreNotAveragedIn() {
        Bench job = SHORT.table("time (s),a (V),supply (V),bath (°C),room (°C)\n"
                + IntStream.range(0, 5).mapToObj(i -> i + ",0.7379,5,25,21\n").collect(Collectors.joining()));
        assertRefused(job, "differ by up to 4", "probes");
        assertRefused(job.input("probes", "bath"), "supply", "Check the wiring");
        assertRefused(job.input("probes", "bath").input("cells", "b"), "no column b");
        assertEquals(
                ph(THREE).value(),
                ph(job.input("probes", "bath").input("cells", "a")).value(),
                1e-12);
    }

    @Test
    void rowsOfOneCellAreNotMoreCells() {
        Bench twice = THREE.table("cell,potential (V)\n" + "a,0.73788\nb,0.73790\nc,0.73792\n".repeat(2) + "a,0.73788");
        assertEquals(ph(THREE).value(), ph(twice).value(), 1e-12);
        assertEquals(20e-6 / SLOPE / Math.sqrt(3), contribution(ph(twice), "repeatability"), 1e-10);
    }

    @Test
    void aCellThatDriftsWithinTheLimitGetsAWarning() {
        assertWarns(SHORT.table(log("0,11,20,31,40", 25)), "cell a still drifts", "40 µV");
        assertEquals(List.of(), SHORT.table(log("0,2,4,6,8", 25)).run().warnings());
        assertEquals(List.of(), SHORT.table(log("0,25,-10,30,15", 25)).run().warnings());
    }

    @Test
    void theBathsUniformityActsAsTheThermometersErrorDoes() {
        Result found = ph(SHORT.table("time (s),a (V),t1 (°C),t2 (°C)\n"
                + IntStream.range(0, 5)
                        .mapToObj(i -> i + ",0.7379,24.99,25.01\n")
                        .collect(Collectors.joining())));
        assertEquals(
                contribution(found, "thermometer-correction") / 0.011,
                contribution(found, "uniformity of the bath") / (0.01 * Math.sqrt(2)),
                1e-9);
    }

    /** The potential is that of the paper's buffer at 25.05 °C, whose pH is 8.0915 at 25 °C. */
    @Test
    void aBathBesideItsSetPointIsStatedOrReferred() {
        Bench warm = SHORT.table("series,time (s),a (V),bath (°C)\n"
                + IntStream.range(0, 5)
                        .mapToObj(i -> "at 25 °C," + i + ",0.7378928,25.05\n")
                        .collect(Collectors.joining()));
        assertWarns(warm, "hold at 25.05 °C", "ph-temperature");
        assertTrue(ph(warm).label().endsWith("(in fact at 25.05 °C)"), ph(warm).label());

        Bench referred = warm.input("ph-temperature", "25 °C").input("ph-slope", "-0.032(1) /K");
        assertEquals(0.032 * 0.05, ph(referred).value() - ph(warm).value(), 1e-10);
        Calculation whole =
                referred.input("standard-potential-slope", "-0.34(1) mV/K").run();
        assertEquals(8.0915, Bench.result(whole, "pH").value(), 1e-4);
        assertEquals(298.15, Bench.result(whole, "temperature").value(), 1e-9);
        assertEquals(List.of(), whole.warnings());

        assertWarns(referred.input("ph-temperature", "24.8 °C"), "standard-potential-slope");
        assertRefused(referred.input("ph-temperature", "20 °C"), "more than 1 K");
        assertRefused(referred.without("ph-slope"), "ph-slope");
        assertRefused(referred.input("standard-potential-hcl", "0.22240 V"), "Only the pH");
    }

    private static double[] values(List<Result> results) {
        return results.stream().mapToDouble(Result::value).toArray();
    }

    private static Result ph(Bench job) {
        return Bench.result(job.run(), "pH");
    }

    /** A scan a minute, at so many microvolts above 0.7379 V. */
    private static String log(String microvolts, double celsius) {
        StringBuilder csv = new StringBuilder("time (min),a (V),bath (°C)\n");
        int minute = 0;
        for (String each : microvolts.split(",")) {
            String cell = each.isEmpty() ? "" : "0." + (737_900 + Integer.parseInt(each));
            csv.append(minute++ + "," + cell + "," + celsius + "\n");
        }
        return csv.toString();
    }
}
