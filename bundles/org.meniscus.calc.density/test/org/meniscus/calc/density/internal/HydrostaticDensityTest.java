package org.meniscus.calc.density.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.testkit.Bench.result;
import static org.meniscus.testkit.Bench.results;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;
import static org.meniscus.testkit.Expect.contribution;
import static org.meniscus.testkit.Expect.finding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.testkit.Bench;

class HydrostaticDensityTest {
    private static final Bench SPHERE = Bench.ofExample(new HydrostaticDensity(), "silicon-sphere");

    /** A sinker of 1 kg and 400 cm³ at 30 °C loses 0.400 × 1.0001 × 800 = 320.032 g in a liquid of 800 kg/m³. */
    private static final Bench PLAIN = Bench.of(new HydrostaticDensity())
            .input("sinker-mass", "1000 g")
            .input("sinker-volume", "400 cm3")
            .input("sinker-expansion", "1e-5 /K")
            .input("temperature", "30 °C")
            .input("air-density", "1.2 kg/m3")
            .input("weights-mass", "600 g")
            .input("weights-density", "6000 kg/m3")
            .input("difference", (679.968 - 599.88) / 0.99985 + " g");

    private static final Bench BY_DENSITY = PLAIN.without("sinker-mass")
            .without("sinker-volume")
            .input("sinker-density", "2500 kg/m3")
            .input("dry-weights-mass", "990 g")
            .input("dry-difference", (999.52 - 989.802) / 0.99985 + " g");

    @Test
    void theExampleValidates() {
        Bench.validate(new HydrostaticDensity());
    }

    @Test
    void bothFormsRecoverTheDensity() {
        assertEquals(800, density(PLAIN), 1e-10);
        assertEquals(800, density(BY_DENSITY), 1e-10);
        Bench thinAir = BY_DENSITY
                .input("dry-air-density", "0.8 kg/m3")
                .input("dry-difference", (999.68 - 989.868) / 0.9999 + " g");
        assertEquals(800, density(thinAir), 1e-10);
        assertEquals(800 - 1 / 400.04, density(PLAIN.input("suspension-correction", "1 mg")), 1e-10);
    }

    /** The air of 15 °C, 1013.25 hPa and 50 % is 1.22163122176 kg/m³ (masscor 0.0.7.1). */
    @Test
    void theAirMayBeGivenByItsConditions() {
        Bench conditions = PLAIN.without("air-density")
                .input("air-temperature", "15 °C")
                .input("pressure", "1013.25 hPa")
                .input("humidity", "50 %");
        assertEquals(800 + 0.02163122176 * (100 + 80.1 / 8) / 400.04, density(conditions), 1e-8);
    }

    @Test
    void thetaHasTheSinkersMassWhereThatComesFromAWeighingInAir() {
        Bench job = BY_DENSITY.input("dry-weights-mass", "{value: 990 g, U: 1.6 mg, k: 2}");
        // ρ = ρs·(1 − W/m), so ∂ρ/∂m = (ρs − ρ)/m with ρ referred to 20 °C, and the air bears a little of the weights.
        double perMass = (2500 / 1.0001 - 800) * (1 - 1.2 / 6000) / 0.99952;
        assertEquals(1.6e-6 * perMass, result(job.run(), "gost-theta").value(), 1e-8);
    }

    /** A true mass has −m·ρa/ρ² for each kg/m³ of the density, and its buoyancy here has as much the other way. */
    @Test
    void theWeightsDensityCancelsAgainstTheirOwnCalibration() {
        Calculation weights = Bench.of(new MassComparison())
                .input("reference-mass", "600 g")
                .input("reference-density", "8000 kg/m3")
                .input("test-density", "6000(70) kg/m3")
                .input("air-temperature", "20 °C")
                .input("pressure", "1013.25 hPa")
                .input("humidity", "50 %")
                .input("resolution", "0.001 mg")
                .table("A1 (mg),B (mg),A2 (mg)\n0,0,0\n0,0,0")
                .run();
        Result density = result(
                PLAIN.input("weights-mass", result(weights, "mass"))
                        .input("weights-density", "6000(70) kg/m3")
                        .run(),
                "density");
        double alone = 0.6 * 1.2 * 70 / (6000.0 * 6000) / 400.04e-6;
        assertEquals(-alone, contribution(density, "weights-density"), 1e-3 * alone);
        assertEquals(0, density.budget().standardUncertainty(), 2e-3 * alone);
    }

