package org.meniscus.workbench.internal.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meniscus.engine.Engine;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;

/** One run of a draft, off the UI thread. Interrupting the thread cancels it. */
final class Evaluation {
    /** Is told on the working thread. */
    interface Observer {
        void read(Map<String, ParsedTable> readings);

        void firstOrder(DraftOutcome outcome);

        void progress(double fraction);
    }

    private final Plugins plugins;
    private final Supplier<Engine> engines;
    private final Draft draft;
    private final Map<String, ParsedTable> readings;

    /** @param earlier spares reading again what has not changed */
    Evaluation(Plugins plugins, Supplier<Engine> engines, Draft draft, Map<String, ParsedTable> earlier) {
        this.plugins = plugins;
        this.engines = engines;
        this.draft = draft;
        readings = new HashMap<>(earlier);
        readings.entrySet()
                .removeIf(old -> !draft.tablesGiven().contains(old.getKey())
                        || !old.getValue().source().readsAs(draft.readings().get(old.getKey())));
    }

    DraftOutcome run(Observer observer) {
        try {
            readTables(observer);
            if (!plugins.ids(PluginKind.CALCULATOR).contains(draft.calculator())) {
                throw new PluginException("The calculator " + draft.calculator() + " is no longer installed. "
                        + "What you entered is kept, and is calculated again when it returns.");
            }
            Job job = draft.job();
            Engine engine = engines.get();
            if (job.settings().has(Draft.MONTE_CARLO)) {
                Job quick = job.withSettings(job.settings().without(Draft.MONTE_CARLO));
                observer.firstOrder(DraftOutcome.of(DraftOutcome.State.SAMPLING, engine.run(quick)));
            }
            return DraftOutcome.of(DraftOutcome.State.DONE, engine.run(job, observer::progress));
        } catch (InvalidValueException | PluginException e) {
            return DraftOutcome.refused(draft, readings, e);
        }
    }

    /** A table that cannot be read does not keep the others from being shown. */
    private void readTables(Observer observer) {
        List<RuntimeException> complaints = new ArrayList<>();
        for (String table : draft.tablesGiven()) {
            try {
                readings.computeIfAbsent(
                        table, name -> ParsedTable.of(plugins, draft.readings().get(name)));
            } catch (InvalidValueException | PluginException e) {
                complaints.add(e);
            }
        }
        observer.read(Map.copyOf(readings));
        if (!complaints.isEmpty()) {
            throw complaints.get(0);
        }
    }
}
