package org.meniscus.procedure.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.report.Result;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.Quantities;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Provenance;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.message.Message;

/** Hands on the results of a calculating step, each with its terms, its slopes and its provenance. */
final class StepResults {
    private final FinishedCalculation calculation;
    /** The inputs that standards and records give. */
    private final Map<String, InputLink> links = new LinkedHashMap<>();
    /** The effects that earlier steps have named already. */
    private final Set<String> named = new HashSet<>();

    private final Provenance own;
    private final Provenance whole;

    /** @param taken the values that went into it */
    StepResults(FinishedCalculation calculation, CarriedValues taken, List<Message> warnings) {
        this.calculation = calculation;
        calculation.origin().job().inputs().fields().forEach((name, entry) -> {
            if (InputLink.isLink(entry)) {
                links.put(name, InputLink.of(name, entry));
            }
        });
        taken.quantities()
                .filter(quantity -> quantity.points().isEmpty())
                .forEach(quantity -> quantity.terms().forEach(term -> named.add(term.id())));
        own = Provenance.NONE
                .withSimulated(calculation.simulated())
                .withRuns(calculation.origin().runs())
                .withInstruments(calculation.instruments())
                .withReferences(
                        calculation.traceability().stream()
                                .map(used -> used.giving(
                                        used.inputs().stream().map(this::label).toList()))
                                .toList(),
                        links.entrySet().stream()
                                .map(link -> new Provenance.StepInput(label(link.getKey()), link.getValue()))
                                .toList())
                .withWarnings(warnings)
                .withUntraced(untraced());
        whole = taken.provenance().and(own);
    }

    /** What the step itself adds to the provenance of its inputs. */
    Provenance own() {
        return own;
    }

    /** @param name the procedure's for it, which goes before the names of its new terms */
    NamedValue.Measured value(String name, Result result) {
        Input carried = Quantities.carried(
                result, name + ":", (input, term) -> links.containsKey(input) || named.contains(term.id()));
        Map<InputLink, Double> slopes = new LinkedHashMap<>(
                calculation.origin().slopes().of(calculation.results().indexOf(result)));
        for (Budget.Line line : result.budget().lines()) {
            if (isLink(line)) {
                slopes.merge(links.get(line.input().name()), line.sensitivity(), Double::sum);
            }
        }
        return new NamedValue.Measured(
                new CarriedQuantity(
                        carried.value(), result.unit(), carried.terms(), List.of(), slopes, result.measurand()),
                true,
                Optional.empty(),
                whole);
    }

    /** Under this name an input cannot be taken for one of the closing job. */
    private String label(String input) {
        return links.containsKey(input) ? input + " of " + calculation.calculator() : input;
    }

    private boolean isLink(Budget.Line line) {
        return links.containsKey(line.input().name()) && Double.isFinite(line.sensitivity());
    }

    private List<InputLink> untraced() {
        Map<String, InputLink> unseen = new LinkedHashMap<>(links);
        calculation.results().stream()
                .flatMap(result -> result.budget().lines().stream())
                .filter(this::isLink)
                .forEach(line -> unseen.remove(line.input().name()));
        return Stream.concat(calculation.origin().slopes().untraced().stream(), unseen.values().stream())
                .toList();
    }
}
