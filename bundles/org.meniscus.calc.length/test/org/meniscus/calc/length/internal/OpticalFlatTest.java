package org.meniscus.calc.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.testkit.Bench;

class OpticalFlatTest {
    private static final Bench EXAMPLE = Bench.ofExample(new OpticalFlat(), "anvil-flatness");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new OpticalFlat());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new OpticalFlat().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    @Test
    void aFringeIsAWholeWavelengthAtSixtyDegrees() {
        Bench job = Bench.of(new OpticalFlat())
                .input("bow", "-2 mm")
                .input("spacing", "4 mm")
                .input("wavelength", "600 nm")
                .input("viewing-angle", "60 deg")
                .input("flat-deviation", "10 nm");
        assertEquals(-310e-9, Bench.result(job.run(), "flatness").value(), 1e-18);
        job.input("spacing", "0 mm").requireRefusal("spacing");
    }
}
