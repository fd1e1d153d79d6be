package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.engine.Refusals.assertRefused;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.uncertainty.InvalidValueException;

/** The ways in which a job can state an input. */
class StatedInputsTest {
    private static final TestJob BENCH = TestJob.of(new Echo());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x        | 100 g                                             | 0.1      | 0           | Infinity
            x        | 993.6hPa                                          | 99360    | 0           | Infinity
            x        | 2 m2                                              | 2        | 0           | Infinity
            x        | −1.5e-3 1/K                                       | -0.0015  | 0           | Infinity
            x        | 1.234(20) mg                                      | 1.234e-6 | 2e-8        | Infinity
            x        | 4(0.1)                                            | 4        | 0.1         | Infinity
            x        | 7950(70) kg/m3                                    | 7950     | 70          | Infinity
            x        | 1.20(5)e-3                                        | 1.2e-3   | 5e-5        | Infinity
            x        | {value: 100 g, U: 0.1 mg, k: 2}                   | 0.1      | 5e-8        | Infinity
            x        | {value: 1, U: 2.570582, coverage: 95 %, dof: 5}   | 1        | 1           | 5
            x        | {value: 25 °C, u: 0.9 °F}                         | 298.15   | 0.5         | Infinity
            x        | {value: 5, u: 0.1, unit: mm, dof: 50}             | 0.005    | 1e-4        | 50
            x        | {value: 0, half-width: 3}                         | 0        | 1.7320508   | Infinity
            x        | {value: 0, half-width: 6, distribution: triangular} | 0      | 2.4494897   | Infinity
            x        | {value: 0, half-width: 2, distribution: arcsine}  | 0        | 1.4142136   | Infinity
            x        | {value: 0, half-width: 6, distribution: trapezoidal, beta: 0.5} | 0 | 2.7386128 | Infinity
            x        | {value: 0, half-width: 3, limit-tolerance: 1.5}   | 0        | 1.8027756   | Infinity
            x        | {value: 1 g, resolution: 0.012 mg}                | 0.001    | 3.4641016e-9 | Infinity
            x        | {readings: [7990, 8010, 8000], unit: kg/m3}       | 8000     | 5.7735027   | 2
            x        | {readings: [1 g, 3000 mg], u: 1 g}                | 0.002    | 0.0014142136 | 4
            x        | {value: 0, components: [{name: a, u: 3}, {u: 4}]} | 0        | 5           | Infinity
            x        | {value: 0, components: {a: {u: 3}, b: {U: 8, k: 2}}} | 0     | 5           | Infinity
            x        | {value: -200 V, u: 0.05 %}                        | -200     | 0.1         | Infinity
            x        | {value: 25 °C, u: 1 %}                            | 298.15   | 0.25        | Infinity
            x        | {value: 2 V, half-width: 0.05 % + 2 mV}           | 2        | 0.0017320508 | Infinity
            x        | {value: 20 V, half-width: 0.05 % of reading + 2 mV} | 20     | 0.0069282032 | Infinity
            x        | {value: 200 V, half-width: ±(500 ppm + 2e+0 mV)}  | 200      | 0.058889727 | Infinity
            humidity | {value: 50 %, u: 0.65 %}                          | 0.5      | 0.0065      | Infinity
            humidity | {value: 50 %, u: 2 % of reading}                  | 0.5      | 0.01        | Infinity
            gradient | 0.9 °F                                            | 0.5      | 0           | Infinity
            """)
    void readsValueUncertaintyAndDegreesOfFreedom(String name, String text, double value, double u, double dof) {
        Result result = TestJob.result(BENCH.input(name, text).run(), name);
        assertEquals(value, result.value(), 1e-12 * Math.abs(value));
        assertEquals(u, result.budget().standardUncertainty(), 1e-7 * u);
        assertEquals(dof, result.budget().degreesOfFreedom(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air-pressure | 1013                                 | The unit is missing
            air-pressure | 1013 hpa                             | Did you mean hPa?
            air-pressure | 1013 g                               | wrong dimension
            air-pressure | 1O13 hPa                             | is not a number
            air-pressure | 10x3.5 hPa                           | not known
            air-pressure | 1013,25 hPa                          | Write decimals with a point
            air-pressure | 1 013 hPa                            | is not a number
            air-pressure | {value: 1013,25 hPa}                 | write decimals with a point
            air-pressure | 0 Pa                                 | more than zero
            air-pressure | NaN                                  | is not a number
            air-pressure | 1e999 Pa                             | too large
            humidity     | 53                                   | Is its unit missing?
            humidity     | {value: 50 %, u: 100 ppm}            | absolute or relative
            step         | 0.010(1) mg                          | exact value
            equation     | cipm-2008                            | Did you mean cipm-2007?
            x            | -300 °C                              | below absolute zero
            x            | 1.2 ± 0.1 g                          | what kind of uncertainty
            x            | {value: 1 g, U: 1 mg}                | needs either its coverage factor
            x            | {value: 1 g, u: 1 mg, k: 2}          | belong with an expanded uncertainty
            x            | {value: 1 g, u: 1 mg, U: 2 mg, k: 2} | only one of u and U
            x            | {value: 1 g, u: 0.001}               | has no unit
            x            | {value: 1 g, u: 1 mm}                | wrong dimension
            x            | {value: 1 g, u: -1 mg}               | cannot be negative
            x            | {value: 1 g, halfwidth: 1 mg}        | Did you mean half-width?
            x            | {value: 1, u: 1, dof: 0}             | at least 1
            x            | {value: 1, u: 1, distribution: t}    | degrees of freedom
            x            | {value: 1, half-width: 1, distribution: normal} | has no half-width
            x            | {u: 1 mg}                            | either its value or its readings
            x            | {readings: [1]}                      | at least two readings
            x            | {readings: [1,5, 2,5]}               | decimal comma
            x            | {readings: [1 g, 2 m]}               | wrong dimension
            x            | {value: 1                            | not valid YAML
            """)
    void namesTheInputAndTheCause(String name, String text, String cause) {
        assertRefused(() -> BENCH.input(name, text).run(), name + ": ", cause);
    }

    @Test
    void aBudgetShowsSeveralTermsUnderTheirSubtotal() {
        Result result = TestJob.result(
                BENCH.input("m", "{value: 1 g, components: {drift: {u: 3 ug}, certificate: {u: 4 ug}}}")
                        .run(),
                "m");
        List<BudgetRow> rows = BudgetRow.of(result);
        assertEquals(
                List.of("m", "1.0000000 g", "5.00 µg", "subtotal", "∞", "1.00", "5.00 µg", "100.0 %"),
                rows.get(0).cells());
        assertEquals(
                List.of("drift", "", "3.00 µg", "B, normal", "∞", "", "3.00 µg", "36.0 %"),
                rows.get(1).cells());
        assertTrue(rows.get(2).isTerm());
    }

    @Test
    void saysWhenADefaultWasUsedOrAnInputWasNot() {
        Calculation calculation = BENCH.input("step", "1 mg").run();
        assertTrue(calculation.conditions().contains(new Statement("Air pressure", "101325 Pa (default)")));
        assertEquals(List.of("The input step was given but not used."), calculation.warnings());
    }

    @Test
    void statedCorrelationsReachTheResults() {
        TestJob pair = BENCH.input("a", "1.0(1)").input("b", "2.0(3)");
        Calculation calculation = pair.setting("correlations", "[[b, a, -0.3]]").run();
        assertEquals(
                -0.3,
                TestJob.result(calculation, "a")
                        .budget()
                        .correlation(TestJob.result(calculation, "b").budget()),
                1e-15);
        assertRefused(() -> pair.setting("correlations", "[[a, b, 1.3]]").run(), "a and b", "between -1 and 1");
        assertRefused(() -> pair.setting("correlations", "[[a, c, 0.3]]").run(), "no input quantity named 'c'");
        assertRefused(
                () -> pair.setting("correlations", "[[a, b, 0.3], [b, a, 0.4]]").run(), "only once");
        assertRefused(() -> pair.setting("simultaneous", "[a, b]").run(), "a must be given as readings");
    }

    @Property(seed = "4", tries = 2000)
    void anyTextGivesAFiniteResultOrARefusal(@ForAll("jumbles") String text) {
        try {
            Result result = TestJob.result(BENCH.input("x", text).run(), "x");
            assertTrue(Double.isFinite(result.value() + result.expandedUncertainty()));
            assertFalse(BudgetRow.of(result).isEmpty());
        } catch (InvalidValueException e) {
            assertTrue(e.getMessage().startsWith("x: "), e.getMessage());
        }
    }

    @Provide
    Arbitrary<String> jumbles() {
        Arbitrary<String> amount = Arbitraries.of(
                        "0", "1", "25", ".", "-", "e", "(", ")", " ", "g", "°C", "%", "+", ",", "/", "[", "]")
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
        Arbitrary<String> field = Arbitraries.of(
                        "u",
                        "U",
                        "k",
                        "dof",
                        "half-width",
                        "unit",
                        "resolution",
                        "readings",
                        "components",
                        "limit-tolerance")
                .flatMap(key -> amount.map(value -> ", " + key + ": " + value));
        return Arbitraries.oneOf(
                amount, field.list().ofMaxSize(2).map(fields -> "{value: 1" + String.join("", fields) + "}"));
    }
}
