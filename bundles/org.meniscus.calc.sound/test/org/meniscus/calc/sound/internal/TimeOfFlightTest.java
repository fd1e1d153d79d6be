package org.meniscus.calc.sound.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.testkit.Bench;

class TimeOfFlightTest {
    private static final Bench EXAMPLE = Bench.ofExample(new TimeOfFlight(), "time-of-flight-water");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new TimeOfFlight());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new TimeOfFlight().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    @Test
    void refusesADelayLongerThanTheFlight() {
        EXAMPLE.input("delay", "0.25 ms").requireRefusal("line 2", "longer than the delay");
    }

    @Test
    void warnsFarFromTheReferenceTemperature() {
        assertTrue(EXAMPLE.input("reference-temperature", "115 °C")
                .run()
                .warnings()
                .get(0)
                .startsWith("Row 1: The cell"));
    }
}
