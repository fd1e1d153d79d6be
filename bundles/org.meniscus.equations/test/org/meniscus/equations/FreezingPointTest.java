package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

class FreezingPointTest {
    @Test
    void givesTheCheckValueOfUnesco44() {
        assertEquals(-2.588567, FreezingPoint.celsius(40, 500), 5e-7);
    }

    /** Standard seawater freezes at -1.92 °C, and water of 10 g/kg at -0.54 °C. */
    @ParameterizedTest
    @CsvSource({"35.165, -1.85, 0", "35.165, -1.98, 1", "10, -0.5, 0", "10, -1.5, 1", "0, 0, 0", "0, -0.1, 1"})
    void bothDirectionsOfTeosWarnBelowIt(double salinity, double celsius, int expected) {
        Quantity t = Quantity.constant(celsius, Unit.of("°C"));
        Quantity p = Quantity.constant(101_325, Unit.of("Pa"));
        List<String> forward = new ArrayList<>();
        List<String> back = new ArrayList<>();
        Quantity density = Seawater.teos10Density(Quantity.constant(salinity, Unit.of("g/kg")), t, p, forward::add);
        Seawater.teos10SalinityFromDensity(density, t, p, back::add);
        for (List<String> warnings : List.of(forward, back)) {
            assertEquals(
                    expected,
                    warnings.stream()
                            .filter(text -> text.contains("freezing point"))
                            .count());
        }
    }
}
