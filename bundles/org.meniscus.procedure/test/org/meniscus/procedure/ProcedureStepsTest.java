package org.meniscus.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.Budget;

@Timeout(60)
class ProcedureStepsTest {
    private static final String ONE_ROW = "- read: {t: oven}\n- row: [t]\n";

    private final Operator operator = new Operator();

    @Test
    void loopsGiveRowsInOrderAndTheResultIsMarkedSimulated() {
        RunOutcome outcome = operator.run("", """
                - sweep: {level: [15 °C, 25 °C]}
                  steps:
                    - prompt: Go to $level for $$5
                      simulate: {temperature: $level}
                    - repeat: 2
                      counter: pass
                      steps:
                        - read: {t: oven.temperature, n: counter}
                        - row: [level, pass, t, n]
                - perform: oven.beep
                """);
        assertEquals("level (°C),pass,t (°C),n\n15,1,15,1\n15,2,15,2\n25,1,25,3\n25,2,25,4\n", Operator.rows(outcome));
        FinishedCalculation calculation = Operator.completed(outcome);
        assertEquals(293.15, calculation.results().get(0).value(), 1e-10);
        assertTrue(calculation.simulated());
        assertEquals("Oven", calculation.instruments().get(0).identity());
        assertEquals("4/7 Go to 25 °C for $5", operator.steps.get(3));
        assertEquals(List.of("BEEP", "P 0"), operator.oven.commands.subList(5, 7));
    }

    @Test
    void severalPointsGiveTheirMeanWithItsTypeAUncertainty() {
        RunOutcome outcome = operator.run("", """
                - read: {n: counter}
                  points: 5
                  interval: 2 min
                - read: {t: oven}
                - row: {t: $t, n: $n, bare: $n.value}
                """);
        // The numbers 1 to 5 have s² = 2.5, so u = √0.5.
        assertTrue(
                Operator.rows(outcome).matches("t \\(°C\\),n,u n,bare\n20,3,0.70710678118\\d*,3\n"),
                Operator.rows(outcome));
        Duration span = Duration.between(
                operator.kept.get(0).time(), operator.kept.get(5).time());
        assertTrue(span.toSeconds() >= 360, span.toString());
    }

    @Test
    void aCalculatorRunsOnAWaveformAndItsResultKeepsItsUncertainty() {
        FinishedCalculation calculation = Operator.completed(operator.run("", """
                - read: {trace: scope}
                - calculate: average
                  table: $trace
                  inputs: {offset: {value: 1 mV, u: 3e-8 V, dof: 7}}
                  units: {mean: mV}
                  results: {level: mean}
                - row: {signal: $level}
                inputs: {offset: {value: $level, u: 4e-8 V}}
                """));
        // The counter's samples have the mean 33.6 mV.
        Budget budget = calculation.results().get(0).budget();
        assertEquals(2 * 0.0346, budget.value(), 1e-14);
        // The step's offset is in the row and in the closing offset, so it counts twice.
        assertEquals(Math.sqrt(36 + 16) * 1e-8, budget.standardUncertainty(), 1e-18);
        assertEquals(7 * Math.pow(52 / 36.0, 2), budget.degreesOfFreedom(), 1e-9);
        assertTrue(calculation.warnings().contains("In the run: average: There is an offset."));
    }

    @Test
    void anInputThatAStepWritesOutDoesNotAverageOut() {
        String steps = """
                - repeat: 3
                  steps:
                    - read: {trace: scope}
                    - {calculate: average, table: $trace, inputs: {offset: 1.0(1) mV}, units: {mean: mV}, results: {level: mean}}
                    - row: {signal: $level%s}
                """;
        Function<String, Budget> mean = suffix -> Operator.completed(operator.run("", steps.formatted(suffix)))
                .results()
                .get(0)
                .budget();
        assertEquals(1e-4, mean.apply("").standardUncertainty(), 1e-18);
        assertEquals(0, mean.apply(".value").standardUncertainty());
    }

    @Test
    void aCalculateStepTakesTheRowsSinceItLastRan() {
        RunOutcome outcome = operator.run("", """
                - sweep: [{low: 300 K, high: 302 K}, {low: 310 K, high: 320 K}]
                  steps:
                    - {row: {t: $low}, into: points}
                    - {row: {t: $high}, into: points}
                    - {calculate: average, table: {rows: points}, results: {t: mean}, units: {mean: K}}
                    - row: {t: $t.value}
                """);
        assertEquals("t (K)\n301\n315\n", Operator.rows(outcome));
    }

    @Test
    void aBadAnswerIsAskedForAgainAndTextStaysText() {
        operator.unattended = false;
        operator.answers.addAll(List.of("", "21,5", "21 kg", "21.5", "$t {a: b}"));
        RunOutcome outcome = operator.run("", """
                - prompt: Close the door
                - {prompt: Type it, ask: t, unit: °C}
                - {prompt: Name it, ask: item}
                - row: [t]
                certificate: {item: $item}
                """);
        assertEquals("t (°C)\n21.5\n", Operator.rows(outcome));
        assertEquals("$t {a: b}", Operator.completed(outcome).details().get("item"));
        assertTrue(operator.prompts.get(2).complaint().contains("with a point"));
        assertTrue(operator.prompts.get(3).complaint().contains("wrong dimension"));
        assertEquals("21.5", operator.kept.get(0).raw());
    }

    @Test
    void anOptionalRoleIsTypedOrLeftOut() {
        String steps = "- read: {t: oven, air: room.temperature}\n- row: [t, air]\n";
        operator.bindings.put("room", Binding.WITHOUT);
        assertEquals("t (°C)\n20\n", Operator.rows(operator.run("", steps)));
        operator.bindings.put("room", Binding.BY_HAND);
        assertThrows(InputException.class, () -> operator.prepare("", steps));
        operator.unattended = false;
        operator.answers.add("295.15 K");
        RunOutcome typed = operator.run("", steps);
        assertEquals("t (°C),air (°C)\n20,22\n", Operator.rows(typed));
        assertEquals(
                "The readings of room were typed by the operator.",
                Operator.completed(typed).details().get("remarks"));
    }

