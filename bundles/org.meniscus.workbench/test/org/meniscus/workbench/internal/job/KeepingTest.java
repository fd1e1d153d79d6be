package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.LabFolder;
import org.meniscus.job.Job;
import org.meniscus.lab.Actor;
import org.meniscus.lab.LabOutputs;
import org.meniscus.lab.LabService;

/** Drafts on the disk: as job files, and as copies that outlast a crash. */
class KeepingTest {
    private static final Declaration DECLARATION = Declaration.builder("Trial", "Trials", "None.")
            .inputs(Parameter.quantity("mass", "Mass", "g"))
            .tables(TableDeclaration.of("readings", "Readings"))
            .build();
    private static final EditableTable CELLS = new EditableTable(
            List.of(
                    new EditableTable.Heading("a", "g"),
                    new EditableTable.Heading("unused", ""),
                    new EditableTable.Heading("note", "")),
            List.of(List.of("1", "", "x|y, %7C"), List.of("2", "", ""), List.of("3", "", "")));
    /** As the first release wrote it. */
    private static final String SAMPLE = """
            job=1|trial|New job|
            field.0=INPUT|mass|1 g|EXPANDED||2
            field.1=OTHER||2 g|NONE||2
            field.2=DETAIL|item|Weight %7C 17|NONE||2
            example=detail.item
            table.0=readings|r.csv||YSAoZykKMQoyCg\\=\\=
            table.0.option.0=decimal|comma
            table.0.excluded.0=2|Draught
            """;

    private final Path folder;

    KeepingTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void anUnfinishedFormOutlastsACrashButIsNotTakenFromARunningWindow() throws IOException {
        Draft draft = blank().withOther()
                .withReadings("readings", TableSource.typed(CELLS).withExcluded(List.of(2), "Wet"));
        draft = draft.with(draft.fields().get(0).with(new FieldText("1 µg\n", FieldText.Uncertainty.EXPANDED, "", "")));
        Recovery first = new Recovery(folder);
        first.keep(draft, Optional.of(Path.of("job.yaml")));
        assertEquals(Optional.empty(), recover(new Recovery(folder)));

        first.release();
        Recovery second = new Recovery(folder);
        Draft found = recover(second).orElseThrow();
        assertEquals(draft.fields(Field.Section.INPUT), found.fields(Field.Section.INPUT));
        assertEquals(1, found.fields(Field.Section.OTHER).size());
        assertEquals(Optional.of(CELLS), found.readings().get("readings").edited());
        assertEquals(Map.of(2, "Wet"), found.readings().get("readings").excluded());
        assertEquals(Optional.of(Path.of("job.yaml")), found.origin().file());

        second.discard();
        second.release();
        assertEquals(Optional.empty(), recover(new Recovery(folder)));
    }

    @Test
    void aCopyOfTheFirstVersionIsRead() throws IOException {
        Files.writeString(folder.resolve("unsaved-1.properties"), SAMPLE);
        Draft draft = recover(new Recovery(folder)).orElseThrow();
        assertEquals(
                new FieldText("1 g", FieldText.Uncertainty.EXPANDED, "", "2"),
                draft.fields().get(0).stated());
        assertEquals("Weight | 17", draft.exampleDetails().get(0).stated().value());
        DataFile readings = draft.readings().get("readings").open();
        assertEquals("a (g)\n1\n2\n{decimal=comma}", readings.text() + readings.options());
    }

    @Test
    void aCopyThatCannotBeOpenedIsReportedAndKept() throws IOException {
        String later = SAMPLE.replace("job=1", "job=2");
        Path file = Files.writeString(folder.resolve("unsaved-1.properties"), later);
        List<String> problems = new ArrayList<>();
        Recovery recovery = new Recovery(folder);
        assertEquals(Optional.empty(), recovery.start(id -> DECLARATION, problem -> problems.add(problem.text())));
        recovery.keep(blank(), Optional.empty());
        recovery.discard();
        assertTrue(problems.get(0).contains("later version"), problems.toString());
        assertEquals(later, Files.readString(file));
    }

    @Test
    void savingNeverReplacesOtherReadings() throws IOException {
        Files.writeString(folder.resolve("r.csv"), "yesterday");
        Draft draft =
                blank().withReadings("readings", TableSource.of(DataFile.of("elsewhere/r.csv", new byte[] {'x'})));
        for (int times = 0; times < 2; times++) {
            Path job = JobFiles.save(outputs(), draft, folder.resolve("job.yaml"));
            assertEquals("calculator: trial\ntables:\n  readings: r-2.csv\n", Files.readString(job));
        }
        assertEquals("yesterday", Files.readString(folder.resolve("r.csv")));
        assertEquals("x", Files.readString(folder.resolve("r-2.csv")));
    }

    @Test
    void anExclusionStaysWithItsRowWhenOthersGo() throws IOException {
        TableSource source = TableSource.typed(CELLS).withExcluded(List.of(3), "Wet");
        source = source.withBlock(CELLS, 1, 0, List.of(List.of("")));
        Job job = Job.read(
                JobFiles.save(outputs(), blank().withReadings("readings", source), folder.resolve("job.yaml")));
        assertEquals("{exclude: [{row: 2, reason: Wet}]}", job.settings().flow());
        assertEquals(
                "a (g),note\n1,\"x|y, %7C\"\n3,\n", job.tables().get("readings").text());
    }

    private static Draft blank() {
        return Drafts.blank("trial", DECLARATION);
    }

    private static Optional<Draft> recover(Recovery recovery) {
        return recovery.start(id -> DECLARATION, problem -> assertEquals("", problem));
    }

    /** Saving a job needs neither a plug-in nor a record. */
    private static LabOutputs outputs() {
        return LabService.standalone(
                        new LabFolder(Path.of("target", "no-lab")),
                        new OpenJobTest.Echo(),
                        plugins -> {
                            throw new AssertionError("The records were opened");
                        },
                        Actor.UNNAMED)
                .outputs();
    }
}
