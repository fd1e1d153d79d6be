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
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Quantity;

class ExclusionTest {
    private static final Parameter MASS = Parameter.quantity("mass", "Mass", "g");
    private static final TableDeclaration FULL = TableDeclaration.of("full", "Full", MASS);
    private static final TableDeclaration BLANK = TableDeclaration.of("blank", "Blank", MASS);
    private static final TestJob NET = TestJob.of(new Net())
            .table("full", "n,mass (g)\n1,10\n2,overload\n3,14\n")
            .table("blank", "mass (g)\n1\n2\n90\n");

    @Plugin("net")
    private static final class Net implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Net", "Tests", "Means.")
                    .tables(FULL, BLANK)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            Readings full = inputs.table(FULL);
            Quantity blank = Quantity.mean(inputs.table(BLANK).quantities(MASS));
            outputs.result(MASS, Quantity.mean(full.quantities(MASS)).minus(blank));
            outputs.state("Last", full.number(full.rowCount() - 1) + " in " + full.place(full.rowCount() - 1));
        }
    }

    @Test
    void anExcludedRowDoesNotCountButStaysOnRecordWithItsReason() {
        Calculation calculation = NET.setting(
                        "exclude", "[{row: 2, reason: Draught}, {table: blank, row: 3, reason: Wet}]")
                .run();
        assertEquals(0.012 - 0.0015, TestJob.result(calculation, "mass").value(), 1e-15);
        Table full = calculation.readings().get(0);
        assertEquals(
                List.of(
                        new Statement("Last", "3 in " + full.title() + ", line 4"),
                        new Statement("Excluded: row 2 of " + full.title(), "Draught"),
                        new Statement(
                                "Excluded: row 3 of "
                                        + calculation.readings().get(1).title(),
                                "Wet")),
                calculation.findings());
        assertEquals("overload", full.columns().get(1).text(1));
        assertEquals("Draught", full.columns().get(2).text(1));
        assertEquals("", full.columns().get(2).text(2));
        assertTrue(calculation.job().contains("exclude: [{row: 2, reason: Draught}"), calculation.job());
    }

    @Test
    void resultsByRowKeepTheirNumbers() {
        Calculation calculation = TestJob.of(new Echo())
                .table("air-pressure (hPa)\n900\n950\n500\n")
                .setting("exclude", "[{row: 1, reason: Warming up}]")
                .run();
        assertEquals(
                List.of("2: 95000.0", "3: 50000.0"),
                calculation.results().stream()
                        .map(result -> result.row().getAsInt() + ": " + result.value())
                        .toList());
        assertEquals(List.of("Row 3: The pressure is low."), calculation.warnings());
    }

    @Test
    void anExclusionNeedsARowThatExistsAndAReason() {
        assertRefused(NET.setting("exclude", "[{row: 2}]")::run, "the reason");
        assertRefused(NET.setting("exclude", "[{row: 2, reason: ' '}]")::run, "the reason");
        assertRefused(NET.setting("exclude", "[{row: 0, reason: a}]")::run, "no row 0", "1 to 3");
        assertRefused(NET.setting("exclude", "[{row: 4, reason: a}]")::run, "no row 4");
        assertRefused(NET.setting("exclude", "[{table: blanc, row: 1, reason: a}]")::run, "Did you mean blank?");
        assertRefused(NET.setting("exclude", "[{row: 2, reason: a}, {row: 2, reason: b}]")::run, "twice");
        assertRefused(
                NET.setting("exclude", "[{row: 1, reason: a}, {row: 2, reason: a}, {row: 3, reason: a}]")::run,
                "Every row");
        assertRefused(TestJob.of(new Echo()).setting("exclude", "[{row: 1, reason: a}]")::run, "no table");
    }
}
