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
    /**
     * @param unknown inputs that would change but have no line in a budget, so that their effect is not in the moves
     * @param verdicts those that would change, and those of which that is not known
     */
    public record Affected(
            RecordSummary record, boolean direct, List<Move> moves, List<String> unknown, List<Verdict> verdicts) {
        /** In words that tell two revisions of one record apart. */
        public String status() {
            return record.status() == RecordSummary.Status.SUPERSEDED
                    ? "last approved, revision " + record.revision()
                    : record.status().text();
        }
    }

    /**
     * @param passed as the record has it
     * @param known true if it would turn, and false if nobody can say
     */
    public record Verdict(String name, boolean passed, boolean known) {
        public String text() {
            String now = name + (passed ? " passed" : " failed");
            return known
                    ? now + ", and would " + (passed ? "fail" : "pass")
                    : now + "; whether it still would is not known";
        }
    }

    /** The verdicts of all its records, a sentence each. */
    public List<String> verdictLines() {
        List<String> lines = records.stream()
                .flatMap(each -> each.verdicts().stream()
                        .map(verdict -> each.record().id() + " (" + each.status() + "): " + verdict.text() + "."))
                .toList();
        return lines.isEmpty() ? List.of("No verdict would change.") : lines;
    }

    /** In SI units. */
    public record Move(
            String result, OptionalInt row, Unit unit, double value, double expandedUncertainty, double shift) {}
}
