package org.meniscus.calc.seawater.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

class SeawaterPropertiesTest {
    private static final Bench EXAMPLE = Bench.ofExample(new SeawaterProperties(), "standard-seawater");
    private static final Bench ROOM = Bench.of(new SeawaterProperties()).input("temperature", "20 °C");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new SeawaterProperties());
    }

    @Test
    void worksUnderMonteCarlo() {
        EXAMPLE.requireMonteCarloToAgree();
    }

    @Test
    void plotsTheSpeedOfEachRow() {
        Bench rows = Bench.ofExample(new SeawaterProperties(), "seawater-coppens");
        assertEquals(6, rows.run().plots().get(0).series().get(0).size());
        rows.requireMonteCarloToAgree();
    }

    @Test
    void takesAbsolutePressureOrDepth() {
        assertEquals(
                1604.49232514,
                value(
                        ROOM.input("salinity", "35").input("equation", "unesco").input("pressure", "501.01325 bar"),
                        "sound-speed"),
                1e-7);
        Bench coppens =
                ROOM.input("salinity", "35").input("equation", "coppens").input("temperature", "4 °C");
        assertEquals(1499.86552, value(coppens.input("depth", "2 km"), "sound-speed"), 1e-7);
        coppens.input("pressure", "20 MPa").requireRefusal("without a depth");
    }

    /** The factor between the scales is uncertain, but TEOS-10 was fitted with it, so the density is not. */
    @Test
    void startsFromConductivity() {
        Calculation calculation = ROOM.input("conductivity", "42.914 mS/cm").run();
        assertEquals(
                30.9361187817, Bench.result(calculation, "practical-salinity").value(), 1e-8);
        Result absolute = Bench.result(calculation, "absolute-salinity");
        assertEquals(31.0819958401e-3, absolute.value(), 1e-11);
        assertEquals(2e-4, absolute.budget().standardUncertainty() / absolute.value(), 1e-12);
        Result density = Bench.result(calculation, "density");
        assertEquals(value(ROOM.input("salinity", "31.0819958401 g/kg"), "density"), density.value(), 1e-7);
        assertEquals(4e-6, density.budget().standardUncertainty() / density.value(), 1e-12);
    }

    @Test
    void neverTakesOneScaleForTheOther() {
        ROOM.input("salinity", "35").requireRefusal("Absolute Salinity, with its unit");
        ROOM.input("salinity", "35 g/kg").input("equation", "unesco").requireRefusal("without a unit");
        ROOM.requireRefusal("either the salinity or the conductivity");
    }

    private static double value(Bench job, String name) {
        return Bench.result(job.run(), name).value();
    }
}
