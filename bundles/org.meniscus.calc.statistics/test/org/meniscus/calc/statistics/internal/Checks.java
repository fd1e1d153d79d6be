package org.meniscus.calc.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meniscus.api.report.Result;

/** What the tests of this bundle share. */
final class Checks {
    private Checks() {}

    static String nist(String name) throws IOException {
        return Files.readString(Path.of("../../bundles/org.meniscus.calc.statistics/test/data", name + ".csv"));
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

    static void assertRelative(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, tolerance * Math.abs(expected));
    }
}
