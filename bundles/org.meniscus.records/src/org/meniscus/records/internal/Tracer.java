package org.meniscus.records.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.meniscus.api.report.Reference;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Provenance;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Standard;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.store.EntryKey;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;

/** Follows a record's inputs down to outside certificates. What is reached twice is followed once. */
public final class Tracer {
    private final LedgerView view;
    private final Set<EntryKey> followed = new HashSet<>();

    public Tracer(LedgerView view) {
        this.view = view;
    }

    /** @param inputs those that it gives to the record above it */
    public TraceabilityChain record(StoredEntry entry, List<String> inputs) {
        FinishedCalculation saved = view.open(entry);
        Reference reference = view.reference(saved, inputs);
        if (!followed.add(entry.key())) {
            return new TraceabilityChain(
                    reference, List.of("Its chain is given above."), List.of(), List.of(), List.of());
        }
        List<String> notes = new ArrayList<>();
        if (saved.isDraft()) {
            notes.add("It is not approved.");
        }
        saved.record()
                .orElseThrow()
                .supersededBy()
                .ifPresent(newest -> notes.add("Revision " + newest + " supersedes it."));
        if (saved.simulated()) {
            notes.add("It rests on simulated data.");
        }
        InheritedWarnings.ownOverdue(saved).forEach(warning -> notes.add(warning.text()));
        Map<String, InputLink> links = StoredLinkResolver.links(saved);
        List<Provenance.StepInput> given =
                new ArrayList<>(saved.origin().job().carried().provenance().links());
        links.forEach((input, link) -> given.add(new Provenance.StepInput(input, link)));
        List<TraceabilityChain> sources = saved.traceability().stream()
                .filter(source -> !source.inputs().isEmpty())
                .map(source -> source.kind() == Reference.Kind.RECORD
                        ? record(view.entry(source.id(), OptionalInt.of(source.revision())), source.inputs())
                        : standard(source, given))
                .toList();
        Set<String> measured = effectsOfRuns(saved.origin().job().carried());
        List<String> stated = saved.results().stream()
                .flatMap(result -> result.budget().lines().stream())
                .map(Budget.Line::input)
                .filter(input -> !links.containsKey(input.name()))
                .filter(input -> input.terms().stream().anyMatch(term -> !measured.contains(term.id())))
                .map(Input::name)
                .distinct()
                .toList();
        List<RecordSummary> runs = Revision.runs(entry).stream()
                .map(run -> view.summary(view.entry(run, OptionalInt.empty())))
                .toList();
        return new TraceabilityChain(reference, notes, stated, runs, sources);
    }

    /** What came from a run stands in the chain as that run and its steps' standards. */
    private static Set<String> effectsOfRuns(CarriedValues carried) {
        Map<String, CarriedInput> inputs = new HashMap<>(carried.inputs());
        inputs.values().removeIf(input -> input.provenance().runs().isEmpty());
        List<CarriedTable> tables = carried.tables().stream()
                .filter(table -> !table.provenance().runs().isEmpty())
                .toList();
        return new CarriedValues(inputs, tables).terms().map(Term::id).collect(Collectors.toSet());
    }

    private TraceabilityChain standard(Reference used, List<Provenance.StepInput> given) {
        StandardHistory history = new StandardHistory(view, used.id());
        Standard standard = history.revision(used.revision());
        Standard corrected = history.corrected(standard);
        List<String> notes = corrected == standard
                ? List.of()
                : List.of("Revision " + corrected.reference().revision() + " corrects it: " + corrected.reason());
        List<TraceabilityChain> sources = new ArrayList<>();
        given.stream()
                .filter(input -> used.inputs().contains(input.name())
                        && input.link().id().equals(used.id()))
                .map(input -> input.link().name())
                .distinct()
                .forEach(name -> standard.value(name)
                        .flatMap(Standard.Value::origin)
                        .ifPresent(origin ->
                                sources.add(record(view.entry(origin.id(), origin.revision()), List.of(name)))));
        return new TraceabilityChain(used, notes, List.of(), List.of(), sources);
    }
}
