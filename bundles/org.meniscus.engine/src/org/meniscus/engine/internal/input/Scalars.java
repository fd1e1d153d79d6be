package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meniscus.api.Condition;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.LinkResolver;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.job.ParameterChecks;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** What a job gives under {@code inputs}, with the declared defaults. Each quantity is made once, for all rows. */
final class Scalars {
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, YamlNode> given = new LinkedHashMap<>();
    private final Map<String, StatedQuantity> quantities = new HashMap<>();
    private final Map<String, List<StatedTerm>> columnTerms = new HashMap<>();
    private final List<String> otherNames = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    private final SharedEffects sharedEffects = new SharedEffects();
    private final Links links;
    private final EffectIds ids;
    private final Map<String, CarriedInput> carried;

    final SlopeTracker tracker = new SlopeTracker();
    final InputReview review = new InputReview();
    final GivenMeasurands measurands = new GivenMeasurands();

    /** Where those inputs come from that the job leaves to a condition of another input. */
    private final Map<String, Message> supplied = new HashMap<>();

    Scalars(Job job, Declaration declaration, Links links, EffectIds ids) {
        this.ids = ids;
        this.links = links;
        declaration.inputs().forEach(parameter -> parameters.put(parameter.name(), parameter));
        List<String> known = new ArrayList<>(parameters.keySet());
        List<String> columns = new ArrayList<>();
        declaration.tables().forEach(table -> table.columns().forEach(column -> columns.add(column.name())));
        job.inputs().fields().forEach((typed, entry) -> {
            Optional<String> declared = match(typed, known)
                    .or(() -> StatedQuantity.lacksValue(entry) ? match(typed, columns) : Optional.empty());
            if (declared.isEmpty() && !declaration.takesOtherInputs()) {
                throw entry.problem(
                        typed, MESSAGES.get("unknown-input", job.calculator(), Names.suggestion(typed, known)));
            }
            if (declared.isEmpty()) {
                parameters.put(typed, Parameter.anyQuantity(typed, typed));
                otherNames.add(typed);
            }
            add(declared.orElse(typed), entry);
        });
        carried = job.carried().within(new Fields(given, ""), List.of()).inputs();
        carried.values().forEach(input -> input.quantity().ifPresent(tracker::read));
        // A fault is reported even if the calculator would not have read that input.
        parameters.values().stream()
                .filter(parameter -> isGiven(parameter.name()))
                .forEach(this::describe);
        given.keySet().forEach(this::noteMeasurand);
    }

    private void noteMeasurand(String name) {
        YamlNode entry = given.get(name);
        if (links.supply(name).isPresent()) {
            LinkResolver.Supply supply = links.supply(name).orElseThrow();
            measurands.add(
                    name,
                    entry,
                    supply.measurand(),
                    supply.pinned().sourceMessage(),
                    supply.pinned().isRecord() || !supply.behind().isEmpty());
        } else {
            Measurand ofStep =
                    carriedQuantity(name).map(CarriedQuantity::measurand).orElse(Measurand.UNSTATED);
            measurands.add(
                    name,
                    entry,
                    ofStep,
                    ofStep.isUnstated() ? MESSAGES.get("own-entry") : GivenMeasurands.ofStep(),
                    false);
        }
    }

    /** Gives an input that the job leaves out the condition at which another holds. */
    void supply(Parameter parameter, Condition condition, Message source) {
        Unit unit = condition.unit();
        Fields entry = Fields.EMPTY.with("value", new YamlNode.Text(ValueText.quantity(condition.value(), unit), ""));
        if (condition.standardUncertainty() > 0 && !parameter.isExact()) {
            entry = entry.with(
                    "u", new YamlNode.Text(ValueText.quantity(condition.standardUncertainty(), unit.difference()), ""));
        }
        given.put(parameter.name(), entry);
        supplied.put(parameter.name(), source);
        markUsed(parameter);
    }

