package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.equations.Probes.assertPropagates;
import static org.meniscus.equations.Probes.assertRefused;
import static org.meniscus.equations.Probes.assertWarned;
import static org.meniscus.equations.Probes.of;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.meniscus.uncertainty.Quantity;

class PlatinumTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/its90-fixed-points.csv", numLinesToSkip = 2)
    void theReferenceFunctionsGiveThePublishedRatios(String point, double t, double ratio) {
        Quantity found = Its90.referenceRatio(of(t, "K"));
        assertEquals(ratio, found.value(), 5.1e-9, point);
        // At the water point the two functions are 1.3 µK apart.
        assertEquals(t, Its90.referenceTemperature(found).value(), ratio == 1 ? 2e-6 : 1e-9, point);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/its90-deviation.csv", numLinesToSkip = 2)
    void convertsTheSampleThermometerOfNist(String range, double a, double b, double c, double t, double wr, double w) {
        assertEquals(wr, Its90.referenceRatio(of(t, "°C")).value(), 1e-10);
        double found = range.equals("Ar-TPW")
                ? celsius(Its90.ARGON_WATER, w, a, b)
                : celsius(Its90.WATER_ALUMINIUM, w, a, b, c);
        assertEquals(t, found, 3e-8);
        assertEquals(List.of(), warnings);
    }

    /** A certificate of IPQ, as the Tuscan library quotes it. */
    @Test
    void convertsACertifiedThermometerAtTinAndZinc() {
        assertEquals(231.9280, celsius(Its90.WATER_ZINC, 47.922451 / 25.319871, -1.2134e-4, -9.9190e-6), 5e-5);
        assertEquals(419.5270, celsius(Its90.WATER_ZINC, 65.039218 / 25.319871, -1.2134e-4, -9.9190e-6), 5e-5);
    }

    /** With only a, W − 1 = (Wr − 1)/(1 − a). */
    @Test
    void theSilverTermStartsAtTheThermometersOwnAluminiumPoint() {
        double aluminium = 1 + 2.37600860 / 1.0002;
        assertEquals(660.323, celsius(Its90.WATER_SILVER, aluminium, -2e-4, 0, 0, 1e-4), 2e-6);
        double d = (4.2857 + 2e-4 * 3.2857 - 4.28642053) / Math.pow(4.2857 - aluminium, 2);
        assertEquals(961.78, celsius(Its90.WATER_SILVER, 4.2857, -2e-4, 0, 0, d), 2e-6);
        assertEquals(419.527, celsius(Its90.WATER_SILVER, 1 + 1.56891730 / 1.0002, -2e-4, 0, 0, d), 2e-6);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/iec60751-pt100.csv", numLinesToSkip = 2)
    void followsIec60751BothWays(double t, double ohms) {
        CallendarVanDusen curve = CallendarVanDusen.IEC_60751;
        assertEquals(ohms, 100 * curve.ratio(of(t, "°C"), warnings::add).value(), 1e-8);
        assertEquals(
                t + 273.15,
                curve.temperature(of(ohms / 100, "1"), warnings::add).value(),
                3e-8);
        assertEquals(List.of(), warnings);
    }

    @Test
    void knowsItsLimits() {
        celsius(Its90.WATER_GALLIUM, 1.2, 0);
        assertWarned("273.15 K to 302.9146 K", warnings);
        assertRefused("2 coefficients", () -> celsius(Its90.ARGON_WATER, 0.5, 0));
        assertRefused("ratio W is 25", () -> celsius(Its90.WATER_GALLIUM, 25, 0));
        assertRefused("ratio R/R0 is 10", () -> CallendarVanDusen.IEC_60751.temperature(of(10, "1"), warnings::add));
    }

    @Test
    void propagates() {
        assertPropagates(x -> Its90.referenceRatio(x[0]), of(120, 0.01, "K"));
        assertPropagates(
                x -> Its90.ARGON_WATER.temperature(x[0], List.of(x[1], x[2]), warnings::add),
                of(0.4, 1e-5, "1"),
                of(-1e-4, 1e-5, "1"),
                of(1e-5, 1e-5, "1"));
        assertPropagates(
                x -> new CallendarVanDusen(x[1], x[2], x[3]).temperature(x[0], warnings::add),
                of(0.4, 1e-5, "1"),
                of(3.9e-3, 1e-7, "1/K"),
                of(-5.8e-7, 1e-9, "1/K2"),
                of(-4e-12, 1e-14, "1/K4"));
    }

    private double celsius(Its90 range, double ratio, double... coefficients) {
        List<Quantity> all = new ArrayList<>();
        for (double each : coefficients) {
            all.add(Quantity.constant(each));
        }
        return range.temperature(Quantity.constant(ratio), all, warnings::add).value() - 273.15;
    }
}
