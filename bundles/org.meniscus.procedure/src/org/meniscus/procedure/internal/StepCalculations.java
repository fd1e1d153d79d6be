package org.meniscus.procedure.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.records.Records;
import org.meniscus.uncertainty.message.Message;

/** What a run's result rests on besides its last job: the calculations on the way, and what the operator typed. */
public final class StepCalculations {
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Set<Reference> traceability = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private boolean simulated;

    synchronized void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Gives whether the warning is new. */
    synchronized boolean warn(Message warning) {
        return warnings.add(Records.ofTheRun(warning));
    }

    synchronized List<String> warnings() {
        return warnings.stream().map(Message::text).toList();
    }

    synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }

    synchronized void add(Calculation calculation) {
        for (Reference used : calculation.traceability()) {
            // Under these names they cannot be taken for inputs of the closing job.
            List<String> inputs = used.inputs().stream()
                    .map(input -> input + " of " + calculation.calculator())
                    .toList();
            traceability.add(used.giving(inputs));
        }
        simulated |= calculation.simulated();
    }

    synchronized boolean isSimulated() {
        return simulated;
    }

    public synchronized FinishedCalculation addedTo(FinishedCalculation result, List<InstrumentUsed> instruments) {
        FinishedCalculation.Origin origin = result.origin();
        Set<Reference> references = new LinkedHashSet<>(origin.traceability());
        references.addAll(traceability);
        return result.withWarnings(warnings)
                .with(new FinishedCalculation.Origin(
                        origin.job(),
                        origin.files(),
                        origin.lab(),
                        List.copyOf(references),
                        instruments,
                        origin.checksums(),
                        origin.record()));
    }
}
