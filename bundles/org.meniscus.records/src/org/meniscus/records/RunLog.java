package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.instrument.Reading;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.records.internal.format.RunFormat;
import org.meniscus.records.internal.spool.SpoolWriter;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/**
 * A run that is being taken. It is written to a spool, and sealed into the chain in the background. Ending or closing it
 * seals the rest, or else tells {@link LabArchive#onNotice} why not. If it is closed without an end, or its process dies,
 * it is interrupted.
 */
public final class RunLog implements AutoCloseable {
    /** Readings and samples in one entry, which is what reading a run back holds in memory. */
    private static final int LARGEST_BATCH = 2000;

    /** So few are not worth compressing, and go into the entry itself. */
    private static final int LARGEST_INLINE = 4;

    private final LedgerView view;
    private final SpoolWriter spool;
    private final StoredEntry start;
    private final Runnable release;
    private int batches;
    private long total;
    private boolean answered;
    private String lastFailure = "";
    private boolean closed;

    RunLog(LedgerView view, SpoolWriter spool, StoredEntry start, Runnable release) {
        this.view = view;
        this.spool = spool;
        this.start = start;
        this.release = release;
    }

    public String id() {
        return start.key().subject();
    }

    /**
     * When this returns, the readings are on the disk and may be shown. Each call waits for the disk once, and never
     * for the database. Pass all that have arrived meanwhile.
     *
     * @param instrument the name of the one that they came from
     */
    public synchronized void append(String instrument, List<Reading> readings) {
        requireOpen();
        List<NewEntry> entries = new ArrayList<>();
        int from = 0;
        int size = 0;
        for (int to = 1; to <= readings.size(); to++) {
            size += readings.get(to - 1).waveform().isPresent() ? LARGEST_BATCH : 1;
            if (size >= LARGEST_BATCH || to == readings.size()) {
                EntryKey key = new EntryKey(LedgerView.READINGS, id(), batches + entries.size() + 1);
                JsonValue batch = RunFormat.write(readings.subList(from, to));
                boolean small = size <= LARGEST_INLINE;
                String summary = (small ? batch : JsonValue.document())
                        .put("total", total + to)
                        .toString();
                entries.add(new NewEntry(
                        key,
                        view.now(),
                        start.actor(),
                        instrument,
                        "",
                        summary,
                        List.of(),
                        small ? new byte[0] : batch.bytes(),
                        List.of()));
                from = to;
                size = 0;
            }
        }
        spool.append(entries);
        batches += entries.size();
        total += readings.size();
        for (Reading reading : readings) {
            if (reading.status() == Reading.Status.TIMEOUT || reading.status() == Reading.Status.ERROR) {
                lastFailure = reading.reason();
            } else {
                answered = true;
            }
        }
    }

    /** Why the run cannot count as complete: it has readings, and every one of them failed. */
    public synchronized Optional<Message> failureOfAll() {
        return total == 0 || answered
                ? Optional.empty()
                : Optional.of(MESSAGES.get("no-reading-succeeded", lastFailure));
    }

    /** It reached its end. If there is a {@link #failureOfAll}, it is saved as failed, for that reason. */
    public synchronized void complete() {
        Optional<Message> failure = failureOfAll();
        end(
                failure.isPresent() ? RecordSummary.Status.FAILED : RecordSummary.Status.COMPLETE,
                failure.orElse(Message.plain("")));
    }

    /** The operator ended it early. */
    public void stop() {
        end(RecordSummary.Status.STOPPED, Message.plain(""));
    }

    public void fail(String reason) {
        fail(Message.plain(reason.stripTrailing()));
    }

    public void fail(Message reason) {
        end(RecordSummary.Status.FAILED, reason);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                spool.close();
            } finally {
                release.run();
                view.spools().finish(start);
            }
        }
    }

    private synchronized void end(RecordSummary.Status status, Message reason) {
        requireOpen();
        JsonValue summary = LedgerView.event(
                        reason.text().isBlank()
                                ? MESSAGES.get("run-ended", status.text(), total)
                                : MESSAGES.get("run-ended-because", status.text(), total, reason))
                .put("status", status.name())
                .put("reason", reason.text());
        spool.appendEnd(NewEntry.brief(
                new EntryKey(LedgerView.RUN_END, id(), 1), view.now(), start.actor(), summary.toString()));
        close();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The run " + id() + " has ended");
        }
    }
}
