package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.List;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Reference;
import org.meniscus.uncertainty.message.Message;

/** The warnings that go on from a record into the records that rest on it. */
public final class InheritedWarnings {
    private static final List<String> OVERDUE =
            List.of(MESSAGES.code("standard-overdue"), MESSAGES.code("instrument-overdue"));

    private InheritedWarnings() {}

    static Message overdueStandard(Reference standard, LocalDate day) {
        return MESSAGES.get(
                "standard-overdue",
                standard.id(),
                day,
                standard.certificate(),
                standard.due().orElseThrow());
    }

    static Message overdueInstrument(Reference instrument, LocalDate day) {
        return MESSAGES.get(
                "instrument-overdue",
                instrument.id(),
                day,
                instrument.certificate(),
                instrument.due().orElseThrow());
    }

    /** What was overdue for this record or further down its chain. Each names the record where that was so. */
    static List<Message> forDependents(Calculation saved) {
        Message place = MESSAGES.get("in-record", saved.record().orElseThrow().id());
        return saved.notices().stream()
                .filter(warning -> OVERDUE.contains(warning.code()))
                .map(warning -> isAt(warning, place.code()) ? warning : warning.at(place))
                .toList();
    }

    /** What was overdue for this record itself. */
    static List<Message> ownOverdue(Calculation saved) {
        return saved.notices().stream()
                .filter(warning -> OVERDUE.contains(warning.code()) && !isAt(warning, MESSAGES.code("in-record")))
                .toList();
    }

    private static boolean isAt(Message warning, String widestPlace) {
        return !warning.place().isEmpty() && warning.place().get(0).code().equals(widestPlace);
    }
}
