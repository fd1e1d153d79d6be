package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;
import org.meniscus.uncertainty.Unit;

/** A job whose table is a saved run. */
class SavedRunJobTest extends InWindow {
    @Test
    void aRunGoesFromItsPanelIntoAJobItsFileAndItsRecord() throws IOException {
        String run = weighing();
        openJob("calculator: model\nmodel: y = 2 * mass + b\ninputs: {b: 1.000(5) g}\nunits: {y: g}\n");
        window.area("records");
        window.type("records.search", run);
        window.shows("records", run);
        window.select("records", run);
        window.shows("readings.title", run);
        window.click("readings.use");
        window.shows("readings.name", "run " + run);
        window.shows("readings", "2.5");
        window.shows("results", "(6.000 ± 0.010) g");
        assertTrue(Files.readString(saveJob("run.yaml")).contains("run: " + run));

        window.click("record");
        window.type("record.operator", "A. N. Operator");
        window.click("dialog.ok");
        String id = window.shows("origin", "Record ").substring("Record ".length());
        window.type("other.1", "2.000(5) g");
        window.shows("results", "(7.000 ± 0.010) g");
        window.click("record");
        window.type("record.reason", "Misread");
        window.click("dialog.ok");
        WindowDriver.await("the second revision", () -> window.text("origin"), text -> !text.contains("not saved"));
        try (LabArchive archive = service(Archives.class).open(LAB, service(Plugins.class))) {
            assertTrue(archive.records().open(id, OptionalInt.of(2)).simulated());
            assertEquals(
                    List.of(run),
                    archive.records().trace(id, OptionalInt.of(2)).runs().stream()
                            .map(RecordSummary::id)
                            .toList());
        }
        assertEquals(List.of(), DIALOGS.complaints);
    }

    private static String weighing() {
        InstrumentUsed balance = new InstrumentUsed("balance", "mt-sics", "sim:", "", "", Map.of(), true);
        try (LabArchive archive = service(Archives.class).open(LAB, service(Plugins.class));
                RunLog log = archive.runs()
                        .begin(new RunSetup("Weighing", List.of(balance), List.of(), Map.of(), List.of()), "Tester")) {
            log.append("balance", List.of(mass(0, 1.5e-3), mass(1, 2.5e-3)));
            log.complete();
            return log.id();
        }
    }

    private static Reading mass(int second, double kilograms) {
        return new Reading(
                Instant.ofEpochSecond(second),
                "mass",
                OptionalDouble.of(kilograms),
                Unit.of("g"),
                Reading.Status.OK,
                "",
                "",
                Optional.empty());
    }
}
