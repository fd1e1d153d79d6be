package org.meniscus.records.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.meniscus.api.report.Reference;
import org.meniscus.plugins.PluginException;
import org.meniscus.records.AffectedRecords;
import org.meniscus.records.Query;
import org.meniscus.records.Recomputation;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Records;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** Goes through a lab's calculations for those that the corrections since format version 1 touch. */
public final class AffectedSearch {
    private static final int PAGE = 500;

    private final Records records;
    private final LedgerView view;
    /** By a revision's place in the chain. Many records rest on the same one. */
    private final Map<Long, Boolean> affected = new HashMap<>();

    private final List<AffectedRecords.Changed> changed = new ArrayList<>();
    private final List<AffectedRecords.Resting> resting = new ArrayList<>();
    private final List<AffectedRecords.Unchecked> unchecked = new ArrayList<>();
    private int checked;

    private AffectedSearch(Records records, LedgerView view) {
        this.records = records;
        this.view = view;
    }

    public static AffectedRecords of(Records records, LedgerView view) {
        AffectedSearch search = new AffectedSearch(records, view);
        Optional<Query> query = Optional.of(Query.of("", PAGE));
        while (query.isPresent()) {
            Query.Page page = records.search(query.get());
            page.records().forEach(search::visit);
            query = page.next();
        }
        return new AffectedRecords(
                search.checked,
                List.copyOf(search.changed),
                List.copyOf(search.resting),
                List.copyOf(search.unchecked));
    }

    private void visit(RecordSummary record) {
        OptionalInt revision = OptionalInt.of(record.revision());
        StoredEntry entry = view.entry(record.id(), revision);
        if (LedgerView.isRun(entry)) {
            return;
        }
        try {
            if (Revision.isVersionOne(entry)) {
                Recomputation again = records.recompute(record.id(), revision);
                checked++;
                affected.put(entry.sequence(), again.isAffected());
                if (again.isAffected()) {
                    changed.add(new AffectedRecords.Changed(record, again));
                    return;
                }
            }
        } catch (InvalidValueException | PluginException unavailable) {
            unchecked.add(new AffectedRecords.Unchecked(record, Message.of(unavailable)));
        }
        List<String> on = below(records.trace(record.id(), revision))
                .filter(link -> link.kind() == Reference.Kind.RECORD && isAffected(link))
                .map(Reference::id)
                .distinct()
                .toList();
        if (!on.isEmpty()) {
            resting.add(new AffectedRecords.Resting(record, on));
        }
    }

    /** Every link of a chain but its top. */
    public static Stream<Reference> below(TraceabilityChain chain) {
        return chain.sources().stream().flatMap(source -> Stream.concat(Stream.of(source.reference()), below(source)));
    }

    /** The revision that was used counts, also if an amendment has put it right since. */
    private boolean isAffected(Reference link) {
        OptionalInt revision = OptionalInt.of(link.revision());
        StoredEntry entry = view.entry(link.id(), revision);
        return Revision.isVersionOne(entry)
                && affected.computeIfAbsent(entry.sequence(), sequence -> {
                    try {
                        return records.recompute(link.id(), revision).isAffected();
                    } catch (InvalidValueException | PluginException unavailable) {
                        // The newest revision is listed as unchecked in its own turn, and an older one only here.
                        RecordSummary used = view.summary(entry);
                        if (used.revision() < records.summary(link.id()).revision()) {
                            unchecked.add(new AffectedRecords.Unchecked(used, Message.of(unavailable)));
                        }
                        return false;
                    }
                });
    }
}