    private static Optional<String> match(String typed, List<String> names) {
        return names.stream()
                .filter(name -> Names.key(name).equals(Names.key(typed)))
                .findFirst();
    }

    /** An argument overrides the file even where it is spelt differently. */
    private void add(String name, YamlNode entry) {
        if (given.containsKey(name) && !entry.position().isEmpty()) {
            throw entry.problem(name, MESSAGES.get("input-twice"));
        }
        given.put(name, entry);
        review.entry(name, entry);
    }

    /** The declared inputs and then the others. */
    Map<String, Parameter> parameters() {
        return parameters;
    }

    List<String> otherNames() {
        return otherNames;
    }

    /** Whether the job gives it a value. */
    boolean isGiven(String name) {
        return given.containsKey(name) && !StatedQuantity.lacksValue(given.get(name));
    }

    Optional<YamlNode> entry(String name) {
        return given.containsKey(name) ? Optional.of(given.get(name)) : Optional.empty();
    }

    /** The uncertainty that the job states for a column. It is one instrument's, in whichever table the column is. */
    List<StatedTerm> forColumn(Parameter column, Unit unit) {
        markUsed(column);
        return columnTerms.computeIfAbsent(
                column.name(),
                name -> entry(name)
                        .filter(StatedQuantity::lacksValue)
                        .map(entry -> identified(name, StatedQuantity.terms(column, entry, unit)))
                        .orElse(List.of()));
    }

    /** By the inputs' declared names. */
    Map<String, CarriedInput> carried() {
        return carried;
    }

    Optional<CarriedQuantity> carriedQuantity(String name) {
        return carried.containsKey(name) ? carried.get(name).quantity() : Optional.empty();
    }

    /** Makes new effects of the terms that an input brings from a run. A mean keeps its readings' term first. */
    void detach(Parameter parameter) {
        StatedQuantity stated = stated(parameter);
        List<Term> terms = new ArrayList<>(stated.input().terms());
        if (stated.sample().isPresent()) {
            terms.set(0, stated.sample().get().term().named(terms.get(0).name()));
        } else {
            terms = CarriedCells.detached(stated.input()).terms();
        }
        quantities.put(parameter.name(), stated.withTerms(terms));
    }

    /** Its uncertainty, if it matters, is in the value that brought it. */
    boolean isSupplied(String name) {
        return supplied.containsKey(name);
    }

    void markUsed(Parameter parameter) {
        used.add(parameter.name());
    }

    Input quantity(Parameter parameter) {
        return stated(parameter).input();
    }

    StatedQuantity stated(Parameter parameter) {
        if (!quantities.containsKey(parameter.name())) {
            quantities.put(
                    parameter.name(), shared(parameter, asDeclared(made(parameter, value(parameter)), parameter)));
        }
        return quantities.get(parameter.name());
    }

    private StatedQuantity asDeclared(StatedQuantity stated, Parameter parameter) {
        if (review.isDeclaredExact(parameter.name()) && stated.input().standardUncertainty() > 0) {
            throw value(parameter).problem(parameter.name(), MESSAGES.get("exact-with-uncertainty"));
        }
        return stated;
    }

    private StatedQuantity shared(Parameter parameter, StatedQuantity stated) {
        for (Map.Entry<String, String> other : parameter.sharedWith().entrySet()) {
            if (isGiven(other.getKey())) {
                stated(parameters.get(other.getKey()));
                Optional<List<Term>> terms = links.supply(other.getKey())
                        .flatMap(supply -> sharedEffects.terms(stated.input(), supply, other.getValue()));
                if (terms.isPresent()) {
                    return new StatedQuantity(stated.input().withTerms(terms.get()), Optional.empty());
                }
            }
        }
        return stated;
    }

