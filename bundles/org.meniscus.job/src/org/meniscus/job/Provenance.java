package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.uncertainty.message.Message;

/**
 * Where one table or input of a job came from. It goes into a calculation with that table or input, and leaves with it.
 *
 * @param runs the ids of saved runs
 * @param references the standards and records of a procedure's steps, and the register's entries for the instruments
 * @param links the inputs of those steps that the references gave
 * @param untraced links that move the value by an amount that no sensitivity coefficient gives
 * @param remarks sentences for the certificate
 */
public record Provenance(
        List<String> runs,
        List<InstrumentUsed> instruments,
        List<Reference> references,
        List<StepInput> links,
        List<InputLink> untraced,
        List<Message> warnings,
        List<String> remarks,
        boolean simulated) {
    public static final Provenance NONE =
            new Provenance(List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), false);

    /** @param name as it stands among the inputs of its reference */
    public record StepInput(String name, InputLink link) {}

    /** Marks a warning that arose while the readings were taken. */
    public static Message ofTheRun(Message warning) {
        return warning.at(MESSAGES.get("in-the-run"));
    }

    public static boolean isOfTheRun(Message warning) {
        return !warning.place().isEmpty() && warning.place().get(0).code().equals(MESSAGES.code("in-the-run"));
    }

    /** All of them together, with nothing twice. */
    public static Provenance of(Collection<Provenance> parts) {
        return new Provenance(
                joined(parts, Provenance::runs),
                joined(parts, Provenance::instruments),
                joined(parts, Provenance::references),
                joined(parts, Provenance::links),
                joined(parts, Provenance::untraced),
                joined(parts, Provenance::warnings),
                joined(parts, Provenance::remarks),
                parts.stream().anyMatch(Provenance::simulated));
    }

    public Provenance and(Provenance other) {
        return of(List.of(this, other));
    }

    /** What the other does not have. */
    public Provenance without(Provenance other) {
        return new Provenance(
                rest(runs, other.runs),
                rest(instruments, other.instruments),
                rest(references, other.references),
                rest(links, other.links),
                rest(untraced, other.untraced),
                rest(warnings, other.warnings),
                rest(remarks, other.remarks),
                simulated && !other.simulated);
    }

    public Provenance withRuns(List<String> ids) {
        return new Provenance(ids, instruments, references, links, untraced, warnings, remarks, simulated);
    }

    /** It is simulated if any of them is. */
    public Provenance withInstruments(List<InstrumentUsed> used) {
        boolean marked = simulated || used.stream().anyMatch(InstrumentUsed::simulated);
        return new Provenance(runs, used, references, links, untraced, warnings, remarks, marked);
    }

    public Provenance withReferences(List<Reference> used, List<StepInput> given) {
        return new Provenance(runs, instruments, used, given, untraced, warnings, remarks, simulated);
    }

    public Provenance withUntraced(Collection<InputLink> moving) {
        return new Provenance(runs, instruments, references, links, List.copyOf(moving), warnings, remarks, simulated);
    }

    public Provenance withWarnings(List<Message> all) {
        return new Provenance(runs, instruments, references, links, untraced, all, remarks, simulated);
    }

    public Provenance withRemarks(List<String> all) {
        return new Provenance(runs, instruments, references, links, untraced, warnings, all, simulated);
    }

    public Provenance withSimulated(boolean marked) {
        return new Provenance(runs, instruments, references, links, untraced, warnings, remarks, marked);
    }

    private static <T> List<T> joined(Collection<Provenance> parts, Function<Provenance, List<T>> member) {
        Set<T> all = new LinkedHashSet<>();
        parts.forEach(part -> all.addAll(member.apply(part)));
        return List.copyOf(all);
    }

    private static <T> List<T> rest(List<T> all, List<T> taken) {
        Set<T> left = new LinkedHashSet<>(all);
        taken.forEach(left::remove);
        return List.copyOf(left);
    }
}
