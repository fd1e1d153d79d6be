package org.meniscus.calc.sound.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Statement;
import org.meniscus.testkit.Bench;

class SoundSpeedCalibrationTest {
    private static final Bench EXAMPLE = Bench.ofExample(new SoundSpeedCalibration(), "sound-meter-saline");
    private static final Bench METER = Bench.of(new SoundSpeedCalibration()).input("measured", "1500 m/s");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new SoundSpeedCalibration());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new SoundSpeedCalibration().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    /** dc/dS is 1.117 m/s, so U is near 1.5 m/s and not the 101 m/s of the thesis. */
    @Test
    void mostErrorsAreSignificantOnceTheUncertaintyIsPropagatedRightly() {
        Calculation calculation = EXAMPLE.run();
        List<String> findings =
                calculation.findings().stream().map(Statement::text).toList();
        assertEquals("Significant. En = 4.17.", findings.get(3));
        assertTrue(
                findings.stream().filter(text -> text.startsWith("Significant")).count() > 7);
        assertTrue(findings.get(13).startsWith("Not significant"));
        assertEquals(List.of(), calculation.checks());
    }

    @ParameterizedTest
    @CsvSource({
        "marczak, 0, 1482.37954675",
        "iapws-95, 0, 1482.34617484",
        "teos-10, 20 g/kg, 1504.61574",
        "unesco, 20, 1504.77502246",
        "coppens, 20 g/kg, 1504.695"
    })
    void takesTheReferenceFromAnEquation(String equation, String salinity, double speed) {
        Bench job =
                METER.input("equation", equation).input("temperature", "20 °C").input("salinity", salinity);
        assertEquals(1500 - speed, value(job, "error"), 1e-5);
        assertEquals(equation.equals("coppens"), job.run().warnings().toString().contains("number for number"));
        job.input("reference", "1500 m/s").requireRefusal("either");
    }

    @Test
    void givesNoVerdictWithoutAnUncertainty() {
        Calculation calculation = METER.input("reference", "1499 m/s").run();
        assertEquals(List.of(), calculation.checks());
        assertTrue(calculation.warnings().get(0).contains("En is undefined"));
        METER.requireRefusal("reference is missing");
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }
}
