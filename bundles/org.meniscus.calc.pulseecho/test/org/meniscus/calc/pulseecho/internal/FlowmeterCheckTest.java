package org.meniscus.calc.pulseecho.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;
import org.meniscus.testkit.Expect;

class FlowmeterCheckTest {
    private static final Bench EXAMPLE = Bench.ofExample(new FlowmeterCheck(), "flowmeter-in-methane");
    private static final Bench GIVEN =
            Bench.of(new FlowmeterCheck()).input("reference", "1400.0(4) m/s").input("measured", "1399.2(3) m/s");

    @Test
    void theExampleGivesItsExpectedValuesAndPlot() {
        Bench.validate(new FlowmeterCheck());
        EXAMPLE.requireMonteCarloToAgree();
        assertEquals(
                new FlowmeterCheck().declaration().plots(),
                EXAMPLE.run().plots().stream().map(Plot::title).toList());
        assertEquals(List.of(), EXAMPLE.run().checks());
        assertEquals(
                "api.significant", EXAMPLE.run().findings().get(0).textMessage().code());
    }

    @Test
    void takesTheFlowmetersOwnSpeed() {
        Calculation run = GIVEN.run();
        assertEquals(-0.8, Bench.result(run, "En").value(), 1e-9);
        assertEquals(1400 / 1399.2, Bench.result(run, "path-factor").value(), 1e-12);
        assertEquals("Not significant. En = -0.80.", run.findings().get(0).text());
    }

    @Test
    void carriesTheReferenceToTheFlowmetersTemperature() {
        Bench job = GIVEN.input("temperature-difference", "0.1 °C").input("temperature-coefficient", "-10 m/(s K)");
        assertEquals(0.2, Bench.result(job.run(), "error").value(), 1e-9);
    }

    @Test
    void refusesWhatDoesNotFit() {
        GIVEN.input("time-upstream", "50 µs").requireRefusal("either");
        EXAMPLE.input("dead-time", "2.5 ms").requireRefusal("line 2", "longer than the dead-time");
        Expect.assertWarns(GIVEN.input("reference", "1400 m/s").input("measured", "1401 m/s"), "En is undefined");
    }
}
