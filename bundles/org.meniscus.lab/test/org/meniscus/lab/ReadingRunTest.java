package org.meniscus.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode;
import org.meniscus.records.RecordSummary;
import org.meniscus.uncertainty.message.Message;

class ReadingRunTest {
    private final LabUnderTest plugins = new LabUnderTest();
    private LabService lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = plugins.open(folder);
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void eachReadingIsKeptBeforeItIsShownAndInTheActorsName() {
        List<Integer> kept = new ArrayList<>();
        try (ReadingRun run = lab.as("Operator 2").instruments().acquire(heater("never"), Duration.ZERO, 3)) {
            String id = run.begin(true).record().orElseThrow();
            run.take(readings -> {
                List<Reading> saved = new ArrayList<>();
                lab.records().readRun(id, (instrument, reading) -> saved.add(reading));
                kept.add(saved.size());
            });
        }
        assertEquals(List.of(1, 2, 3), kept);
        assertEquals(RecordSummary.Status.COMPLETE, saved().status());
        assertEquals("Operator 2", saved().operator());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunInWhichEveryReadingFailedIsAFailureOfTheInstrument(boolean live) {
        try (ReadingRun run = start("reading", live)) {
            ShownFailure failure = ShownFailure.of(assertThrows(
                    InstrumentException.class,
                    () -> run.take(readings -> {
                        if (live) {
                            run.stop();
                        }
                    })));
            assertEquals(ShownFailure.Cause.EQUIPMENT, failure.cause());
            assertEquals("lab.no-reading", failure.message().code());
        }
        assertEquals(RecordSummary.Status.FAILED, saved().status());
        assertTrue(saved().reason().contains("E5"), saved().reason());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void removingTheDriverEndsTheRun(boolean live) {
        try (ReadingRun run = start("never", live)) {
            InstrumentException failure =
                    assertThrows(InstrumentException.class, () -> run.take(readings -> plugins.remove(Heater.class)));
            assertEquals(InstrumentException.Failure.NO_DRIVER, failure.failure());
        }
        assertEquals(RecordSummary.Status.FAILED, saved().status());
    }

    @ParameterizedTest
    @CsvSource({"false, STOPPED", "true, COMPLETE"})
    void onlyReadingsWithoutACountAreCompleteWhenTheOperatorStopsThem(boolean live, RecordSummary.Status status) {
        try (ReadingRun run = start("never", live)) {
            run.take(readings -> run.stop());
        }
        assertEquals(status, saved().status());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOverdueInstrumentIsWarnedOf(boolean live) {
        String definition =
                "{id: H1, kind: instrument, serial-number: H-1, certificate: C1, date: 2024-01-01, due: 2025-01-01}";
        lab.standards().register(YamlNode.typed("", definition).asFields(""), List.of(), "");
        try (ReadingRun run = run("never", live)) {
            List<Message> warnings = run.begin(true).warnings();
            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).text().contains("H1 was overdue on 2026-03-31"), warnings.toString());
        }
    }

    private ReadingRun start(String fails, boolean live) {
        ReadingRun run = run(fails, live);
        run.begin(true);
        return run;
    }

    private ReadingRun run(String fails, boolean live) {
        lab.instruments().add(heater(fails), false);
        return live
                ? lab.instruments().watch("heater", Duration.ZERO)
                : lab.instruments().acquire(heater(fails), Duration.ZERO, 5);
    }

    private RecordSummary saved() {
        return lab.records().summary("2026-0001");
    }

    private static InstrumentSetup heater(String fails) {
        return InstrumentSetup.of("heater", "sim:", List.of("fails=" + fails));
    }
}
