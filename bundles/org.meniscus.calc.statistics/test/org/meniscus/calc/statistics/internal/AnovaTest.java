package org.meniscus.calc.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.calc.statistics.internal.Checks.assertDigits;
import static org.meniscus.calc.statistics.internal.Checks.assertRelative;
import static org.meniscus.calc.statistics.internal.Checks.assertResult;
import static org.meniscus.calc.statistics.internal.Checks.nist;
import static org.meniscus.testkit.Bench.result;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.finding;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;

class AnovaTest {
    private static final Bench ANOVA = Bench.of(new AnovaCalculator());

    @Test
    void gumH5() {
        Calculation h5 = Bench.ofExample(new AnovaCalculator(), "gum-h5").run();
        assertResult("10.000097100", "18.0533e-6", result(h5, "mean"));
        assertEquals(9, result(h5, "mean").budget().degreesOfFreedom(), 1e-9);
        assertResult("10.000097100", "13.3232e-6", result(h5, "mean-without-group-effect"));
        assertEquals(49, result(h5, "mean-without-group-effect").budget().degreesOfFreedom(), 1e-9);
        assertDigits("84.8870e-6", result(h5, "within").value());
        assertDigits("42.6386e-6", result(h5, "between").value());
        assertDigits("2.26152", result(h5, "F").value());
        assertDigits("127.6560", h5.tables().get(0).columns().get(2).number(0));
        assertTrue(finding(h5, "Group effect").startsWith("significant"));
    }

    @ParameterizedTest
    @CsvSource({"2.12403, 0.050000", "2.45194, 0.025000"})
    void theCriticalValuesOfGumH5(double f, String p) {
        // Ten groups of five with s = 1 and means of ±d have F = 50·d²/9.
        double d = Math.sqrt(9 * f / 50);
        String table = "n,mean,s\n" + ("5," + d + ",1\n5," + -d + ",1\n").repeat(5);
        assertDigits(p, result(ANOVA.table(table).run(), "p").value());
    }

    @ParameterizedTest
    @CsvSource({
        "SiRstv, 1.27865654000000E-02, 1.04076068334656E-01, 1.18046237440255, 1e-12",
        "AtmWtAg, 3.63834187500000E-09, 1.51048314446410E-05, 1.59467335677930E+01, 2e-9"
    })
    void nistCertifiedValues(String name, double betweenMeanSquare, double s, double f, double tolerance)
            throws IOException {
        Calculation anova = ANOVA.table(nist(name)).run();
        assertRelative(
                Math.sqrt(betweenMeanSquare),
                anova.tables().get(0).columns().get(2).number(0),
                tolerance);
        assertRelative(s, result(anova, "within").value(), tolerance);
        assertRelative(f, result(anova, "F").value(), tolerance);
    }

    @Test
    void unequalGroupsFollowTheClosedForm() {
        // Means 2, 7 and 5 of 3, 2 and 1 readings: sums of squares 185/6 between and 4 within, and n0 = 11/6.
        Calculation anova =
                ANOVA.table("group,value\na,1\nb,6\na,2\nc,5\nb,8\na,3").run();
        double between = (185 / 12.0 - 4 / 3.0) * 6 / 11;
        assertRelative(25 / 6.0, result(anova, "mean").value(), 1e-14);
        assertRelative(Math.sqrt(between), result(anova, "between").value(), 1e-14);
        assertRelative(
                Math.sqrt(between * 14 / 36 + 4 / 18.0),
                result(anova, "mean").budget().standardUncertainty(),
                1e-14);
        assertRelative(Math.pow(4 / (4 + 185 / 6.0), 1.5), result(anova, "p").value(), 1e-12);
    }

    @Test
    void aLargeOffsetDoesNotCancel() {
        // In eighths, the sums of squares are 938/9 between the groups and 322/3 within them.
        String rows = "1,N.125\n1,N.25\n1,N.5\n2,N.5\n2,N.625\n2,N.875\n3,N.25\n3,N.25\n3,N.625\n";
        Calculation anova = ANOVA.table(
                        "group,value\n" + rows.replace("N", "1000000000000").repeat(7))
                .run();
        assertRelative(670 / 23.0, result(anova, "F").value(), 1e-12);
    }

    @Test
    void anglesAcrossTheEndOfTheCircleGetAWarning() {
        Calculation anova =
                ANOVA.table("group,value (°)\na,359.9\na,0.1\nb,0.2\nb,0.3").run();
        assertTrue(anova.warnings().get(0).contains("half a turn"));
    }

    @Test
    void meansThatAgreeByChanceDoNotMakeTheMeanExact() {
        Calculation anova = ANOVA.table("group,value\na,1\na,3\nb,1\nb,3").run();
        assertEquals(0, result(anova, "between").value());
        assertResult("2.000000", "0.707107", result(anova, "mean"));
    }

    @Test
    void aSharedUncertaintyReachesTheMeanAndASpreadIsNoTemperature() {
        Calculation anova = ANOVA.table("n,mean (°C),s (°C)\n4,19.7,0.2\n4,20.3,0.2")
                .input("mean", "{u: 0.4 K}")
                .setting("units", "{within: °F}")
                .run();
        assertResult("20.000000", "0.500000", result(anova, "mean"));
        assertEquals("0.36 °F", result(anova, "within").rounded().toString());
    }

    @Test
    void withoutScatterWithinGroupsThereIsNoTest() {
        Calculation anova = ANOVA.table("group,value\na,1\na,1\nb,2\nb,2").run();
        assertResult("1.500000", "0.500000", result(anova, "mean"));
        assertTrue(anova.warnings().get(0).contains("no F test"));
    }

    @Test
    void refusals() {
        assertRefused(ANOVA.table("group,value\na,1\na,2"), "at least two groups");
        assertRefused(ANOVA.table("group,value\na,1\nb,2"), "repeated readings");
        assertRefused(ANOVA.table("group,reading\na,1"), "either the columns");
        assertRefused(ANOVA.table("group,value,u value\na,1,1"), "uncertainty for each row");
        assertRefused(ANOVA.table("n,mean,s\n2.5,1,1\n2,1,1"), "whole number");
        assertRefused(ANOVA.table("n,mean,s\n2,1,-1\n2,1,1"), "line 2");
        assertRefused(ANOVA.table("n,mean (g),s\n2,1,1\n2,1,1"), "unit is missing");
    }
}
