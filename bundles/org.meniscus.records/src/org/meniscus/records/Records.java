package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.table.Days;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.LabFolder;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.internal.AffectedSearch;
import org.meniscus.records.internal.AmendedValues;
import org.meniscus.records.internal.Attribution;
import org.meniscus.records.internal.KnownCorrections;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.LinkDates;
import org.meniscus.records.internal.RecordedJob;
import org.meniscus.records.internal.ReviewMarks;
import org.meniscus.records.internal.Revision;
import org.meniscus.records.internal.StoredLinkResolver;
import org.meniscus.records.internal.Tracer;
import org.meniscus.records.internal.VersionOneChanges;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;
import org.meniscus.store.Search;
import org.meniscus.store.StoredEntry;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** The lab's saved calculations. Nothing is ever changed: a correction is a new revision. */
public final class Records {

    /** The code of the refusal of an amendment that takes a result of the very record. */
    public static final String RESTS_ON_ITSELF = MESSAGES.code("rests-on-itself");

    private final LedgerView view;
    private final Plugins plugins;
    private final LabFolder lab;

    Records(LedgerView view, Plugins plugins, LabFolder lab) {
        this.view = view;
        this.plugins = plugins;
        this.lab = lab;
    }

    /**
     * @param operator if empty, the job's, or else the user's account
     * @return the calculation as it was saved, with its id
     */
    public FinishedCalculation save(FinishedCalculation calculation, String operator) {
        return save(calculation, operator, List.of());
    }

    /** @param runs the ids of the runs that its readings came from; their instruments go into the record */
    public FinishedCalculation save(FinishedCalculation calculation, String operator, List<String> runs) {
        Revision revision =
                new Revision(timed(Attribution.withRuns(view, calculation, setups(runs))), view.today(), "");
        String by =
                LedgerView.person(operator.isBlank() ? calculation.details().getOrDefault("operator", "") : operator);
        return view.open(view.ledger().write(() -> revision.append(view, view.nextKey(), by)));
    }

    /** A text that is a day finds that day in any spelling. Format version 1 kept only the spelling that was typed. */
    public Query.Page search(Query query) {
        query.from()
                .filter(from -> query.to().filter(from::isAfter).isPresent())
                .ifPresent(from -> view.spools()
                        .tell(MESSAGES.get("search-backwards", from, query.to().orElseThrow())));
        return Days.read(query.text())
                .filter(days -> days.first().equals(days.last()))
                .map(day -> found(query.withText(day.toString())))
                .filter(page -> !page.records().isEmpty())
                .orElseGet(() -> found(query));
    }

    private Query.Page found(Query query) {
        ZoneId zone = view.clock().getZone();
        String topic = switch (query.only()) {
            case RUNS -> LedgerView.RUN_TOPIC;
            case ALL -> "";
            case DRAFTS, APPROVED -> LedgerView.CALCULATION_TOPIC;
        };
        List<StoredEntry> found = view.ledger()
                .search(new Search(
                        LedgerView.RECORD,
                        Arrays.stream(query.text().split("\\s+"))
                                .filter(word -> !word.isEmpty())
                                .toList(),
                        query.calculator().isEmpty()
                                ? topic
                                : (topic.isEmpty() ? LedgerView.CALCULATION_TOPIC : topic) + query.calculator() + "/",
                        query.from().map(day -> day.atStartOfDay(zone).toInstant()),
                        query.to().map(day -> day.plusDays(1).atStartOfDay(zone).toInstant()),
                        query.only() == Query.Only.APPROVED ? LedgerView.APPROVAL : "",
                        query.only() == Query.Only.DRAFTS ? LedgerView.APPROVAL : "",
                        query.after().isEmpty()
                                ? Long.MAX_VALUE
                                : view.entry(query.after(), OptionalInt.empty()).sequence(),
                        query.limit() + 1));
        List<RecordSummary> page = found.stream()
                .limit(query.limit())
                .map(view::summary)
                .map(new ReviewMarks(view)::marked)
                .toList();
        boolean more = found.size() > page.size();
        return new Query.Page(
                page,
                more
                        ? Optional.of(
                                query.continuedAfter(page.get(page.size() - 1).id()))
                        : Optional.empty());
    }

    /** Of the newest revision of a calculation, or of a run. */
    public RecordSummary summary(String id) {
        return new ReviewMarks(view).marked(view.summary(view.entry(id, OptionalInt.empty())));
    }

    /** The oldest first. */
    public List<RecordSummary> revisions(String id) {
        return view
                .ledger()
                .revisions(
                        LedgerView.RECORD,
                        view.entry(id, OptionalInt.empty()).key().subject())
                .stream()
                .map(view::summary)
                .map(new ReviewMarks(view)::marked)
                .toList();
    }

