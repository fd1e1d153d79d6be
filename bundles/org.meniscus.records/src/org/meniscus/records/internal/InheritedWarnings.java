package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.records.Standard;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/** The warnings that go on from a record into the records that rest on it. */
public final class InheritedWarnings {
    private static final List<String> OVERDUE =
            List.of(MESSAGES.code("standard-overdue"), MESSAGES.code("instrument-overdue"));

    /** These name what they are about, so they need no place, and are said once however many ways lead to it. */
    private static final List<String> OF_THE_CHAIN = List.of(
            MESSAGES.code("record-unapproved"),
            MESSAGES.code("record-superseded"),
            MESSAGES.code("standard-corrected"));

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

    /** Every warning and failed check of this record and of those behind it. Each names the record where it arose. */
    static List<Message> forDependents(Calculation saved) {
        Message place = MESSAGES.get("in-record", saved.record().orElseThrow().id());
        return Stream.concat(saved.notices().stream(), failedChecks(saved))
                .map(warning -> atOrigin(warning, place))
                .toList();
    }

    /** What has been amended or corrected further down the chain, also after this record was saved. */
    static List<Message> revisedSince(LedgerView view, Calculation saved) {
        List<Message> warnings = new ArrayList<>();
        for (Reference used : saved.traceability()) {
            boolean isRecord = used.kind() == Reference.Kind.RECORD;
            List<StoredEntry> revisions = view.revisions(isRecord ? LedgerView.RECORD : LedgerView.STANDARD, used.id());
            if (revisions.size() <= used.revision()) {
                continue;
            }
            if (isRecord) {
                warnings.add(MESSAGES.get("record-superseded", used.id(), used.revision(), revisions.size()));
            } else {
                // Only the certificates' numbers are read, since a standard's value may come from this very record.
                revisions.stream()
                        .skip(used.revision())
                        .filter(later ->
                                StandardDefinition.certificate(view, later).equals(used.certificate()))
                        .reduce((earlier, later) -> later)
                        .ifPresent(last -> warnings.add(MESSAGES.get(
                                "standard-corrected",
                                used.id(),
                                used.revision(),
                                last.key().revision())));
            }
        }
        return warnings;
    }

    /** A record of format version 1 took only what was overdue from those behind it, so the rest is read from them. */
    static List<Message> behindVersionOne(LedgerView view, Calculation saved) {
        RecordIdentity identity = saved.record().orElseThrow();
        if (!Revision.isVersionOne(view.entry(identity.id(), OptionalInt.of(identity.revision())))) {
            return List.of();
        }
        return saved.traceability().stream()
                .filter(used -> used.kind() == Reference.Kind.RECORD)
                .map(used -> view.open(view.entry(used.id(), OptionalInt.of(used.revision()))))
                .flatMap(behind -> forDependents(behind).stream())
                .toList();
    }

    static Optional<Message> corrected(StandardHistory history, Standard used) {
        Standard last = history.corrected(used);
        return last == used
                ? Optional.empty()
                : Optional.of(MESSAGES.get(
                        "standard-corrected",
                        used.id(),
                        used.reference().revision(),
                        last.reference().revision()));
    }

    /** For a value that says nothing of itself, although an earlier revision did. */
    static Optional<Message> measurandDropped(StandardHistory history, Standard used, String name) {
        return history.revisions().stream()
                .limit(used.reference().revision() - 1L)
                .flatMap(earlier -> earlier.value(name).stream())
                .map(Standard.Value::measurand)
                .filter(measurand -> !measurand.isUnstated())
                .reduce((earlier, later) -> later)
                .map(last -> MESSAGES.get("measurand-dropped", name, used.id(), last.text()));
    }

    static List<Message> ofCertificate(Standard standard) {
        Message place = MESSAGES.get("in-certificate", standard.reference().certificate(), standard.id());
        return standard.caveats().stream()
                .map(caveat -> Message.plain(caveat).at(place))
                .toList();
    }

    private static Message atOrigin(Message warning, Message record) {
        Message rest = warning;
        while (!rest.place().isEmpty()) {
            if (isAt(rest, record.code()) || isAt(rest, MESSAGES.code("in-certificate"))) {
                return rest;
            }
            rest = rest.withoutWidestPlace();
        }
        return OF_THE_CHAIN.contains(warning.code()) ? rest : warning.at(record);
    }

    /** One for each requirement, so that a long table does not fill the later record. */
    private static Stream<Message> failedChecks(Calculation saved) {
        Map<String, List<Check>> byRequirement = new LinkedHashMap<>();
        saved.checks().stream()
                .filter(check -> !check.passed())
                .forEach(check -> byRequirement
                        .computeIfAbsent(check.requirement().text(), key -> new ArrayList<>())
                        .add(check));
        return byRequirement.values().stream().flatMap(failed -> {
            Check first = failed.get(0);
            return failed.size() > 1 && first.row().isPresent()
                    ? Stream.of(MESSAGES.get(
                            "check-failed-in-rows",
                            first.requirement(),
                            failed.size(),
                            first.row().getAsInt()))
                    : failed.stream().map(check -> MESSAGES.get("check-failed", check.nameMessage(), check.reason()));
        });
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
