package org.meniscus.calc.ph.internal.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.testkit.Expect.assertMonteCarloAgrees;
import static org.meniscus.testkit.Expect.assertRefused;
import static org.meniscus.testkit.Expect.assertWarns;
import static org.meniscus.testkit.Expect.contribution;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.testkit.Bench;

class BufferPreparationTest {
    private static final Bench PAPER = Bench.ofExample(new BufferPreparation(), "tris-preparation");
    private static final Bench RECIPE = Bench.ofExample(new BufferPreparation(), "tris-recipe");
    private static final Bench SALT = Bench.of(new BufferPreparation())
            .table("stocks", """
                    stock,component,solute-weight (g),purity (%),u purity (%),solute-density (kg/m3),solution-weight (g),density (kg/m3)
                    brine,NaCl,100,99.5,0.1,2165,1000,1070
                    """)
            .table("weighings", "stock,weight (g)\nbrine,250")
            .input("total-weight", "1 kg")
            .input("buffer-density", "1016 kg/m3")
            .input("air-density", "1.2 kg/m3")
            .input("indication-uncertainty", "10 mg");

    @Test
    void theExamplesGiveTheirExpectedValues() {
        Bench.validate(new BufferPreparation());
        assertEquals(List.of(), PAPER.run().warnings());
        assertEquals(List.of(), RECIPE.run().warnings());
    }

    @Test
    void monteCarloAgrees() {
        assertMonteCarloAgrees(PAPER);
        assertMonteCarloAgrees(RECIPE);
    }

    /** The stock's own buoyancy cancels between its two weighings. */
    @Test
    void purityBuoyancyAndMolarMassCount() {
        Result content = Bench.result(SALT.run(), "amount-content-NaCl");
        double expected = 0.025 * 0.995 / 0.05844126928 * (1 - 1.2 / 1016) / (1 - 1.2 / 2165);
        assertEquals(expected, content.value(), 1e-12);
        assertEquals(expected * 0.1 / 99.5, contribution(content, "purity of NaCl"), 1e-12);
        assertEquals(expected * Math.sqrt(2) * 1e-4, contribution(content, "weight of NaCl"), 1e-12);
        assertEquals(-expected * 0.0055 / Math.sqrt(3) / 58.44126928, contribution(content, "molar mass of Cl"), 1e-12);
    }

    /** The paper's NaCl is 2 µmol/kg below its target, which is 10 mg of the stock. */
    @Test
    void planningGivesThePapersWeights() {
        List<Result> weights = Bench.results(
                plan("../../bundles/org.meniscus.calc.ph/examples/tris-preparation/stocks.csv")
                        .run(),
                "weight");
        double[] weighed = {363.6014, 1871.7003, 1846.8833, 692.2908, 976.0824};
        assertEquals(weighed.length, weights.size());
        for (int i = 0; i < weighed.length; i++) {
            assertEquals(weighed[i], 1000 * weights.get(i).value(), 0.02);
        }
    }

    @Test
    void whatWasPlannedMeetsItsTargets() {
        StringBuilder weighings = new StringBuilder("stock,weight (kg)\n");
        for (Result weight : Bench.results(RECIPE.run(), "weight")) {
            weighings.append(weight.label().split(Result.BEFORE_GROUP)[1] + "," + weight.value() + "\n");
        }
        Calculation made = RECIPE.table("weighings", weighings.toString()).run();
        assertEquals(0.387531, Bench.result(made, "molality-NaCl").value(), 1e-12);
        assertEquals(0.08, Bench.result(made, "molality-TRIS").value(), 1e-12);
    }

    @Test
    void doubtfulInputIsNamed() {
        String head = "stock,component,molality (mol/kg),target (mol/kg)\n";
        Bench plan =
                Bench.of(new BufferPreparation()).input("total-weight", "1 kg").input("weights", "masses");
        assertWarns(
                plan.table(head + "a,KCl,0.1,0.01\na,NaCl,0.1,0.02"),
                "KCl misses its target by 50 %",
                "No uncertainty is given for molality");
        assertRefused(plan.table(head + "a,KCl,0.1,0.2"), "too dilute");
        assertRefused(plan.table(head + "a,KCl,0.1,0.01\nb,KCl,0.1,0.01"), "line 3", "listed twice");
        assertRefused(plan.table(head + "a,KCl,0.1,0.01\nb,NaCl,,0.01"), "line 3", "exactly one of");
        assertRefused(plan.table(head + "a,KBr,0.1,0.01"), "line 2", "KCl");
        assertRefused(plan.table("stock,component,molality (mol/kg)\na,KCl,0.1"), "column target");
        assertRefused(PAPER.table("weighings", "stock,weight (g)\nHCl,1"), "NaCl has no weighing");
        assertRefused(SALT.table("weighings", "stock,weight (g)\nbrin,1"), "line 2", "no such stock");
        assertRefused(SALT.input("total-weight", "200 g"), "total-weight", "weigh more");
        assertRefused(SALT.without("air-density"), "air-density", "missing");
        assertRefused(PAPER.input("salinity", "35 g/kg"), "without a unit");
        assertWarns(SALT.without("indication-uncertainty"), "A weight has no uncertainty");
    }

    private static Bench plan(String stocks) {
        return Bench.ofJob(new BufferPreparation(), "calculator: buffer-preparation\ntable: " + stocks)
                .input("total-weight", "9589.7545 g")
                .input("weights", "masses");
    }
}
