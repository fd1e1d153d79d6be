package org.meniscus.records.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Check;
import org.meniscus.uncertainty.message.Message;

/** The texts are worded as the first release wrote them. */
class VersionOneTextsTest {
    private static final String OVERDUE = " W was overdue on 2027-01-01: its certificate C: 1 held until 2026-12-31.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The standard                                         | records.standard-overdue   | []
            In the run: The instrument                           | records.instrument-overdue | [job.in-the-run]
            In the run: mass-comparison: The standard            | records.standard-overdue   | [job.in-the-run, ]
            In the record 2026-0001: In the run: The instrument  | records.instrument-overdue | [records.in-record, job.in-the-run]
            """)
    void findsAnOverdueWarningAndItsPlaces(String start, String code, String places) {
        Message warning = VersionOneTexts.warning(start + OVERDUE);
        assertEquals(start + OVERDUE, warning.text());
        assertEquals(code, warning.code());
        assertEquals(List.of("W", "2027-01-01", "C: 1", "2026-12-31"), Message.texts(warning.arguments()));
        assertEquals(
                places, warning.place().stream().map(Message::code).toList().toString());
    }

    @Test
    void leavesAnyOtherWarningPlain() {
        String text = "Row 2: The scan" + OVERDUE;
        assertEquals(Message.plain(text), VersionOneTexts.warning(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record     | Saved: Pair                                         | records.saved             | [Pair]
            record     | Amended: Saved: Pair                                | records.amended           | [Saved: Pair]
            record     | Begun: Oven                                         | records.run-begun         | [Oven]
            approval   | Approved                                            | records.approved          | []
            standard   | Registered                                          | records.registered        | []
            standard   | Revised: Registered                                 | records.revised           | [Registered]
            end of run | Ended, complete, after 3 readings.                  | records.run-ended         | [complete, 3]
            end of run | Ended, failed, after 0 readings. No reply.          | records.run-ended-because | [failed, 0, No reply.]
            plug-in    | installed 1.0.0, SHA-256 ab                         | install.installed         | [1.0.0, ab]
            plug-in    | removed 1.0.0, SHA-256 unknown                      | install.removed           | [1.0.0, unknown]
            plug-in    | approved 1.0.0, SHA-256 ab                          | install.approved          | [1.0.0, ab]
            plug-in    | approved 1.0.0, SHA-256 ab: 2.0.0, SHA-256 cd       | install.approved-because  | [1.0.0, ab, 2.0.0, SHA-256 cd]
            plug-in    | approval revoked for 1.0.0, SHA-256 ab              | install.revoked           | [1.0.0, ab]
            plug-in    | approval revoked for 1.0.0, SHA-256 ab: approved    | install.revoked-because   | [1.0.0, ab, approved]
            plug-in    | FAILED: 1 of 2 examples give the expected values. Report: SHA-256 ab | install.validated | [FAILED: 1 of 2 examples give the expected values., ab]
            other      | approved 1.0.0, SHA-256 ab                          | ''                        | []
            """)
    void givesAnEventItsCode(String kind, String text, String code, String arguments) {
        Message event = VersionOneTexts.event(kind, text);
        assertEquals(
                List.of(text, code, arguments),
                List.of(event.text(), event.code(), event.arguments().toString()));
    }

    @Test
    void findsTheRowAndTheSentencesOfACheck() {
        Check stored = new Check("conformity of y, row 12", true, "The limit is 1.5 g. It holds.");
        Check check = VersionOneTexts.check(stored);
        assertEquals(stored, check);
        assertEquals(OptionalInt.of(12), check.row());
        assertEquals(
                List.of("The limit is 1.5 g.", "It holds."),
                Message.texts(check.reason().parts()));
    }
}