    @Test
    void theExampleRecoversItsForwardModel() {
        Calculation sphere = SPHERE.run();
        assertEquals(717.8, result(sphere, "density").value(), 1e-5);
        assertEquals(4e-4, result(sphere, "gost-s").value(), 1e-5);
        double theta = Math.sqrt(Math.pow(0.2e-6 / 429.3705e-6, 2)
                + Math.pow(717.8 * 0.0008 / 429.3705, 2)
                + Math.pow(717.8 * (1.09e-3 - 7.67e-6) * 0.002, 2));
        assertEquals(theta, result(sphere, "gost-theta").value(), 1e-8);
        assertEquals("n-nonane", finding(sphere, "Known liquids that fit"));
        assertEquals(10, sphere.plots().get(0).series().get(0).size());
        assertEquals(List.of(), sphere.warnings());
    }

    /** Each figure is the closed form's derivative times the input's standard uncertainty. */
    @ParameterizedTest
    @CsvSource({
        "sinker-mass, 2.3290e-4",
        "sinker-volume, -6.6870e-4",
        "weights-mass, -2.3287e-4",
        "weights-density, -1.5073e-4",
        "difference, -1.1643e-4",
        "temperature, 7.7690e-4",
        "air-density, 1.0135e-4",
        "suspension-correction, -2.6893e-4",
        "repeatability, 1.265e-4"
    })
    void theBudget(String input, double expected) {
        double tolerance = input.equals("repeatability") ? 0.03 : 1e-3;
        assertEquals(expected, contribution(result(SPHERE.run(), "density"), input), tolerance * Math.abs(expected));
    }

    @Test
    void aPlainTableGivesOneResultForEachRow() {
        Calculation rows =
                PLAIN.without("temperature").table("temperature (°C)\n30\n20").run();
        assertArrayEquals(
                new double[] {800, 800.08},
                results(rows, "density").stream().mapToDouble(Result::value).toArray(),
                1e-10);
    }

    /** Dodecane is the thesis's (André, 2023), at its two ends; water is Tanaka's at 40 °C. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "756.042; 10; n-dodecane",
                "734.246; 40; n-dodecane",
                "992.215; 40; water",
                "992.6; 40; none in the list",
                "790; 20; ethanol, acetone, methanol",
                "800; 50; not looked for, since the list holds from 10 °C to 40 °C"
            })
    void liquidsAreNamed(double density, double celsius, String names) {
        Bench job = PLAIN.input("sinker-expansion", "0 /K")
                .input("sinker-volume", 320_032 / density + " cm3")
                .input("temperature", celsius + " °C");
        assertEquals(names, finding(job.run(), "Known liquids that fit"));
    }

    @Test
    void aLabMayBringItsOwnLiquids() {
        Bench own = PLAIN.table(
                "liquids",
                "liquid,density at 20 (kg/m3),slope [kg/(m3 K)],tolerance (kg/m3)\noil A,807,-0.7,0.1\noil B,800,-0.7,0.1");
        assertEquals("oil A", finding(own.run(), "Known liquids that fit"));
    }

    @Test
    void monteCarlo() {
        assertMonteCarloAgrees(SPHERE);
        assertMonteCarloAgrees(
                BY_DENSITY.input("sinker-density", "2500.000(2) kg/m3").input("air-density", "1.200(1) kg/m3"));
    }

    @Test
    void doubtfulInput() {
        assertWarns(
                PLAIN,
                "No uncertainty is given for sinker-mass, sinker-volume, sinker-expansion, temperature, air-density, "
                        + "weights-mass, weights-density, difference");
        assertWarns(PLAIN.input("weights-mass", "60 g"), "outside the method's range");
        assertRefused(PLAIN.input("weights-mass", "6 kg"), "more in the liquid");
        assertRefused(PLAIN.input("sinker-density", "2500 kg/m3"), "Give either");
        assertRefused(PLAIN.without("sinker-volume"), "sinker-volume is missing");
        assertRefused(PLAIN.without("air-density"), "air-density", "pressure and humidity");
        assertRefused(BY_DENSITY.input("dry-difference", "-2 kg"), "no weight in air");
        assertRefused(PLAIN.without("difference").table("repeats", "difference (g)\n80\n800"), "repeats.csv, line 3");
        assertRefused(
                PLAIN.without("temperature").table("repeats", "temperature (°C)\n20\n21"),
                "need the column difference");
    }

    private static double density(Bench job) {
        return result(job.run(), "density").value();
    }
}
