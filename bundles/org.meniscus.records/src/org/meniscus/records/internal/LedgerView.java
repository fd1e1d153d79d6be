package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.api.InputException;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Standard;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.records.internal.format.CalculationFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.records.internal.format.StoredMessages;
import org.meniscus.records.internal.spool.RunSpools;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/**
 * Finds records among a ledger's entries.
 *
 * @param horizon approvals and revisions from this place in the chain on are not seen
 */
public record LedgerView(Ledger ledger, RunSpools spools, Clock clock, Plugins plugins, long horizon) {
    public static final String RECORD = "record";
    public static final String APPROVAL = "approval";
    public static final String READINGS = "readings";
    public static final String RUN_END = "end of run";
    public static final String STANDARD = "standard";
    public static final String RETIREMENT = "retirement";
    public static final String REVIEW = "review";

    public static final String CALCULATION_TOPIC = "calculation/";
    public static final String RUN_TOPIC = "run/";

    /** The clocks of two computers that share a lab may differ by this much. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(2);

    /** The start of every summary: what the audit trail says of the entry. */
    public static JsonValue event(Message event) {
        return StoredMessages.event(event);
    }

    /** The name that was given, or else the user's account. */
    public static String person(String name) {
        return name.isBlank() ? System.getProperty("user.name") : name.strip();
    }

    public static boolean isRun(StoredEntry entry) {
        return entry.topic().startsWith(RUN_TOPIC);
    }

    /** As {@link InputLink#source} words it. */
    static String link(Reference reference) {
        return (reference.kind() == Reference.Kind.RECORD ? RECORD : STANDARD) + " " + reference.id();
    }

    /** The lab as it was when an entry was saved. */
    public LedgerView before(StoredEntry entry) {
        return new LedgerView(ledger, spools, clock, plugins, entry.sequence());
    }