    @Test
    void anUnstableReadingIsKeptButTakenAgain() {
        assertEquals("t (°C)\n20\n", Operator.rows(operator.run("sim-fault: underload@2", ONE_ROW)));
        assertEquals(
                List.of(Reading.Status.UNSTABLE, Reading.Status.OK),
                operator.kept.stream().map(Reading::status).toList());
        assertEquals(
                List.of("oven.temperature gave no usable reading (unstable). It is read again."), operator.notices);
    }

    @Test
    void aLastingOverloadFailsAnUnattendedRunAndIsPutToAnOperator() {
        RunOutcome outcome = operator.run("sim-fault: overload", ONE_ROW);
        assertEquals(
                "p.yaml, line 5, column 3: oven.temperature gave no usable reading (overload). The sensor is open.",
                outcome.failure().orElseThrow().getMessage());
        assertEquals(3, operator.kept.size());
        operator.unattended = false;
        operator.answers.add("");
        assertEquals(
                "t (°C)\n20\n",
                Operator.rows(operator.run("sim-fault: overload@2", "- {read: {t: oven}, attempts: 1}\n- row: [t]\n")));
        assertTrue(operator.prompts.get(0).text().contains("The sensor is open."));
    }

    @Test
    void waitingEndsOnlyWhenTheApproachHasDiedAway() {
        RunOutcome outcome = operator.run("", """
                - set: {oven.power: 5 W}
                - {wait-until-stable: oven, window: 10 min, standard-deviation: 10 mK, timeout: 99 h, also-read: counter}
                """ + ONE_ROW);
        // Over one time constant, an exponential's s is 0.49 of what is left at the end.
        assertEquals(313.15, Operator.completed(outcome).results().get(0).value(), 0.025);
        assertTrue(operator.kept.stream().anyMatch(reading -> reading.channel().equals("number")));
    }

    @Test
    void noiseGapsAndAMissedTargetAreNotStable() {
        String wait = "- {wait-until-stable: oven, window: 10 min, standard-deviation: 1 mK, timeout: 1 h";
        Map.of("sim-noise: 1 K", "", "sim-fault: 'overload:3'", "", "", ", target: 21 °C, within: 0.5 K")
                .forEach((settings, more) -> {
                    RunOutcome outcome = operator.run(settings, wait + more + "}\n" + ONE_ROW);
                    assertTrue(String.valueOf(outcome.failure().orElseThrow().getMessage())
                            .contains("not stable within 3600 s"));
                });
    }

    @Test
    void mistakesNameTheirPlaceBeforeAnythingIsSent() {
        String stable = "- {wait-until-stable: oven, window: 1 min, ";
        String hold = "- {hold: 30 °C, output: oven.power, highest: 10 W, ";
        List<String> cases = List.of(
                "- raed: {t: oven}|7, column 3|Did you mean read?",
                "- read: {x: ovn}|7, column 10|Did you mean oven?",
                "- read: {x: oven.pressure}|7, column 10|no channel 'pressure'",
                "- read: {t: oven}|7, column 10|gives this name already",
                "- {read: {x: oven}, point: 3}|7, column 21|Did you mean points?",
                "- perform: oven.bep|7, column 3|Did you mean beep?",
                "- wait: 5|7, column 3|The unit is missing",
                "- wait: $t|7, column 3|known before the run",
                "- {sweep: {p: [1 W, 11 W]}, steps: [set: {oven.power: $p}]}|7, column 43|11 W is out of range",
                "- {repeat: 2, steps: [read: {x: oven}]}\n- row: {t: $x}|8, column 9|inside a loop",
                "- row: {t: $t, u: 1}|7, column 3|same columns",
                "- row: {t: 5 kg}|7, column 9|another kind of value",
                "- {prompt: Type, ask: x}|7, column 18|needs an operator",
                "- {prompt: Go, simulate: {load: heavy}}|7, column 27|not a number",
                stable + "timeout: 1 h, standard-deviation: 1 V}|7, column 58|wrong dimension",
                stable + "timeout: 1 s, standard-deviation: 1 K}|7, column 44|as long as the window",
                hold + "thermometer: oven, gain: 1 W/K}|7, column 3|limit: This key is missing",
                hold + "thermometer: oven, gain: 1 W/K, limit: 30 °C}|7, column 84|above the temperature",
                hold + "thermometer: counter, gain: 1 W/K, limit: 40 °C}|7, column 52|not a temperature",
                hold + "thermometer: oven, gain: 1 W/K, limit: 40 °C}\n- set: {oven.power: 1 W}|8, column 9|release",
                "- {calculate: average, results: {x: mean}}|7, column 4|needs the table",
                "- {calculate: average, table: {rows: readings}, results: {x: maen}}|7, column 59|Did you mean mean?",
                "inputs: {ofset: 1 K}|7, column 10|Did you mean offset?",
                "certificat: {}|7, column 1|Did you mean certificate?");
        for (String each : cases) {
            String[] parts = each.split("\\|");
            String message = String.valueOf(assertThrows(
                            InputException.class, () -> operator.prepare("", ONE_ROW + parts[0] + "\n"), each)
                    .getMessage());
            assertTrue(
                    message.startsWith("p.yaml, line " + parts[1] + ": ") && message.contains(parts[2]),
                    each + " gave " + message);
        }
        assertEquals(List.of(), operator.oven.commands);
    }
}
