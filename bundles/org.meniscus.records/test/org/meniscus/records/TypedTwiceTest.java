package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.calc.model.internal.ModelCalculator;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;

class TypedTwiceTest {
    private static final String TYPED = "{value: 100.0002 g, U: 0.1 mg, k: 2}";

    @TempDir
    Path folder;

    @Test
    void oneStandardTypedIntoLinkedRecordsPointsToTheRegister() {
        try (TestLab lab = new TestLab(folder, "2026-12-02")) {
            lab.installed.put("model", new ModelCalculator());
            lab.register("id: W, certificate: P, date: 2026-03-04, values: {mass: " + TYPED + "}", "");
            String first = weighed(lab, TYPED);

            List<String> twice = warnings(lab, first, weighed(lab, "100000.20(5) mg"));
            assertEquals(1, twice.size());
            assertTrue(twice.get(0).matches("a of record .* as a of record .*register.*"), twice.get(0));
            assertTrue(warnings(lab, first, TYPED).get(0).startsWith("b of this job has the same value"));

            assertEquals(List.of(), warnings(lab, first, first));
            assertEquals(List.of(), warnings(lab, first, weighed(lab, "100.00030(5) g")));
            assertEquals(List.of(), warnings(lab, weighed(lab, "{standard: W}"), weighed(lab, "{standard: W}")));
        }
    }

    /** The link to an approved record of a weighing against this reference. */
    private static String weighed(TestLab lab, String reference) {
        String id = lab.records
                .save(sum(lab, reference, "{value: 0 mg, u: 0.02 mg}"), "Ann")
                .record()
                .orElseThrow()
                .id();
        lab.records.approve(id, 1, "Ben");
        return "{record: " + id + ", result: y}";
    }

    private static List<String> warnings(TestLab lab, String a, String b) {
        return sum(lab, a, b).warnings();
    }

    private static FinishedCalculation sum(TestLab lab, String a, String b) {
        String text = "calculator: model\nmodel: y = a + b\ninputs: {a: " + a + ", b: " + b + "}";
        return lab.archive.engine().run(Job.parse(TestLab.file("job.yaml", text), name -> TestLab.file(name, "")));
    }
}
