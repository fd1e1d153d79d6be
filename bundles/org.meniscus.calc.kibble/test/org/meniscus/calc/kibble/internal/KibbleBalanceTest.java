package org.meniscus.calc.kibble.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.testkit.Bench;

class KibbleBalanceTest {
    private static final Bench EXAMPLE = Bench.ofExample(new KibbleBalance(), "kibble-100g");
    private static final Bench VACUUM = Bench.of(new KibbleBalance())
            .input("voltage", "1 V")
            .input("velocity", "2 mm/s")
            .input("current", "19.6 mA")
            .input("gravity", "9.8 m/s2");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new KibbleBalance());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new KibbleBalance().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    @Test
    void equatesElectricalAndMechanicalPowerInVacuum() {
        assertEquals(1, Bench.result(VACUUM.run(), "mass").value(), 1e-14);
        assertEquals(
                1.000005,
                Bench.result(VACUUM.input("correction", "5 ppm").run(), "mass").value(),
                1e-14);
        assertTrue(VACUUM.run().warnings().get(0).contains("vacuum"));
    }

    @Test
    void refusesWhatGivesNoMass() {
        VACUUM.input("velocity", "0 m/s").requireRefusal("must move");
        VACUUM.input("velocity", "-2 mm/s").requireRefusal("signs");
        VACUUM.input("air-density", "1.2 kg/m3").requireRefusal("density is missing");
    }
}
