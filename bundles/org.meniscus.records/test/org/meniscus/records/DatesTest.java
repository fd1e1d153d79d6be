package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.records.TestLab.refused;
import static org.meniscus.records.TestLab.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Calculation;
import org.meniscus.layout.document.Particulars;
import org.meniscus.report.html.internal.HtmlCertificate;
import org.meniscus.uncertainty.message.Message;

class DatesTest {
    private static final String W = "{standard: W}";
    private static final String B = "0.0(1) g";
    private static final String WEIGHT =
            "id: W, certificate: C1, date: 1 Jan 2026, due: 15.03.2026, values: {mass: {value: 100 g, u: 3 mg, drift: 1 mg/d}}";

    @TempDir
    Path folder;

    private static String dated(String date) {
        return "certificate: {date: '" + date + "'}";
    }

    private static List<String> codes(Calculation calculation) {
        return calculation.notices().stream().map(Message::code).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-14", "14.03.2026", "March 14, 2026", "2026-03-13 to 2026-03-15"})
    void driftIsReckonedForTheDayOfTheMeasurementInAnySpelling(String date) {
        try (TestLab lab = new TestLab(folder, "2026-12-01")) {
            lab.register(WEIGHT, "");
            // 14 March is 72 days after 1 January.
            for (Calculation each :
                    List.of(lab.save(W, B, dated(date)), lab.run("{standard: W, date: '" + date + "'}", B))) {
                assertEquals(0.100072, result(each, "sum").value(), 1e-15);
                assertEquals(List.of(), each.warnings());
            }
            assertEquals(
                    List.of(),
                    lab.records.recompute("2026-0001", OptionalInt.empty()).differences());
            String sought = date.contains("to") ? "15 Mar 2026" : "3/14/2026";
            assertEquals(1, lab.records.search(Query.of(sought, 9)).records().size());
        }
    }

    @Test
    void everyDayOfARangeHasToBeCovered() {
        try (TestLab lab = new TestLab(folder, "2026-12-01")) {
            lab.register(WEIGHT, "");
            assertTrue(lab.run(W, B, dated("2026-03-10/2026-03-16"))
                    .warnings()
                    .get(0)
                    .contains("overdue on 2026-03-16"));
            assertEquals(List.of("records.standard-used-early"), codes(lab.run(W, B, dated("2025-12-31/2026-01-09"))));
        }
    }

    @Test
    void anUnreadableDateIsNeverToday() {
        try (TestLab lab = new TestLab(folder, "2026-12-01")) {
            lab.register(WEIGHT, "");
            refused(() -> lab.run(W, B, dated("May 2026")), "'May 2026' is not a date");
            refused(() -> lab.run(W, B, dated("03/04/2026")), "2026-04-03 or 2026-03-04");
            refused(() -> lab.run("{standard: W, date: soon}", B), "'soon' is not a date");
            refused(() -> lab.register(WEIGHT.replace("15.03", "05.03"), "x"), "2026-03-05 or 2026-05-03");
            assertEquals(List.of("engine.date-only-text"), codes(lab.run(B, B, dated("May 2026"))));
        }
    }

    @Test
    void theFutureAndARangeThatRunsBackwardsGetWarnings() {
        try (TestLab lab = new TestLab(folder, "2025-12-01")) {
            List<String> told = new ArrayList<>();
            lab.archive.onNotice(notice -> told.add(notice.code()));
            lab.register(WEIGHT, "");
            assertEquals(List.of("records.certificate-in-future"), told);
            assertEquals(List.of(), codes(lab.run(B, B, dated("2025-12-01"))));
            assertEquals(List.of("engine.date-in-future"), codes(lab.save(B, B, dated("2025-12-02"))));
            assertEquals(List.of("engine.dates-backwards"), codes(lab.run(B, B, dated("2025-11-03/2025-11-01"))));
        }
        try (TestLab later = new TestLab(folder, "2026-12-01")) {
            assertEquals(
                    List.of(),
                    later.records.recompute("2025-0001", OptionalInt.empty()).differences());
        }
    }

    @Test
    void aClockThatHasGoneBackIsOnRecord() {
        try (TestLab lab = new TestLab(folder, "2026-03-02")) {
            assertEquals(List.of(), codes(lab.save(B, B)));
        }
        try (TestLab lab = new TestLab(folder, "2026-03-01")) {
            assertEquals(List.of("records.clock-gone-back"), codes(lab.save(B, B)));
            assertEquals(
                    List.of(),
                    lab.records.recompute("2026-0002", OptionalInt.empty()).differences());
        }
        try (TestLab lab = new TestLab(folder, "2026-02-01")) {
            List<String> told = new ArrayList<>();
            lab.archive.onNotice(notice -> told.add(notice.code()));
            lab.records.approve("2026-0001", 1, "Ben");
            assertEquals(List.of("records.clock-gone-back"), told);
        }
    }

    @Test
    void aCertificateKeepsTheLabsDateWhereverItIsPrinted() throws IOException {
        Instant evening = Instant.parse("2026-03-13T20:00:00Z");
        try (TestLab lab = new TestLab(folder, Clock.fixed(evening, ZoneId.of("Pacific/Auckland")))) {
            assertEquals(List.of(), codes(lab.run(B, B, dated("2026-03-14"))));
            lab.issue(B, B);
        }
        try (TestLab elsewhere = new TestLab(folder, "2026-04-01")) {
            Calculation saved = elsewhere.records.open("2026-0001");
            assertEquals("2026-03-14 09:00:00 UTC+13:00", new Particulars(saved).localTime(evening));
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            new HtmlCertificate().write(saved, page);
            assertTrue(page.toString(StandardCharsets.UTF_8).matches("(?s).*Date of issue\\D*2026-03-14.*"));
        }
    }

    @Test
    void typedDigitsAreSavedAndAreNoDifference() {
        try (TestLab lab = new TestLab(folder, "2026-03-02")) {
            Calculation saved = lab.save("10.0000 g", B);
            assertEquals(
                    "10.0000 g",
                    BudgetRow.of(result(saved, "sum")).get(0).cells().get(1));
            assertEquals(
                    List.of("input a"),
                    Difference.between(lab.run("10 g", B), lab.run("10.0000 g", B)).stream()
                            .map(Difference::what)
                            .toList());
        }
    }
}
