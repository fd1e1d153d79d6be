package org.meniscus.calc.water.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

class WaterPropertiesTest {
    private static final Bench EXAMPLE = Bench.ofExample(new WaterProperties(), "water-table");
    private static final Bench ROOM = Bench.of(new WaterProperties()).input("temperature", "20 °C");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new WaterProperties());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void givesThePlotsThatItDeclares() {
        assertEquals(
                new WaterProperties().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
    }

    @Test
    void correctsTanakaForPressureAirAndIsotopes() {
        Bench tanaka = ROOM.input("equation", "tanaka").input("pressure", "970 hPa");
        assertEquals(998.204764635, value(tanaka, "density"), 1e-7);
        assertEquals(998.202272635, value(tanaka.input("air-saturation", "100 %"), "density"), 1e-7);
        assertEquals(998.204764635 * 999.972 / 999.97495, value(tanaka.input("isotopes", "tap"), "density"), 1e-7);
    }

    @Test
    void marczakKnowsOnlyOneAtmosphere() {
        Bench marczak = ROOM.input("equation", "marczak");
        assertEquals(1482.37954675, value(marczak, "sound-speed"), 1e-7);
        assertTrue(marczak.input("pressure", "900 hPa").run().warnings().get(0).contains("96 kPa to 106 kPa"));
        marczak.input("pressure", "10 MPa").requireRefusal("Marczak", "150 kPa");
    }

    @Test
    void aJobCanStateAnEquationsUncertainty() {
        Calculation calculation = ROOM.input("temperature", "{value: 20 °C, exact: true}")
                .input("pressure", "{exact: true}")
                .setting("equations", "{iapws-95-density: 3 ppm}")
                .run();
        assertEquals(
                3e-6 * 998.20715, Bench.result(calculation, "density").budget().standardUncertainty(), 1e-9);
        assertEquals(List.of(), calculation.warnings());
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }
}
