package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.records.TestLab.job;
import static org.meniscus.records.TestLab.refused;
import static org.meniscus.records.TestLab.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Plot;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.StatementRule;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.message.Message;

class RecordsTest {
    private static final String ID = "2026-0001";

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() {
        lab = new TestLab(folder, "2026-03-02");
    }

    @AfterEach
    void close() {
        lab.close();
    }

    private List<String> ids(Query query) {
        return lab.records.search(query).records().stream()
                .map(RecordSummary::id)
                .toList();
    }

    @Test
    void givesBackAllThatWasSavedWithoutItsPlugIns() throws IOException {
        Files.writeString(
                folder.resolve("lab.yaml"),
                "name: Лаборатория\ncountry: BG\ncapabilities: [{calculator: pair, result: sum, U: 1 g}]");
        FinishedCalculation run = lab.run(
                "{readings: [1.0, 1.2, 1.1], unit: g, components: {x: {half-width: 0.1 g, distribution: trapezoidal, beta: 0.5}}}",
                "",
                "table: b.csv",
                "monte-carlo: {trials: 10000}",
                "conformity: {sum: {upper: 0.003 kg}}",
                "units: {sum: mg}",
                "certificate: {customer: \"O'Neil\\t; DROP TABLE entry; --\"}");
        lab.records.save(run, "Ann");
        lab.installed.clear();
        Files.delete(folder.resolve("lab.yaml"));

        FinishedCalculation saved = lab.records.open(ID);
        assertEquals(List.of(), Difference.between(run, saved));
        assertEquals(4, saved.results().size());
        for (int i = 0; i < 4; i++) {
            Result before = run.results().get(i);
            Result after = saved.results().get(i);
            assertEquals(
                    List.of(
                            before.value(),
                            before.expandedUncertainty(),
                            before.budget().degreesOfFreedom(),
                            before.unit(),
                            before.row(),
                            before.monteCarlo(),
                            before.conformity()),
                    List.of(
                            after.value(),
                            after.expandedUncertainty(),
                            after.budget().degreesOfFreedom(),
                            after.unit(),
                            after.row(),
                            after.monteCarlo(),
                            after.conformity()));
            assertEquals(1, before.budget().correlation(after.budget()), 1e-14);
        }
        assertEquals(
                List.of(
                        run.job(),
                        run.details(),
                        run.time(),
                        run.method(),
                        run.sources(),
                        run.checksums(),
                        run.plots().size()),
                List.of(
                        saved.job(),
                        saved.details(),
                        saved.time(),
                        saved.method(),
                        saved.sources(),
                        saved.checksums(),
                        saved.plots().size()));
        Plot plot = saved.plots().get(0);
        assertEquals(
                List.of(Double.NaN, 2.0, 1.5),
                List.of(
                        plot.series().get(0).y(1),
                        plot.series().get(0).error(1),
                        plot.markers().get(0).position()));
        assertEquals(
                "b (g),u b (g)\n1.50,0.01\n2.50,0.02\n",
                saved.origin().job().tables().get("").text());
        assertTrue(saved.origin().job().source().orElseThrow().text().startsWith("# A comment"));
        assertTrue(Message.texts(saved.origin().files().get("").notes()).contains("Split at commas."));
        assertEquals("Лаборатория", saved.lab().name());
        refused(() -> lab.records.recompute(ID, OptionalInt.empty()), "not installed");
    }

    @Test
    void anAmendmentIsANewDraftThatLeavesTheOldRevision() {
        lab.issue("1 g", "2.00(1) g");
        FinishedCalculation first = lab.records.open(ID);
        assertFalse(first.isDraft());
        refused(() -> lab.records.approve(ID, 1, "Cy"), "already, by Ben");
        refused(() -> lab.records.amend(first, job("3 g", "2.00(1) g"), " ", "Cy"), "why");
        refused(() -> lab.records.amend(first, first.origin().job(), "None", "Cy"), "Nothing");
        refused(() -> lab.records.amend(first, job("{record: 2026-0001, result: sum}", "1 g"), "Loop", "Cy"), "itself");

        FinishedCalculation second = lab.records.amend(first, job("3 g", "2.00(1) g"), "Misread", "Cy");
        assertTrue(second.isDraft());
        assertEquals(
                Optional.of(new RecordIdentity.Replacement(1, "Misread")),
                second.record().orElseThrow().replaces());
        assertEquals(
                new Difference(Difference.Part.JOB, "input a", "1 g", "3 g"),
                Difference.between(first, second).get(0));
        FinishedCalculation old = lab.records.open(ID, OptionalInt.of(1));
        assertEquals(0.003, result(old, "sum").value(), 1e-18);
        assertEquals(OptionalInt.of(2), old.record().orElseThrow().supersededBy());
        assertEquals(
                List.of("superseded Ann", "draft Cy"),
                lab.records.revisions(ID).stream()
                        .map(each -> each.status().text() + " " + each.operator())
                        .toList());

        refused(() -> lab.records.amend(first, job("4 g", "2.00(1) g"), "Meanwhile", "Di"), "superseded");
        refused(() -> lab.records.approve(ID, 1, "Di"), "superseded");
        assertEquals(
                List.of("Amended: Misread", "Approved", "Saved: Pair"),
                lab.archive.auditTrail().before(Long.MAX_VALUE, 9).stream()
                        .map(AuditTrail.Event::text)
                        .toList());
    }

