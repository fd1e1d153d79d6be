package org.meniscus.calc.mass.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.calc.mass.internal.Jobs.MG;
import static org.meniscus.calc.mass.internal.Jobs.PLAIN;
import static org.meniscus.calc.mass.internal.Jobs.contribution;
import static org.meniscus.calc.mass.internal.Jobs.cycles;
import static org.meniscus.calc.mass.internal.Jobs.finding;
import static org.meniscus.calc.mass.internal.Jobs.milligrams;
import static org.meniscus.calc.mass.internal.Jobs.names;
import static org.meniscus.calc.mass.internal.Jobs.uncertainty;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

/** The model against closed forms. */
class ModelTest {
    private static final String SERIES = "A1 (mg),B1 (mg),B2 (mg),B3 (mg),A2 (mg)\n";

    @Property(tries = 20, seed = "1")
    void linearDriftCancelsForEveryWeightOfASeries(
            @ForAll @IntRange(min = 1, max = 12) int count, @ForAll @IntRange(min = -50, max = 50) int drift) {
        StringBuilder header = new StringBuilder("A1 (ug)");
        StringBuilder row = new StringBuilder("0");
        for (int j = 1; j <= count; j++) {
            header.append(",B" + j + " (ug)");
            row.append("," + (100 * j + drift * j));
        }
        row.append("," + drift * (count + 1) + "\n");
        Calculation run = PLAIN.input("scheme", "AB1...BnA")
                .table(header + ",A2 (ug)\n" + row + row)
                .run();
        for (int j = 1; j <= count; j++) {
            assertEquals(0.1 * j, milligrams(run, count == 1 ? "difference" : "difference-B" + j), 1e-12);
        }
    }

    /** A difference of 1 mg, and a drift of 0.3 mg from each indication to the next. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ABBA | A1 (mg),B1 (mg),B2 (mg),A2 (mg) | 0,1.3,1.6,0.9 | 1.2,2.5,2.8,2.1",
                "ABBA | a_1 (mg),a 2 (mg),b-1 (mg),b2 (g) | 0,0.9,1.3,0.0016 | 1.2,2.1,2.5,0.0028",
                "ABA | A1 (mg),B (mg),A2 (mg) | 0,1.3,0.6 | 0.9,2.2,1.5"
            })
    void linearDriftCancels(String cycle, String header, String first, String second) {
        Calculation run = PLAIN.table(String.join("\n", header, first, second)).run();
        assertEquals(200_001, milligrams(run, "conventional-mass"), 1e-9);
        assertEquals(0.01 / Math.sqrt(6), uncertainty(run, "difference"), 1e-12);
        assertEquals("2 × " + cycle, finding(run, "Weighing cycles"));
        assertEquals("0 mg", finding(run, "Standard deviation of one cycle"));
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void fourColumnsCanBeTwoWeights() {
        Calculation run = PLAIN.input("scheme", "AB1...BnA")
                .table("cycle,A1 (mg),B1 (mg),B2 (mg),A2 (mg)\n1,0,1.3,2.6,0.9\n2,0,1.3,2.6,0.9")
                .run();
        assertEquals(
                List.of("conventional-mass-B1", "conventional-mass-B2"),
                names(run).subList(0, 2));
        assertEquals(200_002, milligrams(run, "conventional-mass-B2"), 1e-9);
        assertEquals("2 × AB1...BnA, with 2 test weights", finding(run, "Weighing cycles"));
    }

    /** By definition, the weight balances its conventional mass of density 8000 kg/m³ in air of 1.2 kg/m³. */
    @Test
    void theTrueMassFollowsFromTheDefinitionOfConventionalMass() {
        Calculation run = PLAIN.input("test-density", "2700(10) kg/m3").run();
        double conventional = milligrams(run, "conventional-mass");
        assertEquals(conventional * (1 - 1.2 / 8000), milligrams(run, "mass") * (1 - 1.2 / 2700), 1e-9);
        // The density acts on the true mass through the whole of the air's density, not its excess over 1.2 kg/m³.
        double fromDensity = contribution(Bench.result(run, "mass").budget(), "test-density") / MG;
        assertEquals(200_000 * 1.199314 * 10 / 2700 / 2700, fromDensity, 0.0005);
    }

    /** Dry air at 20 °C has 1.204557 kg/m³ at 101325 Pa and 0.950973 kg/m³ at 80000 Pa. */
    @Test
    void eachCycleIsCorrectedForItsOwnAir() {
        double volumes = 200_000 * (1 / 7000.0 - 1 / 8000.0);
        double first = 1 - (1.204557 - 1.2) * volumes;
        double second = 1 - (0.950973 - 1.2) * volumes;
        Calculation run = PLAIN.input("test-density", "7000(1) kg/m3")
                .input("humidity", "{value: 0 %, u: 1 %}")
                .input("pressure", "{u: 10 Pa}")
                .table("A1 (mg),B (mg),A2 (mg),pressure (Pa)\n0," + first + ",0,101325\n0," + second + ",0,80000")
                .run();
        assertEquals(1, milligrams(run, "deviation"), 3e-6);
        assertEquals((first + second) / 2, milligrams(run, "difference"), 1e-12);
        assertEquals(0.01 / Math.sqrt(6), uncertainty(run, "difference"), 1e-8);
        assertEquals("0.95097", run.tables().get(0).columns().get(1).text(1));
    }

