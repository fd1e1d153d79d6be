package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.job.RunLink;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

class RunTableTest {
    private static final InstrumentUsed LEFT = new InstrumentUsed("left", "driver", "sim:", "", "S1", Map.of(), true);
    private static final InstrumentUsed RIGHT =
            new InstrumentUsed("right", "driver", "tcp:right:1", "", "S2", Map.of(), false);
    private static final String RUN = "2026-0001";

    @TempDir
    Path folder;

    private TestLab lab;
    private RunLog log;

    @BeforeEach
    void begin() {
        lab = new TestLab(folder, "2026-03-02");
        log = lab.archive
                .runs()
                .begin(new RunSetup("Weighing", List.of(LEFT, RIGHT), List.of(), Map.of(), List.of()), "Ann");
    }

    @AfterEach
    void close() {
        log.close();
        lab.close();
    }

    @Test
    void aRunFeedsAJobAndStaysInItsRecordUntilItIsReplaced() {
        lab.register(
                "id: BAL, kind: instrument, serial-number: S1, certificate: B-1, date: 2025-03-01, due: 2026-03-01",
                "");
        log.append("left", List.of(grams(0, "mass", 1.5), grams(2, "mass", 2.5)));
        log.complete();
        FinishedCalculation unsaved = lab.run("10 g", "", "table: {run: " + RUN + ", column.b: mass}");
        assertEquals(
                List.of("time (s),b (g)", "0,1.5", "2,2.5"),
                lines(unsaved.readings().get(0)));
        assertEquals(12.5e-3, unsaved.results().get(2).value(), 1e-17);
        assertTrue(unsaved.simulated());
        assertEquals(List.of(LEFT, RIGHT), unsaved.instruments());
        assertEquals(
                List.of("records.instrument-overdue"),
                unsaved.notices().stream().map(Message::code).toList());

        FinishedCalculation saved = lab.records.save(unsaved, "Ann");
        assertEquals(unsaved.traceability(), saved.traceability());
        assertEquals("BAL", saved.traceability().get(0).id());
        assertTrue(saved.job().contains("run: " + RUN), saved.job());
        assertEquals(
                List.of(),
                lab.records.recompute("2026-0002", OptionalInt.empty()).differences());
        FinishedCalculation second = lab.records.amend(
                saved, saved.origin().job().withInput("a", YamlNode.typed("a", "11 g")), "A slip", "Ann");
        assertEquals(saved.warnings(), second.warnings());
        assertEquals(
                List.of(RUN),
                lab.records.trace("2026-0002", OptionalInt.empty()).runs().stream()
                        .map(RecordSummary::id)
                        .toList());

        FinishedCalculation third =
                lab.records.amend(second, TestLab.job("11 g", "", "table: rows.csv"), "Measured again", "Ann");
        assertFalse(third.simulated());
        assertEquals(List.of(), third.instruments());
        assertEquals(
                List.of(), lab.records.trace("2026-0002", OptionalInt.empty()).runs());
    }

    @Test
    void instrumentsAreJoinedOnlyWhenTheJobSaysHowCloseTheyMustBe() {
        for (int second = 0; second < 3; second++) {
            log.append("left", List.of(grams(second, "mass", second), grams(second, "tare", 7)));
            log.append("right", List.of(grams(second + (second == 1 ? 0.75 : 0.25), "mass", 10 + second)));
        }
        log.stop();
        assertRefused("", "run-rows-incomplete");
        assertEquals(List.of("time (s),mass (g)", "0.25,10", "1.75,11", "2.25,12"), lines(table(", channels: right")));
        assertEquals(
                List.of("time (s),tare (g),mass (g)", "0,7,0", "1,7,1", "2,7,2"),
                lines(table(", channels: [tare, left.mass]")));
        assertEquals(
                List.of("time (s),left.mass (g),right.mass (g)", "0,0,10", "1.75,2,11"),
                lines(table(", channels: mass, within: 0.3 s")));
        assertEquals(List.of("records.run-rows-partial"), warnings(", channels: mass, within: 0.3 s"));
        assertEquals(
                List.of("time (s),left.mass (g),tare (g),b (g)", "0,0,7,10", "1,1,7,11", "2,2,7,12"),
                lines(table(", within: 0.9 s, column.b: right.mass")));
        assertEquals(List.of(), warnings(", within: 0.9 s"));
    }

