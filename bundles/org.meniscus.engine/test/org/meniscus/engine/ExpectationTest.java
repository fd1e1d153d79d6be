package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.engine.ExampleValidation.Comparison;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.message.Message;

class ExpectationTest {
    private static final Calculation RUN = TestJob.of(new Echo())
            .input("m", "{value: 1.23456 g, u: 0.254 mg}")
            .input("t", "{value: 25 °C, u: 0.5 K}")
            .run();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: m, value: 1.2346 g}                                  | true
            {name: m, value: 1.2345 g}                                  | false
            {name: m, value: 1.23460 g}                                 | false
            {name: m, value: 1.2346e3 mg}                               | true
            {name: m, value: 1.2345e-3 kg}                              | false
            {name: m, value: 1.2345 g, tolerance: 0.07 mg}              | true
            {name: m, value: 1.2345 g, tolerance: 0.05 mg}              | false
            {name: m, value: 1.2346 g, u: 0.25 mg}                      | true
            {name: m, value: 1.2346 g, u: 0.26 mg}                      | false
            {name: m, value: 1.2346 g, u: 0.26 mg, u-tolerance: 10 µg}  | true
            {name: t, value: 77.00 °F, u: 0.90 °F}                      | true
            {name: t, value: 25.2 °C, tolerance: 0.1 °C}                | false
            """)
    void aFigureHoldsToItsLastDigitOrItsTolerance(String expected, boolean agrees) {
        assertEquals(agrees, compare(expected).stream().allMatch(Comparison::agrees));
    }

    @Test
    void showsWhatWasObtainedWithTwoMoreDigits() {
        assertEquals(
                List.of(new Comparison("m", "1.24 g", "1.2346 g", "0.0050 g", false)),
                compare("{name: m, value: 1.24 g}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: x, value: 1 g}          | no such result
            {name: m, row: 2, value: 1 g}  | no such result
            {name: m, value: 1 m}          | in a unit such as g
            {name: m}                      | value: It is missing
            """)
    void refusesWhatCannotBeCompared(String expected, String cause) {
        String message =
                assertThrows(InputException.class, () -> compare(expected)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aCalculatorWithoutExamplesDoesNotPass() {
        List<ExampleValidation> found = ExampleValidation.of(new EnginePlugins(List.of(new Echo())), "echo");
        assertEquals(
                List.of(false), found.stream().map(ExampleValidation::passed).toList());
        assertEquals(
                Optional.of("The calculator has no example."),
                found.get(0).problem().map(Message::text));
    }

    private static List<Comparison> compare(String expected) {
        return new Expectation(YamlNode.typed("results", expected)).compare(RUN);
    }
}
