package org.meniscus.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.lab.LabView;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.lab.internal.BundleLabView;
import org.meniscus.records.AuditTrail;
import org.meniscus.records.Difference;

class LabRecordsTest {
    @TempDir
    Path work;

    private LabService lab;
    private FinishedCalculation saved;

    @BeforeEach
    void saveARecord() throws IOException {
        lab = new LabUnderTest().open(work.resolve("lab"));
        saved = lab.records().save(lab.calculations().calculate(LabUnderTest.job(work)));
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void eachChangeIsInTheAuditTrailUnderItsActor() {
        lab.as("Operator 2").records().amend(saved, inMilligrams(), "Unit");
        lab.as(" Approver ").records().approve("2026-0001", 2);
        assertEquals(
                List.of("Approver", "Operator 2", "Operator 1"),
                lab.records().auditTrail(Long.MAX_VALUE, 10).stream()
                        .map(AuditTrail.Event::by)
                        .toList());
    }

    @Test
    void thePreviewOfAnAmendmentIsWhatIsSaved() {
        FinishedCalculation preview = lab.records().previewAmendment(saved, inMilligrams(), fraction -> {});
        assertEquals(1, lab.records().revisions("2026-0001").size());
        assertEquals(List.of(), Difference.between(preview, lab.records().amend(saved, inMilligrams(), "Unit")));
        assertNotEquals(List.of(), Difference.between(saved, preview));
    }

    @Test
    void aJobThatTakesTheRecordsOwnResultIsNoAmendment() {
        Job next = Job.of("weighing")
                .withInput("gross", YamlNode.typed("", "{record: 2026-0001, result: net, row: 1}"))
                .withInput("tare", YamlNode.typed("", "1 g"));
        assertTrue(LabRecords.restsOnItself(
                assertThrows(InputException.class, () -> lab.records().previewAmendment(saved, next, fraction -> {}))));
        assertFalse(LabRecords.restsOnItself(
                assertThrows(InputException.class, () -> lab.records().amend(saved, next, " "))));
    }

    @Test
    void aThirdPartyReadsCalculationsAndRunsAJobOnThemWithoutSavingIt() {
        try (ReadingRun run =
                lab.instruments().acquire(InstrumentSetup.of("heater", "sim:", List.of()), Duration.ZERO, 1)) {
            run.begin(true);
        }
        LabView view = new BundleLabView(lab);
        assertEquals(List.of("2026-0001"), view.findRecords("", 1));
        assertEquals(List.of(), view.findRecords("absent", 1));
        assertEquals(0.012, view.record("2026-0001", 1).results().get(2).value(), 1e-15);
        DataFile job = file(
                "job.yaml",
                "calculator: weighing\ntable: tare.csv\ninputs:\n  gross: {record: 2026-0001, result: net, row: 1}\n");
        Calculation next = view.calculate(job, List.of(file("tare.csv", "tare (g)\n4\n")));
        assertEquals(0.006, next.results().get(0).value(), 1e-15);
        assertEquals(Optional.empty(), next.record());
        assertEquals(List.of("2026-0001"), view.findRecords("", 10));
        assertThrows(InputException.class, () -> view.calculate(job, List.of()));
    }

    private Job inMilligrams() {
        return saved.origin().job().withSetting("units", "net", YamlNode.typed("", "mg"));
    }

    private static DataFile file(String name, String text) {
        return DataFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
