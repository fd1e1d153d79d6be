package org.meniscus.records.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Result;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LinkResolver;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.plugins.PluginException;
import org.meniscus.records.Impact;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Standard;
import org.meniscus.store.EntryKey;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.InvalidValueException;

/** Carries a correction up the chain through the records' own sensitivity coefficients, so no calculator is needed. */
public final class Dependents {
    private record Outcome(boolean direct, List<Impact.Move> moves, Set<String> unknown) {}

    /** Sensitivities that cancel leave rounding noise. Below this part of the expanded uncertainty, a shift is none. */
    private static final double NOISE = 1e-9;

    private final LedgerView view;
    private final String standard;
    private final Correction correction;
    private final Function<FinishedCalculation, Job> jobs;
    private final Map<String, StandardHistory> histories = new HashMap<>();
    private final Map<EntryKey, Outcome> outcomes = new HashMap<>();

    /** @param jobs gives a record's job, ready to run again */
    public Dependents(
            LedgerView view, String standard, Correction correction, Function<FinishedCalculation, Job> jobs) {
        this.jobs = jobs;
        this.view = view;
        this.standard = standard;
        this.correction = correction;
    }

    public Impact impact() {
        List<Impact.Affected> affected = new ArrayList<>();
        ReviewMarks marks = new ReviewMarks(view);
        // A record comes after all that it rests on, so those have their outcomes by then.
        for (StoredEntry entry : view.ledger().linkedTo(LedgerView.STANDARD + " " + standard)) {
            FinishedCalculation saved = view.open(entry);
            Outcome outcome = outcome(saved);
            outcomes.put(entry.key(), outcome);
            RecordSummary summary = view.summary(entry);
            if (summary.status() != RecordSummary.Status.SUPERSEDED || isLastApproved(entry)) {
                List<Impact.Move> moves = correction.value().isEmpty() ? List.of() : outcome.moves();
                List<Impact.Verdict> verdicts =
                        correction.value().isEmpty() ? List.of() : verdicts(entry, saved, outcome);
                affected.add(new Impact.Affected(
                        marks.marked(summary), outcome.direct(), moves, List.copyOf(outcome.unknown()), verdicts));
            }
        }
        return new Impact(correction.value(), correction.text(), affected);
    }

    private List<Impact.Verdict> verdicts(StoredEntry entry, FinishedCalculation saved, Outcome outcome) {
        List<Impact.Verdict> verdicts = new ArrayList<>(ChangedVerdicts.ofLimits(
                saved, outcome.moves(), outcome.unknown().isEmpty()));
        List<Check> own = ChangedVerdicts.ownChecks(saved);
        Map<String, InputLink> links = StoredLinkResolver.links(saved);
        Set<String> unknown = new TreeSet<>();
        long moved = links.values().stream()
                .filter(link -> shift(link, unknown) != 0)
                .count();
        // Only the closing job can run again, so what moves in a procedure's steps is out of its reach.
        boolean beyondJob = !untraced(saved, links.keySet(), unknown).isEmpty()
                || saved.origin().job().carried().provenance().links().stream()
                        .anyMatch(step -> shift(step.link(), unknown) != 0)
                || !unknown.isEmpty();
        if (beyondJob) {
            verdicts.addAll(ChangedVerdicts.ofChecks(own, List.of(), List.of()));
        } else if (moved > 0 && !own.isEmpty()) {
            verdicts.addAll(ChangedVerdicts.ofChecks(
                    own, checks(entry, saved, link -> 0), checks(entry, saved, link -> shift(link, unknown))));
        }
        return verdicts;
    }

    private List<Check> checks(StoredEntry entry, FinishedCalculation saved, ToDoubleFunction<InputLink> shift) {
        LinkResolver then = new StoredLinkResolver(view.before(entry), Revision.day(entry));
        try {
            return new Engine(view.plugins(), saved.origin().lab(), new ShiftedLinks(then, shift))
                    .run(jobs.apply(saved))
                    .checks();
        } catch (InvalidValueException | PluginException cannotRun) {
            // Its verdicts are then listed as not known.
            return List.of();
        }
    }

