package org.meniscus.procedure.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Provenance;
import org.meniscus.uncertainty.message.Message;

/** All that a run's values came from, whether or not the closing job takes those values. */
public final class RunProvenance {
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Set<Provenance> steps = new LinkedHashSet<>();
    private List<InstrumentUsed> instruments = List.of();

    /** Call it when the last step has ended. */
    public synchronized void used(List<InstrumentUsed> all) {
        instruments = all;
    }

    synchronized Provenance remark(String sentence) {
        remarks.add(sentence);
        return Provenance.NONE.withRemarks(List.of(sentence));
    }

    /** Gives whether the warning is new. */
    synchronized boolean warn(Message warning) {
        return warnings.add(warning);
    }

    synchronized void add(Provenance step) {
        steps.add(step.withUntraced(List.of()));
    }

    synchronized Provenance all() {
        return Provenance.NONE
                .withInstruments(instruments)
                .withWarnings(List.copyOf(warnings))
                .withRemarks(List.copyOf(remarks))
                .and(Provenance.of(steps));
    }

    /**
     * What no value of the job came from, such as a bath, bears on all of them. So does a simulator, since it may have
     * set the conditions for a real instrument.
     */
    synchronized CarriedValues completed(CarriedValues values) {
        Provenance all = all();
        Provenance rest = all.without(values.provenance());
        Provenance common =
                rest.withSimulated(rest.simulated() || instruments.stream().anyMatch(InstrumentUsed::simulated));
        return values.withEachProvenance(own -> {
            Provenance whole = own.and(common);
            // This lists them in the run's order.
            return all.without(all.without(whole)).and(whole);
        });
    }
}
