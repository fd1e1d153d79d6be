package org.meniscus.calc.air.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.InvalidValueException;

class AirDensityCalculatorTest {
    private static final Bench ROOM = Bench.of(new AirDensityCalculator())
            .input("temperature", "20 degC")
            .input("pressure", "101325 Pa")
            .input("humidity", "50 %");

    @Test
    void usesCipm2007With400PpmByDefault() {
        Result density = density(ROOM);
        assertEquals(1.199314, density.value(), 5e-7);
        assertEquals(22e-6 * density.value(), density.budget().standardUncertainty(), 1e-15);
    }

    /** In dry air the density is proportional to the molar mass. */
    @Test
    void carbonDioxideMakesTheAirHeavier() {
        Bench dry = ROOM.input("humidity", "0 %");
        double ratio =
                density(dry.input("co2", "900 ppm")).value() / density(dry).value();
        assertEquals(1 + 12.011 * 0.0005 / 28.96546, ratio, 1e-12);
    }

    @Test
    void theApproximationHasItsOwnUncertaintyAndNoUseForCarbonDioxide() {
        Bench approximate = ROOM.input("equation", "oiml-r111");
        Result density = density(approximate);
        assertEquals((0.34848 * 1013.25 - 0.45 * Math.exp(1.22)) / 293.15, density.value(), 1e-12);
        assertEquals(2e-4 * density.value(), density.budget().standardUncertainty(), 1e-15);
        String exact = "No uncertainty is given for temperature, pressure, humidity, so the budget is incomplete.";
        assertEquals(List.of(exact), approximate.run().warnings());
        assertEquals(
                List.of("The input co2 was given but not used.", exact),
                approximate.input("co2", "500 ppm").run().warnings());
    }

    @Test
    void theExampleGivesOneDensityForEachRow() {
        Calculation run =
                Bench.ofExample(new AirDensityCalculator(), "weighing-room-air").run();
        double[] expected = {1.158058, 1.156677, 1.160590, 1.161929};
        assertEquals(expected.length, run.results().size());
        for (int row = 0; row < expected.length; row++) {
            assertEquals(expected[row], run.results().get(row).value(), 5e-7);
        }
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void rowsOutsideTheRangeShareOneWarning() {
        List<String> warnings = ROOM.without("temperature")
                .table("temperature (degC)\n20\n28\n29\n")
                .run()
                .warnings();
        assertEquals(
                1, warnings.stream().filter(text -> text.contains("is outside")).count());
        assertTrue(warnings.get(0).startsWith("Rows 2 to 3: The air temperature is outside"), warnings.get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "humidity, 50, Is its unit missing?",
        "co2, 400, Is its unit missing?",
        "temperature, 20 K, air temperature is -253.15 °C",
        "pressure, 1013 Pa, pressure is 10.13 hPa",
        "equation, cipm-81, 'cipm-2007, oiml-r111'"
    })
    void refusesBadInput(String name, String value, String expected) {
        assertRefused(ROOM.input(name, value), expected);
    }

    @Test
    void assumesNoPressure() {
        assertRefused(ROOM.without("pressure"), "pressure is missing");
    }

    private static void assertRefused(Bench bench, String expected) {
        String message = assertThrows(InvalidValueException.class, bench::run).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static Result density(Bench bench) {
        return Bench.result(bench.run(), "density");
    }
}