    public Instant now() {
        return clock.instant();
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    /** A warning if the lab's last entry was made later than now. */
    public Optional<Message> clockGoneBack() {
        return ledger.history(READINGS, Long.MAX_VALUE, 1).stream()
                .filter(last -> last.time().isAfter(now().plus(CLOCK_SLACK)))
                .findFirst()
                .map(last -> MESSAGES.get("clock-gone-back", local(now()), local(last.time())));
    }

    /** For an entry that has no warnings of its own. */
    public void tellIfClockGoneBack() {
        clockGoneBack().ifPresent(spools::tell);
    }

    /** The lab's time zone when a record was saved. Format version 1 did not keep it, and gets today's. */
    public ZoneId zone(StoredEntry entry) {
        return Revision.zone(entry).orElse(clock.getZone());
    }

    private String local(Instant time) {
        return LocalDateTime.ofInstant(time, clock.getZone())
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
    }

    /** Only within a write. Records are numbered from one in each year. */
    public EntryKey nextKey() {
        String year = today().getYear() + "-";
        int last = ledger.lastSubject(RECORD, year)
                .map(id -> Integer.parseInt(id.substring(year.length())))
                .orElse(0);
        return new EntryKey(RECORD, year + String.format(Locale.ROOT, "%04d", last + 1), 1);
    }

    /** @param revision empty for the newest */
    public StoredEntry entry(String id, OptionalInt revision) {
        List<StoredEntry> revisions = revisions(RECORD, id);
        if (revisions.isEmpty()) {
            throw new InputException(MESSAGES.get("no-such-record", id));
        }
        StoredEntry newest = revisions.get(revisions.size() - 1);
        int wanted = revision.orElse(newest.key().revision());
        return revisions.stream()
                .filter(entry -> entry.key().revision() == wanted)
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get(
                        "no-such-revision", id, wanted, newest.key().revision())));
    }

    public FinishedCalculation open(StoredEntry entry) {
        if (isRun(entry)) {
            throw new InputException(
                    MESSAGES.get("not-a-calculation", entry.key().subject()));
        }
        return CalculationFormat.read(
                body(entry),
                Attachments.of(ledger, entry),
                Optional.of(identity(entry)),
                new VersionOneMeasurands(this));
    }

    public JsonValue body(StoredEntry entry) {
        return JsonValue.read(ledger.content(entry, entry.body()));
    }

    public Optional<RecordIdentity.Approval> approval(StoredEntry entry) {
        return ledger.find(new EntryKey(
                        APPROVAL, entry.key().subject(), entry.key().revision()))
                .filter(approval -> approval.sequence() < horizon)
                .map(approval -> new RecordIdentity.Approval(approval.actor(), seconds(approval)));
    }

    /** Says that a standard is retired, if it is. */
    public Optional<Message> retired(String standard) {
        return retirement(standard).map(end -> MESSAGES.get("standard-retired", standard, end.day(), end.reason()));
    }

    public void refuseIfRetired(String standard) {
        retired(standard).ifPresent(problem -> {
            throw new InputException(problem);
        });
    }

    Optional<Standard.Retirement> retirement(String standard) {
        return revisions(RETIREMENT, standard).stream().findFirst().map(entry -> {
            JsonValue summary = JsonValue.read(entry.summary());
            return new Standard.Retirement(LocalDate.parse(summary.text("day")), entry.actor(), summary.text("reason"));
        });
    }

    /** Without its marks, which {@link ReviewMarks} adds. */
    public RecordSummary summary(StoredEntry entry) {
        JsonValue node = JsonValue.read(entry.summary());
        EntryKey key = entry.key();
        Optional<RecordIdentity.Approval> approval = isRun(entry) ? Optional.empty() : approval(entry);
        State state = isRun(entry)
                ? ofRun(entry)
                : new State(status(key, approval.isPresent()), node.text("result"), node.text("reason"));
        return new RecordSummary(
                key.subject(),
                key.revision(),
                isRun(entry),
                node.text("plugin"),
                node.text("title"),
                node.text("item"),
                node.text("customer"),
                state.result(),
                entry.actor(),
                seconds(entry),
                state.status(),
                approval,
                state.reason(),
                node.flag("simulated"),
                List.of());
    }

    /** With those that are only in the spool. */
    public long readingCount(StoredEntry run) {
        return readingCount(run.key().subject(), spools.of(run).latest());
    }

    List<StoredEntry> revisions(String kind, String subject) {
        return ledger.revisions(kind, subject).stream()
                .filter(entry -> entry.sequence() < horizon)
                .toList();
    }

    /** A record as a link of another's chain. */
    Reference reference(FinishedCalculation saved, List<String> inputs) {
        RecordIdentity identity = saved.record().orElseThrow();
        LocalDate day = Revision.day(entry(identity.id(), OptionalInt.of(identity.revision())));
        return new Reference(
                Reference.Kind.RECORD,
                identity.id(),
                identity.revision(),
                saved.details().getOrDefault("item", saved.title()),
                identity.number(),
                saved.lab().name(),
                day,
                Optional.empty(),
                inputs);
    }

    public static Instant seconds(StoredEntry entry) {
        return entry.time().truncatedTo(ChronoUnit.SECONDS);
    }

    private record State(RecordSummary.Status status, String result, String reason) {}

    private RecordSummary.Status status(EntryKey key, boolean approved) {
        if (ledger.find(new EntryKey(RECORD, key.subject(), key.revision() + 1)).isPresent()) {
            return RecordSummary.Status.SUPERSEDED;
        }
        return approved ? RecordSummary.Status.APPROVED : RecordSummary.Status.DRAFT;
    }

    private long readingCount(String id, List<NewEntry> spooled) {
        return newestSummary(READINGS, id, spooled)
                .map(batch -> batch.whole("total"))
                .orElse(0L);
    }

    /** The spool has to be read before the chain, since entries move from the one to the other. */
    private Optional<JsonValue> newestSummary(String kind, String id, List<NewEntry> spooled) {
        Optional<StoredEntry> sealed = ledger.newest(kind, id);
        int revision = sealed.map(entry -> entry.key().revision()).orElse(0);
        return spooled.stream()
                .filter(entry -> entry.key().kind().equals(kind) && entry.key().revision() > revision)
                .reduce((earlier, later) -> later)
                .map(NewEntry::summary)
                .or(() -> sealed.map(StoredEntry::summary))
                .map(summary -> JsonValue.read(summary));
    }

    private State ofRun(StoredEntry start) {
        String id = start.key().subject();
        // Asked first, since a run that ends meanwhile writes its end before it lets go.
        boolean live = ledger.isClaimed(id);
        List<NewEntry> spooled = ledger.newest(RUN_END, id).isPresent()
                ? List.of()
                : spools.of(start).latest();
        Optional<JsonValue> end = newestSummary(RUN_END, id, spooled);
        long count = readingCount(id, spooled);
        return new State(
                end.map(node -> RecordSummary.Status.valueOf(node.text("status")))
                        .orElse(live ? RecordSummary.Status.RUNNING : RecordSummary.Status.INTERRUPTED),
                count + (count == 1 ? " reading" : " readings"),
                end.map(node -> node.text("reason")).orElse(""));
    }

    private RecordIdentity identity(StoredEntry entry) {
        List<StoredEntry> revisions = revisions(RECORD, entry.key().subject());
        int revision = entry.key().revision();
        int newest = revisions.get(revisions.size() - 1).key().revision();
        return new RecordIdentity(
                entry.key().subject(),
                revision,
                entry.actor(),
                seconds(revisions.get(0)),
                seconds(entry),
                approval(entry),
                revision == 1
                        ? Optional.empty()
                        : Optional.of(new RecordIdentity.Replacement(
                                revision - 1, JsonValue.read(entry.summary()).text("reason"))),
                newest == revision ? OptionalInt.empty() : OptionalInt.of(newest),
                zone(entry));
    }
}
