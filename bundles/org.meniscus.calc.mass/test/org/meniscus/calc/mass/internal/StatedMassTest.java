package org.meniscus.calc.mass.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.calc.mass.internal.ClassRequirements.DensityRange;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.message.Message;

/** The lab's capability and the requirements of a class. The readings are invented. */
class StatedMassTest {
    private static final String CAPABILITY =
            "{calculator: mass-comparison, from: 201 g, to: 1 kg, U: 0.15 mg, result: ";
    private static final String ABBA = "A1 (mg),B1 (mg),B2 (mg),A2 (mg)\n";
    private static final String ABA = "A1 (mg),B (mg),A2 (mg)\n";
    private static final Bench KILOGRAM = Bench.of(new MassComparison())
            .table(ABBA + "0,0.10,0.11,0\n0,0.11,0.11,0\n0,0.09,0.10,0\n0,0.10,0.10,0\n0,0.10,0.11,0.01\n0,0.1,0.1,0")
            .input("reference-mass", "{value: 1000.0000 g, U: 0.05 mg, k: 2}")
            .input("reference-density", "{value: 8000 kg/m3, u: 1 kg/m3}")
            .input("test-density", "{value: 8000 kg/m3, u: 1 kg/m3}")
            .input("air-temperature", "{value: 20 °C, u: 0.05 K}")
            .input("pressure", "{value: 1010 hPa, u: 8 Pa}")
            .input("humidity", "{value: 45 %, u: 0.75 %}")
            .input("resolution", "0.01 mg")
            .input("class", "E2");
    private static final Bench IN_LAB = KILOGRAM.capability(CAPABILITY + "conventional-mass}");
    private static final Bench POOLED =
            KILOGRAM.input("pooled-standard-deviation", "0.002 mg").input("pooled-dof", "50");

    private static double stated(Calculation run, String name) {
        return Bench.result(run, name).expandedUncertainty() * 1e6;
    }

    private static List<String> warnings(Calculation run) {
        return run.notices().stream().map(Message::code).toList();
    }

    @Test
    void theNominalMassChoosesOneCapabilityForTheMassAndItsDeviation() {
        Calculation run = IN_LAB.run();
        for (String name : List.of("conventional-mass", "mass", "deviation")) {
            assertEquals(0.15, stated(run, name), 1e-12, name);
        }
        assertFalse(warnings(run).contains("engine.outside-capability"));
        assertTrue(run.checks().get(0).passed());
        assertEquals(0.15, stated(KILOGRAM.capability(CAPABILITY + "deviation}").run(), "conventional-mass"), 1e-12);
    }

    @Test
    void theClassIsJudgedWithTheStatedUncertainty() {
        String light = "{value: 999.9984 g, U: 0.05 mg, k: 2}";
        assertTrue(KILOGRAM.input("reference-mass", light).run().checks().get(0).passed());
        for (String coverage : List.of("0.9545", "0.68", "0.99")) {
            Check check = IN_LAB.input("reference-mass", light)
                    .setting("coverage", coverage)
                    .run()
                    .checks()
                    .get(0);
            assertFalse(check.passed());
            assertTrue(check.message().contains("|deviation| = 1.50 mg > MPE − U = 1.45 mg"), check.message());
        }
    }

    @Test
    void everyWeightOfASeriesGetsTheCapability() {
        Calculation run = IN_LAB.input("scheme", "AB1...BnA").run();
        for (String name : List.of("conventional-mass-B1", "mass-B2", "deviation-B2")) {
            assertEquals(0.15, stated(run, name), 1e-12, name);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.45, true", "-1.45, true", "1.450001, false"})
    void aDeviationOnItsLimitPasses(String deviation, boolean passes) {
        Bench job =
                POOLED.capability(CAPABILITY + "conventional-mass}").table(ABA + ("0," + deviation + ",0\n").repeat(3));
        assertEquals(passes, job.run().checks().get(0).passed());
    }

    @Test
    void anAluminiumWeightFromOneCycleIsNotOfClassE1() {
        Bench job = POOLED.input("class", "E1")
                .input("test-density", "{value: 2700 kg/m3, u: 0.05 kg/m3}")
                .input("pressure", "{value: 1013.25 hPa, u: 2 Pa}")
                .table(ABA + "0,0.1,0");
        Calculation run = job.run();
        assertFalse(run.checks().get(0).passed());
        assertTrue(warnings(run)
                .containsAll(List.of("calc.mass.class-density-warning", "calc.mass.class-cycles-warning")));
        assertTrue(
                run.checks()
                        .get(0)
                        .message()
                        .endsWith(
                                "The density of 2700 kg/m³ is outside the class's limit of 7934 kg/m³ to 8067 kg/m³."
                                        + " Too few ABA cycles: 1, of at least 5. Magnetism, surface, material and construction were not assessed."));
    }

    @ParameterizedTest
    @CsvSource({"8210, 3, true", "8211, 3, false", "7809, 3, false", "8000, 2, false"})
    void theDensityAndTheCyclesEachDecide(int density, int cycles, boolean passes) {
        Bench job = POOLED.input("test-density", density + "(1) kg/m3").table(ABA + "0,0.1,0\n".repeat(cycles));
        assertEquals(passes, job.run().checks().get(0).passed());
    }

    /** Clause 10.1: air 10 % off 1.2 kg/m³ moves a weight by at most a quarter of its MPE. The table rounds that. */
    @Test
    void theDensityLimitsFollowTheirRule() {
        for (double grams : new double[] {0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 200, 200_000}) {
            MaximumErrors row = MaximumErrors.nearest(grams / 1000);
            for (String name : row.classes()) {
                DensityRange range = ClassRequirements.density(name, row.nominal());
                double volume = row.of(name).orElseThrow() / row.nominal() / 4 / 0.12;
                if (range.lowest() > 0) {
                    assertEquals(1, (1 / range.lowest() - 1.0 / 8000) / volume, 0.14, name + " at " + row);
                }
                if (Double.isFinite(range.highest())) {
                    assertEquals(1, (1.0 / 8000 - 1 / range.highest()) / volume, 0.14, name + " at " + row);
                }
            }
        }
    }
}
