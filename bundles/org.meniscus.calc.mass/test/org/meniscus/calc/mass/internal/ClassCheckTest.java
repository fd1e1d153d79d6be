package org.meniscus.calc.mass.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.calc.mass.internal.Jobs.PLAIN;
import static org.meniscus.calc.mass.internal.Jobs.assertRefused;
import static org.meniscus.calc.mass.internal.Jobs.cycles;
import static org.meniscus.calc.mass.internal.Jobs.finding;
import static org.meniscus.calc.mass.internal.Jobs.milligrams;
import static org.meniscus.calc.mass.internal.Jobs.names;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.testkit.Bench;

class ClassCheckTest {
    /** At 200 g, class E2 allows 0.3 mg. The resolution and the scatter are negligible, so U is twice the reference's u. */
    private static Bench e2(double deviation, double u) {
        return PLAIN.input("class", "E2")
                .input("resolution", "0.00001 mg")
                .input("reference-mass", "{value: 200 g, u: " + u + " mg}")
                .table(cycles(deviation, deviation));
    }

    @ParameterizedTest
    @CsvSource({
        "0.2199, 0.04, true",
        "0.2201, 0.04, false",
        "-0.2199, 0.04, true",
        "-0.2201, 0.04, false",
        "0, 0.0499, true",
        "0, 0.0501, false"
    })
    void bothTheDeviationAndTheUncertaintyMustFit(double deviation, double u, boolean passes) {
        for (String coverage : List.of("0.9545", "0.68", "0.999")) {
            Check check = e2(deviation, u)
                    .setting("coverage", coverage)
                    .run()
                    .checks()
                    .get(0);
            assertEquals("class E2", check.name());
            assertEquals(passes, check.passed(), check.message());
        }
    }

    @Test
    void theMessageHasTheDigitsThatShowAFailure() {
        assertEquals(
                "MPE = 0.3 mg; U (95.45 %) = 0.0800 mg ≤ MPE/3 = 0.100 mg; |deviation| = 0.2201 mg > MPE − U = 0.2200 mg."
                        + " The density of 8000 kg/m³ is within the class's limit of 7810 kg/m³ to 8210 kg/m³."
                        + " ABBA cycles: 2, of at least 2. Magnetism, surface, material and construction were not assessed.",
                e2(0.2201, 0.04).run().checks().get(0).message());
    }

    /** u = 0.01 mg with one degree of freedom, for which k = 13.97 (GUM, table G.2). */
    @Test
    void fewCyclesWidenTheUncertaintyThatIsChecked() {
        Check check = e2(0, 1e-6).table(cycles(-0.01, 0.01)).run().checks().get(0);
        assertFalse(check.passed());
        assertTrue(check.message().contains("U (95.45 %) = 0.140 mg >"), check.message());
    }

    @ParameterizedTest
    @CsvSource({
        "1 kg, E1, 0.5",
        "1 kg, E2, 1.6",
        "1 kg, F1, 5",
        "1 kg, F2, 16",
        "1 kg, M1, 50",
        "1 kg, M2, 160",
        "1 kg, M3, 500",
        "1 mg, E1, 0.003",
        "5 mg, M1, 0.2",
        "50 kg, M1-2, 5000",
        "5000 kg, M2-3, 1600000"
    })
    void looksUpTheMaximumPermissibleError(String nominal, String accuracyClass, String error) {
        Calculation run = PLAIN.input("reference-mass", nominal)
                .input("class", accuracyClass)
                .run();
        assertTrue(run.checks().get(0).message().startsWith("MPE = " + error + " mg;"), run.checks()::toString);
        assertEquals(nominal + ", as that of the reference", finding(run, "Nominal mass"));
    }

    @Test
    void theDeviationIsFromTheNominalMassAndNotFromTheReference() {
        Bench bench = PLAIN.input("reference-mass", "200.0005 g").input("class", "E2");
        assertEquals(0.61, milligrams(bench.run(), "deviation"), 1e-9);
        assertFalse(bench.run().checks().get(0).passed());
        assertFalse(bench.input("nominal-mass", "0.2 kg").run().checks().get(0).passed());
    }

    @Test
    void aWeightOutsideTheTableCanBeCalibratedButHasNoClass() {
        Bench odd = PLAIN.input("reference-mass", "250 g");
        assertFalse(names(odd.run()).contains("deviation"));
        assertEquals(List.of(), odd.run().checks());
        assertEquals(0.11, milligrams(odd.input("nominal-mass", "250 g").run(), "deviation"), 1e-9);
        assertRefused(odd.input("class", "F1"), "not close to a nominal value of OIML R 111; the nearest is 200 g");
        assertRefused(odd.input("class", "F1").input("nominal-mass", "250 g"), "no weight of 250 g");
    }

    @Test
    void refusesAClassThatHasNoSuchWeight() {
        assertRefused(
                PLAIN.input("class", "M1-2"),
                "Class M1-2 has no weight of 200 g. Choose from: E1, E2, F1, F2, M1, M2, M3.");
        assertRefused(PLAIN.input("class", "E3"), "'E3' is not one of");
    }
}
