package org.meniscus.records;

import java.util.List;
import java.util.OptionalInt;
import org.meniscus.uncertainty.Unit;

/**
 * What a correction of one value of a standard would do, to first order.
 *
 * @param value empty for an instrument that has none; the records then have no moves
 * @param correction in words
 * @param records the newest revision of each one that depends on the standard, and the last approved revision
 *     while only drafts follow it, which is the only kind here that is superseded
 */
public record Impact(String value, String correction, List<Affected> records) {
    /** @param unknown inputs that would change but have no line in a budget, so that their effect is not in the moves */
    public record Affected(RecordSummary record, boolean direct, List<Move> moves, List<String> unknown) {
        /** In words that tell two revisions of one record apart. */
        public String status() {
            return record.status() == RecordSummary.Status.SUPERSEDED
                    ? "last approved, revision " + record.revision()
                    : record.status().text();
        }
    }

    /** In SI units. */
    public record Move(
            String result, OptionalInt row, Unit unit, double value, double expandedUncertainty, double shift) {}
}
