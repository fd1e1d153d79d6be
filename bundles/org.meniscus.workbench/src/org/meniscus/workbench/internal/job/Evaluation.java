package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.meniscus.api.InputException;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.lab.LabRecords;
import org.meniscus.lab.LabService;
import org.meniscus.plugins.PluginException;
import org.meniscus.uncertainty.InvalidValueException;

/** One run of a draft, off the UI thread. Interrupting the thread cancels it. */
final class Evaluation {
    /** Is told on the working thread. */
    interface Observer {
        void read(Map<String, ParsedTable> readings);

        void firstOrder(DraftOutcome outcome);

        void progress(double fraction);
    }

    private final LabService lab;
    private final Optional<FinishedCalculation> basis;
    private final Draft draft;
    private final Map<String, ParsedTable> readings;

    /**
     * @param basis the record that saving the draft would amend
     * @param earlier spares reading again what has not changed
     */
    Evaluation(LabService lab, Optional<FinishedCalculation> basis, Draft draft, Map<String, ParsedTable> earlier) {
        this.lab = lab;
        this.basis = basis;
        this.draft = draft;
        readings = new HashMap<>(earlier);
        readings.entrySet()
                .removeIf(old -> !draft.tablesGiven().contains(old.getKey())
                        || !old.getValue().source().readsAs(draft.readings().get(old.getKey())));
    }

    DraftOutcome run(Observer observer) {
        try {
            readTables(observer);
            if (!lab.catalogue().calculatorIds().contains(draft.calculator())) {
                throw new PluginException(MESSAGES.get("calculator-removed", draft.calculator()));
            }
            Job job = draft.job();

            if (job.settings().has(Draft.MONTE_CARLO)) {
                Job quick = job.withSettings(job.settings().without(Draft.MONTE_CARLO));
                observer.firstOrder(DraftOutcome.of(DraftOutcome.State.SAMPLING, calculate(quick, fraction -> {})));
            }
            return DraftOutcome.of(DraftOutcome.State.DONE, calculate(job, observer::progress));
        } catch (InvalidValueException | PluginException e) {
            return DraftOutcome.refused(draft, readings, e);
        }
    }

    private FinishedCalculation calculate(Job job, DoubleConsumer progress) {
        if (basis.isPresent()) {
            try {
                return lab.records().previewAmendment(basis.get(), job, progress);
            } catch (InputException e) {
                // A job that takes the record's own result cannot amend it, but it can become a new record.
                if (!LabRecords.restsOnItself(e)) {
                    throw e;
                }
            }
        }
        return lab.calculations().calculate(job, progress);
    }

    /** A table that cannot be read does not keep the others from being shown. */
    private void readTables(Observer observer) {
        List<RuntimeException> complaints = new ArrayList<>();
        for (String table : draft.tablesGiven()) {
            try {
                readings.computeIfAbsent(
                        table,
                        name -> ParsedTable.of(
                                lab.calculations(), draft.readings().get(name)));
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
