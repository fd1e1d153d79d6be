package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.records.internal.LinkDates;
import org.meniscus.records.internal.format.JobFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;

/** What format version 1 saved after misreading it. */
class EarlierReadingsTest {
    private static final Instant SAVED = Instant.parse("2026-12-01T10:00:00Z");

    @TempDir
    Path folder;

    @Test
    void aStandardWithABracketAfterItsUnitStillOpens() {
        Fields definition = YamlNode.typed(
                        "standard", "{id: W, certificate: C, date: 2026-01-01, values: {mass: 1.25 g (1)}}")
                .asFields("standard");
        byte[] body = JsonValue.document()
                .put("definition", JobFormat.write(definition))
                .bytes();
        try (Ledger ledger = new EmbeddedStore().ledger(folder)) {
            ledger.write(() -> ledger.append(new NewEntry(
                    new EntryKey("standard", "W", 1),
                    SAVED,
                    "Ann",
                    "",
                    "",
                    "{\"format\": 1, \"reason\": \"\"}",
                    List.of(),
                    body,
                    List.of())));
        }
        try (TestLab lab = new TestLab(folder, "2026-12-02")) {
            assertEquals(
                    0.00125,
                    lab.standards.list().get(0).values().get(0).quantity().value());
            TestLab.refused(() -> lab.standards.add(definition, List.of(), "Again", "Ann"), "after the unit");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "14.03.2026, 2026-12-01, false",
        "2026-03-14/2026-03-16, 2026-12-01, false",
        "2026-03-14, 2026-12-01, true",
        "14.03.2026, 2026-02-01, true",
        "May 2026, 2026-12-01, true"
    })
    void theDayOfTheCalculationGivesWayToADateThatCanNowBeRead(String measured, String written, boolean kept) {
        Job job = TestLab.job("{standard: W, date: " + written + "}", "0 g", "certificate: {date: " + measured + "}");
        StoredEntry entry = new StoredEntry(
                1,
                new EntryKey("record", "2026-0001", 1),
                SAVED,
                "Ann",
                "",
                "{\"format\": 1, \"day\": \"2026-12-01\"}",
                "",
                "");
        assertEquals(kept, LinkDates.mended(job, entry).inputs().section("a").has("date"));
    }
}
