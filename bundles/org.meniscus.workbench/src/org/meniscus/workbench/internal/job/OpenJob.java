package org.meniscus.workbench.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Listeners;

/**
 * The job in the window, used on the UI thread only. Its outcome always belongs to its draft: an edit drops the outcome
 * at once, and what an overtaken calculation finds is ignored.
 */
public final class OpenJob {
    /** So long the old results stay on the screen after an edit, or they would flicker at every key. */
    private static final long LINGER_MILLISECONDS = 300;

    private final LabService lab;
    private final Background background;
    private final Listeners listeners = new Listeners();
    private final Listeners progressListeners = new Listeners();
    private final History history = new History();
    private final List<Runnable> waiting = new ArrayList<>();
    private Optional<Draft> draft = Optional.empty();
    private Optional<Draft> saved = Optional.empty();
    private Optional<Path> file = Optional.empty();
    private Optional<FinishedCalculation> record = Optional.empty();
    private Optional<Draft> recorded = Optional.empty();
    private Map<String, ParsedTable> readings = Map.of();
    private DraftOutcome outcome = DraftOutcome.CALCULATING;
    private DraftOutcome shown = outcome;
    private Future<?> running = new CompletableFuture<>();
    private long revision;
    private int opened;
    private int percent;
    private String selected = "";

    public OpenJob(LabService lab, Background background) {
        this.lab = lab;
        this.background = background;
    }

    /** Calls the listener now and after every change. Run the result to stop that. */
    public Runnable follow(Runnable listener) {
        return listeners.follow(listener);
    }

    /** Tells how many percent of the calculation are done. */
    public Runnable followProgress(IntConsumer listener) {
        return progressListeners.follow(() -> listener.accept(percent));
    }

    public Optional<Draft> draft() {
        return draft;
    }

    /** What may be saved or printed. */
    public DraftOutcome outcome() {
        return outcome;
    }

    /** What to show: the outcome, or for a moment after an edit the one before it. */
    public DraftOutcome shown() {
        return shown;
    }

    /** Empty until a table has been read, and if it cannot be. */
    public Optional<ParsedTable> readings(String table) {
        return Optional.ofNullable(readings.get(table))
                .filter(read -> draft.flatMap(now -> now.source(table))
                        .filter(read.source()::readsAs)
                        .isPresent());
    }

    /** How many jobs have been opened, which tells a new job from an edited one. */
    public int opened() {
        return opened;
    }

    /** The job file that it was opened from or last saved as. */
    public Optional<Path> file() {
        return file;
    }

    public boolean hasUnsavedChanges() {
        return draft.isPresent()
                && saved.filter(draft.get()::holdsSameAs).isEmpty()
                && unchangedRecord().isEmpty();
    }

    /** The record that it was opened from or last saved as. */
    public Optional<FinishedCalculation> record() {
        return record;
    }

    /** That record, as long as the form holds what went into it. */
    public Optional<FinishedCalculation> unchangedRecord() {
        return record.filter(
                any -> recorded.filter(draft.orElseThrow()::holdsSameAs).isPresent());
    }

    public void recorded(Draft written, FinishedCalculation as) {
        if (isOpen(written)) {
            recorded = Optional.of(written);
            record = Optional.of(as);
            if (unchangedRecord().isPresent()) {
                listeners.tell();
            } else {
                recalculate();
            }
        }
    }

    /** From now on it is a job of its own, and no amendment. */
    public void leaveRecord() {
        record = Optional.empty();
        recalculate();
    }

    /** The result that the user chose, or else the first that is not a step on the way. */
    public Optional<Result> selectedResult() {
        List<Result> results = shown.calculation().map(Calculation::results).orElse(List.of());
        return results.stream()
                .filter(result -> key(result).equals(selected))
                .findFirst()
                .or(() -> results.stream()
                        .filter(result -> !result.isIntermediate())
                        .findFirst())
                .or(() -> results.stream().findFirst());
    }

    public void select(Result result) {
        selected = key(result);
        listeners.tell();
    }

