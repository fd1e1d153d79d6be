package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.records.Standard;
import org.meniscus.store.Search;

/** The revisions of one standard. */
public final class StandardHistory {
    private final List<Standard> revisions;

    public StandardHistory(LedgerView view, String id) {
        revisions = view.revisions(LedgerView.STANDARD, id).stream()
                .map(entry -> StandardDefinition.read(view, entry))
                .toList();
        if (revisions.isEmpty()) {
            throw new InputException(MESSAGES.get("no-such-standard", id, Names.suggestion(id, ids(view))));
        }
    }

    public static List<String> ids(LedgerView view) {
        return view.ledger().search(Search.all(LedgerView.STANDARD)).stream()
                .map(entry -> entry.key().subject())
                .sorted()
                .toList();
    }

    public List<Standard> revisions() {
        return revisions;
    }

    /** The last certificate up to that day, or else the first of all, as it was last corrected. */
    public Standard inForce(LocalDate day) {
        List<Standard> valid = revisions.stream()
                .filter(each -> corrected(each) == each)
                .sorted(Comparator.comparing(each -> each.reference().date()))
                .toList();
        return valid.stream()
                .filter(each -> !each.reference().date().isAfter(day))
                .reduce(valid.get(0), (earlier, later) -> later);
    }

    /** The certificate that follows this one, as it was last corrected. */
    Optional<Standard> recalibration(Standard old) {
        return revisions.stream()
                .filter(each -> corrected(each) == each)
                .sorted(Comparator.comparing(each -> each.reference().date()))
                .dropWhile(each -> each != corrected(old))
                .skip(1)
                .findFirst();
    }

    Standard revision(int number) {
        return revisions.stream()
                .filter(each -> each.reference().revision() == number)
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get(
                        "no-such-standard-revision", revisions.get(0).id(), number)));
    }

    /** The last correction of a revision; itself if there is none. */
    Standard corrected(Standard standard) {
        return revisions.stream().filter(each -> each.corrects(standard)).reduce(standard, (earlier, later) -> later);
    }
}
