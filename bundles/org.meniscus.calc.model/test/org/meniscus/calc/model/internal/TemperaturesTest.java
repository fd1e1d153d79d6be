package org.meniscus.calc.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.calc.model.internal.Jobs.assertRefused;
import static org.meniscus.calc.model.internal.Jobs.model;
import static org.meniscus.calc.model.internal.Jobs.y;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

class TemperaturesTest {
    private static final String[] INPUTS = {
        "t1: 20 °C",
        "t2: 77 °F",
        "theta: -0.1 °C",
        "dT: 5 °C",
        "step: 0.5 Δ°C",
        "small: 0.5 K",
        "zero: 0 K",
        "T1: 300 K",
        "T2: 290 K",
        "w: 0.25",
        "alpha: 1e-5 /K",
        "c: 4184 J/(kg K)",
        "R: 8.314 J/(mol K)",
        "p: 1 bar"
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t2 - t1            | 5 °C     | false
            t1 - t2            | -5 °C    | false
            abs(t1 - t2)       | 5 °C     | false
            -t1 + t2           | 5 °C     | false
            (t1 + t2)/2        | 22.5 °C  | false
            2*t2 - t1          | 30 °C    | false
            w*t1 + (1 - w)*t2  | 23.75 °C | false
            t1 + w*(t2 - t1)   | 21.25 °C | false
            max(t1, t2)        | 25 °C    | false
            t1 + step          | 20.5 °C  | false
            t1 - step - zero   | 19.5 °C  | false
            t1 + small         | 20.5 °C  | false
            T1 - t1            | 6.85 °C  | false
            -5 [°C]            | -5 °C    | false
            t1 - -5 [°C]       | 25 °C    | false
            (2*value(t1, [°C])) [°C] | 40 °C | false
            t1 - small         | 19.5 °C  | true
            t1 - T2            | 3.15 °C  | true
            T1 - T2            | 10 °C    | true
            T1 + small         | 27.35 °C | true
            w/alpha/1000       | 25 °C    | true
            """)
    void shownInCelsius(String expression, String shown, boolean guessed) {
        Bench bench = job("y = " + expression).setting("units", "{y: °C}");
        assertEquals(shown, y(bench).rounded().toString());
        assertEquals(guessed, warns(bench, "by size alone"));
    }

    @Test
    void aGuessThatShowsNothingIsNotWarnedOf() {
        Bench bench = job("y = T1 - T2");
        assertEquals("10 K", y(bench).rounded().toString());
        assertEquals(List.of(), warnings(bench));
    }

    @Test
    void withoutUnitsTheFirstScaleIsKept() {
        assertEquals("9 °F", y(job("y = t2 - t1")).rounded().toString());
        assertEquals("20.5 °C", y(job("y = small + t1")).rounded().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"t1 + 0.5 [°C]", "2*t1", "-t1", "step - t1", "value(t1 + t2, [°C])"})
    void nonsenseIsRefused(String expression) {
        assertRefused(job("y = " + expression), "Line 1", "Write a correction in K or Δ°C");
    }

    @Test
    void aSumOnTheWayToAMeanIsAllowed() {
        Bench bench = job("sum = t1 + t2; y = sum/2");
        assertEquals("22.5 °C", y(bench).rounded().toString());
        assertEquals(List.of(), warnings(bench));
    }

    @Test
    void numericalValues() {
        assertEquals(25, y(job("y = value(t2, [°C])")).value(), 1e-12);
        assertEquals(5, y(job("y = value(t2 - t1, [°C])")).value(), 1e-12);
        assertEquals(293.15, y(job("y = value(t1, [K])")).value(), 1e-12);
    }

    @Test
    void expansion() {
        Result strain = y(job("y = alpha*(t2 - 20 [°C])"));
        assertEquals(5e-5, strain.value(), 1e-16);
        assertEquals(273.05e-5, y(job("y = alpha*absolute(theta)")).value(), 1e-16);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alpha*theta",
                "-theta*alpha",
                "1 [m]*alpha*(theta + small)",
                "alpha^2*t1^2",
                "c*dT",
                "p/dT",
                "t1/1 [°C]",
                "t1/100 [°C]",
                "t1/5 [Δ°C]",
                "t1/2 [K/min]",
                "alpha*(w*t1)",
                "w*t1",
                "t1 - w*t2"
            })
    void kelvinWhereDegreesWereProbablyMeantIsRefused(String expression) {
        assertRefused(job("y = " + expression), "absolute(t)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"t1/t2", "c*t1", "p*t1", "t1^2", "t1*p/2 [bar]", "p/(t1 + theta)", "p/(R*(t1 + 273.15 [K]))"})
    void kelvinWhereItMayNotBeMeantGetsAWarning(String expression) {
        assertTrue(warns(job("y = " + expression), "kelvin"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p*1 [L]/(R*t1)",
                "p/R/t1",
                "R*t1/p",
                "R*(t1 + t2)/2",
                "absolute(t1)/t2",
                "absolute(t1)*w",
                "2*absolute(t1)",
                "1/t1 - 1/t2",
                "0.1984 [mV/K]*t1",
                "sqrt(t1)",
                "alpha*(t1 - 20 [°C])",
                "alpha*(t1 - 293.15 [K])",
                "alpha*step",
                "alpha*T1",
                "exp(-1000 [K]/t1)",
                "5.67e-8 [W/(m2 K4)]*t1^4"
            })
    void kelvinWhereItBelongs(String expression) {
        assertEquals(List.of(), warnings(job("y = " + expression)));
    }

    private static Bench job(String equations) {
        return model(equations, INPUTS);
    }

    private static List<String> warnings(Bench bench) {
        return bench.run().warnings().stream()
                .filter(warning -> !warning.contains("not used"))
                .toList();
    }

    private static boolean warns(Bench bench, String words) {
        return warnings(bench).stream().anyMatch(warning -> warning.contains(words));
    }
}
