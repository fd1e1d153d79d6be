package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Engine;
import org.meniscus.files.FilePosition;
import org.meniscus.job.Provenance;
import org.meniscus.procedure.Prompt;
import org.meniscus.procedure.RunDisplay;
import org.meniscus.procedure.RunRecorder;
import org.meniscus.uncertainty.message.Message;

/** What the steps of a run work with. */
public final class StepContext {
    final RunInstruments instruments;
    final Engine engine;
    final RunControl control;
    final InstrumentClock clock;
    final boolean unattended;
    final Map<String, RowTable> tables = new ConcurrentHashMap<>();
    /** The control loops, by the role of their supply. */
    final Map<String, TemperatureLoop> loops = new HashMap<>();

    /** Tells the random effects of this run from those of every other. */
    final String id = UUID.randomUUID().toString();

    private final RunProvenance provenance = new RunProvenance();
    private final RunDisplay display;
    private final RunRecorder recorder;
    private final long total;
    private long done;
    private boolean begun;
    private boolean ended;

    public StepContext(
            RunInstruments instruments,
            Engine engine,
            RunControl control,
            RunDisplay display,
            RunRecorder recorder,
            boolean unattended,
            long total) {
        this.instruments = instruments;
        this.engine = engine;
        this.control = control;
        this.display = display;
        this.recorder = recorder;
        this.unattended = unattended;
        this.total = total;
        clock = instruments.world.clock();
    }

    public RunProvenance provenance() {
        return provenance;
    }

    public synchronized void begin(String title, List<DataFile> files) {
        control.requireRunning();
        recorder.begin(title, instruments.used(), files);
        begun = true;
        display.started(instruments.used());
    }

    public synchronized void end(List<Message> unsafe) {
        ended = true;
        if (begun) {
            List<Message> reasons = new ArrayList<>(unsafe);
            control.failure().ifPresent(failure -> reasons.add(0, Message.of(failure)));
            recorder.end(control.status(), Message.join(" ", reasons).text());
        }
    }

    /** Shows a step's warning to the operator if it is new, and gives it as a record has it. */
    Message doubt(String calculator, Message warning) {
        Message placed = Provenance.ofTheRun(warning.at(calculator));
        if (provenance.warn(placed)) {
            show(shown -> shown.notice(warning.at(calculator).text()));
        }
        return placed;
    }

    void announce(String description, FilePosition place) {
        control.awaitResume();
        show(shown -> shown.step(++done, total, description, place.message().text()));
    }

    synchronized void show(Consumer<RunDisplay> call) {
        if (!ended) {
            call.accept(display);
        }
    }

    String ask(Prompt prompt) {
        CompletableFuture<String> answer;
        synchronized (this) {
            control.requireRunning();
            answer = display.prompt(prompt);
        }
        return RunControl.await(answer).strip();
    }

    /** Keeps readings, and only then shows them. */
    synchronized void keep(String role, String instrument, List<Reading> readings) {
        if (!ended) {
            recorder.keep(instrument, readings);
            display.readings(role, readings);
        }
    }

    /** Reads each instrument once, all at the same time. */
    Map<FilledRole, List<Reading>> read(Collection<FilledRole> sources) {
        control.requireRunning();
        Map<Instrument, CompletableFuture<List<Reading>>> asked = new HashMap<>();
        for (FilledRole source : sources) {
            asked.computeIfAbsent(source.instrument().orElseThrow(), instrument -> {
                CompletableFuture<List<Reading>> future = new CompletableFuture<>();
                Runnable task = () -> {
                    List<Reading> readings = instrument.read();
                    keep(source.role(), instrument.setup().name(), readings);
                    future.complete(readings);
                };
                if (sources.size() == 1) {
                    task.run();
                } else {
                    control.start("reading", task);
                }
                return future;
            });
        }
        Map<FilledRole, List<Reading>> readings = new HashMap<>();
        sources.forEach(source -> readings.put(
                source, RunControl.await(asked.get(source.instrument().orElseThrow()))));
        return readings;
    }

    /** Waits for a time on the run's clock, if it has not come yet. */
    void sleepUntil(double seconds) {
        clock.sleep(Math.max(0, seconds - clock.seconds()));
    }
}
