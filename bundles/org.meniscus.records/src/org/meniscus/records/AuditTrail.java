package org.meniscus.records;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.format.StoredMessages;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/** Who did what and when: every entry of the hash chain but the readings. */
public final class AuditTrail {
    private static final Set<String> OWN = Set.of(
            LedgerView.RECORD,
            LedgerView.APPROVAL,
            LedgerView.READINGS,
            LedgerView.RUN_END,
            LedgerView.STANDARD,
            LedgerView.RETIREMENT,
            LedgerView.REVIEW);

    /** @param revision of the subject, or the count of the events about it */
    public record Event(
            long sequence,
            Instant time,
            String by,
            String kind,
            String subject,
            int revision,
            Message message,
            String hash) {
        /** As it was worded when it happened. */
        public String text() {
            return message.text();
        }
    }

    private final LedgerView view;

    AuditTrail(LedgerView view) {
        this.view = view;
    }

    /**
     * Notes something that is neither a record nor a standard.
     *
     * @param kind such as "plug-in"
     * @param subject such as the bundle's name
     * @param event from a catalogue, since every event is stored with a code
     * @param by if empty, the user's account
     */
    public Event append(String kind, String subject, Message event, String by) {
        if (OWN.contains(kind)) {
            throw new IllegalArgumentException("Events of the kind '" + kind + "' are noted by themselves");
        }
        Ledger ledger = view.ledger();
        view.tellIfClockGoneBack();
        return event(ledger.write(() -> {
            int count = ledger.newest(kind, subject)
                    .map(last -> last.key().revision())
                    .orElse(0);
            return ledger.append(NewEntry.brief(
                    new EntryKey(kind, subject, count + 1),
                    view.now(),
                    LedgerView.person(by),
                    LedgerView.event(event).toString()));
        }));
    }

    /** The oldest first. */
    public List<Event> about(String kind, String subject) {
        return view.ledger().revisions(kind, subject).stream()
                .map(AuditTrail::event)
                .toList();
    }

    /** A page of events below a sequence number, the newest first. */
    public List<Event> before(long sequence, int limit) {
        return view.ledger().history(LedgerView.READINGS, sequence, limit).stream()
                .map(AuditTrail::event)
                .toList();
    }

    private static Event event(StoredEntry entry) {
        EntryKey key = entry.key();
        return new Event(
                entry.sequence(),
                LedgerView.seconds(entry),
                entry.actor(),
                key.kind(),
                key.subject(),
                key.revision(),
                StoredMessages.event(entry),
                entry.hash());
    }
}
