package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.uncertainty.message.Message;

/**
 * What today's software makes of a record's job.
 *
 * @param refusal why the job of a record of format version 1 no longer runs
 * @param corrections those since format version 1 whose condition the job meets; none if it is reproduced
 */
public record Recomputation(
        Outcome outcome, List<Difference> differences, Optional<Message> refusal, List<Message> corrections) {
    public enum Outcome {
        /** Only the software may differ. */
        SAME,
        /** A record of format version 1 keeps its figures and verdicts, and gains warnings, findings or conditions. */
        EXTENDED,
        /** A record of format version 1 keeps its figures and verdicts, but loses a warning. */
        WARNING_LOST,
        CHANGED,
        REFUSED
    }

    public boolean isReproduced() {
        return outcome == Outcome.SAME || outcome == Outcome.EXTENDED;
    }

    /** Whether a figure or a verdict changes, or the job is refused. */
    public boolean isAffected() {
        return outcome == Outcome.CHANGED || outcome == Outcome.REFUSED;
    }

    /** What a reader is told beside the differences. */
    public List<Message> explanation() {
        List<Message> lines = new ArrayList<>();
        if (outcome == Outcome.EXTENDED) {
            lines.add(MESSAGES.get("only-additions"));
        }
        refusal.ifPresent(cause -> lines.add(MESSAGES.get("now-refused", cause)));
        corrections.forEach(correction -> lines.add(MESSAGES.get("correction-applies", correction)));
        if (!isReproduced() && corrections.isEmpty()) {
            lines.add(MESSAGES.get("unexplained"));
        }
        return lines;
    }
}