    /** The newest revision. */
    public FinishedCalculation open(String id) {
        return open(id, OptionalInt.empty());
    }

    public FinishedCalculation open(String id, OptionalInt revision) {
        return view.open(view.entry(id, revision));
    }

    /**
     * Runs a changed job as {@link #amend} does, and saves nothing. Standards and records stay at the revisions that
     * the job names, and drift and due dates are reckoned for the same day as before. A table or an input that is
     * as it was in any revision has its terms and its provenance, and so has a table with a few cells corrected.
     *
     * @param basis the newest revision, as it was opened; the job to change is in its origin
     */
    public FinishedCalculation previewAmendment(FinishedCalculation basis, Job job, DoubleConsumer progress) {
        String id = basis.record().orElseThrow().id();
        Engine engine = new Engine(
                plugins, LabSettings.read(lab), new StoredLinkResolver(view, Revision.day(entry(basis))), view::today);
        List<Job> revisions = IntStream.rangeClosed(
                        1, basis.record().orElseThrow().revision())
                .mapToObj(revision -> jobToAmend(open(id, OptionalInt.of(revision))))
                .toList();
        Job dated = LinkDates.redated(job, basis.origin().job());
        FinishedCalculation amended =
                engine.run(AmendedValues.traced(plugins, revisions, inherited(basis, dated)), progress);
        if (amended.traceability().stream()
                .anyMatch(each ->
                        each.kind() == Reference.Kind.RECORD && each.id().equals(id))) {
            throw new InputException(MESSAGES.get("rests-on-itself", id));
        }
        refuseNewlyRetired(amended, id);
        return amended;
    }

    /** A record's job with the provenance of each table and input, also if the record has only one for them all. */
    public Job jobToAmend(FinishedCalculation basis) {
        return inherited(basis, basis.origin().job());
    }

    /** Saves what {@link #previewAmendment} gives as the next revision, which is a draft. */
    public FinishedCalculation amend(FinishedCalculation basis, Job job, String reason, String operator) {
        if (reason.isBlank()) {
            throw new InputException("reason", MESSAGES.get("amendment-without-reason"));
        }
        RecordIdentity identity = basis.record().orElseThrow();
        String id = identity.id();
        StoredEntry old = entry(basis);
        FinishedCalculation amended = previewAmendment(basis, job, fraction -> {});
        if (Difference.between(basis, amended).isEmpty()) {
            throw new InputException(MESSAGES.get("nothing-changes", id));
        }
        Revision revision = new Revision(timed(amended), Revision.day(old), reason.strip());
        return view.open(view.ledger().write(() -> {
            requireNewest(id, identity.revision());
            return revision.append(
                    view, new EntryKey(LedgerView.RECORD, id, identity.revision() + 1), LedgerView.person(operator));
        }));
    }

    /** Signs off the revision that the approver has seen, which has to be the newest. */
    public RecordSummary approve(String id, int revision, String by) {
        StoredEntry entry = view.entry(id, OptionalInt.of(revision));
        // Nobody signs what cannot be read back as it was saved.
        view.open(entry);
        view.tellIfClockGoneBack();
        view.ledger().write(() -> {
            requireNewest(id, revision);
            view.approval(entry).ifPresent(approval -> {
                throw new InputException(MESSAGES.get("approved-already", id, approval.by()));
            });
            JsonValue summary = LedgerView.event(MESSAGES.get("approved")).put("hash", entry.hash());
            return view.ledger()
                    .append(NewEntry.brief(
                            new EntryKey(LedgerView.APPROVAL, id, revision),
                            view.now(),
                            LedgerView.person(by),
                            summary.toString()));
        });
        return new ReviewMarks(view).marked(view.summary(entry));
    }

    /** @param seen the record with the marks that the reviewer has seen, which have to be those that it has now */
    public RecordSummary review(RecordSummary seen, String reason, String by) {
        if (reason.isBlank()) {
            throw new InputException("reason", MESSAGES.get("review-without-reason"));
        }
        view.tellIfClockGoneBack();
        view.ledger().write(() -> {
            requireNewest(seen.id(), seen.revision());
            ReviewMarks marks = new ReviewMarks(view);
            if (!marks.marked(seen).marks().equals(seen.marks())) {
                throw new InputException(MESSAGES.get("changed-since-seen", seen.id()));
            }
            return marks.review(seen, reason.strip(), by);
        });
        return summary(seen.id());
    }

