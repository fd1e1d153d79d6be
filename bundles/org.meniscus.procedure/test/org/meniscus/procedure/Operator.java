package org.meniscus.procedure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.LinkResolver;

/** Runs procedures on the oven and the counter, as their display and their recorder. */
final class Operator implements RunDisplay, RunRecorder {
    final Oven oven = new Oven();
    final ProcedurePlugins plugins =
            new ProcedurePlugins(oven, new Counter(), new Average(), new Linear(), new ProcedurePlugins.RowsFile());
    final Map<String, Binding> bindings = new HashMap<>();
    /** When they run out, a prompt stays open. */
    final Deque<String> answers = new ArrayDeque<>();

    final List<Prompt> prompts = new CopyOnWriteArrayList<>();
    final List<Reading> kept = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();
    final List<String> steps = new CopyOnWriteArrayList<>();
    final List<RunOutcome.Status> ends = new CopyOnWriteArrayList<>();
    boolean unattended = true;
    String calculator = "average";
    LinkResolver register = LinkResolver.NONE;
    int room = Integer.MAX_VALUE;
    Consumer<String> onStep = description -> {};

    /** @param steps from line 5 of the file on, and then any keys of the job */
    Run prepare(String settings, String steps) {
        String yaml = "procedure: Test\nsimulation-speed: 5000\n"
                + "instruments: {oven: {driver: oven, settings: {" + settings + "}},"
                + " scope: {driver: counter, settings: {mode: trace}}, counter: {driver: counter},"
                + " room: {driver: [absent, counter], settings: {mode: temperature}, by-hand: {temperature: °C}}}\n"
                + "steps:\n" + steps + "calculator: " + calculator + "\n";
        Procedure procedure = Procedure.parse(DataFile.of("p.yaml", yaml.getBytes(StandardCharsets.UTF_8)), name -> {
            throw new InputException("There is no file " + name + ".");
        });
        RunOptions options = new RunOptions(
                bindings, name -> InstrumentSetup.of(name, "sim:", List.of()), unattended, OptionalDouble.empty());
        return new Run(procedure, plugins, engine(), options);
    }

    Engine engine() {
        return new Engine(plugins, LabSettings.NONE, register);
    }

    RunOutcome run(String settings, String steps) {
        return prepare(settings, steps).execute(this, this);
    }

    static FinishedCalculation completed(RunOutcome outcome) {
        outcome.failure().ifPresent(failure -> {
            throw failure;
        });
        return outcome.calculation().orElseThrow();
    }

    static String rows(RunOutcome outcome) {
        return outcome.files().stream()
                .filter(file -> file.name().equals("readings.csv"))
                .findFirst()
                .orElseThrow()
                .text();
    }

    @Override
    public CompletableFuture<String> prompt(Prompt prompt) {
        prompts.add(prompt);
        return answers.isEmpty() ? new CompletableFuture<>() : CompletableFuture.completedFuture(answers.remove());
    }

    @Override
    public void step(long number, long total, String description, String place) {
        steps.add(number + "/" + total + " " + description);
        onStep.accept(description);
    }

    @Override
    public void readings(String role, List<Reading> readings) {
        assertTrue(kept.containsAll(readings), "A reading was shown before it was kept");
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    @Override
    public void keep(String instrument, List<Reading> readings) {
        if (kept.size() >= room) {
            throw new IllegalStateException("The disk is full.");
        }
        kept.addAll(readings);
    }

    @Override
    public void end(RunOutcome.Status status, String reason) {
        ends.add(status);
    }
}
