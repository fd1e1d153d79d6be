package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Table;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A record of values that a procedure's steps made: a = 3 W, and b = W and 2 W in two rows, from the standard W. */
class ProvenanceTest {
    private static final String W =
            "id: W, certificate: C-1, date: 2025-03-01, values: {mass: {value: 1 g, u: 2 mg, dof: 9}}";
    private static final Unit GRAM = Unit.of("g");
    private static final DataFile ROWS = TestLab.file("readings.csv", "b (g),u b (g)\n1,0.002\n2,0.004\n");
    private static final DataFile OTHER_ROWS = TestLab.file("readings.csv", "b (g)\n5\n6\n");
    private static final InstrumentUsed BALANCE =
            new InstrumentUsed("balance", "driver", "sim:", "", "S1", Map.of(), true);
    private static final InstrumentUsed SENSOR =
            new InstrumentUsed("sensor", "driver", "tcp:sensor:1", "", "S2", Map.of(), false);
    private static final String LOST = "job.shared-effects-lost";
    private static final Message DOUBT = Provenance.ofTheRun(Message.plain("It drifted."));

    @TempDir
    Path folder;

    private TestLab lab;
    private FinishedCalculation saved;

    @BeforeEach
    void save() {
        lab = new TestLab(folder, "2026-03-02");
        lab.register(W, "");
        lab.register(
                "id: BAL, kind: instrument, serial-number: S1, certificate: B-1, date: 2025-03-01, due: 2026-03-01",
                "");
        try (RunLog log = lab.archive
                .runs()
                .begin(new RunSetup("Steps", List.of(BALANCE, SENSOR), List.of(), Map.of(), List.of()), "Ann")) {
            log.append("balance", List.of(RunsTest.reading(1)));
            log.complete();
        }
        saved = lab.records.save(lab.archive.engine().run(measured(List.of())), "Ann", List.of("2026-0001"));
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void theRecordKeepsTheTermsForRecomputingAndForLaterJobs() {
        // The first row gives 3 W + W and 3 W − W.
        assertEquals(8e-6, TestLab.u(saved, "sum"), 1e-19);
        assertEquals(4e-6, TestLab.u(saved, "difference"), 1e-19);
        assertEquals(
                List.of(),
                lab.records.recompute("2026-0002", OptionalInt.empty()).differences());

        Calculation later = lab.run("{record: 2026-0002, result: sum, row: 1}", "{standard: W}");
        assertEquals(6e-6, TestLab.u(later, "difference"), 1e-19);
        assertEquals(9, TestLab.result(later, "difference").budget().degreesOfFreedom(), 1e-12);
    }

    @Test
    void aJobRebuiltFromItsTextsKeepsAllThatIsUnchanged() {
        FinishedCalculation amended = amend(saved, form("{u: 6 mg, name: calculated a}, {name: more, u: 3 mg}", ROWS));
        assertEquals(Math.hypot(8e-6, 3e-6), TestLab.u(amended, "sum"), 1e-19);
        assertEquals(
                saved.origin().job().carried().provenance(),
                amended.origin().job().carried().provenance());
        assertEquals(saved.traceability(), amended.traceability());
        assertEquals(saved.warnings(), amended.warnings());
        assertEquals(List.of(SENSOR, BALANCE), amended.instruments());
        assertEquals("Typed by hand.", amended.details().get("remarks"));
        assertTrue(amended.simulated());
    }

    @Test
    void replacingATableOrAnInputDropsJustWhatCameWithIt() {
        assertEquals(2, saved.warnings().size());
        FinishedCalculation second = amend(saved, saved.origin().job().withTable(Job.MAIN_TABLE, OTHER_ROWS));
        assertEquals(List.of(SENSOR), second.instruments());
        assertEquals(
                List.of(List.of("a of step")),
                second.traceability().stream().map(Reference::inputs).toList());
        assertEquals(List.of(LOST), codes(second));
        assertFalse(second.details().containsKey("remarks"));
        assertEquals(6e-6, TestLab.u(second, "sum"), 1e-19);
        assertEquals(
                1, lab.records.trace("2026-0002", OptionalInt.empty()).runs().size());
        // The run had a simulator, which may have set the conditions for its real sensor.
        assertTrue(second.simulated());

        FinishedCalculation third = amend(second, second.origin().job().withInput("a", YamlNode.typed("a", "3.1 g")));
        assertEquals(List.of(LOST), codes(third));
        assertEquals(List.of(), third.instruments());
        assertEquals(List.of(), third.traceability());
        assertEquals(
                List.of(), lab.records.trace("2026-0002", OptionalInt.empty()).runs());
        assertFalse(third.simulated());
        assertFalse(third.job().contains("simulated"));
        assertEquals(List.of(), lab.standards.impact("W", "", "1 mg", "").get(0).records());

        Job later = third.origin().job().withTable(Job.MAIN_TABLE, TestLab.file("third.csv", "b (g)\n7\n"));
        assertEquals(List.of(LOST), codes(amend(third, later)));
    }

    @Test
    void aTableWithACellCorrectedKeepsItsTermsAndItsOrigin() {
        FinishedCalculation amended = amend(saved, withRows("1.1,0.002\n2.0,0.004\n"));
        assertEquals(4.1e-3, TestLab.result(amended, "sum").value(), 1e-17);
        // As independent terms, 6 mg and 2 mg would give 6.3 mg, and 6 mg and 4 mg would give 7.2 mg.
        assertArrayEquals(
                new double[] {8e-6, 4e-6, 10e-6, 2e-6},
                amended.results().stream()
                        .mapToDouble(result -> result.budget().standardUncertainty())
                        .toArray(),
                1e-19);
        assertEquals(saved.traceability(), amended.traceability());
        assertEquals(saved.instruments(), amended.instruments());
        assertTrue(amended.simulated());
        assertFalse(codes(amended).contains(LOST));
        assertTrue(amended.warnings().stream().anyMatch(text -> text.endsWith(": b (g) in row 1, from '1' to '1.1'.")));
        assertArrayEquals(
                new double[] {4e-6, 2e-6, 5e-6, 1e-6}, shifts(affected().get(0)), 1e-19);
    }

    @Test
    void otherReadingsOrUncertaintiesInTheSameColumnsAreNoCorrection() {
        for (String rows : List.of("1.1,0.002\n2.1,0.004\n", "1,0.002\n2,0.005\n")) {
            FinishedCalculation preview = lab.records.previewAmendment(saved, withRows(rows), fraction -> {});
            assertEquals(Math.hypot(6e-6, 2e-6), TestLab.u(preview, "sum"), 1e-19);
            assertEquals(List.of(LOST), codes(preview));
            assertEquals(List.of(SENSOR), preview.instruments());
        }
    }

    @Test
    void aSavedRunInPlaceOfTheTableWarnsToo() {
        Job job = saved.origin().job().withRunTable(Job.MAIN_TABLE, new RunLink("2026-0001", Map.of()));
        assertEquals(
                List.of(LOST),
                job.withLossesNoted().carried().provenance().warnings().stream()
                        .map(Message::code)
                        .toList());
    }

    @Test
    void undoingAnAmendmentBringsTheProvenanceBack() {
        FinishedCalculation second = amend(saved, TestLab.job("3.1 g", "").withTable(Job.MAIN_TABLE, OTHER_ROWS));
        assertEquals(List.of(), affected());
        Job exported = saved.origin().job();
        FinishedCalculation third =
                amend(second, exported.withCarried(exported.carried().withEachProvenance(own -> Provenance.NONE)));
        assertEquals(8e-6, TestLab.u(third, "sum"), 1e-19);
        assertEquals(saved.traceability(), third.traceability());
        assertEquals(saved.warnings(), third.warnings());
        assertEquals(List.of("2026-0001"), third.origin().runs());
        assertArrayEquals(
                new double[] {4e-6, 2e-6, 5e-6, 1e-6}, shifts(affected().get(0)), 1e-19);
    }

    @Test
    void theLastApprovedRevisionIsAffectedUntilAnotherIsApproved() {
        lab.records.approve("2026-0002", 1, "Ben");
        amend(saved, TestLab.job("3.1 g", "").withTable(Job.MAIN_TABLE, OTHER_ROWS));
        assertEquals(
                List.of("last approved, revision 1"),
                affected().stream().map(Impact.Affected::status).toList());
        assertArrayEquals(
                new double[] {4e-6, 2e-6, 5e-6, 1e-6}, shifts(affected().get(0)), 1e-19);
        lab.records.approve("2026-0002", 2, "Ben");
        assertEquals(List.of(), affected());
    }

    @Test
    void sensitivitiesThatCancelLeaveNoShift() {
        // In floating point, 0.1 + 0.2 is not 0.3.
        Job job = TestLab.job("{value: 1 g, u: 1 mg}", "{value: 1 g, u: 1 mg}");
        CarriedValues values = new CarriedValues(
                Map.of("a", exactInput(job, "a", 0.1 + 0.2), "b", exactInput(job, "b", 0.3)), List.of());
        lab.records.save(lab.archive.engine().run(job.withCarried(values)), "Ann");
        double[] shifts = shifts(affected().get(1));
        assertEquals(0.6e-6, shifts[0], 1e-19);
        assertEquals(0, shifts[1]);
    }

    @Test
    void theTraceListsAsStatedOnlyWhatTheRunDidNotGive() {
        assertEquals(
                List.of(), lab.records.trace("2026-0002", OptionalInt.empty()).stated());
        amend(saved, form("{u: 6 mg, name: calculated a}, {name: more, u: 3 mg}", ROWS));
        assertEquals(
                List.of("a"),
                lab.records.trace("2026-0002", OptionalInt.empty()).stated());
    }

    @Test
    void aCorrectionReachesThroughTheStepsAndUpTheChain() {
        lab.save("{record: 2026-0002, result: sum, row: 2}", "{standard: W}");
        List<Impact.Affected> affected =
                lab.standards.impact("W", "", "1 mg", "").get(0).records();
        assertArrayEquals(new double[] {4e-6, 2e-6, 5e-6, 1e-6}, shifts(affected.get(0)), 1e-19);
        assertArrayEquals(new double[] {6e-6, 4e-6}, shifts(affected.get(1)), 1e-19);
        assertEquals(
                List.of(List.of(), List.of()),
                affected.stream().map(Impact.Affected::unknown).toList());
        assertEquals(
                List.of("2026-0002 the readings of balance"),
                lab.standards.impact("BAL", "", "", "").get(0).records().get(0).unknown());
    }

    @Test
    void aStandardWhoseWayCannotBeFollowedIsNamedAsUnknown() {
        lab.records.save(lab.archive.engine().run(measured(List.of(link()))), "Ann", List.of("2026-0001"));
        assertEquals(
                List.of("2026-0003 a of step", "2026-0003 b of step"),
                lab.standards
                        .impact("W", "", "1 mg", "")
                        .get(0)
                        .records()
                        .get(1)
                        .unknown());
    }

    @Test
    void aRecordOfFormatOneLosesItsRunWithTheLastValueThatCameFromIt(@TempDir Path old) throws IOException {
        Files.copy(Path.of("../../releng/frozen/format-1/lab/records.db"), old.resolve("records.db"));
        try (TestLab first = new TestLab(old, "2026-12-30")) {
            first.installed.put("model", new AnySum());
            first.installed.put("mass-comparison", new AnySum());
            FinishedCalculation basis = first.records.open("2026-0014");
            Job job = basis.origin().job();
            job = job.withSettings(job.settings().without("correlations"))
                    .withInput("half", YamlNode.typed("half", "1 K"));
            FinishedCalculation kept = first.records.amend(basis, job, "A slip", "Ann");
            assertEquals(basis.traceability(), kept.traceability());
            assertEquals(basis.instruments(), kept.instruments());
            assertEquals(basis.notices().stream().filter(Provenance::isOfTheRun).toList(), kept.notices());
            assertTrue(kept.simulated());
            assertTrue(first.standards
                    .impact("OFFSET", "", "", "")
                    .get(0)
                    .records()
                    .get(0)
                    .unknown()
                    .contains("2026-0014 offset of model"));

            Job typed = kept.origin().job().withInput("corrected", YamlNode.typed("corrected", "2 K"));
            assertWithoutRun(first, first.records.amend(kept, typed, "Measured again", "Ann"));

            FinishedCalculation weighing = first.records.open("2026-0012");
            assertTrue(first.records.jobToAmend(weighing).carried().provenance().simulated());
            Job plain = Job.of("mass-comparison")
                    .withInput("y", YamlNode.typed("y", "1 K"))
                    .withSettings(weighing.origin().job().settings());
            Job sameRows = plain.withTable(
                    "rows", weighing.origin().job().tables().values().iterator().next());
            FinishedCalculation preview = first.records.previewAmendment(weighing, sameRows, fraction -> {});
            assertEquals(weighing.instruments(), preview.instruments());
            assertTrue(preview.simulated());
            Job marked = plain.withTable("rows", OTHER_ROWS)
                    .withCarried(first.records.jobToAmend(weighing).carried());
            assertTrue(first.records
                    .previewAmendment(weighing, marked, fraction -> {})
                    .simulated());
            assertWithoutRun(
                    first, first.records.amend(weighing, plain.withTable("rows", OTHER_ROWS), "Real readings", "Ann"));
        }
    }

    private static void assertWithoutRun(TestLab lab, FinishedCalculation amended) {
        assertFalse(amended.simulated());
        assertEquals(List.of(), amended.instruments());
        assertEquals(List.of(), amended.traceability());
        assertEquals(
                List.of(),
                amended.notices().stream().filter(Provenance::isOfTheRun).toList());
        assertEquals(
                List.of(),
                lab.records
                        .trace(amended.record().orElseThrow().id(), OptionalInt.empty())
                        .runs());
    }

    /** Saves it, and holds the record against the preview. */
    private FinishedCalculation amend(FinishedCalculation basis, Job job) {
        FinishedCalculation preview = lab.records.previewAmendment(basis, job, fraction -> {});
        FinishedCalculation amended = lab.records.amend(basis, job, "A slip", "Ann");
        assertEquals(List.of(), Difference.between(preview, amended));
        assertEquals(preview.origin().runs(), amended.origin().runs());
        assertEquals(
                List.of(),
                lab.records.recompute("2026-0002", OptionalInt.empty()).differences());
        return amended;
    }

    private Job withRows(String rows) {
        return saved.origin().job().withTable(Job.MAIN_TABLE, TestLab.file("fixed.csv", "b (g),u b (g)\n" + rows));
    }

    private CarriedInput exactInput(Job job, String name, double slope) {
        CarriedQuantity value = new CarriedQuantity(1e-3, GRAM, List.of(), List.of(), Map.of(link(), slope));
        return new CarriedInput(job.inputs().section(name).without("u"), Optional.of(value), step(name + " of step"));
    }

    private List<Impact.Affected> affected() {
        return lab.standards.impact("W", "", "1 mg", "").get(0).records();
    }

    private static List<String> codes(Calculation calculation) {
        return calculation.notices().stream().map(Message::code).toList();
    }

    private static Job form(String components, DataFile rows) {
        return TestLab.job("{value: 3 g, components: [" + components + "]}", "").withTable(Job.MAIN_TABLE, rows);
    }

    private Job measured(List<InputLink> untraced) {
        Job job = form("{name: calculated a, u: 6 mg}", ROWS);
        Provenance ofInput = step("a of step").withInstruments(List.of(SENSOR)).withUntraced(untraced);
        Provenance ofRows = step("b of step")
                .withInstruments(List.of(BALANCE))
                .withWarnings(List.of(DOUBT))
                .withRemarks(List.of("Typed by hand."));
        Table values = Table.of(
                "readings.csv",
                List.of(
                        ValueText.column("b", GRAM, new double[] {1e-3, 2e-3}),
                        ValueText.column("u b", GRAM, new double[] {2e-6, 4e-6})));
        return job.withCarried(new CarriedValues(
                Map.of("a", new CarriedInput(job.inputs().section("a"), Optional.of(times(3)), ofInput)),
                List.of(new CarriedTable(
                        ROWS.name(),
                        CarriedTable.checksum(ROWS),
                        Optional.of(values),
                        Map.of(1, List.of(times(1), times(2))),
                        ofRows))));
    }

    private Provenance step(String input) {
        return Provenance.NONE.withReferences(
                List.of(standard().reference().giving(List.of(input))),
                List.of(new Provenance.StepInput(input, link())));
    }

    private CarriedQuantity times(double factor) {
        Term term = standard().values().get(0).quantity().terms().get(0);
        return new CarriedQuantity(factor * 1e-3, GRAM, List.of(term.times(factor)), List.of(), Map.of(link(), factor));
    }

    private Standard standard() {
        return lab.standards.history("W").get(0);
    }

    private static InputLink link() {
        return InputLink.of("a", YamlNode.typed("a", "{standard: W, value: mass, revision: 1}"));
    }

    private static double[] shifts(Impact.Affected affected) {
        return affected.moves().stream().mapToDouble(Impact.Move::shift).toArray();
    }

    /** Stands in for the calculators of the first release's records. It takes any inputs, and adds them. */
    private static final class AnySum implements Calculator {
        private static final Parameter MODEL = Parameter.lines("model", "Model").withDefault("none");

        @Override
        public Declaration declaration() {
            return Declaration.builder("Sum", "Test", "Adds.")
                    .inputs(MODEL)
                    .otherInputs()
                    .tables(TableDeclaration.of("rows", "Rows").optional())
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            outputs.state("Model", inputs.text(MODEL));
            outputs.result(
                    Parameter.anyQuantity("y", "Sum"),
                    Quantity.sum(inputs.otherNames().stream().map(inputs::other).toList()));
        }
    }
}
