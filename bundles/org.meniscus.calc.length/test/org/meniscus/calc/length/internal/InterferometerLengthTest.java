package org.meniscus.calc.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

class InterferometerLengthTest {
    private static final Bench EXAMPLE = Bench.ofExample(new InterferometerLength(), "line-scale");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new InterferometerLength());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new InterferometerLength().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    /** NIST's table gives these indices for dry air at 633 nm, 100 kPa and 50 °C. */
    @ParameterizedTest
    @CsvSource({"ciddor, 1.000243285", "edlen, 1.000243270"})
    void countsHalfWavelengthsInAir(String equation, double index) {
        Bench job = Bench.of(new InterferometerLength())
                .input("fringes", "2000000")
                .input("wavelength", "633 nm")
                .input("equation", equation)
                .input("air-temperature", "50 °C")
                .input("pressure", "100 kPa")
                .input("humidity", "0 %")
                .input("correction", "7 nm");
        Calculation calculation = job.run();
        assertEquals(0.633 / index + 7e-9, Bench.result(calculation, "length").value(), 1e-9);
        assertTrue(calculation.warnings().get(0).contains("0 °C to 40 °C"));
        job.input("expansion", "1e-5 1/K").requireRefusal("material-temperature is missing");
    }
}
