package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;

/**
 * Which records to list. An empty part does not narrow it.
 *
 * @param text words that all occur in a record's id, title, calculator, operator, certificate details or standards
 * @param from the first day on which it was saved
 * @param to the last such day
 * @param after the id of the last record on the page before
 */
public record Query(
        String text,
        String calculator,
        Only only,
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        String after,
        int limit) {
    public enum Only {
        ALL,
        DRAFTS,
        APPROVED,
        RUNS
    }

    /** The newest first. */
    public record Page(List<RecordSummary> records, Optional<Query> next) {}

    public Query {
        if (limit < 1 || limit > 100_000) {
            throw new InputException(MESSAGES.get("bad-page-size"));
        }
    }

    public static Query of(String text, int limit) {
        return new Query(text, "", Only.ALL, Optional.empty(), Optional.empty(), "", limit);
    }

    Query withText(String words) {
        return new Query(words, calculator, only, from, to, after, limit);
    }

    Query continuedAfter(String id) {
        return new Query(text, calculator, only, from, to, id, limit);
    }
}
