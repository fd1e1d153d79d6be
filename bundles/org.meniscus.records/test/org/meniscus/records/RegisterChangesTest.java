package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.message.Message;

/** Corrections, retirements and reviews. The figures are sums and differences that can be done by hand. */
class RegisterChangesTest {
    private static final String FIRST = "id: W, certificate: C1, date: 2025-03-01, ";
    private static final String MASS = "mass: {value: 100 g, u: 3 mg, drift: 20 mg/year}";
    private static final String W = "{standard: W, value: mass}";
    private static final String TARE = "{standard: W, value: tare}";

    @TempDir
    Path folder;

    private TestLab lab;
    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void open() {
        lab = new TestLab(folder, "2026-03-01");
        lab.archive.onNotice(notice -> notices.add(notice.code()));
        lab.register(
                FIRST + "due: 2026-01-01, values: {" + MASS
                        + ", tare: {value: 10 g, u: 4 mg}}, correlations: [[mass, tare, 0.5]]",
                "");
    }

    @AfterEach
    void close() {
        assertEquals(List.of(), lab.archive.verify("").problems());
        lab.close();
    }

    private Standard correct(String values, String... dropped) {
        return lab.standards.correct(
                "W", YamlNode.typed("values", values).asFields("values"), List.of(dropped), "Misprint", "Ann");
    }

    private List<String> marks(String id) {
        return lab.records.summary(id).marks().stream().map(Message::code).toList();
    }

    private void amend(String id, String input, String value) {
        FinishedCalculation basis = lab.records.open(id);
        lab.records.amend(
                basis, basis.origin().job().withInput(input, YamlNode.typed(input, value)), "Put right", "Ann");
    }

    private List<Impact.Verdict> verdicts(String by) {
        return lab.standards.impact("W", "tare", by, "").get(0).records().get(0).verdicts();
    }

    @Test
    void oneValueIsCorrectedAndTheRestStays() {
        Standard right = correct("{mass: {value: 100.001 g, u: 3 mg}}");
        assertEquals(0.100001, right.value("mass").orElseThrow().quantity().value(), 1e-15);
        assertTrue(right.value("mass").orElseThrow().drift().isPresent());
        assertEquals("2026-01-01", right.reference().due().orElseThrow().toString());
        assertEquals(Math.sqrt(9 + 16 + 12) * 1e-6, TestLab.u(lab.run(W, TARE), "sum"), 1e-15);
        TestLab.refused(() -> correct("{mas: 1 g}"), "no value 'mas'");
        TestLab.refused(() -> correct("{}"), "Give a value");
        assertEquals(1, correct("{}", "tare").values().size());
    }

    @Test
    void aValueThatIsLeftOutIsNamed() {
        assertEquals(
                2,
                lab.register(FIRST + "values: {tare: {value: 11 g, u: 4 mg}}", "Misprint")
                        .values()
                        .size());
        assertEquals(
                1,
                lab.register("id: W, certificate: C2, date: 2026-02-01, values: {" + MASS + "}", "Again")
                        .values()
                        .size());
        assertEquals(List.of("records.values-kept", "records.values-not-recalibrated"), notices);
    }

    @Test
    void aRetiredStandardServesOnlyItsOldRecords() {
        String old = lab.issue(W, "1 g");
        String other = lab.issue("2 g", "1 g");
        TestLab.refused(() -> lab.standards.retire("W", " ", "Ann"), "Say why");
        lab.standards.retire("W", "Dropped", "Ann");
        Standard listed = lab.standards.list().get(0);
        assertEquals("Dropped", listed.retirement().orElseThrow().reason());
        assertFalse(listed.isOverdue(lab.standards.today()));
        assertEquals(
                "Retired: Dropped",
                lab.archive.auditTrail().before(Long.MAX_VALUE, 1).get(0).text());
        TestLab.refused(() -> lab.run(W, "1 g"), "retired on 2026-03-01");
        TestLab.refused(() -> amend(other, "a", W), "retired on 2026-03-01");
        TestLab.refused(() -> lab.standards.retire("W", "Again", "Ann"), "retired on");
        assertEquals(List.of(), lab.records.recompute(old, OptionalInt.empty()).differences());
        amend(old, "b", "2 g");
        assertTrue(lab.records.open(old).notices().stream()
                .anyMatch(each -> each.code().equals("records.standard-overdue")));
    }

