package org.meniscus.calc.thermometer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class PlatinumThermometerTest {
    private static final Bench JOB = Bench.of(new PlatinumThermometer());
    private static final Bench ARGON = Bench.ofExample(new PlatinumThermometer(), "thermometer-argon");
    private static final Bench INDUSTRIAL = Bench.ofExample(new PlatinumThermometer(), "thermometer-industrial");
    private static final Bench ZINC = JOB.input("equation", "its-90").input("sub-range", "water-zinc");
    private static final String HEADER = "point-temperature (°C),point-resistance (ohm)\n";

    @Test
    void theExamplesGiveTheirExpectedValuesAndPlots() {
        Bench.validate(new PlatinumThermometer());
        assertEquals(List.of(), ARGON.run().warnings());
        assertEquals(
                new PlatinumThermometer().declaration().plots(),
                Stream.of(INDUSTRIAL, ARGON)
                        .flatMap(job -> job.run().plots().stream())
                        .map(Plot::title)
                        .toList());
    }

    @Test
    void worksUnderMonteCarlo() {
        ARGON.requireMonteCarloToAgree();
        Expect.assertMonteCarloAgrees(INDUSTRIAL.input("resistance", "120.000(1) ohm"));
    }

    /** At a calibration point, the temperature has that point's uncertainty. */
    @Test
    void aPointsUncertaintyDoesNotAverageOutOverItsRepeats() {
        String rows = "0.01,0.0001,25.319871\n231.928,0.001,47.922451\n419.527,0.002,65.039218\n";
        Bench job = ZINC.input("resistance", "65.039218 ohm")
                .table(
                        "points",
                        "point-temperature (°C),u point-temperature (K),point-resistance (ohm)\n" + rows.repeat(4));
        assertEquals(0.002, Bench.result(job.run(), "temperature").budget().standardUncertainty(), 1e-7);
    }

    /** A certificate of IPQ, as the Tuscan library quotes it. */
    @Test
    void goesBetweenACertificatesCoefficientsAndItsPoints() {
        Bench job = ZINC.input("rtpw", "25.319871 ohm")
                .input("a", "-1.2134e-4")
                .input("b", "-9.9190e-6")
                .input("resistance", "65.039218 ohm");
        assertEquals(692.677, Bench.result(job.run(), "temperature").value(), 5e-5);
        Expect.assertWarns(job, "No uncertainty is given for the thermometer");
        job.input("c", "1e-6").requireRefusal("takes only rtpw, a, b");
        job.without("b").requireRefusal("b is missing");

        Calculation fit = ZINC.table("points", HEADER + "0.01,25.319871\n231.928,47.922451\n419.527,65.039218\n")
                .run();
        assertEquals(-1.2134e-4, Bench.result(fit, "a").value(), 2e-7);
        assertEquals(-9.9190e-6, Bench.result(fit, "b").value(), 1e-7);
    }

    /** The ideal thermometer, from the scale's table of Wr, in another order. */
    @Test
    void fitsAllFourCoefficientsToSilver() {
        Calculation fit = ZINC.input("sub-range", "water-silver")
                .table(
                        "points",
                        HEADER
                                + "961.78,4.28642053\n0.01,1\n231.928,1.89279768\n419.527,2.56891730\n660.323,3.37600860\n")
                .run();
        for (String name : List.of("a", "b", "c", "d")) {
            assertEquals(0, Bench.result(fit, name).value(), 5e-8, name);
        }
    }

    @Test
    void convertsByTheStandardCurveWithinItsClass() {
        Bench job = JOB.input("equation", "iec-60751").input("r0", "100 ohm").input("resistance", "60.25584 ohm");
        Result result = Bench.result(
                job.input("class", "A").input("correction", "0.02 °C").run(), "temperature");
        assertEquals(173.17, result.value(), 1e-8);
        assertEquals(0.35 / Math.sqrt(3), result.budget().standardUncertainty(), 1e-9);

        Bench own = job.input("equation", "callendar-van-dusen")
                .input("cvd-a", "3.9083e-3 1/°C")
                .input("cvd-b", "-5.775e-7 1/K2");
        Expect.assertWarns(own, "no cvd-c");
        assertEquals(
                173.15,
                Bench.result(own.input("cvd-c", "-4.183e-12 1/K4").run(), "temperature")
                        .value(),
                1e-8);
    }

    @Test
    void refusesPointsThatDoNotSettleTheCurve() {
        ZINC.table("points", HEADER + "0.01,25\n231.928,47.3\n").requireRefusal("points.csv", "at least 3 points");
        ZINC.table("points", HEADER + "0.01,25\n231.928,47.3\n231.928,47.3001\n")
                .requireRefusal("Spread them");
        ZINC.table(HEADER + "0.01,25\n").requireRefusal("--table points=");
        ARGON.input("a", "0").requireRefusal("either the coefficients or the points");
    }

    @Test
    void warnsBeyondThePointsAndTheSubRange() {
        Expect.assertWarns(INDUSTRIAL.input("resistance", "250 ohm"), "extrapolated");
        Expect.assertWarns(ARGON.table("readings", "resistance (ohm)\n50\n100.2\n"), "Row 2", "sub-range");
    }
}
