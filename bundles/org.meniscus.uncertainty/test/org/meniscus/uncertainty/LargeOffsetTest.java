package org.meniscus.uncertainty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every reading is exact in binary, so an offset must change nothing. The expected values are worked out by hand. */
class LargeOffsetTest {
    private static double[] raised(double... eighths) {
        return Arrays.stream(eighths).map(each -> 1e12 + each / 8).toArray();
    }

    @Test
    void analysisOfVariance() {
        // The means are 7/3 and 13/3, and the sums of squares 6 between the groups and 28/3 within them.
        Anova anova = Anova.ofReadings(List.of(raised(1, 2, 4), raised(3, 4, 6)));
        assertEquals(18.0 / 7, anova.f(), 1e-12);
        assertEquals(Math.sqrt(7.0 / 3) / 8, anova.withinStandardDeviation(), 1e-14);
        assertEquals(1e12 + 10.0 / 24, anova.mean(), 2e-4);
    }

    @Test
    void scatterAndCorrelation() {
        Sample sample = Sample.of(raised(1, 2, 4));
        assertEquals(Math.sqrt(7.0 / 3) / 8, sample.standardDeviation(), 1e-14);
        assertEquals(Math.sqrt(25.0 / 28), sample.correlation(Sample.of(raised(0, 0, 1))), 1e-12);
    }

    @Test
    void residualsOfAFit() {
        PolynomialFit fit = PolynomialFit.ordinary("fit", raised(0, 8, 16), Unit.ONE, raised(1, 2, 4), Unit.ONE, 1);
        assertArrayEquals(new double[] {1.0 / 48, -2.0 / 48, 1.0 / 48}, fit.residuals(), 1e-14);
        assertEquals(1.5 / 8, fit.coefficients(Quantity.constant(0)).get(1).value(), 1e-14);
    }
}
