package org.meniscus.workbench.internal.instruments;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.meniscus.acquisition.Traffic;
import org.meniscus.api.instrument.Wire;
import org.meniscus.lab.ReadingRun;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.live.Channels;

/** What one instrument has read and said since the window opened. Any thread may use it. */
final class InstrumentActivity {
    private static final int MOST_LINES = 400;
    private static final int LONGEST_LINE = 300;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);

    private final Deque<String> traffic = new ArrayDeque<>();
    private volatile Channels channels = new Channels();
    private volatile CompletableFuture<String> reading = CompletableFuture.completedFuture("");
    private volatile String record = "";
    private volatile boolean saving;
    private volatile Optional<ReadingRun> run = Optional.empty();

    /**
     * Connects and reads until it is stopped or fails, so it needs a thread of its own. Call {@link #prepare} first.
     *
     * @return the id of the record that each reading went into before it was shown; empty if there is none
     */
    String read(Consumer<Message> warnings) {
        try (ReadingRun open = run.orElseThrow()) {
            ReadingRun.Begun begun = open.begin(saving);
            record = begun.record().orElse("");
            begun.warnings().forEach(warnings);
            open.take(readings -> channels.add("", readings));
            return record;
        } finally {
            reading.complete("");
        }
    }

    /** From now on it counts as reading, and can be stopped. */
    void prepare(ReadingRun next, boolean saves) {
        run = Optional.of(next);
        saving = saves;
        record = "";
        channels = new Channels();
        reading = new CompletableFuture<>();
    }

    /** The result ends once the last reading has been kept. */
    CompletableFuture<String> stop() {
        run.ifPresent(ReadingRun::stop);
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
}
