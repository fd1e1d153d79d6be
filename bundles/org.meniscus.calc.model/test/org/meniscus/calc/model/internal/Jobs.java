package org.meniscus.calc.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.Budget;

/** Short ways to set up a model and to check what it gives. */
final class Jobs {
    private static final ModelCalculator CALCULATOR = new ModelCalculator();

    private Jobs() {}

    /** Each input is written as in a job file: "a: 1.0(1) g". */
    static Bench model(String equations, String... inputs) {
        Bench bench = Bench.of(CALCULATOR).input("model", equations);
        for (String input : inputs) {
            String[] parts = input.split(": ", 2);
            bench = bench.input(parts[0], parts[1]);
        }
        return bench;
    }

    static Bench example(String name) {
        return Bench.ofExample(CALCULATOR, name);
    }

    static Result y(Bench bench) {
        return Bench.result(bench.run(), "y");
    }

    static Budget.Line line(Result result, String input) {
        return result.budget().lines().stream()
                .filter(line -> line.input().name().equals(input))
                .findFirst()
                .orElseThrow();
    }

    /** The figures are in the result's own unit, and must be right to half a unit of their last digit. */
    static void assertResult(String value, String u, Result result) {
        assertDigits(value, result.unit().fromSi(result.value()));
        assertDigits(u, result.unit().difference().fromSi(result.budget().standardUncertainty()));
    }

    static void assertDigits(String expected, double actual) {
        BigDecimal figure = new BigDecimal(expected);
        assertEquals(figure.doubleValue(), actual, 0.51 * figure.ulp().doubleValue());
    }

    static void assertRefused(Bench bench, String... parts) {
        String message = assertThrows(InputException.class, bench::run).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