    @Test
    void anInstrumentsUncertaintyDoesNotAverageOutOverTheCycles() {
        Calculation columns = PLAIN.without("air-temperature")
                .input("pressure", "{u: 10 Pa}")
                .input("co2", "{exact: true}")
                .table("A1 (mg),B (mg),A2 (mg),air temperature (degC),u air temperature (K),pressure (Pa),co2 (ppm)\n"
                        + "0,1,0,20,0.1,101325,400\n".repeat(4))
                .run();
        assertEquals(uncertainty(PLAIN.run(), "air-density"), uncertainty(columns, "air-density"), 1e-9);
        assertEquals(List.of(), columns.warnings());
    }

    @Test
    void takesTheEquationAndTheCarbonDioxide() {
        assertEquals(
                (0.34848 * 1013.25 - 0.45 * Math.exp(1.22)) / 293.15, air(PLAIN.input("equation", "oiml-r111")), 1e-12);
        Bench dry = PLAIN.input("humidity", "0 %");
        assertEquals(1 + 12.011 * 0.0005 / 28.96546, air(dry.input("co2", "900 ppm")) / air(dry), 1e-12);
    }

    @Test
    void oneCycleIsEnoughWithAPooledStandardDeviation() {
        Calculation run = PLAIN.table(cycles(0.5))
                .input("pooled-standard-deviation", "0.03 mg")
                .input("pooled-dof", "20")
                .input("comparator-correction", "0.25 mg")
                .run();
        double variance = 0.03 * 0.03 + 0.01 * 0.01 + 0.01 * 0.01 / 6;
        assertEquals(200_000.75, milligrams(run, "conventional-mass"), 1e-9);
        assertEquals(0.5, milligrams(run, "difference"), 1e-12);
        assertEquals(Math.sqrt(variance), uncertainty(run, "conventional-mass"), 1e-12);
        assertEquals(
                20 * Math.pow(variance / 0.0009, 2),
                run.results().get(0).budget().degreesOfFreedom(),
                1e-9);
    }

    @Test
    void aWeightOfASeriesCanHaveItsOwnDensity() {
        Calculation run = PLAIN.input("test-density-B2", "7000(1) kg/m3")
                .table(SERIES + "0,1,1,1,0\n".repeat(2))
                .run();
        double correction = 200_000 * (1.199314 - 1.2) * (1 / 7000.0 - 1 / 8000.0);
        assertEquals(1, milligrams(run, "deviation-B1"), 1e-9);
        assertEquals(1 + correction, milligrams(run, "deviation-B2"), 2e-6);
        assertEquals(1, milligrams(run, "deviation-B3"), 1e-9);
    }

    /** Here only A scatters, so the weights share everything but the rounding of their own indications. */
    @Test
    void theWeightsOfASeriesShareTheReferenceAndItsIndications() {
        Calculation run =
                PLAIN.table(SERIES + "0.03,1,2,3,0.03\n-0.03,1,2,3,-0.03\n").run();
        double shared = 0.01 * 0.01 + 0.03 * 0.03 + 0.01 * 0.01 / 12;
        double variance = shared + 0.01 * 0.01 / 12;
        assertEquals(Math.sqrt(variance), uncertainty(run, "conventional-mass-B3"), 1e-12);
        assertEquals(shared / variance, correlationOfB1AndB3(run), 1e-9);
    }

    /** B1 − (3·A1 + A2)/4 and B3 − (A1 + 3·A2)/4 have the covariance 6/16 and the variances 26/16. */
    @Test
    void pooledTermsOfASeriesAreCorrelatedThroughTheReferencesIndications() {
        Calculation run = PLAIN.table(SERIES + "0,1,2,3,0\n")
                .input("pooled-standard-deviation", "0.1 mg")
                .input("pooled-dof", "30")
                .run();
        double covariance = 0.01 * 6 / 26 + 1e-4 + 1e-4 / 12;
        assertEquals(covariance / (0.01 + 1e-4 + 1e-4 / 6), correlationOfB1AndB3(run), 1e-9);
    }

    private static double correlationOfB1AndB3(Calculation run) {
        return run.results().get(0).budget().correlation(run.results().get(2).budget());
    }

    private static double air(Bench bench) {
        return Bench.result(bench.run(), "air-density").value();
    }
}
