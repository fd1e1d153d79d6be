package org.meniscus.calc.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.calc.model.internal.Jobs.assertRefused;
import static org.meniscus.calc.model.internal.Jobs.assertResult;
import static org.meniscus.calc.model.internal.Jobs.model;
import static org.meniscus.calc.model.internal.Jobs.y;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

/** What a dimension does not show. The expected values are closed forms. */
class UnitsInModelsTest {
    private static final String[] ROTATING = {"w: 12.00(1) rad/s", "f: 50 Hz", "n: 3000 rpm", "t: 1 ms", "r: 2 m"};

    @Test
    void aColdJunctionIsNotDividedInKelvin() {
        String[] inputs = {"Em: 4096.0(10) µV", "tj: 0.50(5) °C", "C: 0.025 °C/µV"};
        assertRefused(model("y = Em + tj/C", inputs), "tj is a temperature", "(t - 0 [°C])");
        assertResult("4116.0", "2.2361", y(model("y = Em + (tj - 0 [°C])/C", inputs)));
    }

    @Test
    void aDifferenceTypedAsATemperatureIsNotScaled() {
        assertRefused(model("y = ts + k*dT", "ts: 20.00(1) °C", "k: 0.3", "dT: 0.1(1) °C"), "dT is a temperature");
        assertRefused(model("y = ts + k*x", "ts: 20.00(1) °C", "k: 0.3", "x: 0.1(1) °C"), "neither");
        assertResult("20.030", "0.031623", y(model("y = ts + k*dT", "ts: 20.00(1) °C", "k: 0.3", "dT: 0.1(1) Δ°C")));
    }

    @Test
    void anUncertainGainOfOneIsRefusedButUncertainWeightsAreNot() {
        String[] inputs = {"t1: 20 °C", "t2: 30 °C", "g: 1.000(1)", "w: 0.25(1)"};
        assertRefused(model("y = g*t1", inputs), "neither");
        assertRefused(model("y = water_density(g*t1)", inputs), "neither");
        assertResult("20.000", "0.02000", y(model("y = 0 [°C] + g*(t1 - 0 [°C])", inputs)));
        assertResult("27.500", "0.10000", y(model("y = w*t1 + (1 - w)*t2", inputs)));
        assertEquals(295.15, y(model("y = (g*t1 + w*t2)/(g + w)", inputs)).value(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w/(2*pi)     | 1.9098593  | Hz
            w/6.2831853  | 1.9098593  | Hz
            w/360 [°]    | 1.9098593  | Hz
            2*pi*f       | 314.15927  | rad/s
            2*pi*n + w   | 326.15927  | rad/s
            n + f        | 6000       | rpm
            sqrt(w*w)    | 12         | rad/s
            w*r          | 24         | m/s
            sin(2*pi*f*t) | 0.30901699 | 1
            """)
    void radiansAndCyclesAreConvertedByTwoPi(String expression, double value, String unit) {
        Result result = y(model("y = " + expression, ROTATING));
        assertEquals(unit, result.unit().symbol());
        assertEquals(value, result.unit().fromSi(result.value()), 1e-7 * value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w              | Hz
            2*w            | rpm
            n              | rad/s
            f              | °/s
            2*pi*f         | Hz
            w/(2*pi)       | rad/s
            n*t            | °
            w + f          | 1/s
            value(w, [Hz]) | 1
            sin(f*t)       | 1
            """)
    void radiansAreNeverTakenForCycles(String expression, String unit) {
        assertRefused(model("y = " + expression, ROTATING).setting("units", "{y: " + unit + "}"), "2π rad");
    }

    @Test
    void aMeasuredFactorThatHappensToBeTwoPiConvertsNothing() {
        assertEquals("Hz", y(model("y = k*f", "k: 6.28(1)", "f: 50 Hz")).unit().symbol());
        assertEquals(
                "rad/s", y(model("y = k*f", "k: 6.2832", "f: 50 Hz")).unit().symbol());
    }

    @Test
    void aLevelIsNotItsRatio() {
        assertEquals(
                100, y(model("y = 10^((a + b)/10 [dB])", "a: 17 dB", "b: 3 dB")).value(), 1e-12);
        assertRefused(model("y = 1 + a", "a: 3 dB"), "dB");
        assertRefused(model("y = a", "a: 2").setting("units", "{y: dB}"), "dB");
    }

    @Test
    void practicalSalinityIsNoMassFraction() {
        assertEquals(
                0.03516504, y(model("y = reference_salinity(S)", "S: 35 psu")).value(), 1e-12);
        assertRefused(model("y = S", "S: 35 psu").setting("units", "{y: g/kg}"), "practical salinity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2e-3(1) g", "1.2e-3 (1) g", "1.2(1)e-3 g"})
    void aBracketAfterTheExponentCountsInTheLastDigit(String typed) {
        assertResult("0.0012000", "0.00010000", y(model("y = x", "x: " + typed)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.25 g (1)",
                "1.25 g(12)",
                "1.25 g 1",
                "1.2e-3(0.1) g",
                "1.2(1)e-3(1) g",
                "1.2(1) (1) g",
                "12°30"
            })
    void aNumberInTheUnitIsRefused(String typed) {
        assertRefused(model("y = x", "x: " + typed), "a number stands in or after the unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            179.8, -179.9, 179.9, -179.8 | 180.0000  | 0.091287
            -179.8, 179.9, -179.9, 179.8 | 180.0000  | 0.091287
            359.9, 0.3                   | 0.1000    | 0.20000
            359.7, 0.1                   | 359.9000  | 0.20000
            179.9, -179.7                | -179.9000 | 0.20000
            0, 120, 240                  | 120.0000  | 69.282
            """)
    void anglesAreAveragedAcrossTheEndOfTheCircle(String readings, String mean, String u) {
        assertResult(mean, u, y(model("y = phi", "phi: {readings: [" + readings + "], unit: deg}")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10.0000 g", "20.10 °C", "0.000 mg", "1000.000000131 g"})
    void aTypedValueKeepsItsDigits(String typed) {
        Bench bench = model("y = x", "x: " + typed);
        assertEquals(typed, BudgetRow.of(y(bench)).get(0).cells().get(1));
        assertTrue(
                bench.run().conditions().stream().anyMatch(line -> line.text().equals(typed)));
    }
}
