package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.equations.Probes.assertRefused;
import static org.meniscus.equations.Probes.assertWarned;
import static org.meniscus.equations.Probes.of;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.meniscus.uncertainty.Quantity;

class Steel316Test {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/ss316-expansion.csv", numLinesToSkip = 2)
    void followsNistsFit(double t, double expansion, double coefficient) {
        Quantity found = Steel316.expansion(of(t, "K"), warnings::add);
        assertEquals(1, found.value() / expansion, 1e-9);
        assertEquals(0.029, found.standardUncertainty() / Math.abs(expansion), 1e-9);
        assertEquals(1, Steel316.expansionCoefficient(of(t, "K"), warnings::add).value() / coefficient, 1e-9);
        assertEquals(List.of(), warnings);
    }

    @Test
    void knowsItsLimits() {
        Steel316.expansion(of(50, "°C"), warnings::add);
        assertWarned("23 K to 300 K", warnings);
        assertRefused("Check the value", () -> Steel316.expansion(of(200, "°C"), warnings::add));
    }
}
