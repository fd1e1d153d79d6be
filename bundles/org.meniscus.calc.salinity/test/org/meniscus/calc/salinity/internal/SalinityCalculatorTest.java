package org.meniscus.calc.salinity.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class SalinityCalculatorTest {
    private static final Bench EXAMPLE = Bench.ofExample(new SalinityCalculator(), "salinity-two-routes");
    private static final Bench ROOM = Bench.of(new SalinityCalculator()).input("temperature", "20 °C");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new SalinityCalculator());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void monteCarloTakesMoreRowsThanItCanHoldAtOnce() {
        Calculation calculation = ROOM.input("refractive-index", "{u: 1e-5}")
                .table("refractive-index\n" + "1.335\n".repeat(1000) + "1.339\n")
                .setting("monte-carlo", "{trials: 100}")
                .run();
        Result last = calculation.results().get(1000);
        assertEquals(last.value(), last.monteCarlo().orElseThrow().mean(), last.expandedUncertainty() / 5);
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new SalinityCalculator().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    /**
     * The thesis takes the routes as independent, and prints its salinities to 0.1 g/kg or better, which is worth 0.03
     * in En. The figures with the table's fractions shared are from the Python package uncertainties.
     */
    @Test
    void reproducesTheEnOfTheThesis() {
        double[] printed = {0.10, 0.12, 0.10, 0.03, 0.15, 0.25, 0.24, 0.09};
        Calculation calculation = EXAMPLE.run();
        double[] shared = {0.48547, 0.41891, 0.45739, 0.20006, 0.68722, 1.30692, 1.00934, 0.51453};
        for (int row = 0; row < printed.length; row++) {
            Result first = Bench.results(calculation, "salinity-from-density").get(row);
            Result second =
                    Bench.results(calculation, "salinity-from-refractive-index").get(row);
            double u = Math.hypot(
                    first.budget().standardUncertainty(), second.budget().standardUncertainty());
            assertEquals(printed[row], Math.abs(first.value() - second.value()) / (2 * u), 0.035);
            assertEquals(
                    shared[row], calculation.tables().get(0).columns().get(1).number(row), 1e-5);
        }
        assertTrue(calculation.checks().get(0).message().endsWith("NaCl_30, NaCl_35."));
        assertEquals(List.of(), calculation.warnings());
    }

    @Test
    void namesTheSamplesWhoseRoutesDisagree() {
        Check check = ROOM.table("""
                sample,density (kg/m3),sound-speed (m/s)
                good,1013.293,1504.62
                bad,1013.293,1505.62
                """).run().checks().get(0);
        assertFalse(check.passed());
        assertTrue(check.message().matches("En exceeds 1 in 1 of 2 .*: bad."), check.message());
    }

    @Test
    void allThreeRoutesWorkUnderMonteCarloOnTeos10() {
        ROOM.input("temperature", "20.00(1) °C")
                .input("density", "1013.293(10) kg/m3")
                .input("refractive-index", "1.33665(1)")
                .input("sound-speed", "1504.62(5) m/s")
                .requireMonteCarloToAgree();
    }

    @Test
    void averagesRepeatsWhereverTheyStandAndAddsTheCorrection() {
        Calculation calculation =
                ROOM.input("density-correction", "0.020(10) kg/m3").table("""
                sample,density (kg/m3)
                a,1024.977
                b,1009.98
                a,1024.983
                """).run();
        assertEquals(2, calculation.results().size());
        Result first = calculation.results().get(0);
        assertEquals(35.4734065554e-3, first.value(), 1e-10);
        assertEquals(15.6320341291e-3, calculation.results().get(1).value(), 1e-10);
        // gsw gives 1.318 g/kg for each kg/m3 here.
        double ofDensity = Math.sqrt(0.003 * 0.003 + 0.01 * 0.01 + 0.0041 * 0.0041);
        assertEquals(1.318e-3 * ofDensity, first.budget().standardUncertainty(), 1e-8);
    }

    /** The densities are gsw's for 35.165 g/kg, which give 1.318 g/kg for each kg/m³ and 0.35 g/kg for each kelvin. */
    @Test
    void repeatsAreConvertedBeforeTheyAreAveraged() {
        Result found = Bench.result(
                ROOM.input("temperature", "{u: 0.01 K}")
                        .input("density-correction", "{value: 0 kg/m3, U: 0.020 kg/m3, k: 2}")
                        .table("""
                        sample,density (kg/m3),temperature (degC)
                        A,1024.8968,19.5
                        A,1024.7660,20.0
                        A,1024.6330,20.5
                        """)
                        .run(),
                "salinity");
        assertEquals(35.165e-3, found.value(), 0.0002e-3);
        assertEquals(0.029e-3, found.expandedUncertainty(), 0.0005e-3);
    }

    @Test
    void aCalibrationInAColumnDoesNotAverageOut() {
        String rows = "A,1024.766,0,0.020,20,0.01\nA,1024.767,0,0.020,20,0.01\nA,1024.765,0,0.020,20,0.01\n".repeat(3);
        Result found = Bench.result(
                ROOM.without("temperature")
                        .table("sample,density (kg/m3),density-correction (kg/m3),U density-correction (kg/m3),"
                                + "temperature (°C),u temperature (K)\n" + rows)
                        .run(),
                "salinity");
        assertEquals(0.01 * 1.318e-3, Expect.contribution(found, "density-correction"), 1e-8);
        assertEquals(0.029e-3, found.expandedUncertainty(), 0.0005e-3);
    }

    @Test
    void aRepeatThatCannotBeConvertedIsNamedByItsOwnLine() {
        ROOM.table("sample,density (kg/m3)\na,1020\na,990").requireRefusal("line 3", "(a)");
    }

    /** The refractometer is 0.00025 off. With the fractions' errors taken as independent, En would be 0.89. */
    @Test
    void bothRoutesShareTheErrorsOfTheTablesMassFractions() {
        Bench job = ROOM.input("scale", "nacl")
                .input("density", "1012.478(10) kg/m3")
                .input("refractive-index", "1.336744(10)");
        Check own = job.table("nacl", """
                mass fraction (g/kg),table density (kg/m3),table index
                10,1005.3,1.3347
                20,1012.5,1.3365
                30,1019.6,1.3383
                """).run().checks().get(0);
        assertFalse(own.passed());
        assertEquals(3.6, Double.parseDouble(own.message().replaceAll("En = |\\.$", "")), 0.05);
        assertFalse(job.run().checks().get(0).passed());
    }

    @Test
    void standardSeawaterReadsDifferentlyOnTheTwoScalesAndSaysWhich() {
        Bench seawater = ROOM.input("density", "1024.766 kg/m3");
        Result teos = Bench.result(seawater.run(), "salinity");
        Result nacl = Bench.result(seawater.input("scale", "nacl").run(), "salinity");
        assertEquals(35.16504e-3, teos.value(), 1e-9);
        assertEquals(37.175e-3, nacl.value(), 1e-9);
        assertTrue(teos.label().contains("TEOS-10") && nacl.label().contains("NaCl"));
    }

    /** Laliberté's densities for 35 g/kg, by the Python package thermo. */
    @Test
    void refersAReadingToTheTemperatureOfTheTable() {
        Bench nacl = ROOM.input("scale", "nacl");
        Calculation warm = nacl.input("temperature", "25 °C")
                .input("density", "1021.63747946(1) kg/m3")
                .run();
        assertEquals(
                value(nacl.input("density", "1023.03466208 kg/m3"), "salinity"),
                Bench.result(warm, "salinity").value(),
                2e-6);
        assertTrue(warm.warnings().get(0).contains("0.5 K"));
        // 5.8 % of the correction of 1.3972 kg/m³, at the table's 5 g/kg for 3.6 kg/m³.
        assertEquals(
                0.058 * 1.3972 * 5e-3 / 3.6,
                Bench.result(warm, "salinity").budget().lines().stream()
                        .filter(line -> line.input().name().equals("Correction of the density to 20 °C"))
                        .findFirst()
                        .orElseThrow()
                        .contribution(),
                2e-7);
        // Pure water by Quan and Fry falls by 0.00049 from 20 °C to 25 °C.
        assertEquals(
                0, value(nacl.input("temperature", "25 °C").input("refractive-index", "1.33251"), "salinity"), 3e-5);
        nacl.input("temperature", "26 °C").input("density", "1020 kg/m3").requireRefusal("15 °C to 25 °C");
    }

    @Test
    void theTablesLimitsAreInputs() {
        Bench job = ROOM.input("scale", "nacl")
                .input("density", "1025 kg/m3")
                .input("table-density-limit", "0 kg/m3")
                .input("table-fraction-limit", "0.06 g/kg");
        assertEquals(
                0.06e-3 / Math.sqrt(6),
                Bench.result(job.run(), "salinity").budget().standardUncertainty(),
                1e-12);
        job.table("nacl", "mass-fraction (%),table-density (kg/m3)\n3,1030\n4,1020\n")
                .requireRefusal("nacl.csv", "row 2");
    }

    @Test
    void saysWhenAReadingHasNoUncertainty() {
        assertEquals(
                List.of("No uncertainty is given for density, temperature, so the budget is incomplete."),
                ROOM.input("density", "1020 kg/m3").run().warnings());
    }

    @Test
    void resultsAndWarningsKeepTheirRowsWhenOneIsExcluded() {
        Calculation calculation = ROOM.input("density", "{u: 0.01 kg/m3}")
                .table("density (kg/m3)\n990\n1040\n")
                .setting("exclude", "[{row: 1, reason: A bubble}]")
                .run();
        assertEquals(2, calculation.results().get(0).row().orElseThrow());
        assertTrue(calculation.warnings().get(0).startsWith("Row 2:"));
    }

    @Test
    void soundSpeedHasNoNaclTable() {
        Bench speed = ROOM.input("scale", "nacl").input("sound-speed", "1500 m/s");
        speed.requireRefusal("no NaCl table");
        assertTrue(speed.input("density", "1010 kg/m3").run().warnings().stream()
                .anyMatch(text -> text.contains("no NaCl table")));
        ROOM.requireRefusal("at least one");
    }

    @Test
    void aLongTableKeepsEveryRowInOrderAndNamesTheBadOnes() {
        String rows = "density (kg/m3)\n" + "1010\n".repeat(2400);
        Calculation calculation = ROOM.input("density", "{u: 0.01 kg/m3}")
                .input("temperature", "{value: 20 °C, exact: true}")
                .table(rows + "1040\n1025\n")
                .run();
        assertEquals(
                IntStream.rangeClosed(1, 2402).boxed().toList(),
                calculation.results().stream()
                        .map(result -> result.row().orElseThrow())
                        .toList());
        assertEquals(35.4734065554e-3, calculation.results().get(2401).value(), 1e-10);
        assertEquals(1, calculation.warnings().size());
        assertTrue(calculation.warnings().get(0).startsWith("Row 2401: The Absolute Salinity is outside"));
        assertEquals(
                "Salinity against sample (one point in 5)",
                calculation.plots().get(0).title());
        ROOM.table(rows + "990\n").requireRefusal("readings.csv, line 2402", "990");
        ROOM.table(rows + "n/a\n").requireRefusal("readings.csv, line 2402");
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }
}
