package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Days;
import org.meniscus.engine.LinkResolver;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Fetches the inputs that a job takes from standards and records, and keeps what they rest on. */
public final class Links {
    private static final Unit KELVIN = Unit.of("K");

    private final LinkResolver register;
    private final MeasurementDate date;
    private final Map<String, LinkResolver.Supply> supplies = new LinkedHashMap<>();
    private final Map<String, Fields> pins = new HashMap<>();

    public Links(Job job, LinkResolver register) {
        this.register = register;
        date = new MeasurementDate(job);
    }

    StatedQuantity quantity(Parameter parameter, YamlNode entry) {
        String name = parameter.name();
        InputLink link = InputLink.of(name, entry);
        Optional<Days> measured = date.neededBy(link);
        return entry.checked(name, () -> {
            LinkResolver.Supply supply = register.supply(link, name, measured);
            Input given = supply.quantity();
            Unit unit = unit(parameter, link, given.unit());
            ParameterChecks.value(parameter, unit.fromSi(given.value()), unit);
            List<Term> terms = new ArrayList<>(given.terms());
            Fields added = entry.asFields(name)
                    .get("components")
                    .map(components -> Fields.EMPTY.with("components", components))
                    .orElse(Fields.EMPTY);
            StatedQuantity.terms(parameter, added, unit).forEach(term -> terms.add(term.at(given.value(), unit)));
            StatedQuantity.refuseIfExact(parameter, !terms.isEmpty());
            supplies.put(name, supply);
            pins.put(name, supply.pinned().writtenInto(entry.asFields(name)));
            return new StatedQuantity(Input.ofSi(name, given.value(), unit, terms), Optional.empty());
        });
    }

    /** Empty unless the input is a link that has been fetched. */
    Optional<LinkResolver.Supply> supply(String input) {
        return supplies.containsKey(input) ? Optional.of(supplies.get(input)) : Optional.empty();
    }

    /** What a report adds to the input's value; empty unless it is a link. */
    String origin(Parameter parameter) {
        return supplies.containsKey(parameter.name())
                ? " (" + supplies.get(parameter.name()).pinned().source() + ")"
                : "";
    }

    /**
     * The job with the revisions that it used written into it, so that it means the same when there are newer ones.
     * Each link stands under its input's declared name, however the job spelt that.
     */
    public Job pin(Job job, Declaration declaration) {
        Map<String, YamlNode> inputs = new LinkedHashMap<>();
        job.inputs().fields().forEach((typed, entry) -> {
            String name = declaration.inputs().stream()
                    .map(Parameter::name)
                    .filter(declared ->
                            pins.containsKey(declared) && Names.key(declared).equals(Names.key(typed)))
                    .findFirst()
                    .orElse(typed);
            inputs.put(name, pins.containsKey(name) ? pins.get(name) : entry);
        });
        return job.withInputs(new Fields(inputs, job.inputs().position()));
    }

    /** Those that give inputs come first. */
    public List<Reference> references() {
        Map<Reference, List<String>> inputs = new LinkedHashMap<>();
        supplies.forEach((name, supply) -> supply.chain().stream()
                .limit(1)
                .forEach(first -> inputs.computeIfAbsent(first.giving(List.of()), key -> new ArrayList<>())
                        .add(name)));
        supplies.values()
                .forEach(supply ->
                        supply.chain().forEach(each -> inputs.putIfAbsent(each.giving(List.of()), List.of())));
        return inputs.entrySet().stream()
                .map(each -> each.getKey().giving(each.getValue()))
                .toList();
    }

    public List<Message> warnings(CarriedValues carried) {
        Set<Message> warnings = new LinkedHashSet<>();
        supplies.values().forEach(supply -> warnings.addAll(supply.warnings()));

        if (hasEffectInTwoGroups(carried)) {
            warnings.add(MESSAGES.get("correlations-stated-twice"));
        }
        return List.copyOf(warnings);
    }

    /** Of inputs that look like one standard, typed more than once. */
    public List<Message> typedTwice(List<Result> results) {
        return TypedTwice.warnings(supplies.values(), results);
    }

    public boolean isSimulated() {
        return supplies.values().stream().anyMatch(LinkResolver.Supply::simulated);
    }

    private boolean hasEffectInTwoGroups(CarriedValues carried) {
        Map<String, List<String>> partners = new HashMap<>();
        return Stream.concat(
                        supplies.values().stream()
                                .map(supply -> supply.quantity().terms()),
                        carried.quantities().map(CarriedQuantity::terms))
                .flatMap(List::stream)
                .anyMatch(term -> {
                    List<String> ids = term.group().map(Correlations.Group::ids).orElse(List.of());
                    return !partners.computeIfAbsent(term.id(), id -> ids).equals(ids);
                });
    }

    /** A value in SI units cannot be read anew, as typed text can: 20 °C must not become a difference of 293.15 K. */
    private static Unit unit(Parameter parameter, InputLink link, Unit given) {
        Unit declared = parameter.unit().orElse(given);
        if (!given.hasDimensionOf(declared)) {
            throw new InputException(
                    MESSAGES.get("link-dimension", link.sourceMessage(), given.symbol(), declared.symbol()));
        }
        if (declared.hasDimensionOf(KELVIN) && (declared.isDifference() ? given.hasOffset() : given.isDifference())) {
            throw new InputException(
                    given.isDifference()
                            ? MESSAGES.get("link-gives-difference", link.sourceMessage())
                            : MESSAGES.get("link-gives-temperature", link.sourceMessage()));
        }
        return ParameterChecks.matching(declared, given);
    }
}
