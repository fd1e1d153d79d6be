package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Calculation;
import org.meniscus.uncertainty.InvalidValueException;

class InputReviewTest {
    private static final Parameter GROSS =
            Parameter.quantity("gross", "Gross mass", "g").measured().plausible(1, 1000);
    private static final Parameter TARE = Parameter.quantity("tare", "Tare", "g")
            .measured()
            .withDefault("2 g")
            .withDefaultSpread(0.1);
    private static final Parameter LOSS =
            Parameter.quantity("loss", "Loss", "g").expected();
    private static final Parameter LID = Parameter.quantity("lid", "Lid", "g").withDefault("0 g");
    private static final Parameter NET =
            Parameter.quantity("net", "Net mass", "g").positive().plausible(5, 2000);
    private static final TestJob JOB =
            TestJob.of(new Net()).input("gross", "100(1) g").input("loss", "0 g");
    private static final String INCOMPLETE = "No uncertainty is given for gross, so the budget is incomplete.";

    @Plugin("net")
    private static final class Net implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Net", "Tests", "A difference.")
                    .inputs(GROSS, TARE, LOSS, LID)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            if (inputs.has(LOSS)) {
                inputs.quantity(LOSS);
            }
            outputs.warnIfExact(
                    outputs.result(
                            NET,
                            inputs.quantity(GROSS).minus(inputs.quantity(TARE)).minus(inputs.quantity(LID))),
                    GROSS);
        }
    }

    @Test
    void aMeasuredInputWithoutAnUncertaintyIsNamedOnceAndNoOtherIs() {
        TestJob job = JOB.input("tare", "2.0(1) g").input("lid", "1 g");
        assertEquals(List.of(), job.run().warnings());
        assertEquals(List.of(INCOMPLETE), job.input("gross", "100 g").run().warnings());
        assertEquals(
                List.of(INCOMPLETE),
                job.input("gross", "{value: 100 g, u: 0 g}").run().warnings());
        assertEquals(
                List.of(INCOMPLETE),
                job.without("gross").table("gross (g)\n100\n200").run().warnings());
    }

    @Test
    void aCalculatorThatDeclaresNothingGetsNoWarning() {
        assertEquals(
                List.of(),
                TestJob.of(new Echo())
                        .input("humidity", "50 %")
                        .input("x", "1e30 g")
                        .run()
                        .warnings());
    }

    /** The default's spread of 0.1 g is a third of 0.3 g. */
    @Test
    void aDefaultIsNamedWhereItsSpreadWouldMatter() {
        assertEquals(List.of(), JOB.input("gross", "100.00(31) g").run().warnings());
        String warnings = JOB.input("gross", "100.00(29) g").run().warnings().toString();
        assertTrue(warnings.startsWith("[tare is taken as 2 g by default"), warnings);
    }

    @Test
    void anExpectedInputIsMissed() {
        assertTrue(JOB.without("loss").run().warnings().get(0).startsWith("loss is not given"));
    }

    @Test
    void aValueAColumnADefaultAndAnOmissionCanBeDeclaredExactOnRecord() {
        TestJob job = JOB.input("tare", "{exact: true}").input("loss", "{exact: true}");
        for (TestJob each : List.of(
                job.input("gross", "{value: 100 g, exact: true}"),
                job.input("gross", "{exact: true}").table("gross (g)\n100"))) {
            Calculation run = each.run();
            assertEquals(List.of(), run.warnings());
            assertEquals(0.098, run.results().get(0).value(), 1e-15);
            assertTrue(run.conditions().stream()
                    .anyMatch(line ->
                            line.label().equals("Declared exact") && line.text().equals("Gross mass; Tare; Loss")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{value: 100 g, u: 1 g, exact: true}",
                "{value: 100(1) g, exact: true}",
                "{readings: [100 g, 101 g], exact: true}",
                "{value: 100 g, exact: perhaps}"
            })
    void aDeclarationThatContradictsItselfIsRefused(String entry) {
        assertTrue(refusal(JOB.input("gross", entry)).contains("exact"));
    }

    @Test
    void aLinkedValueWithoutAnUncertaintyIsNamedUnlessItIsDeclaredExact() {
        TestJob job = JOB.input("tare", "2.0(1) g")
                .input(
                        "gross",
                        TestJob.result(
                                TestJob.of(new Echo()).input("x", "100 g").run(), "x"));
        assertEquals(List.of(INCOMPLETE), job.run().warnings());
        assertEquals(
                List.of(), job.input("gross", "{record: 1, exact: true}").run().warnings());
    }

    @Test
    void aDeclarationIsNoValueAndNoColumnWithAnUncertaintyHasOne() {
        TestJob job = JOB.input("gross", "{exact: true}");
        assertTrue(refusal(job).contains("gross is missing"));
        assertTrue(refusal(job.table("gross (g),u gross (g)\n100,1")).contains("declared exact"));
    }

    @Test
    void anUnlikelyValueGetsAWarningAndAnImpossibleResultIsRefused() {
        assertEquals(List.of(), JOB.input("gross", "1.000(1) kg").run().warnings());
        assertEquals(
                List.of("gross is 1.5 kg, outside the plausible range of 1 g to 1000 g. Check the value and its unit."),
                JOB.input("gross", "1.500(1) kg").run().warnings());
        assertTrue(JOB.input("gross", "4(1) g").run().warnings().get(0).startsWith("The result net is 2.0 g, outside"));
        assertTrue(refusal(JOB.input("gross", "1(1) g")).contains("net would be"));
    }

    @Test
    void aColumnGetsOneWarningAtItsFirstUnlikelyCell() {
        List<String> warnings = JOB.input("gross", "{u: 1 g}")
                .table("gross (g)\n100\n1200\n1300\n1400")
                .run()
                .warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).matches("readings.csv, line 3.*gross is 1200 g.*2 more.*"), warnings.get(0));
    }

    private static String refusal(TestJob job) {
        return String.valueOf(
                assertThrows(InvalidValueException.class, job::run).getMessage());
    }
}
