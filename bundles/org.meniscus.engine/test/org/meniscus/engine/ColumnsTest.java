package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.engine.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;

/** Inputs that come from a table: row by row, or as columns that the calculator reads. */
class ColumnsTest {
    private static final Parameter GROSS = Parameter.quantity("gross", "Gross mass", "g");
    private static final Parameter TARE = Parameter.quantity("tare", "Tare", "g");
    private static final Parameter AIR =
            Parameter.quantity("air", "Air temperature", "°C").systematic().withDefault("20 °C");
    private static final TableDeclaration FULL = TableDeclaration.of("full", "Full", GROSS, AIR);
    private static final TableDeclaration BLANK =
            TableDeclaration.of("blank", "Blank", GROSS).optional();
    private static final TestJob NET = TestJob.of(new Net()).input("tare", "1 g");

    @Plugin("net")
    private static final class Net implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Net", "Tests", "Means.")
                    .inputs(TARE, AIR)
                    .tables(FULL, BLANK)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            Quantity net = Quantity.mean(inputs.table(FULL).quantities(GROSS)).minus(inputs.quantity(TARE));
            if (inputs.has(BLANK)) {
                net = net.minus(Quantity.mean(inputs.table(BLANK).quantities(GROSS)));
            }
            outputs.result(GROSS.renamed("net", "Net mass"), net);
            outputs.result(AIR, Quantity.mean(inputs.table(FULL).quantities(AIR)));
        }
    }

    @Test
    void aScalarInputAsAColumnGivesOneSetOfResultsPerRow() {
        Calculation calculation = TestJob.of(new Echo())
                .table("Air Pressure [mbar],U air_pressure (Pa)\n500,20\n550,40\n1000,60\n")
                .run();
        List<Result> results = calculation.results();
        assertEquals(
                List.of(1, 2, 3),
                results.stream().map(result -> result.row().getAsInt()).toList());
        assertEquals(
                List.of(50_000.0, 55_000.0, 100_000.0),
                results.stream().map(Result::value).toList());
        assertEquals(List.of(10.0, 20.0, 30.0), uncertainties(results));
        assertEquals(List.of("Rows 1 to 2: The pressure is low."), calculation.warnings());
    }

    @Test
    void aSpecificationFollowsEachRowAndIsOneEffectInAll() {
        List<Result> results =
                TestJob.of(new Echo()).input("V", "{u: 1 % + 1 V}").table("V (V)\n100\n200\n").run().results().stream()
                        .filter(result -> result.name().equals("V"))
                        .toList();
        assertEquals(List.of(2.0, 3.0), uncertainties(results));
        assertEquals(1, results.get(0).budget().correlation(results.get(1).budget()), 1e-15);
    }

    @Test
    void eachRowsOwnUncertaintyAveragesDownAndAnInstrumentsDoesNot() {
        Calculation calculation = NET.table("gross (g),u gross (g),air (degC),u air (K)\n10,3,20,0.1\n12,4,22,0.3\n")
                .run();
        assertEquals(0.010, TestJob.result(calculation, "net").value(), 1e-15);
        assertEquals(0.0025, TestJob.result(calculation, "net").budget().standardUncertainty(), 1e-15);
        assertEquals(294.15, TestJob.result(calculation, "air").value(), 1e-12);
        assertEquals(0.2, TestJob.result(calculation, "air").budget().standardUncertainty(), 1e-14);
    }

    @Test
    void anUncertaintyWithoutAValueIsSharedByAllRows() {
        Result net = TestJob.result(
                NET.input("gross", "{u: 1 %}").table("gross (g)\n100\n300\n").run(), "net");
        assertEquals(0.002, net.budget().standardUncertainty(), 1e-15);
    }

    @Test
    void oneInstrumentsOffsetCancelsBetweenTwoTables() {
        Result net = TestJob.result(
                NET.input("gross", "{u: 1 g}")
                        .table("gross (g)\n10\n12\n")
                        .table("blank", "gross (mg)\n2000\n")
                        .run(),
                "net");
        assertEquals(0.008, net.value(), 1e-15);
        assertEquals(0, net.budget().standardUncertainty(), 1e-15);
    }

    @Test
    void aTableCalculatorRunsByRowForAnInputThatIsNoColumnOfIts() {
        Calculation calculation =
                NET.without("tare").table("gross (g),tare (g)\n10,1\n20,4\n").run();
        assertEquals(0.016, calculation.results().get(2).value(), 1e-15);
    }

    @Test
    void reportsColumnsThatItDidNotUse() {
        List<String> warnings = NET.table("cycle,gross (g),aire (degC),depth (mm)\n1,10,25,3\n")
                .run()
                .warnings();
        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(
                warnings.get(0).endsWith("column 3 (aire): The column was not used. Did you mean air?"),
                warnings.get(0));
    }

    @Test
    void namesTheFileLineAndColumn() {
        assertRefused(
                () -> NET.table("n,gross (g)\n1,10\n2,1O\n3,11\n").run(),
                "readings.csv, line 3, column 2 (gross)",
                "'1O' is not a number");
        assertRefused(() -> NET.table("n,gross (g)\n1,10\n2,\n3,11\n").run(), "line 3, column 2", "empty");
        assertRefused(() -> NET.table("gross\n10\n").run(), "line 1, column 1", "unit is missing");
        assertRefused(() -> NET.table("gross (ml)\n10\n").run(), "line 1, column 1", "wrong dimension");
        assertRefused(() -> NET.table("gros (g)\n10\n").run(), "no column gross", "Is 'gros' a misspelling");
        assertRefused(() -> NET.table("gross (g),u gross (g)\n10,-1\n").run(), "line 2, column 2", "negative");
        assertRefused(() -> NET.table("gross (g),tare (g)\n10,1\n").run(), "tare: It is a column of readings.csv too");
        assertRefused(() -> NET.table("blnk", "gross (g)\n10\n").run(), "Did you mean blank?");
        assertRefused(() -> NET.without("tare").table("gross (g)\n10\n").run(), "The input tare is missing");
        assertRefused(() -> NET.input("taer", "1 g").table("gross (g)\n10\n").run(), "Did you mean tare?");
        assertRefused(NET::run, "needs the table 'full'");
    }

    private static List<Double> uncertainties(List<Result> results) {
        return results.stream()
                .map(result -> result.budget().standardUncertainty())
                .toList();
    }
}
