package org.meniscus.records.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.job.Provenance;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.message.Message;

/** The register's entries for the instruments of a run, found by their serial numbers. */
public final class RegisteredInstruments {
    private final List<Reference> references = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    public RegisteredInstruments(LedgerView view, Collection<InstrumentUsed> instruments) {
        this(view, instruments, view.today());
    }

    /** @param day on which they were used */
    public RegisteredInstruments(LedgerView view, Collection<InstrumentUsed> instruments, LocalDate day) {
        for (String id : instruments.isEmpty() ? List.<String>of() : StandardHistory.ids(view)) {
            Standard standard = new StandardHistory(view, id).inForce(day);
            Reference entry = standard.reference();
            List<String> inputs = instruments.stream()
                    .filter(used -> !used.serialNumber().isBlank()
                            && used.serialNumber().strip().equalsIgnoreCase(standard.serialNumber()))
                    .map(used -> "the readings of " + used.name())
                    .distinct()
                    .toList();
            if (entry.kind() == Reference.Kind.INSTRUMENT && !inputs.isEmpty()) {
                references.add(entry.giving(inputs));
                if (standard.retirement().filter(end -> !end.day().isAfter(day)).isPresent()) {
                    view.retired(id).ifPresent(warnings::add);
                } else if (standard.hasLapsed(day)) {
                    warnings.add(InheritedWarnings.overdueInstrument(entry, day));
                }
            }
        }
    }

    /** The entries, and the warnings as those of a run. */
    Provenance provenance() {
        return Provenance.NONE
                .withReferences(List.copyOf(references), List.of())
                .withWarnings(warnings.stream().map(Provenance::ofTheRun).toList());
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }
}