    /** Its certificate is the one that the customer has, for as long as only drafts follow it. */
    private boolean isLastApproved(StoredEntry entry) {
        return view.approval(entry).isPresent()
                && view.ledger().revisions(LedgerView.RECORD, entry.key().subject()).stream()
                        .filter(later -> later.key().revision() > entry.key().revision())
                        .allMatch(later -> view.approval(later).isEmpty());
    }

    private Outcome outcome(FinishedCalculation saved) {
        Map<String, InputLink> links = StoredLinkResolver.links(saved);
        Set<String> unknown = new TreeSet<>();
        Map<String, Double> shifts = new HashMap<>();
        links.forEach((input, link) -> shifts.put(input, shift(link, unknown)));
        shifts.values().removeIf(shift -> shift == 0);
        Set<String> unseen = new HashSet<>(shifts.keySet());
        List<Impact.Move> moves = new ArrayList<>();
        for (Result result : saved.results()) {
            double shift = 0;
            for (Map.Entry<InputLink, Double> step :
                    saved.origin().slopes().of(moves.size()).entrySet()) {
                shift += step.getValue() * shift(step.getKey(), unknown);
            }
            for (Budget.Line line : result.budget().lines()) {
                if (shifts.containsKey(line.input().name())) {
                    shift += line.sensitivity() * shifts.get(line.input().name());
                    unseen.remove(line.input().name());
                }
            }
            if (Math.abs(shift) < Math.max(NOISE * result.expandedUncertainty(), Math.ulp(result.value()))) {
                shift = 0;
            }
            moves.add(new Impact.Move(
                    result.name(), result.row(), result.unit(), result.value(), result.expandedUncertainty(), shift));
        }
        unseen.addAll(untraced(saved, links.keySet(), unknown));
        unseen.forEach(input -> unknown.add(saved.record().orElseThrow().id() + " " + input));
        return new Outcome(
                saved.traceability().stream()
                        .anyMatch(used -> used.kind() != Reference.Kind.RECORD
                                && !used.inputs().isEmpty()
                                && used.id().equals(standard)),
                moves,
                unknown);
    }

    /** What entered before the job, and would move it by an amount that the record cannot give. */
    private Set<String> untraced(FinishedCalculation saved, Set<String> direct, Set<String> unknown) {
        Set<String> traced = new HashSet<>(direct);
        Set<String> untraced = new HashSet<>();
        for (Provenance.StepInput input :
                saved.origin().job().carried().provenance().links()) {
            traced.add(input.name());
            if (saved.origin().slopes().untraced().contains(input.link()) && shift(input.link(), unknown) != 0) {
                untraced.add(input.name());
            }
        }
        // Format version 1 has no slopes for a procedure's steps, and no record has any for an instrument's readings.
        boolean attributed = !saved.origin().runs().isEmpty();
        saved.traceability().stream()
                .filter(used -> !attributed
                        || used.kind() != Reference.Kind.INSTRUMENT
                        || used.id().equals(standard))
                .flatMap(used -> used.inputs().stream())
                .filter(input -> !traced.contains(input))
                .forEach(untraced::add);
        return untraced;
    }

    private double shift(InputLink link, Set<String> unknown) {
        if (link.isRecord()) {
            EntryKey key =
                    new EntryKey(LedgerView.RECORD, link.id(), link.revision().orElseThrow());
            if (!outcomes.containsKey(key)) {
                return 0;
            }
            unknown.addAll(outcomes.get(key).unknown());
            return outcomes.get(key).moves().stream()
                    .filter(move ->
                            move.result().equals(link.name()) && move.row().equals(link.row()))
                    .findFirst()
                    .orElseThrow()
                    .shift();
        }
        Standard used = histories
                .computeIfAbsent(link.id(), id -> new StandardHistory(view, id))
                .revision(link.revision().orElseThrow());
        double own = link.id().equals(standard) && link.name().equals(correction.value())
                ? correction.size().applyAsDouble(used)
                : 0;
        return own
                + used.value(link.name())
                        .flatMap(Standard.Value::origin)
                        .map(origin -> shift(origin, unknown))
                        .orElse(0.0);
    }
}
