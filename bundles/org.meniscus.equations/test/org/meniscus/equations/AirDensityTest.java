package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

class AirDensityTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/air-density-cipm-2007.csv", numLinesToSkip = 2)
    void cipmAgreesWithMasscor(double t, double pascals, double h, double co2, double density) {
        Quantity result = AirDensity.cipm2007(of(t, "°C"), of(pascals, "Pa"), of(h, "%"), of(co2, "1"), warnings::add);
        assertEquals(density, result.value(), 1e-9);
        assertTrue(result.hasDimensionOf(Unit.of("kg/m3")));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/air-density-oiml-r111.csv", numLinesToSkip = 2)
    void oimlAgreesWithItsFormula(double t, double p, double h, double density) {
        assertEquals(density, density("oiml", t, p, h).value(), 1e-9);
        assertEquals(List.of(), warnings);
    }

    @Test
    void oimlAgreesWithTheWorkedExampleOfTheNplReport() {
        assertEquals(1.129215058, density("oiml", 24.982, 973.30575, 61.06).value(), 5e-10);
    }

    @ParameterizedTest
    @CsvSource({"cipm, 22e-6, equation:cipm-2007", "oiml, 2e-4, equation:oiml-r111"})
    void anEquationsUncertaintyIsOneEffectEverywhere(String equation, double relative, String id) {
        Quantity first = density(equation, 20, 1000, 50);
        Quantity second = density(equation, 25, 950, 30);
        assertEquals(relative, first.standardUncertainty() / first.value(), 1e-15);
        assertEquals(0, first.dividedBy(second).standardUncertainty(), 1e-15);
        assertEquals(id, first.budget().lines().get(0).input().terms().get(0).id());
    }

    /** The relative sensitivities of a nearly ideal gas: 1/p for pressure and about −1/T for temperature. */
    @Test
    void dryAirHasTheSensitivitiesOfAGas() {
        Input t = Input.of("t", 20, Unit.of("°C"));
        Input p = Input.of("p", 1e5, Unit.of("Pa"));
        Quantity density = AirDensity.cipm2007(t, p, of(0, "%"), of(400, "ppm"), warnings::add);
        assertEquals(-1 / 293.15, sensitivity(density, t) / density.value(), 1.5e-5);
        assertEquals(1e-5, sensitivity(density, p) / density.value(), 5e-9);
    }

    @ParameterizedTest
    @CsvSource({"cipm, 15, 600, 0", "cipm, 27, 1100, 100", "oiml, 10, 900, 0", "oiml, 30, 1100, 80"})
    void theLimitsBelongToTheRange(String equation, double t, double p, double h) {
        density(equation, t, p, h);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "cipm, 14.99, 1000, 50, '15 °C to 27 °C'",
        "cipm, 27.01, 1000, 50, '15 °C to 27 °C'",
        "cipm, 20, 599.9, 50, '600 hPa to 1100 hPa'",
        "cipm, 20, 1100.1, 50, '600 hPa to 1100 hPa'",
        "oiml, 9.99, 1000, 50, '10 °C to 30 °C'",
        "oiml, 30.01, 1000, 50, '10 °C to 30 °C'",
        "oiml, 20, 899.9, 50, '900 hPa to 1100 hPa'",
        "oiml, 20, 1100.1, 50, '900 hPa to 1100 hPa'",
        "oiml, 20, 1000, 80.1, '0 % to 80 %'"
    })
    void warnsOutsideTheRange(String equation, double t, double p, double h, String range) {
        density(equation, t, p, h);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains(range), warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "cipm, -253.15, 1000, 50, air temperature is -253.15 °C",
        "oiml, 293.15, 1000, 50, air temperature is 293.15 °C",
        "cipm, 20, 10.13, 0, pressure is 10.13 hPa",
        "oiml, 20, 101325, 50, pressure is 101325 hPa",
        "cipm, 20, 1000, 101, humidity is 101 %",
        "oiml, 20, 1000, -1, humidity is -1 %",
        "cipm, 90, 600, 100, water vapour alone",
        "oiml, 98, 1000, 100, gives no density"
    })
    void refusesWhatIsNotMoistAir(String equation, double t, double p, double h, String expected) {
        String message = assertThrows(InvalidValueException.class, () -> density(equation, t, p, h))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void refusesAPercentageForAMoleFractionAndAWrongDimension() {
        Quantity t = of(20, "°C");
        Quantity p = of(1000, "hPa");
        Quantity h = of(50, "%");
        assertThrows(InvalidValueException.class, () -> AirDensity.cipm2007(t, p, h, of(0.04, "1"), warnings::add));
        assertThrows(InvalidValueException.class, () -> AirDensity.oimlR111(p, t, h, warnings::add));
    }

    private Quantity density(String equation, double t, double p, double h) {
        return equation.equals("cipm")
                ? AirDensity.cipm2007(of(t, "°C"), of(p, "hPa"), of(h, "%"), of(400, "ppm"), warnings::add)
                : AirDensity.oimlR111(of(t, "°C"), of(p, "hPa"), of(h, "%"), warnings::add);
    }

    private static double sensitivity(Quantity result, Input input) {
        return result.budget().lines().stream()
                .filter(line -> line.input() == input)
                .findFirst()
                .orElseThrow()
                .sensitivity();
    }

    private static Quantity of(double number, String unit) {
        return Quantity.constant(number, Unit.of(unit));
    }
}
