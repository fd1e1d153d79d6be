package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Reference;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Standard;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;
import org.meniscus.store.Search;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.message.Message;

/**
 * Finds the records that await a review. A mark is not stored: it follows from the register's revisions and the
 * reviews, which are. An instance serves one question, since it keeps what it has read.
 */
public final class ReviewMarks {
    /** @param key what a review notes to say that it has covered this */
    private record Cause(String key, Message message) {}

    private final LedgerView view;
    private final Map<String, StandardHistory> revised = new HashMap<>();
    private final Set<EntryKey> candidates = new HashSet<>();

    public ReviewMarks(LedgerView view) {
        this.view = view;
        for (StoredEntry newest : view.ledger().search(Search.all(LedgerView.STANDARD))) {
            if (newest.key().revision() > 1) {
                String id = newest.key().subject();
                StandardHistory history = new StandardHistory(view, id);
                if (history.revisions().stream()
                        .anyMatch(each -> !causes(history, each).isEmpty())) {
                    revised.put(id, history);
                    view.ledger().linkedTo(LedgerView.STANDARD + " " + id).forEach(each -> candidates.add(each.key()));
                }
            }
        }
    }

    public RecordSummary marked(RecordSummary record) {
        return record.withMarks(open(record).stream().map(Cause::message).toList());
    }

    /** Only within a write. It covers the marks that the record has now, also in its later revisions. */
    public StoredEntry review(RecordSummary record, String reason, String by) {
        List<String> covered = open(record).stream().map(Cause::key).toList();
        if (covered.isEmpty()) {
            throw new InputException(MESSAGES.get("nothing-to-review", record.id()));
        }
        JsonValue summary = LedgerView.event(MESSAGES.get("reviewed", record.revision(), reason))
                .putTexts("covers", covered);
        int count = view.revisions(LedgerView.REVIEW, record.id()).size();
        return view.ledger()
                .append(NewEntry.brief(
                        new EntryKey(LedgerView.REVIEW, record.id(), count + 1),
                        view.now(),
                        LedgerView.person(by),
                        summary.toString()));
    }

    private List<Cause> open(RecordSummary record) {
        if (record.isRun()
                || record.status() == RecordSummary.Status.SUPERSEDED
                || !candidates.contains(new EntryKey(LedgerView.RECORD, record.id(), record.revision()))) {
            return List.of();
        }
        List<String> covered = view.revisions(LedgerView.REVIEW, record.id()).stream()
                .flatMap(review -> JsonValue.read(review.summary()).texts("covers").stream())
                .toList();
        return view.open(view.entry(record.id(), OptionalInt.of(record.revision()))).traceability().stream()
                .filter(used -> used.kind() != Reference.Kind.RECORD && revised.containsKey(used.id()))
                .flatMap(used ->
                        causes(revised.get(used.id()), revised.get(used.id()).revision(used.revision())).stream())
                .filter(cause -> !covered.contains(cause.key()))
                .distinct()
                .toList();
    }

    private static List<Cause> causes(StandardHistory history, Standard used) {
        List<Cause> causes = new ArrayList<>();
        Standard right = history.corrected(used);
        if (right != used) {
            causes.add(new Cause(
                    key(used, right),
                    MESSAGES.get(
                            "mark-corrected",
                            used.id(),
                            used.reference().revision(),
                            right.reference().revision(),
                            right.reason())));
        }
        history.recalibration(right).ifPresent(next -> {
            List<String> names = right.values().stream()
                    .filter(old -> next.value(old.name())
                            .filter(now -> differs(right, old, next, now))
                            .isPresent())
                    .map(Standard.Value::name)
                    .toList();
            if (!names.isEmpty()) {
                causes.add(new Cause(
                        key(used, next),
                        MESSAGES.get(
                                "mark-recalibrated",
                                used.id(),
                                next.reference().certificate(),
                                used.reference().certificate(),
                                String.join(", ", names))));
            }
        });
        return causes;
    }

    /** Whether |En| > 1 at k = 2, with the old value carried by its drift to the day of the new one. */
    private static boolean differs(Standard before, Standard.Value old, Standard after, Standard.Value now) {
        Input expected = old.after(ChronoUnit.DAYS.between(
                before.reference().date(), after.reference().date()));
        Input found = now.quantity();
        double expanded = 2 * Math.hypot(expected.standardUncertainty(), found.standardUncertainty());
        return !found.hasDimensionOf(expected.unit())
                || !Conformity.isAtMost(
                        Math.abs(found.value() - expected.value()), expanded + 4 * Math.ulp(found.value()));
    }

    private static String key(Standard used, Standard later) {
        return used.id() + " " + used.reference().revision() + " "
                + later.reference().revision();
    }
}
