package org.meniscus.calc.mass.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.calc.mass.internal.Jobs.MG;
import static org.meniscus.calc.mass.internal.Jobs.PLAIN;
import static org.meniscus.calc.mass.internal.Jobs.contribution;
import static org.meniscus.calc.mass.internal.Jobs.cycles;
import static org.meniscus.calc.mass.internal.Jobs.finding;
import static org.meniscus.calc.mass.internal.Jobs.milligrams;
import static org.meniscus.calc.mass.internal.Jobs.names;
import static org.meniscus.calc.mass.internal.Jobs.uncertainty;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.Budget;

class PublishedCasesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/data/cases.csv", numLinesToSkip = 3)
    void reproducesTheNplCasesToTheirLastDigit(ArgumentsAccessor row) throws IOException {
        int nominal = row.getInteger(1);
        Path readings = Path.of(String.format(
                Locale.ROOT, "../../bundles/org.meniscus.calc.mass/test/data/abba-%02d.csv", row.getInteger(0)));
        Bench bench = PLAIN.table(Files.readString(readings))
                .input("reference-mass", "{value: " + nominal + " g, U: " + row.getString(3) + " ug, k: 2}")
                .input("reference-density", "7950(70) kg/m3")
                .input("test-density", "8400(100) kg/m3")
                .input("resolution", row.getString(2) + " mg")
                .input("air-temperature", "{value: " + row.getString(4) + " degC, u: 0.15 K}")
                .input("humidity", "{value: " + row.getString(5) + " %, u: 0.65 %}")
                .input("pressure", "{value: " + row.getString(6) + " hPa, u: 6 Pa}");
        Calculation run = bench.run();
        Budget budget = Bench.result(run, "conventional-mass").budget();
        assertDigits(row.getString(7), milligrams(run, "difference"));
        assertDigits(row.getString(8), contribution(budget, "difference") * Math.sqrt(10) / MG);
        assertDigits(row.getString(9), Bench.result(run, "air-density").value());
        assertDigits(row.getString(10), milligrams(run, "buoyancy-correction"));
        assertDigits(row.getString(11), budget.value() / MG - 1000 * nominal);
        assertDigits(row.getString(11), milligrams(run, "deviation"));
        assertDigits(row.getString(12), uncertainty(run, "buoyancy-correction"));
        assertDigits(row.getString(13), budget.standardUncertainty() / MG);
        assertDigits(row.getString(14), budget.degreesOfFreedom());
        assertEquals(nominal == 20, run.warnings().stream().anyMatch(each -> each.startsWith("The reference reads")));
    }

    /** EA-4/02, example S2. It has one allowance for buoyancy, no resolution term and no limit to its pooled dof. */
    @Test
    void reproducesTheTenKilogramWeightOfEa402() {
        Calculation run = PLAIN.table(cycles(10, 30, 20))
                .input("reference-mass", "{value: 10000.005 g, components: [{U: 45 mg, k: 2}, {half-width: 15 mg}]}")
                .input("comparator-correction", "{value: 0 mg, components: [{half-width: 10 mg}, {half-width: 10 mg}]}")
                .input("pooled-standard-deviation", "25 mg")
                .input("pooled-dof", "1000000")
                .run();
        Result mass = run.results().get(0);
        assertEquals(10.000025, mass.value(), 1e-12);
        assertDigits("29.26175", mass.budget().standardUncertainty() / MG);
        assertDigits("58.5235", mass.expandedUncertainty() / MG);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void theMainExampleIsCase1() {
        Calculation run = example("weight-200g");
        assertEquals(
                List.of("conventional-mass", "mass", "difference", "deviation", "buoyancy-correction", "air-density"),
                names(run));
        assertEquals("(200.002063 ± 0.000035) g", run.results().get(0).rounded().toString());
        assertEquals("10 × ABBA", finding(run, "Weighing cycles"));
        assertEquals("0.0212 mg", finding(run, "Standard deviation of one cycle"));
        assertTrue(run.checks().get(0).passed());
        assertEquals(List.of(), run.warnings());

        // (200.00199 + 200.00205 − 2 × 199.99999) g / 2, and then 0.0565 mg of buoyancy.
        List<Column> worked = run.tables().get(0).columns();
        assertEquals(
                List.of("1", "2.030", "2.087"),
                worked.stream().map(column -> column.text(0)).toList());
        Plot plot = run.plots().get(0);
        assertEquals(10, plot.series().get(0).size());
        assertEquals(2.030, plot.series().get(0).y(0), 1e-9);
        assertEquals(2.006, plot.levels().get(0).position(), 1e-9);
    }

    @Test
    void theSimulatedExampleRecoversTheMassesThatItWasMadeFrom() {
        Calculation run = example("three-weights-1kg");
        double threeSigma = 3 * 0.03 * Math.sqrt(1.625 / 6);
        assertEquals(0.85, milligrams(run, "deviation-B1"), threeSigma);
        assertEquals(-2.10, milligrams(run, "deviation-B2"), threeSigma);
        assertEquals(4.95, milligrams(run, "deviation-B3"), threeSigma);
        assertEquals(
                List.of(true, true, false),
                run.checks().stream().map(Check::passed).toList());
        assertEquals("class F1, B3", run.checks().get(2).name());
        assertTrue(run.simulated());
        assertEquals(List.of(), run.warnings());
    }

    private static Calculation example(String name) {
        return Bench.ofExample(new MassComparison(), name).run();
    }

    private static void assertDigits(String expected, double actual) {
        BigDecimal printed = new BigDecimal(expected);
        assertEquals(printed.doubleValue(), actual, printed.ulp().doubleValue() / 2);
    }
}
