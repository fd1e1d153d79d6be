package org.meniscus.records.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.message.Message;

/** The register's entries for the instruments of a run, found by their serial numbers. */
public final class RegisteredInstruments {
    private final List<Reference> references = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    public RegisteredInstruments(LedgerView view, Collection<InstrumentUsed> instruments) {
        LocalDate today = view.today();
        for (String id : instruments.isEmpty() ? List.<String>of() : StandardHistory.ids(view)) {
            Standard standard = new StandardHistory(view, id).inForce(today);
            Reference entry = standard.reference();
            List<String> inputs = instruments.stream()
                    .filter(used -> !used.serialNumber().isBlank()
                            && used.serialNumber().strip().equalsIgnoreCase(standard.serialNumber()))
                    .map(used -> "the readings of " + used.name())
                    .distinct()
                    .toList();
            if (entry.kind() == Reference.Kind.INSTRUMENT && !inputs.isEmpty()) {
                references.add(entry.giving(inputs));
                if (standard.isOverdue(today)) {
                    warnings.add(InheritedWarnings.overdueInstrument(entry, today));
                }
            }
        }
    }

    public List<Reference> references() {
        return List.copyOf(references);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }
}
