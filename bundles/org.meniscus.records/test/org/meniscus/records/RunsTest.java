package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.Unit;

class RunsTest {
    static final RunSetup SETUP = new RunSetup(
            "Weighing",
            List.of(new InstrumentUsed(
                    "balance", "driver", "sim:", "Simulated balance", "S1", Map.of("baud", "9600"), true)),
            List.of(new Statement("bundle", "1.0")),
            Map.of("bundle", "cd".repeat(32)),
            List.of());

    @TempDir
    Path folder;

    static Reading reading(int number) {
        return new Reading(
                Instant.ofEpochSecond(number, 123_456_789),
                "mass",
                OptionalDouble.of(number / 3.0),
                Unit.of("g"),
                Reading.Status.OK,
                "S S " + number + "\r\n\0",
                "",
                Optional.empty());
    }

    @Test
    void anOverdueInstrumentIsFoundByItsSerialNumberAndItsWarningStays() {
        try (TestLab lab = new TestLab(folder, "2026-03-02");
                RunLog log = lab.archive.runs().begin(SETUP, "Ann")) {
            String dates = ", kind: instrument, certificate: C-1, date: 2025-03-01, due: 2026-03-01";
            lab.register("id: ours, serial-number: s1" + dates, "");
            lab.register("id: other, serial-number: S11" + dates, "");
            FinishedCalculation saved = lab.records.save(lab.run("1 g", "2 g"), "Ann", List.of(log.id()));
            List<String> warning = List.of(
                    "In the run: The instrument ours was overdue on 2026-03-02: its certificate C-1 held until 2026-03-01.");
            assertEquals(warning, saved.warnings());
            String id = saved.record().orElseThrow().id();
            assertEquals(
                    List.of(), lab.records.recompute(id, OptionalInt.empty()).differences());
            FinishedCalculation amended = lab.records.amend(saved, TestLab.job("1 g", "3 g"), "A slip", "Ann");
            assertEquals(warning, amended.warnings());
            assertEquals(
                    List.of("ours"),
                    amended.traceability().stream().map(Reference::id).toList());
        }
    }

    @Test
    void givesBackEveryReadingInOrder() {
        List<Reading> taken = new ArrayList<>(
                IntStream.range(0, 4500).mapToObj(RunsTest::reading).toList());
        taken.add(new Reading(
                Instant.EPOCH,
                "mass",
                OptionalDouble.empty(),
                Unit.of("g"),
                Reading.Status.TIMEOUT,
                "",
                "No reply",
                Optional.empty()));
        Waveform wave = Waveform.of(-1e-6, 1e-9, new double[] {0.1, Double.NaN});
        try (TestLab lab = new TestLab(folder, "2026-03-02");
                RunLog log = lab.archive.runs().begin(SETUP, "Ann")) {
            log.append("balance", taken);
            log.append(
                    "scope",
                    List.of(new Reading(
                            Instant.EPOCH,
                            "1",
                            OptionalDouble.of(0),
                            Unit.of("V"),
                            Reading.Status.OK,
                            "",
                            "",
                            Optional.of(wave))));
            assertEquals(
                    RecordSummary.Status.RUNNING, lab.records.summary(log.id()).status());
            log.fail("Unplugged");

            Map<String, List<Reading>> read = new HashMap<>();
            lab.archive
                    .runs()
                    .read(
                            log.id(),
                            (name, reading) -> read.computeIfAbsent(name, key -> new ArrayList<>())
                                    .add(reading));
            assertEquals(taken, read.get("balance"));
            assertArrayEquals(
                    wave.samples(),
                    read.get("scope").get(0).waveform().orElseThrow().samples());
            assertEquals(SETUP, lab.archive.runs().setup(log.id()));
            RecordSummary run = lab.records.summary(log.id());
            assertEquals(
                    List.of(RecordSummary.Status.FAILED, "Unplugged", "4502 readings", true),
                    List.of(run.status(), run.reason(), run.result(), run.simulated()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "TIMEOUT ERROR, FAILED, No reading succeeded. Fault 2",
        "ERROR OVERLOAD TIMEOUT, COMPLETE, ''",
        "'', COMPLETE, ''"
    })
    void aRunInWhichEveryReadingFailedIsNeverComplete(String statuses, RecordSummary.Status status, String reason) {
        try (TestLab lab = new TestLab(folder, "2026-03-02");
                RunLog log = lab.archive.runs().begin(SETUP, "Ann")) {
            int number = 0;
            for (String each : statuses.isEmpty() ? new String[0] : statuses.split(" ")) {
                Reading gap = new Reading(
                        Instant.EPOCH,
                        "mass",
                        OptionalDouble.empty(),
                        Unit.of("g"),
                        Reading.Status.valueOf(each),
                        "",
                        "Fault " + ++number,
                        Optional.empty());
                log.append("balance", List.of(gap));
            }
            log.complete();
            RecordSummary run = lab.records.summary(log.id());
            assertEquals(List.of(status, reason), List.of(run.status(), run.reason()));
        }
    }

    @Test
    void aRunWithoutAnEndIsInterruptedAndPassesItsInstrumentsOn() {
        try (TestLab lab = new TestLab(folder, "2026-03-02")) {
            lab.archive.runs().begin(SETUP, "Ann").close();
            assertEquals(
                    RecordSummary.Status.INTERRUPTED,
                    lab.records.summary("2026-0001").status());
            TestLab.refused(() -> lab.records.approve("2026-0001", 1, "Ben"), "run of readings");

            FinishedCalculation saved = lab.records.save(lab.run("1 g", "1 g"), "", List.of("2026-0001"));
            FinishedCalculation amended = lab.records.amend(saved, TestLab.job("2 g", "1 g"), "Misread", "");
            assertTrue(amended.simulated());
            assertEquals(SETUP.instruments(), amended.instruments());
            assertEquals(
                    "2026-0001",
                    lab.records
                            .trace("2026-0002", OptionalInt.empty())
                            .runs()
                            .get(0)
                            .id());
            assertEquals(
                    List.of(),
                    lab.records.recompute("2026-0002", OptionalInt.empty()).differences());
        }
    }
}
