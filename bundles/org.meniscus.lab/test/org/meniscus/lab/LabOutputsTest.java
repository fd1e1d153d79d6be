package org.meniscus.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;

class LabOutputsTest {
    @TempDir
    Path work;

    private Path folder;
    private LabService lab;
    private Job job;

    @BeforeEach
    void saveARecord() throws IOException {
        folder = work.resolve("lab");
        job = LabUnderTest.job(work);
        Files.createDirectories(folder);
        ImageIO.write(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                work.resolve("crest.png").toFile());
        Files.writeString(folder.resolve("lab.yaml"), "name: Lab\nlogo: ../crest.png\n");
        try (LabService earlier = new LabUnderTest().open(folder)) {
            earlier.records().save(earlier.calculations().calculate(job));
            earlier.instruments().add(InstrumentSetup.of("heater", "sim:", List.of()), false);
        }
        // Another command, which knows the job's files only from the record.
        lab = new LabUnderTest().open(folder);
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void aRecordsReportLeavesItsReadingsAlone() throws IOException {
        Path readings = work.resolve("readings.csv");
        refused("replaces-input", readings, this::report);
        refused("replaces-input", Files.copy(readings, work.resolve("renamed.csv")), this::report);
        refused("replaces-input", Files.writeString(readings, "16,4\n", StandardOpenOption.APPEND), this::report);
    }

    @Test
    void theReadingsOfAnotherRecordAreLeftAloneToo() throws IOException {
        FinishedCalculation other = lab.calculations()
                .calculate(Job.of("weighing")
                        .withInput("gross", YamlNode.typed("gross", "2 g"))
                        .withInput("tare", YamlNode.typed("tare", "1 g")));
        refused(
                "replaces-input",
                work.resolve("readings.csv"),
                file -> lab.outputs().writeReports(other, List.of(file)));
    }

    @Test
    void anInputIsKnownUnderAnyOfItsNames() throws IOException {
        Job unsaved = LabUnderTest.job(work.resolve("new"));
        Path readings = Files.writeString(work.resolve("new/readings.csv"), "gross (g),tare (g)\n7,2\n");
        Consumer<Path> check = file -> lab.outputs().checkReports(List.of(file), unsaved);
        refused("replaces-input", work.resolve("new/../new/readings.csv"), check);
        refused("replaces-input", Files.createSymbolicLink(work.resolve("soft.html"), readings), check);
        refused("replaces-input", Files.createLink(work.resolve("hard.html"), readings), check);
        refused(
                "replaces-input",
                Files.createSymbolicLink(work.resolve("job.html"), work.resolve("new/job.yaml")),
                check);
    }

    @Test
    void aChartDoesNotReplaceReadingsThatWereOnlyLookedAt() throws IOException {
        Path readings = Files.writeString(work.resolve("today.csv"), "gross (g)\n7\n");
        lab.calculations().readTable(DataFiles.read(readings));
        refused("replaces-input", readings, this::write);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab.yaml", "records.db", "instruments/heater.yaml", "../crest.png"})
    void nothingReplacesAFileOfTheLab(String name) throws IOException {
        Path file = folder.resolve(name);
        refused("replaces-lab-file", file, this::write);
        refused("replaces-lab-file", file, lab.outputs()::writeFaultReport);
        refused("replaces-lab-file", file, named -> lab.outputs().writeJobFile(named, new byte[1]));
        refused("replaces-lab-file", file, named -> lab.plugins().validate(List.of(), Optional.of(named)));
        refused("replaces-lab-file", Files.createSymbolicLink(work.resolve("link.csv"), file), this::report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"records.db-journal", "plugins/removed.txt", "instruments/new.yaml", "spool/a", "LAB.YAML"})
    void norIsOneMadeThatTheLabWouldTakeForItsOwn(String name) throws IOException {
        Path file = Files.createSymbolicLink(work.resolve("door"), folder).resolve(name);
        assertEquals("lab.replaces-lab-file", code(() -> write(file)));
        assertEquals("lab.replaces-lab-file", code(() -> lab.records().backup(file)));
        assertFalse(Files.exists(file));
    }

    @Test
    void jobsAndReadingsThatNothingHasReadYetAreLeftAlone() throws IOException {
        Path readings = Files.writeString(work.resolve("tuesday.csv"), "gross (g),tare (g)\n9,1\n");
        Path next = Files.writeString(work.resolve("tuesday.yaml"), "calculator: weighing\n");
        refused("replaces-table", readings, this::report);
        for (Consumer<Path> output : List.<Consumer<Path>>of(
                lab.outputs()::writeFaultReport,
                named -> lab.plugins().validate(List.of("weighing"), Optional.of(named)))) {
            refused("replaces-table", readings, output);
            refused("replaces-input", next, output);
        }
    }

    @Test
    void aBackupIsNotReplaced() throws IOException {
        Path backup = work.resolve("backup.csv");
        lab.records().backup(backup);
        refused("replaces-database", backup, this::report);
    }

    @Test
    void anEarlierReportIsReplacedAlsoInTheLabsFolder() throws IOException {
        for (Path file : List.of(work.resolve("out.csv"), folder.resolve("out.html"))) {
            report(Files.writeString(file, "old"));
            report(file);
            assertTrue(Files.readString(file).contains("2026-0001"));
        }
    }

    @Test
    void ifOneNameIsRefusedNoReportIsWritten() {
        List<Path> files = List.of(work.resolve("good.html"), work.resolve("readings.csv"));
        assertEquals(
                "lab.replaces-input", code(() -> lab.outputs().writeReports("2026-0001", OptionalInt.empty(), files)));
        assertFalse(Files.exists(files.get(0)));
    }

    @Test
    void aFaultReportHasTheLogAndTheSettingsButNoRecord() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("log")).resolve("meniscus-0.log"), "It failed.");
        Files.copy(work.resolve("readings.csv"), folder.resolve("log/readings.csv"));
        Path file = work.resolve("fault.zip");
        lab.outputs().writeFaultReport(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertEquals(
                    List.of("software.txt", "lab.yaml", "instruments/heater.yaml", "log/meniscus-0.log"),
                    zip.stream().map(ZipEntry::getName).toList());
            String software =
                    new String(zip.getInputStream(zip.getEntry("software.txt")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(
                    software.contains("driver heater") && software.contains(System.getProperty("java.version")),
                    software);
        }
    }

    private void report(Path file) {
        lab.outputs().writeReports("2026-0001", OptionalInt.empty(), List.of(file));
    }

    private void write(Path file) {
        lab.outputs().write(file, new byte[1]);
    }

    private static void refused(String key, Path file, Consumer<Path> output) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertEquals("lab." + key, code(() -> output.accept(file)), file.toString());
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    private static String code(Executable output) {
        return assertThrows(InputException.class, output).problem().code();
    }
}
