package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.instrument.Reading;
import org.meniscus.records.internal.Committer;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.records.internal.format.RunFormat;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;

/** A run that is being taken. If it is closed without an end, or its process dies, it is interrupted. */
public final class RunLog implements AutoCloseable {
    /** Readings and samples in one entry, which is what reading a run back holds in memory. */
    private static final int LARGEST_BATCH = 2000;

    /** So few are not worth compressing, and go into the entry itself. */
    private static final int LARGEST_INLINE = 4;

    private final LedgerView view;
    private final Committer committer;
    private final StoredEntry start;
    private final Runnable release;
    private int batches;
    private long total;
    private boolean closed;

    RunLog(LedgerView view, Committer committer, StoredEntry start, Runnable release) {
        this.view = view;
        this.committer = committer;
        this.start = start;
        this.release = release;
    }

    public String id() {
        return start.key().subject();
    }

    /**
     * When this returns, the readings are on the disk and may be shown. Each call waits for the disk once, so pass all
     * that have arrived meanwhile.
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
        committer.commit(entries);
        batches += entries.size();
        total += readings.size();
    }

    public void complete() {
        end(RecordSummary.Status.COMPLETE, "");
    }

    /** The operator ended it early. */
    public void stop() {
        end(RecordSummary.Status.STOPPED, "");
    }

    public void fail(String reason) {
        end(RecordSummary.Status.FAILED, reason);
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            release.run();
        }
    }

    private synchronized void end(RecordSummary.Status status, String reason) {
        requireOpen();
        JsonValue summary = LedgerView.event(
                        reason.isBlank()
                                ? MESSAGES.get("run-ended", status.text(), total)
                                : MESSAGES.get("run-ended-because", status.text(), total, reason.stripTrailing()))
                .put("status", status.name())
                .put("reason", reason);
        view.ledger()
                .write(() -> view.ledger()
                        .append(NewEntry.brief(
                                new EntryKey(LedgerView.RUN_END, id(), 1),
                                view.now(),
                                start.actor(),
                                summary.toString())));
        close();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The run " + id() + " has ended");
        }
    }
}
