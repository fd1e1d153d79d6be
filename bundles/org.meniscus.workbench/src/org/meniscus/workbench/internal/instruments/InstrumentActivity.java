package org.meniscus.workbench.internal.instruments;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.ReadingSink;
import org.meniscus.acquisition.Traffic;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Wire;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.records.RunLog;
import org.meniscus.workbench.internal.live.Channels;

/** What one instrument has read and said since the window opened. Any thread may use it. */
final class InstrumentActivity {
    private static final int MOST_LINES = 400;
    private static final int LONGEST_LINE = 300;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);

    private final String name;
    private final InstrumentService service;
    private final Deque<String> traffic = new ArrayDeque<>();
    private volatile Channels channels = new Channels();
    private volatile CompletableFuture<String> reading = CompletableFuture.completedFuture("");
    private volatile String record = "";
    private volatile boolean saving;
    private boolean stopped;

    InstrumentActivity(String name, InstrumentService service) {
        this.name = name;
        this.service = service;
    }

    /**
     * Connects and reads until it is stopped or fails, so it needs a thread of its own. Call {@link #prepare} first.
     *
     * @param saveIn begins the record that each reading goes into before it is shown
     * @return the id of that record; empty if there is none
     */
    String read(Duration interval, Optional<Function<InstrumentUsed, RunLog>> saveIn) {
        try {
            List<InstrumentUsed> used = new CopyOnWriteArrayList<>();
            LabInstruments.await(service.request(name, instrument -> {
                instrument.connect();
                used.add(instrument.used());
            }));
            if (saveIn.isEmpty()) {
                acquire(interval, ReadingSink.NONE);
            } else {
                save(interval, saveIn.get().apply(used.get(0)));
            }
            return record;
        } finally {
            reading.complete("");
        }
    }

    /** From now on it counts as reading, and can be stopped. */
    synchronized void prepare(boolean saves) {
        stopped = false;
        saving = saves;
        record = "";
        channels = new Channels();
        reading = new CompletableFuture<>();
    }

    /** The result ends once the last reading has been kept. */
    synchronized CompletableFuture<String> stop() {
        stopped = true;
        service.stop(name);
        return reading;
    }

    boolean isReading() {
        return !reading.isDone();
    }

    boolean isSaving() {
        return saving && isReading();
    }

    String record() {
        return record;
    }

    Channels channels() {
        return channels;
    }

    void heard(Traffic bytes) {
        String text = bytes.bytes();
        note(TIME.format(bytes.time().atZone(ZoneId.systemDefault()))
                + (bytes.sent() ? "  sent      " : "  received  ")
                + Wire.escaped(text.substring(0, Math.min(text.length(), LONGEST_LINE)))
                + (text.length() > LONGEST_LINE ? "… (" + text.length() + " bytes)" : ""));
    }

    void note(String line) {
        synchronized (traffic) {
            traffic.add(line);
            if (traffic.size() > MOST_LINES) {
                traffic.remove();
            }
        }
    }

    String traffic() {
        synchronized (traffic) {
            return String.join("\n", traffic);
        }
    }

    private void save(Duration interval, RunLog begun) {
        try (RunLog log = begun) {
            record = log.id();
            try {
                acquire(interval, (used, readings) -> log.append(used.name(), readings));
            } catch (InstrumentException e) {
                log.fail(String.valueOf(e.getMessage()));
                throw e;
            }
            // It was to go on until the operator had enough.
            log.complete();
        }
    }

    private void acquire(Duration interval, ReadingSink sink) {
        CompletableFuture<?> running;
        synchronized (this) {
            if (stopped) {
                return;
            }
            running = service.start(name, interval, (used, readings) -> {
                sink.keep(used, readings);
                channels.add("", readings);
            });
        }
        LabInstruments.await(running);
    }
}
