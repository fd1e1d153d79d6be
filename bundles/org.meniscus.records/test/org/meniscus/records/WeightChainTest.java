package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;

/** A weight that was calibrated in the lab goes through the register, where its density is typed again. */
class WeightChainTest {
    private static final String CYCLES = """
            A1 (mg),B1 (mg),B2 (mg),A2 (mg)
            0,0.10,0.11,0
            0,0.11,0.11,0
            0,0.09,0.10,0
            0,0.10,0.10,0
            0,0.10,0.11,0.01
            0,0.1,0.1,0
            """;
    private static final String JOB = """
            calculator: mass-comparison
            table: r.csv
            inputs:
              reference-mass: {standard: %1$s, value: mass}
              reference-density: {standard: %1$s, value: density}
              test-density: %2$s kg/m3
              air-temperature: {value: %3$s °C, u: 0.05 K}
              pressure: {value: %4$s hPa, u: 8 Pa}
              humidity: {value: 45 %%, u: 0.75 %%}
              resolution: 0.01 mg
            """;

    @TempDir
    Path folder;

    @Test
    void theDensityIsOneEffectInTheCalibrationAndInTheUse() {
        try (TestLab lab = new TestLab(folder, "2026-12-02")) {
            lab.installed.put("mass-comparison", new MassComparison());
            lab.register(
                    "id: E1, certificate: P, date: 2024-03-04, values: {density: {value: 8006.2 kg/m3, U: 1.5 kg/m3, k: 2},"
                            + " mass: {value: 1000.000131 g, U: 0.05 mg, k: 2,"
                            + " drift: {value: 7 µg/year, half-width: 5 µg/year}}}",
                    "");
            String id = lab.records
                    .save(compare(lab, "E1", "7950(70)", 21, 950), "Ann")
                    .record()
                    .orElseThrow()
                    .id();
            lab.records.approve(id, 1, "Ben");
            lab.register(
                    "id: W, certificate: C, date: 2026-12-02, values: {density: {value: 7950 kg/m3, u: 70 kg/m3},"
                            + " mass: {record: " + id + ", result: conventional-mass}}",
                    "");

            // Both figures are from NumPy, with both weighings as one model.
            assertEquals(0.054e-6, expanded(compare(lab, "W", "8000(2)", 21, 950)), 0.0005e-6);
            assertEquals(0.28e-6, expanded(compare(lab, "W", "8000(2)", 18, 1045)), 0.005e-6);
        }
    }

    private static FinishedCalculation compare(TestLab lab, String reference, String density, int celsius, int hPa) {
        String text = JOB.formatted(reference, density, celsius, hPa);
        return lab.archive.engine().run(Job.parse(TestLab.file("job.yaml", text), name -> TestLab.file(name, CYCLES)));
    }

    private static double expanded(FinishedCalculation calculation) {
        return TestLab.result(calculation, "conventional-mass").expandedUncertainty();
    }
}
