package org.meniscus.calc.length.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.testkit.Bench;

class OpticalComparatorTest {
    private static final Bench EXAMPLE = Bench.ofExample(new OpticalComparator(), "comparator-pins");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new OpticalComparator());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new OpticalComparator().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    @Test
    void warnsWhereTheAngleIsNotSmall() {
        assertEquals(List.of(), EXAMPLE.run().warnings());
        assertTrue(EXAMPLE.table("reading (mm)\n75\n").run().warnings().get(0).contains("angle as small"));
    }
}
