package org.meniscus.calc.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.report.Calculation;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.Budget;

/**
 * Rows as a procedure gives them: each has the same effect of 0.3 V, and may have one of 0.4 V of its own, with 3
 * degrees of freedom.
 */
class CorrelatedRowsTest {
    @TempDir
    Path folder;

    @Test
    void aFitWeighsByWhatIsEachRowsOwnAndKeepsWhatTheyShare() throws Exception {
        Calculation fit = run(
                new CurveFitCalculator(), "curve-fit", "x,y (V),u y (V)\n-1,1,0.5\n-1,2,0.5\n1,3,0.5\n1,4,0.5\n", true);
        assertEquals(Math.sqrt(0.09 + 0.16 / 4), u(fit, "b0"), 1e-14);
        assertEquals(0.4 / 2, u(fit, "b1"), 1e-14);
    }

    @Test
    void aFitKeepsTheRowsDegreesOfFreedomAndHasOneLineForWhatTheyShare() throws Exception {
        Calculation fit = run(
                new CurveFitCalculator(), "curve-fit", "x,y (V),u y (V)\n-3,1,0.5\n-1,2,0.5\n1,3,0.5\n3,4,0.5\n", true);
        // The slope is Σxy/20, so Welch-Satterthwaite gives 3·(Σx²)²/Σx⁴.
        Budget slope = Bench.result(fit, "b1").budget();
        assertEquals(0.4 / Math.sqrt(20), slope.standardUncertainty(), 1e-14);
        assertEquals(3 * 400 / 164.0, slope.degreesOfFreedom(), 1e-10);
        assertEquals(0, slope.correlationVariance());
        assertArrayEquals(
                new double[] {0.06, 0.02, 0.02, 0.06, 0},
                slope.lines().stream().mapToDouble(Budget.Line::contribution).toArray(),
                1e-14);
        assertEquals(
                List.of("y[1]", "y[2]", "y[3]", "y[4]", "y: e"),
                slope.lines().stream().map(line -> line.input().name()).toList());
        assertEquals(
                0.13 * 0.13 / (4 * 0.01 * 0.01 / 3),
                Bench.result(fit, "b0").budget().degreesOfFreedom(),
                1e-9);
    }

    @Test
    void anAnalysisOfVarianceAddsWhatTheRowsShareToTheirScatter() throws Exception {
        Calculation anova = run(
                new AnovaCalculator(),
                "anova",
                "group,value (V),u value (V)\na,1,0.3\na,2,0.3\nb,3,0.3\nb,4,0.3\n",
                false);
        // The two groups have the means 1.5 and 3.5 V, so their mean has u = 1 V.
        assertEquals(Math.sqrt(1.09), u(anova, "mean"), 1e-14);
    }

    private Calculation run(Calculator calculator, String id, String csv, boolean own) throws Exception {
        String effect = "- {effect: %d, name: e, id: e%<d, type: B, distribution: NORMAL, shape: 0, dof: Infinity}\n";
        byte[] checksum = MessageDigest.getInstance("SHA-256").digest(csv.getBytes(StandardCharsets.UTF_8));
        StringBuilder terms = new StringBuilder(effect.formatted(0));
        terms.append("- {table: rows.csv, sha256: " + HexFormat.of().formatHex(checksum) + "}\n");
        for (int row = 1; row <= 4; row++) {
            terms.append(effect.formatted(row)
                    .replace("B, distribution: NORMAL", "A, distribution: T")
                    .replace("Infinity", "3"));
            terms.append("- {column: 2, si: " + row + ", unit: V, terms: [[0, 0.3]"
                    + (own ? ", [" + row + ", 0.4]" : "") + "]}\n");
        }
        Files.writeString(folder.resolve("rows.csv"), csv);
        Files.writeString(folder.resolve("terms.yaml"), terms);
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "calculator: " + id + "\ntable: rows.csv\ncarried-terms: terms.yaml\n");
        return Bench.ofJob(calculator, job).run();
    }

    private static double u(Calculation calculation, String name) {
        return Bench.result(calculation, name).budget().standardUncertainty();
    }
}
