package org.meniscus.procedure;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;

/** What shows a run to its operator. It is called on the run's own threads, one call at a time, and must not block. */
public interface RunDisplay {
    /**
     * Complete the future with what was typed, or with an empty text to go on. Cancelling it stops the run, and the run
     * cancels it if it ends first.
     */
    CompletableFuture<String> prompt(Prompt prompt);

    /** All are connected, and nothing has been read yet. */
    default void started(List<InstrumentUsed> instruments) {}

    /**
     * @param number counted from one, with every pass of a loop counted
     * @param place the step's line and column in the file
     */
    default void step(long number, long total, String description, String place) {}

    /** Readings of one moment, after they have been kept. */
    default void readings(String role, List<Reading> readings) {}

    /** How far a long step has come, such as the present standard deviation. It replaces the last such text. */
    default void status(String text) {}

    /** Something that the operator should know, such as that a reading is taken again. */
    default void notice(String text) {}

    /** A row was added to the table with that name. */
    default void row(String table, List<String> headings, List<String> cells) {}
}
