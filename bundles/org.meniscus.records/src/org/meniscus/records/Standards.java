package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.internal.Correction;
import org.meniscus.records.internal.Dependents;
import org.meniscus.records.internal.ImportedCertificate;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.PartialCorrection;
import org.meniscus.records.internal.RegisteredInstruments;
import org.meniscus.records.internal.StandardDefinition;
import org.meniscus.records.internal.StandardHistory;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.records.internal.format.JobFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/** The lab's register of standards, reference materials and instruments. docs/standards.md gives the keys. */
public final class Standards {
    private final LedgerView view;
    private final Plugins plugins;
    private final Records records;

    Standards(LedgerView view, Plugins plugins, Records records) {
        this.records = records;
        this.view = view;
        this.plugins = plugins;
    }

    /**
     * Registers a standard, or a new revision of one: a recalibration or a correction.
     *
     * @param files to keep with it, such as its certificate
     * @param reason needed if the id is registered already
     * @param operator if empty, the user's account
     */
    public Standard add(Fields definition, List<DataFile> files, String reason, String operator) {
        return add(definition, List.of(), files, reason, operator);
    }

    /** @param dropped the values that a correction removes; it keeps any other that it leaves out */
    public Standard add(Fields definition, List<String> dropped, List<DataFile> files, String reason, String operator) {
        String id =
                definition.get("id").map(typed -> typed.asText("id").strip()).orElse("");
        if (view.ledger().newest(LedgerView.STANDARD, id).isEmpty()) {
            return append(definition, files, reason, operator, 0);
        }
        String certificate = definition
                .get("certificate")
                .map(typed -> typed.asText("certificate").strip())
                .orElse("");
        StandardHistory history = new StandardHistory(view, id);
        Optional<Standard> corrected = history.revisions().stream()
                .filter(each -> each.reference().certificate().equals(certificate))
                .reduce((earlier, later) -> later);
        Standard old = corrected.orElseGet(() -> history.inForce(today()));
        String missing = String.join(", ", PartialCorrection.leftOut(old, definition, dropped));
        boolean partial = corrected.isPresent() && !missing.isEmpty();
        Standard added = append(
                partial ? PartialCorrection.completed(old, definition, dropped) : definition,
                partial && files.isEmpty() ? files(old) : files,
                reason,
                operator,
                history.revisions().size());
        if (!missing.isEmpty()) {
            view.spools()
                    .tell(
                            partial
                                    ? MESSAGES.get("values-kept", id, missing)
                                    : MESSAGES.get(
                                            "values-not-recalibrated",
                                            id,
                                            certificate,
                                            missing,
                                            old.reference().certificate()));
        }
        view.retired(id).ifPresent(view.spools()::tell);
        return added;
    }

    /** Corrects some values of the certificate in force. All else stays, also their drifts, kinds and conditions. */
    public Standard correct(String id, Fields values, List<String> dropped, String reason, String operator) {
        StandardHistory history = new StandardHistory(view, id);
        Standard old = history.inForce(today());
        if (values.fields().isEmpty() && dropped.isEmpty()) {
            throw new InputException(MESSAGES.get("empty-correction"));
        }
        if (reason.isBlank()) {
            throw new InputException("reason", MESSAGES.get("correction-without-reason"));
        }
        values.fields().keySet().forEach(name -> PartialCorrection.requireValue(old, name));
        Fields whole = PartialCorrection.completed(old, Fields.EMPTY.with("values", values), dropped);
        return append(whole, files(old), reason, operator, history.revisions().size());
    }

    /** Ends a standard's use in new jobs, for good. */
    public Standard retire(String id, String reason, String operator) {
        if (reason.isBlank()) {
            throw new InputException("reason", MESSAGES.get("retirement-without-reason"));
        }
        String known = history(id).get(0).id();
        JsonValue summary = LedgerView.event(MESSAGES.get("retired", reason.strip()))
                .put("reason", reason.strip())
                .put("day", today().toString());
        view.tellIfClockGoneBack();
        view.ledger().write(() -> {
            view.refuseIfRetired(known);
            return view.ledger()
                    .append(NewEntry.brief(
                            new EntryKey(LedgerView.RETIREMENT, known, 1),
                            view.now(),
                            LedgerView.person(operator),
                            summary.toString()));
        });
        return new StandardHistory(view, id).inForce(today());
    }

    /** @param basis the count of the revisions that the definition was completed from */
    private Standard append(Fields definition, List<DataFile> files, String reason, String operator, int basis) {
        StandardDefinition checked = new StandardDefinition(definition, view);
        String id = checked.id();
        Attachments attached = new Attachments();
        byte[] body = JsonValue.document()
                .put("definition", JobFormat.write(checked.pinned()))
                .put("files", files, file -> attached.add(file))
                .bytes();
        Ledger ledger = view.ledger();
        view.tellIfClockGoneBack();
        StoredEntry entry = ledger.write(() -> {
            int revision = ledger.newest(LedgerView.STANDARD, id)
                            .map(last -> last.key().revision())
                            .orElse(0)
                    + 1;
            if (revision > 1 && reason.isBlank()) {
                throw new InputException("reason", MESSAGES.get("registered-already", id));
            }
            if (revision != basis + 1) {
                throw new InputException(MESSAGES.get("revised-meanwhile", id));
            }
            JsonValue summary = LedgerView.event(
                            revision == 1 ? MESSAGES.get("registered") : MESSAGES.get("revised", reason.strip()))
                    .put("reason", reason.strip());
            return ledger.append(new NewEntry(
                    new EntryKey(LedgerView.STANDARD, id, revision),
                    view.now(),
                    LedgerView.person(operator),
                    "",
                    "",
                    summary.toString(),
                    List.of(),
                    body,
                    attached.contents()));
        });
        checked.doubts().forEach(view.spools()::tell);
        return StandardDefinition.read(view, entry);
    }

    /** What a certificate's file says, as a definition to complete and {@linkplain #add add}. */
    public Fields read(DataFile certificate) {
        return ImportedCertificate.read(plugins, certificate);
    }

    /** Each as a job of today would get it, sorted by id. */
    public List<Standard> list() {
        return StandardHistory.ids(view).stream()
                .map(id -> new StandardHistory(view, id).inForce(today()))
                .toList();
    }

    /** A warning for each of these that is registered under its serial number and is overdue today. */
    public List<Message> overdue(List<InstrumentUsed> instruments) {
        return new RegisteredInstruments(view, instruments).warnings();
    }

    /** All revisions, the oldest first. */
    public List<Standard> history(String id) {
        return new StandardHistory(view, id).revisions();
    }

    public List<DataFile> files(Standard standard) {
        StoredEntry entry = view.ledger()
                .find(new EntryKey(
                        LedgerView.STANDARD, standard.id(), standard.reference().revision()))
                .orElseThrow();
        return view.body(entry).list("files", Attachments.of(view.ledger(), entry)::file);
    }

    /** The day to ask {@link Standard#isOverdue} about. */
    public LocalDate today() {
        return view.today();
    }

    /**
     * How far each dependent record would move. Without {@code by} and {@code to}, that is for the corrections that
     * have been registered, or if there are none for one standard uncertainty.
     *
     * @param value its name; if empty, there is one answer for each value
     * @param by a correction such as "0.05 mg", or empty
     * @param to the right value of the certificate in force, or empty
     */
    public List<Impact> impact(String id, String value, String by, String to) {
        StandardHistory history = new StandardHistory(view, id);
        return Correction.all(history, history.inForce(today()), value, by, to).stream()
                .map(correction -> new Dependents(view, id, correction, records::jobToAmend).impact())
                .toList();
    }
}
