package org.meniscus.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.importer.csv.internal.CsvImporter;
import org.meniscus.lab.LabService;
import org.meniscus.lab.Labs;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.report.csv.internal.CsvReport;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.testkit.internal.Weighing;

/** The way from arguments to output and an exit status, in process and on a few real plug-ins. */
class MeniscusTest {
    private record Answer(int status, String out, String err) {}

    private static final String HEAT = """
            procedure: Heat
            instruments:
              heater: {driver: stuck-heater}
            steps:
              - set: {heater.power: 1 W}
              - prompt: Wait
            calculator: weighing
            inputs: {gross: 2 g, tare: 1 g}
            """;

    @TempDir
    Path work;

    @Test
    void aResultGoesToStandardOutputAndItsFilesIntoTheWorkingFolder() {
        Answer answer = run(
                "calc",
                "weighing",
                "gross=5 g",
                "tare=2 g",
                "--save",
                "--operator",
                "Operator 1",
                "--report",
                "out.csv");
        assertEquals(new Answer(0, answer.out(), ""), answer);
        assertTrue(answer.out().contains("Net mass  3 g"), answer.out());
        assertTrue(Files.exists(work.resolve("out.csv")) && Files.exists(work.resolve("lab/records.db")));
        assertTrue(run("record", "list", "--json").out().contains("\"operator\":\"Operator 1\""));
    }

    @Test
    void aStandardIsCorrectedItsRecordIsReviewedAndItIsRetired() throws IOException {
        Files.writeString(
                work.resolve("job.yaml"),
                "calculator: weighing\ninputs: {gross: {standard: W}, tare: {standard: W}}\nconformity: {net: {upper: 3.01 g}}");
        run(
                "standard",
                "add",
                "W",
                "gross=5.000(1) g",
                "tare=2.000(1) g",
                "--certificate",
                "C",
                "--date",
                "2020-01-01",
                "--due",
                "2020-02-01");
        assertEquals(0, run("calc", "job.yaml", "--save").status());
        assertTrue(run("standard", "correct", "W", "gross=5.020(1) g", "--reason", "Misprint")
                .out()
                .contains("2.0000 g"));
        String impact = run("standard", "impact", "W", "--value", "gross").out();
        assertTrue(impact.contains("2026-0001 (draft): conformity of net passed, and would fail."), impact);
        assertTrue(run("record", "list").out().contains("draft, to review"));
        assertTrue(run("record", "show", "2026-0001").out().contains("TO REVIEW: It rests on revision 1"));
        assertTrue(run("record", "show", "2026-0001", "--json").out().contains("records.mark-corrected"));
        assertTrue(run("record", "review", "2026-0001", "--reason", "Told", "--json")
                .out()
                .contains("\"toReview\":[]"));
        assertEquals(0, run("standard", "retire", "W", "--reason", "Lost").status());
        String list = run("standard", "list").out();
        assertTrue(list.contains("RETIRED") && !list.contains("OVERDUE"), list);
        assertEquals(2, run("calc", "job.yaml").status());
        assertEquals(0, run("record", "recompute", "2026-0001").status());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clac|Did you mean calc?",
                "calc weighing --svae|Did you mean --save?",
                "calc weighing gross|is not NAME=VALUE",
                "calc weighing gross=1g gross=2g|gross: It is given twice",
                "record|Name a command",
                "acquire stuck-heater|Give an address",
                "validate --report lab/lab.yaml|a file of the lab's own"
            })
    void badInputIsStatusTwoAndOneLine(String command, String advice) {
        Answer answer = run(command.split(" "));
        assertEquals(new Answer(2, "", answer.err()), answer);
        assertTrue(answer.err().contains(advice) && answer.err().lines().count() == 1, answer.err());
    }

    @Test
    void aReportThatWouldReplaceTheReadingsIsRefusedBeforeAnythingIsSaved() throws IOException {
        String readings = "gross (g),tare (g)\n12,2\n";
        Path file = Files.writeString(work.resolve("readings.csv"), readings);
        assertEquals(
                2,
                run("calc", "weighing", "--table", "readings.csv", "--save", "--report", "readings.csv")
                        .status());
        assertFalse(Files.exists(work.resolve("lab/records.db")));
        assertEquals(
                0, run("calc", "weighing", "--table", "readings.csv", "--save").status());
        assertEquals(2, run("record", "report", "2026-0001", "readings.csv").status());
        assertEquals(readings, Files.readString(file));
    }

    @Test
    void anUnconfirmedSafeStateIsStatusThreeWhateverElseEndedTheRun() throws IOException {
        Files.writeString(work.resolve("heat.yaml"), HEAT);
        // Nobody answers the prompt, which by itself is bad input.
        Answer unanswered = run("run", "heat.yaml");
        assertEquals(3, unanswered.status());
        assertTrue(
                unanswered.err().contains("Standard input has ended")
                        && unanswered.err().contains("safe state was not confirmed"),
                unanswered.err());

        Thread command = Thread.currentThread();
        CompletableFuture<Integer> key = new CompletableFuture<>();
        Answer stopped = run(
                new InputStream() {
                    @Override
                    public int read() {
                        command.interrupt();
                        return key.join();
                    }
                },
                "run",
                "heat.yaml");
        key.complete(-1);
        assertEquals(3, stopped.status());
        assertTrue(stopped.err().contains("The run was stopped."), stopped.err());
    }

    private Answer run(String... arguments) {
        return run(InputStream.nullInputStream(), arguments);
    }

    private Answer run(InputStream in, String... arguments) {
        Plugins plugins =
                new ListedPlugins(List.of(new Weighing(""), new CsvImporter(), new CsvReport(), new StuckHeater()));
        Clock clock = Clock.fixed(Instant.parse("2026-03-31T10:00:00Z"), ZoneOffset.UTC);
        Labs labs = (lab, actor, loading) -> LabService.standalone(
                lab,
                plugins,
                approved -> new LabArchive(new EmbeddedStore().ledger(lab.folder()), approved, lab, clock),
                actor);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = Streams.of(work, Map.of("MENISCUS_LAB", "lab"), in, out, err);
        int status = new Meniscus(() -> labs, "1.0", streams, CtrlC.ofThread()).execute(arguments);
        return new Answer(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** An invented heater that refuses to switch off. */
    @Plugin("stuck-heater")
    static final class StuckHeater implements Driver {
        private static final Parameter POWER = Parameter.quantity("power", "Power", "W");

        @Override
        public DriverDeclaration declaration() {
            return DriverDeclaration.builder("Heater")
                    .channels(POWER)
                    .setPoints(POWER)
                    .safeState("It is off.")
                    .build();
        }

        @Override
        public Device connect(Link link, Settings settings) {
            return new Device() {
                @Override
                public void read(Readout readout) {
                    readout.value(POWER, 1);
                }

                @Override
                public void set(Parameter setPoint, Settings value) {
                    link.query("ON");
                }

                @Override
                public void makeSafe() {
                    throw InstrumentException.refused(link.query("OFF"));
                }
            };
        }

        @Override
        public Simulator simulate(Simulation simulation, Settings settings) {
            return command -> simulation.reply("Stuck.");
        }
    }
}