    @Test
    void whatIsUnstableOrMissingIsLeftOutWithAWarning() {
        Reading unstable = new Reading(
                at(1), "b", OptionalDouble.of(0.5), Unit.of("g"), Reading.Status.UNSTABLE, "", "", Optional.empty());
        log.append(
                "left",
                List.of(grams(0, "b", 1), gap(0, "dead"), unstable, gap(1, "dead"), gap(2, "b"), grams(3, "b", 4)));
        log.fail("The cable came off.");
        assertEquals(List.of("time (s),b (g)", "0,1", "3,4"), lines(table("")));
        assertEquals(
                List.of(
                        "The run 2026-0001 did not end as planned: it is failed. The cable came off.",
                        "The channel dead of the run 2026-0001 has no usable reading, so it has no column.",
                        "2 of the 4 times of the run 2026-0001 are left out, since a reading then was unstable or had no value. The first is at 1970-01-01T00:00:01Z: b (unstable)."),
                lab.run("1 g", "", "table: {run: " + RUN + "}").warnings());
        assertRefused(", channels: dead", "run-nothing-usable");
        TestLab.refused(
                () -> lab.run("1 g", "", "table: {run: " + RUN + ", column.a: time}"),
                "It is a column of run 2026-0001 too");
    }

    @Test
    void aWaveformIsATableOfItsOwn() {
        log.append("left", List.of(trace(0, 1, 2), trace(1, 3, 4), trace(2, 5, Double.NaN)));
        log.append("right", List.of(grams(0, "b", 1)));
        log.complete();
        assertEquals(List.of("time (s),b (g)", "0,1"), lines(table("")));
        assertEquals(List.of("records.run-waveforms-left-out"), warnings(""));
        assertEquals(List.of("time (s),signal (V)", "-0.5,3", "0,4"), lines(table(", waveform: 2")));
        assertRefused(", channels: left", "run-waveform-open");
        assertRefused(", waveform: 4", "run-waveform-open");
        assertRefused(", waveform: 3", "run-waveform-clipped");
        assertRefused(", channels: b, waveform: 1", "run-waveform-none");
    }

    @Test
    void refusesWhatGivesNoSureTable() {
        Reading volts = new Reading(
                at(1), "mixed", OptionalDouble.of(1), Unit.of("V"), Reading.Status.OK, "", "", Optional.empty());
        log.append("left", List.of(grams(0, "mass", 1), grams(0, "mixed", 1), volts));
        assertRefused("", "run-going");
        log.complete();
        assertRefused("", "run-channel-mixed");
        TestLab.refused(() -> table(", channels: left.mas"), "Did you mean left.mass?");
        TestLab.refused(() -> table(", chanels: mass"), "Did you mean channels?");
        TestLab.refused(() -> table(", channels: mass, within: 1"), "within: The unit is missing");
        TestLab.refused(() -> table(", channels: mass, unit.mass: kg"), "gives mass in g");
        TestLab.refused(() -> lab.run("1 g", "", "table: {run: 2026-0009}"), "no record '2026-0009'");
        lab.save("1 g", "2 g");
        TestLab.refused(() -> lab.run("1 g", "", "table: {run: 2026-0002}"), "not a run of readings");
    }

    private Table table(String options) {
        return lab.archive.engine().table(link(options)).table();
    }

    private List<String> warnings(String options) {
        return lab.archive.register().readings(link(options)).provenance().warnings().stream()
                .map(Message::code)
                .toList();
    }

    private void assertRefused(String options, String key) {
        assertEquals(
                "records." + key,
                assertThrows(InputException.class, () -> table(options))
                        .problem()
                        .code());
    }

    private static RunLink link(String options) {
        return RunLink.of("table", YamlNode.typed("table", "{run: " + RUN + options + "}"));
    }

    private static List<String> lines(Table table) {
        List<String> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Column::heading).collect(Collectors.joining(",")));
        IntStream.range(0, table.rowCount())
                .forEach(row -> lines.add(
                        table.columns().stream().map(column -> column.text(row)).collect(Collectors.joining(","))));
        return lines;
    }

    private static Instant at(double seconds) {
        return Instant.ofEpochMilli(Math.round(1000 * seconds));
    }

    private static Reading grams(double time, String channel, double value) {
        return new Reading(
                at(time),
                channel,
                OptionalDouble.of(value / 1000),
                Unit.of("g"),
                Reading.Status.OK,
                "",
                "",
                Optional.empty());
    }

    private static Reading gap(double time, String channel) {
        return new Reading(
                at(time),
                channel,
                OptionalDouble.empty(),
                Unit.of("g"),
                Reading.Status.TIMEOUT,
                "",
                "No reply",
                Optional.empty());
    }

    private static Reading trace(double time, double... samples) {
        return new Reading(
                at(time),
                "signal",
                OptionalDouble.of(1),
                Unit.of("V"),
                Reading.Status.OK,
                "",
                "",
                Optional.of(Waveform.of(-0.5, 0.5, samples)));
    }
}
