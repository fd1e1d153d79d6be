package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.equations.Probes.assertPropagates;
import static org.meniscus.equations.Probes.assertRefused;
import static org.meniscus.equations.Probes.assertWarned;
import static org.meniscus.equations.Probes.of;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.meniscus.uncertainty.Quantity;

class MethaneTest {
    private static final Methane SETZMANN = Methane.SETZMANN_WAGNER;
    private static final Methane GERG = Methane.GERG_2008;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/methane-setzmann-wagner.csv", numLinesToSkip = 2)
    void setzmannWagnerAgreesWithTheIapwsPackage(double t, double p, double density, double speed) {
        assertEquals(density, density(SETZMANN, t, p), 1e-6);
        assertEquals(speed, speed(SETZMANN, t, p).value(), 1e-5);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/methane-setzmann-wagner-published.csv", numLinesToSkip = 2)
    void setzmannWagnerGivesItsPublishedTable(double t, double p, BigDecimal density, BigDecimal speed) {
        assertEquals(
                density.doubleValue(), density(SETZMANN, t, p), density.ulp().doubleValue() / 2);
        assertEquals(
                speed.doubleValue(), speed(SETZMANN, t, p).value(), speed.ulp().doubleValue() / 2);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/methane-gerg2008.csv", numLinesToSkip = 2)
    void gergAgreesWithNistsCode(double t, double p, double density, double speed) {
        assertEquals(density, density(GERG, t, p), 1e-6);
        assertEquals(speed, speed(GERG, t, p).value(), 1e-5);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/methane-cavuoto-table4.csv", numLinesToSkip = 2)
    void bothAgreeAtCavuotosPoints(double t, double p, double measured, double setzmann, double gerg) {
        assertEquals(setzmann, speed(SETZMANN, t, p).value(), 5e-4);
        assertEquals(gerg, speed(GERG, t, p).value(), 5e-4);
        assertEquals(t > 150 ? 0.00075 : 0.0015, speed(SETZMANN, t, p).standardUncertainty() / setzmann, 1e-8);
        assertEquals(t > 150 ? 0.0025 : 0.005, speed(GERG, t, p).standardUncertainty() / gerg, 1e-8);
    }

    /** A false root would break the rise of the density with the pressure, or part the two equations. */
    @Test
    void findsTheStableRootEverywhere() {
        for (double t = 100; t < 450; t += Math.abs(t - 190) < 4 ? 0.23 : 3.1) {
            double before = 0;
            for (double p = 0.01; p < 35; p *= Math.abs(p - 4.6) < 0.6 ? 1.003 : 1.15) {
                double density = density(SETZMANN, t, p);
                boolean critical = warnings.toString().contains("critical point");
                assertTrue(density > before, t + " K, " + p + " MPa");
                assertEquals(1, density(GERG, t, p) / density, critical ? 0.15 : 0.005, t + " K, " + p + " MPa");
                before = density;
                warnings.clear();
            }
        }
    }

    @Test
    void boilsAtItsNormalBoilingPoint() {
        assertEquals(Methane.Phase.LIQUID, Methane.phase(of(111.66, "K"), of(1, "atm")));
        assertEquals(Methane.Phase.GAS, Methane.phase(of(111.68, "K"), of(1, "atm")));
        assertEquals(Methane.Phase.SUPERCRITICAL, Methane.phase(of(200, "K"), of(5, "MPa")));
        SETZMANN.density(of(111.6, 0.05, "K"), of(1, "atm"), warnings::add);
        assertWarned("taken as liquid", warnings);
    }

    @Test
    void knowsItsLimits() {
        assertRefused("solid above", () -> density(SETZMANN, 91, 10));
        assertRefused("Check the value and its unit", () -> density(SETZMANN, 20, 1));
        density(GERG, 300, 50);
        assertWarned("0 MPa to 35 MPa", warnings);
    }

    @Test
    void propagates() {
        assertPropagates(x -> GERG.soundSpeed(x[0], x[1], warnings::add), of(120, 0.02, "K"), of(5, 0.025, "MPa"));
        assertPropagates(x -> SETZMANN.density(x[0], x[1], warnings::add), of(250, 0.02, "K"), of(10, 0.01, "MPa"));
    }

    private double density(Methane equation, double t, double p) {
        return equation.density(of(t, "K"), of(p, "MPa"), warnings::add).value();
    }

    private Quantity speed(Methane equation, double t, double p) {
        return equation.soundSpeed(of(t, "K"), of(p, "MPa"), warnings::add);
    }
}
