package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.records.TestLab.result;
import static org.meniscus.records.TestLab.u;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Measurand;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.Calculation;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.engine.FinishedCalculation;

/**
 * A database of the first release, with an invented standard and simulated readings. Every later release has to read it
 * and go on from it, so the file is never made anew.
 */
class VersionOneTest {
    private static final String HEAD = "d163e3eb0b8d4c2da6a3101c0c624afe5c1306a33f372174ae0830138b4ba494";

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() throws IOException {
        Files.copy(Path.of("../../bundles/org.meniscus.records/test/data/version-1.db"), folder.resolve("records.db"));
        lab = new TestLab(folder, "2026-12-22");
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void opensAsItWasSaved() {
        FinishedCalculation weighing = lab.records.open("2026-0001");
        assertEquals(
                "(200.002108 ± 0.000048) g",
                result(weighing, "conventional-mass").rounded().toString());
        assertEquals(
                "Ben", weighing.record().orElseThrow().approval().orElseThrow().by());
        assertEquals("200.00199", weighing.readings().get(0).columns().get(2).text(0));
        assertEquals(1, weighing.plots().size());
        assertEquals(
                300_000,
                result(lab.records.open("2026-0002"), "y")
                        .monteCarlo()
                        .orElseThrow()
                        .trials());
        assertEquals(
                "M-0001",
                lab.records
                        .trace("2026-0002", OptionalInt.empty())
                        .sources()
                        .get(0)
                        .sources()
                        .get(0)
                        .reference()
                        .certificate());
        List<Reading> readings = new ArrayList<>();
        lab.archive.runs().read("2026-0003", (instrument, reading) -> readings.add(reading));
        assertEquals(0.10000002, readings.get(1).value().orElseThrow(), 1e-16);
        assertEquals(
                RecordSummary.Status.COMPLETE, lab.records.summary("2026-0003").status());
        assertEquals("image/png", lab.records.open("2026-0004").lab().logoType());
    }

    @Test
    void aResultGetsItsKindFromItsCalculatorIfThatIsInstalled() {
        assertEquals(
                Measurand.UNSTATED,
                result(lab.records.open("2026-0001"), "mass").measurand());
        lab.installed.put("mass-comparison", new MassComparison());
        FinishedCalculation weighing = lab.records.open("2026-0001");
        assertEquals("mass", result(weighing, "mass").measurand().kind());
        assertEquals(
                "conventional-mass",
                result(weighing, "conventional-mass").measurand().kind());
    }

    @Test
    void everyEventGetsACode() {
        List<AuditTrail.Event> events = lab.archive.auditTrail().before(Long.MAX_VALUE, 100);
        assertEquals(
                "records.registered", events.get(events.size() - 1).message().code());
        assertEquals(
                List.of(),
                events.stream()
                        .filter(event -> event.message().code().isEmpty())
                        .toList());
    }

    @Test
    void itsComponentsKeepTheirIdentityInNewRecords() {
        Calculation both =
                lab.save("{record: 2026-0001, result: conventional-mass}", "{standard: E1-200g, date: 2026-12-21}");
        // The certificate has u = 15 µg, and the drift a half-width of 5 µg a year over 1071 days.
        double reference = Math.hypot(15e-9, 5e-9 * 1071 / 365.25 / Math.sqrt(3));
        double weighing = u(lab.records.open("2026-0001"), "conventional-mass");
        assertEquals(Math.sqrt(weighing * weighing - reference * reference), u(both, "difference"), 1e-14);
        // The sums of the simultaneous readings are 3, 3, 7, 7 and 10 mg.
        assertEquals(Math.sqrt(1.8) * 1e-6, u(lab.run("{record: 2026-0004, result: s}", "0 g"), "sum"), 1e-18);
        assertEquals("2026-0005", both.record().orElseThrow().id());
        assertEquals(List.of(), lab.archive.verify(HEAD).problems());
    }
}