    /** @param kept whether it exists elsewhere too, as a file, an example or an empty form does */
    public void open(Draft newDraft, boolean kept) {
        opened++;
        saved = kept ? Optional.of(newDraft) : Optional.empty();
        file = newDraft.origin().file();
        record = Optional.empty();
        selected = "";
        shown = DraftOutcome.CALCULATING;
        history.clear();
        calculate(newDraft);
    }

    public void edit(UnaryOperator<Draft> change) {
        type("", change);
    }

    /** An edit that is undone together with those just before it in the same field. */
    public void type(String field, UnaryOperator<Draft> change) {
        Draft old = draft.orElseThrow();
        Draft changed = change.apply(old);
        if (!changed.holdsSameAs(old)) {
            history.leave(old, field);
            calculate(changed);
        }
    }

    public boolean canStep(boolean back) {
        return history.can(back);
    }

    /** Undoes or redoes an edit. */
    public void step(boolean back) {
        if (canStep(back)) {
            Draft now = draft.orElseThrow();
            calculate(Drafts.redeclared(history.step(now, back), now.declaration()));
        }
    }

    public void saved(Draft written, Path as) {
        if (isOpen(written)) {
            saved = Optional.of(written);
            file = Optional.of(as);
            listeners.tell();
        }
    }

    /** Runs an action now or, if a calculation is under way, when that ends. An edit in between calls it off. */
    public void whenCalculated(Runnable action) {
        if (outcome.isRunning()) {
            waiting.clear();
            waiting.add(action);
        } else {
            action.run();
        }
    }

    /** Any plug-in may be the one that the job lacked, or the one that gave its result. */
    public void pluginsChanged(Map<String, Declaration> calculators) {
        readings = Map.of();
        draft.ifPresent(old ->
                calculate(Drafts.redeclared(old, calculators.getOrDefault(old.calculator(), old.declaration()))));
    }

    /** For when something outside the job has changed, such as the lab's details. */
    public void recalculate() {
        draft.ifPresent(this::calculate);
    }

    /** Another job may have been opened while this one was being written. */
    private boolean isOpen(Draft written) {
        return draft.filter(now -> now.origin() == written.origin()).isPresent();
    }

    private void calculate(Draft changed) {
        draft = Optional.of(changed);
        outcome = DraftOutcome.CALCULATING;
        waiting.clear();
        percent = 0;
        Follower follower = new Follower(++revision);
        Evaluation evaluation = new Evaluation(lab, record, changed, readings);
        running.cancel(true);
        running = background.run(
                () -> evaluation.run(follower),
                follower::finish,
                message -> follower.finish(DraftOutcome.without(DraftOutcome.State.FAILED, message, "")));
        background.showAfter(LINGER_MILLISECONDS, () -> {
            if (shown != outcome) {
                follower.finish(outcome);
            }
        });
        listeners.tell();
        progressListeners.tell();
    }

    private static String key(Result result) {
        return result.name() + "\n" + result.row().orElse(0);
    }

    /** Passes on what a calculation finds, unless it has been overtaken. */
    private final class Follower implements Evaluation.Observer {
        private final long mine;
        /** Used on the working thread only. */
        private int told;

        Follower(long mine) {
            this.mine = mine;
        }

        @Override
        public void read(Map<String, ParsedTable> found) {
            background.show(() -> {
                if (mine == revision) {
                    readings = found;
                    listeners.tell();
                }
            });
        }

        @Override
        public void firstOrder(DraftOutcome found) {
            background.show(() -> finish(found));
        }

        @Override
        public void progress(double fraction) {
            int now = (int) (100 * fraction);
            if (now != told) {
                told = now;
                background.show(() -> {
                    percent = mine == revision ? now : percent;
                    progressListeners.tell();
                });
            }
        }

        void finish(DraftOutcome found) {
            if (mine == revision) {
                outcome = found;
                shown = found;
                listeners.tell();
                if (!found.isRunning() && !waiting.isEmpty()) {
                    waiting.remove(0).run();
                }
            }
        }
    }
}