    /** Runs a record's job with today's software on the lab as it was then, and saves nothing. */
    public Recomputation recompute(String id, OptionalInt revision) {
        StoredEntry entry = view.entry(id, revision);
        FinishedCalculation saved = view.open(entry);
        Engine engine = new Engine(
                plugins,
                saved.origin().lab(),
                new StoredLinkResolver(view.before(entry), Revision.day(entry)),
                () -> LocalDate.ofInstant(entry.time(), view.zone(entry)));
        // What the clock did is a fact about the saving, which no calculation gives again.
        List<Message> ofClock = saved.notices().stream()
                .filter(notice -> notice.code().equals(MESSAGES.code("clock-gone-back")))
                .toList();
        Declaration declaration = engine.declaration(saved.calculator());
        FinishedCalculation now;
        try {
            now = engine.run(jobToAmend(saved)).withWarnings(ofClock);
        } catch (InvalidValueException refused) {
            if (!Revision.isVersionOne(entry)) {
                throw refused;
            }
            // A missing importer says nothing about the record, so it stays an error.
            saved.origin().files().values().stream()
                    .map(TableFile::importer)
                    .filter(importer -> !importer.isEmpty())
                    .forEach(importer -> plugins.get(PluginKind.IMPORTER, importer));
            Optional<Message> refusal = Optional.of(refused.problem());
            return new Recomputation(
                    Recomputation.Outcome.REFUSED,
                    List.of(new Difference(
                            Difference.Part.JOB,
                            "refusal",
                            "",
                            refused.problem().text())),
                    refusal,
                    KnownCorrections.of(
                            new RecordedJob(saved, declaration, restsOnRecord(entry), Optional.empty(), refusal),
                            List.of()));
        }
        List<Difference> differences = Difference.between(saved, now);
        if (!Revision.isVersionOne(entry)) {
            return new Recomputation(
                    Difference.reproduces(differences) ? Recomputation.Outcome.SAME : Recomputation.Outcome.CHANGED,
                    differences,
                    Optional.empty(),
                    List.of());
        }
        Recomputation.Outcome outcome = VersionOneChanges.outcome(saved, now, differences);
        RecordedJob job = new RecordedJob(saved, declaration, restsOnRecord(entry), Optional.of(now), Optional.empty());
        return new Recomputation(
                outcome,
                differences,
                Optional.empty(),
                outcome == Recomputation.Outcome.CHANGED ? KnownCorrections.of(job, differences) : List.of());
    }

    /** Recomputes the newest revision of each calculation of format version 1, and saves nothing. */
    public AffectedRecords affected() {
        return AffectedSearch.of(this, view);
    }

    /** The chain from a record down to outside certificates. */
    public TraceabilityChain trace(String id, OptionalInt revision) {
        return new Tracer(view).record(view.entry(id, revision), List.of());
    }

    private StoredEntry entry(FinishedCalculation saved) {
        RecordIdentity identity = saved.record().orElseThrow();
        return view.entry(identity.id(), OptionalInt.of(identity.revision()));
    }

    /** An amendment may keep a retired standard that the record rested on, but not bring one in. */
    private void refuseNewlyRetired(FinishedCalculation amended, String id) {
        for (Reference used : amended.traceability()) {
            if (used.kind() != Reference.Kind.RECORD
                    && !used.inputs().isEmpty()
                    && view.retired(used.id()).isPresent()
                    && view.ledger().linkedTo(LedgerView.STANDARD + " " + used.id()).stream()
                            .noneMatch(entry -> entry.key().subject().equals(id))) {
                view.refuseIfRetired(used.id());
            }
        }
    }

    private void requireNewest(String id, int revision) {
        int newest = view.entry(id, OptionalInt.empty()).key().revision();
        if (newest != revision) {
            throw new InputException(MESSAGES.get("superseded", revision, id, newest));
        }
    }

    private FinishedCalculation timed(FinishedCalculation calculation) {
        return view.clockGoneBack()
                .map(warning -> calculation.withWarnings(List.of(warning)))
                .orElse(calculation);
    }

    private Job inherited(FinishedCalculation basis, Job job) {
        StoredEntry entry = entry(basis);
        return Attribution.inherited(basis, setups(Revision.runs(entry)), LinkDates.mended(job, entry));
    }

    private Map<String, RunSetup> setups(List<String> runs) {
        Map<String, RunSetup> setups = new LinkedHashMap<>();
        runs.forEach(run -> setups.put(run, new Runs(view).setup(run)));
        return setups;
    }

    private boolean restsOnRecord(StoredEntry entry) {
        return AffectedSearch.below(new Tracer(view).record(entry, List.of()))
                .anyMatch(link -> link.kind() == Reference.Kind.RECORD);
    }
}
