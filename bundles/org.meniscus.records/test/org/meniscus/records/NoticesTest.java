package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.message.Message;

/** Records keep codes and act on them, and on no text. */
class NoticesTest {
    private static final String OVERDUE =
            "The standard W was overdue on 2027-01-01: its certificate C1 held until 2026-12-31.";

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

    @Test
    void aRecordGivesBackCodesArgumentsAndPlaces() {
        Message cold = new Message("bath.cold", List.of(Message.plain("3 °C")), List.of(), "It is 3 °C.");
        Message label = new Message("bath.state", List.of(), List.of(), "State");
        lab.installed.put("pair", new Telling(outputs -> {
            outputs.warn(cold.at("Bath"));
            outputs.state(label, cold);
            outputs.check(4, label, false, cold);
        }));
        FinishedCalculation opened =
                lab.records.open(lab.save("1 g", "2 g").record().orElseThrow().id());
        assertEquals(List.of(cold.at("Bath")), opened.notices());
        Statement finding = opened.findings().get(1);
        assertEquals(List.of(label, cold), List.of(finding.labelMessage(), finding.textMessage()));
        Check check = opened.checks().get(0);
        assertEquals(List.of(label, cold), List.of(check.requirement(), check.reason()));
        assertEquals(OptionalInt.of(5), check.row());
        assertEquals(new Check("State, row 5", false, "It is 3 °C."), check);
    }

    @Test
    void aTextThatImitatesAWarningIsHandedOnAsPlainText() {
        lab.installed.put("pair", new Telling(outputs -> {
            outputs.warn(OVERDUE);
            outputs.warn("In the run: " + OVERDUE);
        }));
        String id = lab.issue("1 g", "2 g");
        lab.installed.put("pair", new TestLab.Pair(1));
        assertEquals(2, lab.records.open(id).warnings().size());
        assertEquals(List.of(), lab.records.trace(id, OptionalInt.empty()).notes());
        assertEquals(
                List.of("", ""),
                lab.run("{record: " + id + ", result: sum}", "0 g").notices().stream()
                        .map(Message::code)
                        .toList());
        assertEquals(
                List.of(),
                lab.records
                        .amend(lab.records.open(id), TestLab.job("1 g", "3 g"), "A slip", "Ann")
                        .warnings());
    }

    @Test
    void eachEventHasItsCodeWhateverTheReasonSays() {
        String id = lab.issue("1 g", "2 g");
        lab.records.amend(lab.records.open(id), TestLab.job("1 g", "3 g"), "Approved", "Ann");
        List<Message> events = lab.archive.auditTrail().before(Long.MAX_VALUE, 10).stream()
                .map(AuditTrail.Event::message)
                .toList();
        assertEquals(
                List.of("records.amended", "records.approved", "records.saved"),
                events.stream().map(Message::code).toList());
        assertEquals(List.of("Approved"), Message.texts(events.get(0).arguments()));
    }

    private record Telling(Consumer<Outputs> more) implements Calculator {
        @Override
        public Declaration declaration() {
            return new TestLab.Pair(1).declaration();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            new TestLab.Pair(1).calculate(inputs, outputs);
            more.accept(outputs);
        }
    }
}
