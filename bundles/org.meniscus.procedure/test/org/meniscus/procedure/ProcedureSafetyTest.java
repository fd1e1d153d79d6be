package org.meniscus.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.meniscus.plugins.PluginKind;

@Timeout(60)
class ProcedureSafetyTest {
    private static final String HOLD =
            "- {hold: 30 °C, thermometer: oven, output: oven.power, highest: 10 W, gain: 0.25 W/K, interval: 20 s, ";
    /** The heater is on, and there is one row, when the last step begins. */
    private static final String HEATING = "- set: {oven.power: 5 W}\n- read: {t: oven}\n- row: [t]\n";

    private final Operator operator = new Operator();

    @Test
    void theLoopHoldsTheTemperatureWhileLaterStepsRun() {
        double[] power = new double[1];
        operator.onStep = step -> power[0] = step.startsWith("Release") ? operator.oven.power : power[0];
        RunOutcome outcome = operator.run("", HOLD + """
                limit: 70 °C, integral-time: 10 min}
                - {wait-until-stable: oven, window: 20 min, standard-deviation: 10 mK, target: 30 °C, within: 20 mK, timeout: 99 h}
                - read: {t: oven}
                - row: [t]
                - release: oven
                - wait: 2 h
                - read: {after: oven}
                inputs: {offset: $after}
                """);
        assertEquals(
                303.15 + 293.15, Operator.completed(outcome).results().get(0).value(), 0.1);
        assertEquals(2.5, power[0], 0.03);
    }

    @Test
    void withoutAnIntegralTheLoopSettlesWhereTheLoopGainSays() {
        RunOutcome outcome = operator.run(
                "",
                HOLD
                        + "limit: 70 °C}\n- {wait-until-stable: oven, window: 30 min, standard-deviation: 20 mK, timeout: 99 h}\n- read: {t: oven}\n- row: [t]\n");
        // A loop gain of one leaves half of the 10 K.
        assertEquals(298.15, Operator.completed(outcome).results().get(0).value(), 0.05);
    }

    @Test
    void theLimitEndsTheRunEvenDuringAPrompt() {
        operator.unattended = false;
        RunOutcome outcome = operator.run(
                "", HEATING + "- simulate: {temperature: 90 °C}\n" + HOLD + "limit: 35 °C}\n- prompt: Wait\n");
        assertEndedSafely(outcome, RunOutcome.Status.FAILED, "the limit is 35 °C");
    }

    @Test
    void aBlindLoopStopsHeatingAndFails() {
        RunOutcome outcome = operator.run(
                "sim-fault: overload",
                "- set: {oven.power: 5 W}\n- read: {t: room}\n- row: [t]\n" + HOLD + "limit: 35 °C}\n- wait: 300 d\n");
        assertEndedSafely(outcome, RunOutcome.Status.FAILED, "cannot be held");
        assertEquals(List.of("ID?", "P 5", "T?", "P 0"), operator.oven.commands.subList(0, 4));
    }

    @Test
    void stoppingMakesSafe() {
        Run run = operator.prepare("", HEATING + HOLD + "limit: 70 °C}\n- wait: 300 d\n");
        whenWaiting(run::stop);
        assertEndedSafely(run.execute(operator, operator), RunOutcome.Status.STOPPED, "");
    }

    @Test
    void anInterruptMakesSafe() {
        whenWaiting(Thread.currentThread()::interrupt);
        assertEndedSafely(operator.run("", HEATING + "- wait: 300 d\n"), RunOutcome.Status.STOPPED, "");
        assertFalse(Thread.interrupted());
    }

    @Test
    void removingTheHeatersDriverMakesSafe() {
        whenWaiting(() -> operator.plugins.remove(operator.oven));
        assertEndedSafely(operator.run("", HEATING + "- wait: 300 d\n"), RunOutcome.Status.FAILED, "was removed");
    }

    @Test
    void removingAnotherDriverMakesSafe() {
        whenWaiting(() -> operator.plugins.remove(operator.plugins.get(PluginKind.DRIVER, "counter")));
        assertEndedSafely(operator.run("", HEATING + "- wait: 300 d\n"), RunOutcome.Status.FAILED, "was removed");
    }

    @Test
    void aFullDiskMakesSafe() {
        operator.room = 1;
        assertEndedSafely(
                operator.run("", HEATING + "- read: {a: oven, b: counter}\n"),
                RunOutcome.Status.FAILED,
                "disk is full");
    }

    @Test
    void aSafeStateThatIsNotConfirmedIsReported() {
        RunOutcome outcome = operator.run("sim-fault: 'silent@4,silent@5,silent@6,silent@7,silent@8'", HEATING);
        assertTrue(outcome.unsafe().get(0).text().contains("may still be on"), outcome.toString());
    }

    @Test
    void aPausedRunTakesNoFurtherStep() throws Exception {
        Run run = operator.prepare("", HEATING);
        CountDownLatch paused = new CountDownLatch(1);
        operator.onStep = step -> {
            if (step.startsWith("Set")) {
                run.pause();
                paused.countDown();
            }
        };
        CompletableFuture<RunOutcome> outcome = CompletableFuture.supplyAsync(() -> run.execute(operator, operator));
        paused.await();
        assertThrows(TimeoutException.class, () -> outcome.get(200, TimeUnit.MILLISECONDS));
        assertEquals(1, operator.steps.size());
        run.resume();
        assertEquals(RunOutcome.Status.COMPLETE, outcome.get().status());
    }

    private void whenWaiting(Runnable action) {
        operator.onStep = step -> {
            if (step.startsWith("Wait")) {
                new Thread(action).start();
            }
        };
    }

    private void assertEndedSafely(RunOutcome outcome, RunOutcome.Status status, String reason) {
        assertEquals(status, outcome.status(), outcome.toString());
        assertTrue(outcome.failure().map(Throwable::toString).orElse("").contains(reason), outcome.toString());
        assertTrue(operator.oven.commands.contains("P 5"));
        assertEquals(0, operator.oven.power);
        assertEquals(List.of(), outcome.unsafe());
        assertEquals(List.of(status), operator.ends);
        assertEquals(2, Operator.rows(outcome).lines().count());
        assertTrue(outcome.calculation().isEmpty());
    }
}