    @Test
    void recomputingShowsAChangeFarBelowTheLastDigit() {
        lab.save("1 g", "2.00(1) g", "monte-carlo: {trials: 10000}");
        assertEquals(List.of(), lab.records.recompute(ID, OptionalInt.empty()).differences());
        lab.installed.put("pair", new TestLab.Pair(1 + 1e-9));
        List<Difference> differences =
                lab.records.recompute(ID, OptionalInt.empty()).differences();
        assertEquals("sum, unrounded", differences.get(0).what());
        assertFalse(Difference.reproduces(differences));
    }

    @Test
    void searchesAndPages() {
        lab.issue("1 g", "1 g", "certificate: {customer: Müller 100%}");
        lab.save("1 g", "1 g", "certificate: {customer: Müller 1000}");
        lab.archive
                .runs()
                .begin(new RunSetup("Run", List.of(), List.of(), Map.of(), List.of()), "Ann")
                .complete();
        lab.records.amend(
                lab.records.open("2026-0002"), job("1 g", "1 g", "certificate: {customer: Meier}"), "Name", "Ann");
        try (TestLab later = new TestLab(folder, "2027-01-01")) {
            later.save("1 g", "1 g");
        }
        Query.Page page = lab.records.search(Query.of("", 3));
        assertEquals(List.of("2027-0001", "2026-0002", "2026-0003"), ids(Query.of("", 3)));
        assertEquals(List.of(ID), ids(page.next().orElseThrow()));
        assertEquals(Optional.empty(), lab.records.search(Query.of("", 4)).next());
        assertEquals(List.of(ID), ids(Query.of("MÜLLER pair", 9)));
        assertEquals(List.of(ID), ids(Query.of("%", 9)));
        assertEquals(List.of(), ids(Query.of("' OR 1=1 --", 9)));
        Optional<LocalDate> day = Optional.of(LocalDate.of(2026, 3, 2));
        assertEquals(List.of("2026-0002"), ids(new Query("", "pair", Query.Only.DRAFTS, day, day, "", 9)));
        assertEquals(List.of(ID), ids(new Query("", "", Query.Only.APPROVED, day, day, "", 9)));
        assertEquals(List.of("2026-0003"), ids(new Query("", "", Query.Only.RUNS, day, day, "", 9)));
        assertEquals(List.of(), ids(new Query("", "pai", Query.Only.ALL, day, day, "", 9)));
    }

    @Test
    void readingMakesNoDatabase() {
        assertEquals(List.of(), ids(Query.of("", 9)));
        refused(() -> lab.records.open(ID), "no record");
        assertEquals(0, lab.archive.verify("").entries());
        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void theAuditTrailTakesOtherEvents() {
        lab.archive.auditTrail().append("plug-in", "com.example", event("Installed"), "Ann");
        lab.archive.auditTrail().append("plug-in", "com.example", event("Removed"), "Ben");
        assertEquals(
                List.of("Ann Installed", "Ben Removed"),
                lab.archive.auditTrail().about("plug-in", "com.example").stream()
                        .map(event -> event.by() + " " + event.text())
                        .toList());
        assertEquals(2, lab.archive.verify("").entries());
        assertThrows(
                IllegalArgumentException.class,
                () -> lab.archive.auditTrail().append("approval", ID, event("Approved"), ""));
        assertThrows(
                IllegalArgumentException.class,
                () -> lab.archive.auditTrail().append("plug-in", "com.example", Message.plain("Installed"), ""));
    }

    private static Message event(String text) {
        return new Message("test.event", List.of(), List.of(), text);
    }

    @Test
    void theLabsStatementIsSavedWithTheRecordAndAJobOverridesIt() throws Exception {
        Files.writeString(folder.resolve("lab.yaml"), "statement: {from: monte-carlo, k: 3, round: up}");
        String a = "{value: 1 g, half-width: 0.1 g}";
        FinishedCalculation run =
                lab.run(a, "2 g", "statement: {dof: truncated, k: auto}", "monte-carlo: {trials: 100000}");
        lab.records.save(run, "Ann");
        assertEquals(3, lab.run(a, "2 g").results().get(0).coverageFactor());
        assertEquals(
                StatementRule.Basis.MONTE_CARLO,
                lab.run(a, "2 g", "coverage: 0.9")
                        .results()
                        .get(0)
                        .statementRule()
                        .basis());
        assertEquals(
                0.9 * Math.sqrt(3),
                lab.run(a, "2 g", "coverage: 0.9").results().get(0).coverageFactor(),
                0.01);
        Files.delete(folder.resolve("lab.yaml"));

        FinishedCalculation saved = lab.records.open(ID);
        Result sum = saved.results().get(0);
        assertEquals(
                new StatementRule(StatementRule.Basis.MONTE_CARLO, OptionalDouble.empty(), true, true),
                sum.statementRule());
        assertEquals("(0.003000 ± 0.000096) kg", sum.rounded().toString());
        assertEquals(List.of(), Difference.between(run, saved));
        assertEquals(
                run.origin().lab().statement().flow(),
                saved.origin().lab().statement().flow());
    }
}
