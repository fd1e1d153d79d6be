package org.meniscus.records;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.Reference;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;

/**
 * One revision of a registered standard, reference material or instrument.
 *
 * @param reference its id, revision, name, certificate and dates
 * @param notes what its certificate's importer left out or doubted, and the lab's own
 * @param definition as it was written, to start the next revision from
 * @param reason why this revision was made; empty for the first
 */
public record Standard(
        Reference reference,
        String serialNumber,
        List<Value> values,
        List<String> notes,
        boolean simulated,
        Fields definition,
        String operator,
        Instant saved,
        String reason,
        Optional<Retirement> retirement) {
    /** The end of a standard's use. It holds for all its revisions. */
    public record Retirement(LocalDate day, String by, String reason) {}

    /**
     * @param quantity on the day of the certificate
     * @param drift its rate of change
     * @param origin the lab's own record that it is a result of
     * @param measurand as the lab states it, or as that record does
     */
    public record Value(
            String name, Input quantity, Optional<Input> drift, Optional<InputLink> origin, Measurand measurand) {
        /** The quantity after some days, with the uncertainty of its drift. */
        public Input after(long days) {
            if (drift.isEmpty() || days == 0) {
                return quantity;
            }
            double seconds = days * 86_400.0;
            List<Term> terms = new ArrayList<>(quantity.terms());
            drift.get().terms().forEach(term -> terms.add(term.times(seconds)));
            return Input.ofSi(name, quantity.value() + drift.get().value() * seconds, quantity.unit(), terms);
        }
    }

    public String id() {
        return reference.id();
    }

    /** What its certificate holds against its values. Each job that uses one gets these as warnings. */
    public List<String> caveats() {
        return definition.get("caveats").map(listed -> listed.asList("caveats")).orElse(List.of()).stream()
                .map(caveat -> caveat.asText("caveats"))
                .toList();
    }

    /** A retired standard needs no new certificate, and so is never overdue. */
    public boolean isOverdue(LocalDate day) {
        return retirement.isEmpty() && hasLapsed(day);
    }

    /** Whether its certificate no longer holds on that day. */
    public boolean hasLapsed(LocalDate day) {
        return reference.due().filter(day::isAfter).isPresent();
    }

    public Optional<Value> value(String name) {
        return values.stream().filter(value -> value.name().equals(name)).findFirst();
    }

    /** Whether this is a later revision under the same certificate, and so not a recalibration. */
    public boolean corrects(Standard other) {
        return reference.revision() > other.reference.revision()
                && reference.certificate().equals(other.reference.certificate());
    }
}
