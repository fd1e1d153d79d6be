package org.meniscus.calc.pulseecho.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class PathCalibrationTest {
    private static final Bench EXAMPLE = Bench.ofExample(new PathCalibration(), "path-in-water");
    private static final Bench ONE_RUN = Bench.of(new PathCalibration())
            .input("path-short", "30 mm")
            .input("source-radius", "3.5 mm")
            .input("frequency", "4 MHz")
            .input("temperature", "20 °C");

    @Test
    void theExampleGivesItsExpectedValues() {
        Bench.validate(new PathCalibration());
        Expect.assertMonteCarloAgrees(EXAMPLE);
        assertEquals(List.of(), EXAMPLE.run().warnings());
        assertEquals(List.of(true), verdicts(EXAMPLE));
    }

    @Test
    void aDriftingCellFails() {
        assertEquals(List.of(false), verdicts(EXAMPLE.input("previous", "14.9990(6) mm")));
        assertEquals(List.of(false), verdicts(EXAMPLE.input("previous", "15.0375(6) mm")));
    }

    @Test
    void reducesThePathToTheCalibrationTemperature() {
        Bench job = ONE_RUN.input("delay", "20.2303 µs");
        Result atRoom = Bench.result(job.run(), "path-difference");
        assertEquals(1482.3462 * (20.2303e-6 + 7.878e-9) / 2, atRoom.value(), 2e-9);
        assertEquals(25e-6, atRoom.budget().standardUncertainty() / atRoom.value(), 5e-8);
        Bench cold = job.input("calibration-temperature", "100 K").input("path-short", "29.9215 mm");
        assertEquals(
                (1 - 2.61216e-3) / (1 + 3.1e-6),
                Bench.result(cold.run(), "path-difference").value() / atRoom.value(),
                1e-7);
    }

    @Test
    void onlyAStatedLimitCanFailASignificantChange() {
        Bench drifted = EXAMPLE.input("previous", "15.0375(6) mm");
        assertEquals(List.of(true), verdicts(drifted.input("drift-limit", "1 %")));
        assertEquals(List.of(), verdicts(drifted.without("drift-limit")));
        Expect.assertWarns(drifted.without("drift-limit"), "changed significantly");
    }

    @Test
    void takesATrace() {
        Calculation run =
                ONE_RUN.table(Scope.echoes(1, 0.5).noise(0.01, 1).csv()).run();
        assertEquals(
                1482.3462 * (20.2345e-6 + 7.878e-9) / 2,
                Bench.result(run, "path-difference").value(),
                5e-7);
        assertEquals(
                new PathCalibration().declaration().plots().stream().sorted().toList(),
                run.plots().stream().map(Plot::title).sorted().toList());
    }

    private static List<Boolean> verdicts(Bench job) {
        return job.run().checks().stream().map(Check::passed).toList();
    }
}
