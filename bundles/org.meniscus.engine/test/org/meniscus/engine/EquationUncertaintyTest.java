package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Statement;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.EquationError;
import org.meniscus.uncertainty.Unit;

class EquationUncertaintyTest {
    private static final EquationError ERROR = EquationError.of("gauge-1999", "Gauge equation", 2, Unit.of("mm"));
    private static final TestJob JOB = TestJob.of(new Gauge());

    @Plugin("gauge")
    private static final class Gauge implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Gauge", "Tests", "The result is an equation's error.")
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            outputs.result(Parameter.quantity("length", "Length", "mm"), ERROR.input());
        }
    }

    @Test
    void aJobReplacesTheDefaultForItselfAloneAndSaysSo() {
        Calculation calculation =
                JOB.setting("equations", "{gauge-1999: 0.5 cm}").run();
        assertEquals(0.005, uncertainty(calculation), 1e-15);
        assertEquals(
                List.of(new Statement("Standard uncertainty: Gauge equation", "5 mm, as the laboratory states it")),
                calculation.conditions());
        assertEquals(0.002, ERROR.input().standardUncertainty(), 1e-15);
    }

    @Test
    void theLabsFigureGoesIntoTheJobUnlessThatHasItsOwn() {
        Calculation calculation = inLab("{gauge-1999: 3 mm, other: 1 ppm}", Job.of("gauge"));
        assertEquals(0.003, uncertainty(calculation), 1e-15);
        assertEquals(List.of(), calculation.warnings());
        assertEquals(
                0.003, uncertainty(TestJob.ofJob(new Gauge(), calculation.job()).run()), 1e-15);
        Job own = Job.of("gauge").withSetting("equations", "gauge-1999", YamlNode.typed("u", "4 mm"));
        assertEquals(0.004, uncertainty(inLab("{gauge-1999: 3 mm}", own)), 1e-15);
    }

    @Test
    void aMisspeltIdIsNotPassedOver() {
        assertTrue(JOB.setting("equations", "{gauge: 1 mm}")
                .run()
                .warnings()
                .get(0)
                .contains("Did you mean gauge-1999?"));
        assertTrue(
                inLab("{gauge-1998: 3 mm}", Job.of("gauge")).warnings().get(0).contains("Did you mean gauge-1999?"));
    }

    @Test
    void refusesWhatIsNoSuchUncertainty() {
        Refusals.assertRefused(JOB.setting("equations", "{gauge-1999: 1 ppm}")::run, "gauge-1999", "wrong dimension");
        Refusals.assertRefused(JOB.setting("equations", "{gauge-1999: -1 mm}")::run, "negative");
    }

    private static Calculation inLab(String equations, Job job) {
        LabSettings lab = new LabSettings(
                LabProfile.NONE,
                List.of(),
                YamlNode.typed("equations", equations).asFields("equations"));
        return new Engine(new EnginePlugins(List.of(new Gauge())), lab).run(job);
    }

    private static double uncertainty(Calculation calculation) {
        return calculation.results().get(0).budget().standardUncertainty();
    }
}
