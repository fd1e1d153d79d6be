package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.List;
import org.meniscus.uncertainty.message.Message;

/**
 * What the corrections since format version 1 mean for a lab. Each list has the newest record first.
 *
 * @param checked how many calculations were recomputed
 */
public record AffectedRecords(int checked, List<Changed> changed, List<Resting> resting, List<Unchecked> unchecked) {
    /** Its figures or verdicts change, or its job is refused. */
    public record Changed(RecordSummary record, Recomputation recomputation) {}

    /** @param on the ids of the changed records in its chain, in the revisions that it used */
    public record Resting(RecordSummary record, List<String> on) {}

    public record Unchecked(RecordSummary record, Message reason) {}

    /** The counts, in a sentence. */
    public Message summary() {
        return MESSAGES.get("affected-summary", checked, changed.size(), resting.size(), unchecked.size());
    }
}
