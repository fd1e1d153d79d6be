package org.meniscus.records;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.uncertainty.message.Message;

/**
 * One revision of a record as a list shows it. A record is a calculation or a run of readings.
 *
 * @param plugin the id of the calculator, or of the run's first driver
 * @param result the first one, rounded; for a run, how many readings it has
 * @param reason why this revision was made, or why the run ended early; otherwise empty
 * @param marks the changes of its standards that nobody has reviewed it for; none once it is superseded
 */
public record RecordSummary(
        String id,
        int revision,
        boolean isRun,
        String plugin,
        String title,
        String item,
        String customer,
        String result,
        String operator,
        Instant saved,
        Status status,
        Optional<RecordIdentity.Approval> approval,
        String reason,
        boolean simulated,
        List<Message> marks) {
    public RecordSummary withMarks(List<Message> others) {
        return new RecordSummary(
                id,
                revision,
                isRun,
                plugin,
                title,
                item,
                customer,
                result,
                operator,
                saved,
                status,
                approval,
                reason,
                simulated,
                List.copyOf(others));
    }

    /** Its status, and whether it awaits a review. */
    public String state() {
        return status.text() + (marks.isEmpty() ? "" : ", to review");
    }

    /** The first three are those of calculations. */
    public enum Status {
        DRAFT,
        APPROVED,
        SUPERSEDED,
        RUNNING,
        COMPLETE,
        /** By the operator. */
        STOPPED,
        FAILED,
        /** It has no end, and no process is taking it. */
        INTERRUPTED;

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
