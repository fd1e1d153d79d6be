package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.message.Message;

class CaveatsTest {
    private static final String FIRST = "id: W, certificate: C1, date: 2025-01-01, values: {mass: 100.000(3) g}";
    private static final String EXACT = "0.000(1) g";

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() {
        lab = new TestLab(folder, "2026-03-02");
    }

    @AfterEach
    void close() {
        lab.close();
    }

    private static String sum(String id) {
        return "{record: " + id + ", result: sum}";
    }

    @Test
    void aFailedCheckAndADraftArriveOnceByAnyNumberOfWays() {
        String first = lab.save("5.0(1) g", EXACT, "conformity: {sum: {upper: 4 g}}")
                .record()
                .orElseThrow()
                .id();
        String left = lab.issue(sum(first), EXACT);
        String right = lab.issue(sum(first), sum(left));
        lab.register("id: W, certificate: C, date: 2026-01-01, values: {mass: " + sum(right) + "}", "");
        FinishedCalculation last = lab.run("{standard: W}", sum(first));
        assertEquals(
                List.of("records.record-unapproved", "records.check-failed"),
                last.notices().stream().map(Message::code).toList());
        assertTrue(last.warnings().get(1).startsWith("In the record 2026-0001: The check"), last.warnings()::toString);
    }

    @Test
    void aCorrectionFurtherDownTheChainIsSaidThoughItCameLater() {
        lab.register(FIRST, "");
        String second = lab.issue(sum(lab.issue("{standard: W}", EXACT)), EXACT);
        assertEquals(List.of(), lab.run(sum(second), EXACT).warnings());
        lab.register(FIRST.replace("100.000", "100.001"), "Misread");
        assertEquals(
                List.of("The standard W is used in revision 1, which revision 2 corrects."),
                lab.run(sum(second), EXACT).warnings());
    }

    @Test
    void anEarlierCertificateIsAWarningOnlyOnceALaterOneIsInForce() {
        lab.register(FIRST, "");
        lab.register(FIRST.replace("C1", "C2").replace("2025", "2026"), "Recalibrated");
        String pinned = "{standard: W, revision: 1}";
        assertEquals(
                List.of(),
                lab.run(pinned, EXACT, "certificate: {date: 2025-06-01}").warnings());
        String said =
                "The standard W is used with its certificate C1, but on 2026-03-02 the later certificate C2 of 2026-01-01 was in force.";
        assertEquals(
                List.of(said),
                lab.run("{standard: W, date: 2025-06-01}", EXACT, "certificate: {date: 2026-03-02}")
                        .warnings());
        assertEquals(
                List.of("In the record 2026-0001: " + said),
                lab.run(sum(lab.issue(pinned, EXACT)), EXACT).warnings());
    }
}
