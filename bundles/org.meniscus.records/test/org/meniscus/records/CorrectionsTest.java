package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.records.TestLab.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.calc.model.internal.ModelCalculator;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.importer.csv.internal.CsvImporter;
import org.meniscus.records.internal.VersionOneChanges;
import org.meniscus.uncertainty.message.Message;

/** On a copy of the lab that the first release wrote. The script beside that lab tells what each record is. */
class CorrectionsTest {
    private static final String WEIGHT = "2026-0001";
    private static final String ON_NET = "2026-0003";

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() throws IOException {
        Files.copy(Path.of("../../releng/frozen/format-1/lab/records.db"), folder.resolve("records.db"));
        lab = new TestLab(folder, "2026-12-26");
        lab.installed.remove("commas");
        lab.installed.put("csv", new CsvImporter());
        lab.installed.put("mass-comparison", new MassComparison());
        lab.installed.put("model", new ModelCalculator());
    }

    @AfterEach
    void close() {
        lab.close();
    }

    @Test
    void aRecordThatOnlyGainsWarningsIsReproduced() {
        for (String id : List.of(ON_NET, "2026-0004")) {
            Recomputation again = recompute(id);
            assertEquals(Recomputation.Outcome.EXTENDED, again.outcome(), again.toString());
            assertTrue(again.isReproduced());
            assertTrue(again.differences().toString().contains("The check 'Light container' failed."));
            assertEquals(List.of(), again.corrections());
        }
    }

    @Test
    void aChangedFigureIsExplainedByTheCorrectionsThatApply() {
        Recomputation again = recompute(WEIGHT);
        assertFalse(again.isReproduced());
        assertEquals(List.of("calc.mass.corrected-class", "records.corrected-capability"), codes(again.corrections()));
    }

    @Test
    void aRefusalIsADifferenceAndAnUnknownCauseIsSaidToBeUnknown() {
        lab.installed.put("model", new Refusing(false));
        assertEquals(
                List.of("records.now-refused", "records.unexplained"),
                codes(recompute(ON_NET).explanation()));
        lab.installed.put("model", new Refusing(true));
        Recomputation again = recompute(ON_NET);
        assertTrue(again.isAffected());
        assertEquals(List.of(Message.plain("It is refused.")), again.corrections());
    }

    @Test
    void aMissingImporterIsNoRefusal() {
        lab.installed.remove("csv");
        refused(() -> recompute(WEIGHT), "not installed");
    }

    @Test
    void listsChangedRestingAndUncheckedRecordsAndSavesNothing() {
        String throughStandard = lab.issue("{standard: W200}", "1.0(1) g");
        String head = lab.archive.verify("").head();
        AffectedRecords found = lab.records.affected();
        assertEquals(
                List.of("2026-0012", WEIGHT),
                found.changed().stream().map(each -> each.record().id()).toList(),
                found.toString());
        assertEquals(
                List.of(throughStandard + " [2026-0001]", "2026-0004 [2026-0001]"),
                found.resting().stream()
                        .map(each -> each.record().id() + " " + each.on())
                        .toList());
        assertEquals(
                List.of("2026-0002"),
                found.unchecked().stream().map(each -> each.record().id()).toList());
        assertEquals(6, found.checked());
        assertEquals(head, lab.archive.verify("").head());
    }

    @Test
    void theLastBitsOfAnExactResultAreNoChange() {
        FinishedCalculation saved = lab.run("2 g", "1 g");
        assertEquals(Recomputation.Outcome.EXTENDED, withGain(saved, 1 + 1e-14));
        assertEquals(Recomputation.Outcome.CHANGED, withGain(saved, 1 + 1e-8));
    }

    @Test
    void aCheckMayGainWordsButKeepsItsVerdictAndFigures() {
        FinishedCalculation any = lab.run("2 g", "1 g");
        Function<String, Recomputation.Outcome> ofCheck = now -> VersionOneChanges.outcome(
                any, any, List.of(new Difference(Difference.Part.REPORT, "check class", "passed: U = 0.20 mg.", now)));
        assertEquals(Recomputation.Outcome.EXTENDED, ofCheck.apply("passed: U = 0.20 mg. Cycles: 4."));
        for (String now : List.of("FAILED: U = 0.20 mg. Cycles: 1.", "passed: U = 0.21 mg.", "")) {
            assertEquals(Recomputation.Outcome.CHANGED, ofCheck.apply(now), now);
        }
    }

    private Recomputation.Outcome withGain(FinishedCalculation saved, double gain) {
        lab.installed.put("pair", new TestLab.Pair(gain));
        FinishedCalculation now = lab.run("2 g", "1 g");
        return VersionOneChanges.outcome(saved, now, Difference.between(saved, now));
    }

    private Recomputation recompute(String id) {
        return lab.records.recompute(id, OptionalInt.empty());
    }

    private static List<String> codes(List<Message> messages) {
        return messages.stream().map(Message::code).toList();
    }

    private record Refusing(boolean declared) implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Refusing", "Test", "Refuses.")
                    .inputs(Parameter.lines("model", "Model"))
                    .otherInputs()
                    .correction(Message.plain("It is refused."), job -> declared && job.isRefusedWith("test.no"))
                    .correction(Message.plain("A figure changes."), job -> true)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            throw new InputException(new Message("test.no", List.of(), List.of(), "No."));
        }
    }
}