    @Test
    void impactHoldsTheMovedResultAgainstItsStoredLimits() {
        // The guard band is 2 × 4 mg, so the sum of 11 g is accepted up to 11.012 g.
        lab.issue(TARE, "1 g", "conformity: {sum: {upper: 11.02 g, guard-band: 8 mg}}");
        lab.installed.clear();
        assertEquals(List.of(), verdicts("12 mg"));
        assertEquals(List.of(new Impact.Verdict("conformity of sum", true, true)), verdicts("13 mg"));
    }

    @Test
    void impactRecalculatesACalculatorsOwnCheckIfItCan() {
        lab.installed.put("pair", new Checking());
        String first = lab.issue("{standard: W, value: tare}", "0 g");
        lab.issue("{record: " + first + ", result: sum}", "10.005 g");
        Function<String, List<Impact.Verdict>> second = by -> lab.standards
                .impact("W", "tare", by, "")
                .get(0)
                .records()
                .get(1)
                .verdicts();
        assertEquals(List.of(), second.apply("4 mg"));
        assertEquals(List.of(new Impact.Verdict("a is larger", false, true)), second.apply("6 mg"));
        lab.installed.clear();
        assertEquals(List.of(new Impact.Verdict("a is larger", false, false)), second.apply("4 mg"));
    }

    @Test
    void aCorrectionMarksRecordsUntilTheyAreReviewedOrAmended() {
        String direct = lab.issue(W, "1 g");
        String indirect = lab.issue("{record: " + direct + ", result: sum}", "1 g");
        String other = lab.issue("2 g", "1 g");
        correct("{mass: {value: 100.001 g, u: 3 mg}}");
        assertEquals(
                List.of(0, 1, 1),
                lab.records.search(Query.of("", 9)).records().stream()
                        .map(each -> each.marks().size())
                        .toList());
        TestLab.refused(() -> lab.records.review(lab.records.summary(other), "Fine", "Ben"), "awaits no review");
        RecordSummary seen = lab.records.summary(indirect);
        TestLab.refused(() -> lab.records.review(seen, "", "Ben"), "Say why");
        assertEquals(List.of(), lab.records.review(seen, "Negligible", "Ben").marks());
        amend(direct, "b", "2 g");
        assertEquals(List.of("records.mark-corrected"), marks(direct));
        amend(direct, "a", W);
        assertEquals(List.of(), marks(direct));
        correct("{mass: {value: 100.002 g, u: 3 mg}}");
        assertEquals(List.of("records.mark-corrected"), marks(indirect));
        TestLab.refused(() -> lab.records.review(seen, "Negligible", "Ben"), "Look at it again");
    }

    /** A year's drift is 20 mg, and the expanded uncertainty of the difference is 2·√(3² + 4²) = 10 mg. */
    @ParameterizedTest
    @CsvSource({"100.029, 0", "100.031, 1", "100.011, 0", "100.000, 1"})
    void aRecalibrationMarksRecordsIfItDiffersFromTheDriftedValue(String grams, int count) {
        String id = lab.issue(W, "1 g");
        lab.register(
                "id: W, certificate: C2, date: 2026-03-01, values: {mass: {value: " + grams + " g, u: 4 mg}}", "Again");
        assertEquals(Collections.nCopies(count, "records.mark-recalibrated"), marks(id));
        assertEquals(List.of(), marks(lab.issue(W, "1 g")));
    }

    private static final class Checking implements Calculator {
        private final Calculator pair = new TestLab.Pair(1);

        @Override
        public Declaration declaration() {
            return pair.declaration();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            pair.calculate(inputs, outputs);
            List<Parameter> both = declaration().inputs();
            outputs.check(
                    "a is larger",
                    inputs.quantity(both.get(0)).value()
                            > inputs.quantity(both.get(1)).value(),
                    "Compared.");
        }
    }
}
