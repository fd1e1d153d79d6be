package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** What a form has no field for: a saved run, and the terms and provenance of a procedure's rows. */
class CarriedDraftTest {
    private static final Declaration DECLARATION =
            Declaration.builder("Trial", "Test", "").otherInputs().build();
    private static final DataFile ROWS = DataFile.of("readings.csv", "x,u x\n1,0.1\n".getBytes(StandardCharsets.UTF_8));
    private static final Term TERM = Term.t(0.1, 4);

    @Test
    void aRunSurvivesTheFormAndACrash() {
        RunLink run = new RunLink("2026-0012", Map.of("channels", "a, b", "column.x", "a"));
        Draft draft = Drafts.of(Job.of("trial").withRunTable(Job.MAIN_TABLE, run), DECLARATION, "");
        assertEquals(Map.of(Job.MAIN_TABLE, run), recovered(draft).job().runTables());
        assertEquals(Map.of(), recovered(draft).job().tables());
    }

    @Test
    void termsAndTheSimulatedMarkSurviveACrash() {
        Job job = recovered(measured()).job();
        Term term = job.carried().quantities().findFirst().orElseThrow().terms().get(0);
        assertEquals(
                List.of(TERM.id(), 0.1, 4.0), List.of(term.id(), term.standardUncertainty(), term.degreesOfFreedom()));
        assertEquals("true", job.settings().get("simulated").orElseThrow().flow());
        assertEquals(
                "By hand.",
                job.settings()
                        .section("certificate")
                        .get("remarks")
                        .orElseThrow()
                        .asText(""));
    }

    @Test
    void editingACellKeepsTheSimulatedMarkAndAnotherFileDoesNot() {
        Draft draft = measured();
        TableSource source = draft.source(Job.MAIN_TABLE).orElseThrow();
        assertTrue(draft.withEditedReadings(Job.MAIN_TABLE, source.withExcluded(List.of(1), "Why"))
                .job()
                .carried()
                .provenance()
                .simulated());

        EditableTable cells = new EditableTable(List.of(new EditableTable.Heading("x", "")), List.of(List.of("2")));
        Job edited = draft.withEditedReadings(Job.MAIN_TABLE, source.withCells(cells, Set.of()))
                .job();
        assertTrue(edited.carried().isEmpty());
        assertTrue(edited.settings().has("simulated"));

        DataFile other = DataFile.of("readings.csv", "x\n2\n".getBytes(StandardCharsets.UTF_8));
        assertEquals(
                "calculator: trial\ntable: readings.csv\n",
                draft.withReadings(Job.MAIN_TABLE, TableSource.of(other)).job().text());
    }

    private static Draft measured() {
        CarriedQuantity cell = new CarriedQuantity(1, Unit.ONE, List.of(TERM), List.of(), Map.of());
        Provenance provenance = Provenance.NONE.withSimulated(true).withRemarks(List.of("By hand."));
        CarriedTable table = new CarriedTable(
                ROWS.name(), CarriedTable.checksum(ROWS), Optional.empty(), Map.of(1, List.of(cell)), provenance);
        return Drafts.of(
                Job.of("trial")
                        .withTable(Job.MAIN_TABLE, ROWS)
                        .withCarried(new CarriedValues(Map.of(), List.of(table))),
                DECLARATION,
                "");
    }

    private static Draft recovered(Draft draft) {
        return Snapshot.read(Snapshot.of(draft, Optional.empty()), calculator -> DECLARATION);
    }
}