    private StatedQuantity made(Parameter parameter, YamlNode entry) {
        String name = parameter.name();
        if (InputLink.isLink(entry)) {
            return links.quantity(parameter, entry);
        }
        if (carriedQuantity(name).isPresent()) {
            StatedQuantity stated = StatedQuantity.carried(parameter, entry, carried.get(name));
            tracker.made(stated.input(), List.of(carriedQuantity(name).orElseThrow()));
            return stated;
        }
        StatedQuantity stated = StatedQuantity.of(parameter, entry);
        return stated.withTerms(ids(name).identified(stated.input().terms()));
    }

    private List<StatedTerm> identified(String name, List<StatedTerm> terms) {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> new StatedTerm(
                        ids(name).identified(terms.get(i).term(), i),
                        terms.get(i).spread()))
                .toList();
    }

    /** An input with anything of the run in it is another in each pass. */
    private EffectIds ids(String name) {
        return carried.containsKey(name) ? EffectIds.NEW : ids.within(name);
    }

    /** Puts a term that is correlated with others in place of that of the readings. */
    void replaceReadingsTerm(Parameter parameter, Term term) {
        StatedQuantity stated = stated(parameter);
        List<Term> terms = new ArrayList<>(stated.input().terms());
        terms.set(0, term.named(terms.get(0).name() + ", simultaneous"));
        quantities.put(parameter.name(), new StatedQuantity(stated.input().withTerms(terms), Optional.empty()));
    }

    int integer(Parameter parameter) {
        YamlNode entry = value(parameter);
        return entry.checked(
                parameter.name(), () -> ParameterChecks.integer(parameter, entry.asText(parameter.name())));
    }

    String text(Parameter parameter) {
        YamlNode entry = value(parameter);
        return entry.checked(parameter.name(), () -> ParameterChecks.text(parameter, entry.asText(parameter.name())));
    }

    /** The input as a report lists it, if it was given or its default was used. */
    Optional<Statement> condition(Parameter parameter) {
        boolean stated = isGiven(parameter.name());
        if (!stated
                && !(used.contains(parameter.name()) && parameter.defaultText().isPresent())) {
            return Optional.empty();
        }
        return Optional.of(new Statement(parameter.label(), describe(parameter) + (stated ? "" : " (default)")));
    }

    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(sharedEffects.warnings());
        given.forEach((name, entry) -> {
            if (!used.contains(name) && !InputReview.onlyDeclares(entry)) {
                warnings.add(MESSAGES.get("input-unused", name));
            }
        });
        return warnings;
    }

    private YamlNode value(Parameter parameter) {
        return entry(parameter.name())
                .filter(entry -> parameter.defaultText().isEmpty() || !InputReview.onlyDeclares(entry))
                .orElseGet(() ->
                        YamlNode.typed(parameter.name(), parameter.defaultText().orElseThrow()));
    }

    private String describe(Parameter parameter) {
        return switch (parameter.kind()) {
            case QUANTITY -> describe(parameter, quantity(parameter)) + origin(parameter);
            case INTEGER -> Integer.toString(integer(parameter));
            case CHOICE, TEXT, LINES -> text(parameter).strip();
        };
    }

    private String origin(Parameter parameter) {
        return supplied.containsKey(parameter.name())
                ? " (" + supplied.get(parameter.name()) + ")"
                : links.origin(parameter);
    }

    private String describe(Parameter parameter, Input input) {
        Unit unit = input.unit().equals(Unit.ONE) ? parameter.unit().orElse(Unit.ONE) : input.unit();
        double u = input.standardUncertainty();
        String written = unit.equals(input.unit()) ? input.written().toString() : Rounded.exact(input.value(), unit);
        if (u == 0) {
            return written;
        }
        // A typed value keeps all its digits; a mean of readings or a result has no last digit of its own.
        String value = input.terms().get(0).isTypeA()
                        || InputLink.isLink(value(parameter))
                        || carriedQuantity(parameter.name())
                                .filter(own -> !own.terms().isEmpty())
                                .isPresent()
                ? unit.append(Rounded.of(input.value(), u, unit).value())
                : written;
        Unit spread = unit.fitting(u);
        return value + ", u = " + spread.append(Rounded.digits(u, 2, spread));
    }
}
