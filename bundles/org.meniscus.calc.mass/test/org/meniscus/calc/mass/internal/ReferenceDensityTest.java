package org.meniscus.calc.mass.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.calc.mass.internal.Jobs.MG;
import static org.meniscus.calc.mass.internal.Jobs.PLAIN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

/** The expected figures are the closed forms of the method's page. */
class ReferenceDensityTest {
    private static final String DENSITY = "{value: 7950 kg/m3, u: 70 kg/m3}";

    /** m·u(ρ)/ρ² for 200 g, in m³. */
    private static final double VOLUME = 0.2 * 70 / (7950.0 * 7950);

    private static final Bench THIN_AIR = PLAIN.input("pressure", "{value: 950 hPa, u: 1 Pa}");
    private static final Bench OUTSIDE =
            THIN_AIR.input("reference-mass", "{value: 200 g, u: 0.025 mg}").input("reference-density", DENSITY);

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.12, 1.2, 1.28})
    void theAirOfAnOutsideCalibrationAddsTheCovariance(double calibrationAir) {
        Calculation independent = OUTSIDE.run();
        double here = air(independent) - 1.2;
        double covariance = VOLUME * VOLUME * here * (here - 2 * (calibrationAir - 1.2));
        double rest = variance(independent) - Math.pow(VOLUME * here, 2);
        Bench job = OUTSIDE.input("reference-air-density", calibrationAir + " kg/m3");
        assertEquals(rest + covariance, variance(job.run()), 1e-5 * rest);
        Jobs.assertQuiet(job);
    }

    @Test
    void aCertificateInSeveralComponentsGivesTheSame() {
        Bench job = OUTSIDE.input("reference-air-density", "1.1 kg/m3");
        Bench parts = job.input("reference-mass", "{value: 200 g, components: {a: {u: 0.015 mg}, b: {u: 0.02 mg}}}");
        assertEquals(variance(job.run()), variance(parts.run()), 1e-9 * variance(job.run()));
    }

    @Test
    void anUnknownAirIsNamedWhereItMatters() {
        Jobs.assertOnlyWarning(OUTSIDE, "reference-air-density");
    }

    @Test
    void aCertificateTooSmallToHoldTheDensityIsRefused() {
        Jobs.assertRefused(OUTSIDE.input("reference-air-density", "1.0 kg/m3"), "0.044 mg");
    }

    @Test
    void onlyTheChangeOfAirCountsAfterACalibrationInTheLab() {
        Calculation first = THIN_AIR.input("test-density", DENSITY).run();
        Bench use = PLAIN.input("reference-mass", Bench.result(first, "conventional-mass"));
        Calculation second = use.input("reference-density", DENSITY).run();
        Calculation known = PLAIN.input("reference-density", "7950 kg/m3")
                .input(
                        "reference-mass",
                        Bench.result(
                                THIN_AIR.input("test-density", "7950 kg/m3").run(), "conventional-mass"))
                .run();
        assertEquals(VOLUME * (air(second) - air(first)), Math.sqrt(variance(second) - variance(known)), 1e-5 * MG);
        assertEquals(List.of(), second.warnings());
        Expect.assertWarns(use.input("reference-density", "7900(70) kg/m3"), "reference-density", "independent");
    }

    @Test
    void eachWeightOfASeriesBringsItsOwnDensity() {
        Bench series = THIN_AIR.input("scheme", "AB1...BnA").input("test-density-B2", DENSITY);
        Calculation use = THIN_AIR.input("reference-mass", Bench.result(series.run(), "conventional-mass-B2"))
                .input("reference-density", DENSITY)
                .run();
        assertEquals(
                -2 * Math.pow(VOLUME * (air(use) - 1.2), 2),
                Bench.result(use, "conventional-mass").budget().correlationVariance(),
                1e-19);
    }

    private static double air(Calculation run) {
        return Bench.result(run, "air-density").value();
    }

    private static double variance(Calculation run) {
        return Math.pow(Jobs.uncertainty(run, "conventional-mass") * MG, 2);
    }
}
