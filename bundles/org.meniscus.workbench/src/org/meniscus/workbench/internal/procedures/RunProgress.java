package org.meniscus.workbench.internal.procedures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.procedure.Prompt;
import org.meniscus.procedure.RunDisplay;
import org.meniscus.workbench.internal.live.Channels;

/** What a run has told its operator so far. The run writes it on its own threads, and the page looks when it can. */
final class RunProgress implements RunDisplay {
    private static final int MOST_LINES = 500;

    record Asked(Prompt prompt, CompletableFuture<String> answer) {}

    record Step(long number, long total, String description) {}

    record Rows(String table, List<String> headings, List<List<String>> cells) {}

    final String title;
    final Channels channels = new Channels();
    volatile Step step = new Step(0, 1, "Connecting to the instruments…");
    volatile String status = "";
    volatile String notice = "";
    volatile boolean simulated;

    private final Consumer<Prompt> prompted;
    private final Map<String, Rows> tables = new LinkedHashMap<>();
    private final Deque<String> log = new ArrayDeque<>();
    private volatile Optional<Asked> asked = Optional.empty();

    /** @param prompted is called on the run's thread */
    RunProgress(String title, Consumer<Prompt> prompted) {
        this.title = title;
        this.prompted = prompted;
    }

    @Override
    public CompletableFuture<String> prompt(Prompt prompt) {
        Asked now = new Asked(prompt, new CompletableFuture<>());
        asked = Optional.of(now);
        prompted.accept(prompt);
        return now.answer();
    }

    @Override
    public void started(List<InstrumentUsed> instruments) {
        simulated = instruments.stream().anyMatch(InstrumentUsed::simulated);
        instruments.forEach(used -> note("Connected to " + Channels.describe(used)));
    }

    @Override
    public void step(long number, long total, String description, String place) {
        step = new Step(number, total, description);
        status = "";
        note("Step " + number + ": " + description);
    }

    @Override
    public void readings(String role, List<Reading> readings) {
        channels.add(role, readings);
    }

    @Override
    public void status(String text) {
        status = text;
    }

    @Override
    public void notice(String text) {
        notice = "At step " + step.number() + ": " + text;
        note(text);
    }

    @Override
    public synchronized void row(String table, List<String> headings, List<String> cells) {
        tables.computeIfAbsent(table, name -> new Rows(name, headings, new ArrayList<>()))
                .cells()
                .add(cells);
    }

    /** The prompt that waits for an answer. */
    Optional<Asked> asked() {
        return asked.filter(open -> !open.answer().isDone());
    }

    synchronized List<String> tables() {
        return List.copyOf(tables.keySet());
    }

    synchronized int count(String table) {
        return tables.get(table).cells().size();
    }

    synchronized Rows rows(String table) {
        Rows rows = tables.get(table);
        return new Rows(table, rows.headings(), List.copyOf(rows.cells()));
    }

    synchronized String log() {
        return String.join("\n", log);
    }

    private synchronized void note(String line) {
        log.add(line);
        if (log.size() > MOST_LINES) {
            log.remove();
        }
    }
}
