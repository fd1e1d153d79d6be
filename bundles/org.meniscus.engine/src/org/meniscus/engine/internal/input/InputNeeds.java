package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Conversion;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.EvaluatedResult;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.message.Message;

/**
 * Holds what each input is against what the calculator needs. A kind is settled when the calculator reads the input.
 * The conditions are compared afterwards, since each row or sample of a job can have its own.
 */
public final class InputNeeds {
    private final Declaration declaration;
    private final Job job;
    private final Map<String, TableFile> files;
    private final Scalars scalars;
    private final JobConditions stated;

    /** By input and condition, so that a long table gives each once. */
    private final Map<String, Message> warnings = new LinkedHashMap<>();

    private final Map<String, Statement> findings = new LinkedHashMap<>();
    private final Map<String, Input> heldAt = new HashMap<>();

    InputNeeds(Declaration declaration, Job job, Map<String, TableFile> files, Scalars scalars) {
        this.declaration = declaration;
        this.job = job;
        this.files = files;
        this.scalars = scalars;
        stated = new JobConditions(declaration, job, files, List.of());
        declaration.inputs().forEach(this::passOn);
    }

    /**
     * Gives each result with what it is.
     *
     * @throws InputException if one rests on an input that holds at other conditions
     */
    public List<Result> described(List<Result> results) {
        JobConditions found = new JobConditions(declaration, job, files, results);
        List<Result> described = new ArrayList<>();
        for (Result result : results) {
            if (scalars.measurands.isAnyGiven()) {
                result.budget().lines().forEach(line -> check(line.input(), result, found));
            }
            Measurand measurand = found.of(result, this::measurandOf);
            if (found.meaningOf(result).model().isPresent()
                    && !measurand.conditions().isEmpty()) {
                Message label = MESSAGES.get("holds-for", result.heading());
                findings.put(label.text(), new Statement(label, Message.plain(measurand.text())));
            }
            described.add(((EvaluatedResult) result).withMeasurand(measurand));
        }
        return described;
    }

    /** Ask after {@link #described}. */
    public List<Statement> findings() {
        return List.copyOf(findings.values());
    }

    /** Ask after {@link #described}. */
    public List<Message> warnings() {
        return List.copyOf(warnings.values());
    }

    /** For a calculator that takes the input as it is. */
    void requireAsNeeded(Parameter input, OptionalInt row) {
        given(input.name()).ifPresent(given -> {
            String needed = neededKind(input, row);
            if (differs(given, needed)) {
                throw problem(input, MESSAGES.get("other-kind", given.source(), kindOf(given), needed));
            }
        });
    }

    /** @param value the input as the job gives it */
    Quantity converted(Parameter input, Input value, OptionalInt row, Inputs inputs) {
        Optional<GivenMeasurand> given = given(input.name());
        if (given.isEmpty()) {
            return value;
        }
        String needed = neededKind(input, row);
        Quantity converted = differs(given.get(), needed) ? ofKind(input, value, given.get(), needed, inputs) : value;
        for (ConditionRule rule : input.meaning().rules()) {
            if (rule.coefficient().isPresent()) {
                converted = referred(input, converted, given.get(), rule, inputs);
            }
        }
        return converted;
    }

    private Quantity ofKind(Parameter input, Input value, GivenMeasurand given, String needed, Inputs inputs) {
        Conversion conversion = input.meaning().conversions().stream()
                .filter(each -> each.from().equals(kindOf(given)) && each.to().equals(needed))
                .findFirst()
                .orElseThrow(() -> problem(input, MESSAGES.get("other-kind", given.source(), kindOf(given), needed)));
        List<Quantity> data = new ArrayList<>();
        for (String name : conversion.data()) {
            if (!inputs.has(declared(name))) {
                throw problem(input, MESSAGES.get("other-kind-give", given.source(), kindOf(given), needed, name));
            }
            data.add(inputs.converted(declared(name)));
        }
        note(input, "", MESSAGES.get("kind-converted", given.source(), kindOf(given), needed));
        return conversion.formula().apply(value, data);
    }

    private Quantity referred(
            Parameter input, Quantity value, GivenMeasurand given, ConditionRule rule, Inputs inputs) {
        Condition needed = JobConditions.fixed(rule);
        Parameter coefficient = declared(rule.coefficient().orElseThrow());
        Optional<Condition> held = given.measurand().condition(rule.condition());
        if (held.isEmpty() || !inputs.has(coefficient)) {
            return value;
        }
        Condition from = held.get();
        if (from.standardUncertainty() == 0 && Math.abs(from.value() - needed.value()) <= 1e-12 * needed.value()) {
            return value;
        }
        String name = from.name() + " of " + input.name();
        Input at = heldAt.computeIfAbsent(
                name,
                key -> Input.ofSi(name, from.value(), from.unit(), List.of(Term.normal(from.standardUncertainty()))));
        Quantity target = Quantity.constant(needed.unit().fromSi(needed.value()), needed.unit());
        Quantity rise = (from.standardUncertainty() == 0
                        ? Quantity.constant(from.unit().fromSi(from.value()), from.unit())
                        : at)
                .minus(target);
        note(
                input,
                from.name(),
                MESSAGES.get("condition-referred", given.source(), from.text(), needed.text(), coefficient.name()));
        return value.times(inputs.quantity(coefficient).times(rise).plus(1).pow(rule.power()));
    }

    /** Gives a condition to the input that stands for it, where the job leaves that out. */
    private void passOn(Parameter input) {
        for (ConditionRule rule : input.meaning().rules()) {
            String target = rule.names().get(0);
            Optional<GivenMeasurand> given = given(input.name());
            Optional<Condition> held = given.flatMap(own -> own.measurand().condition(rule.condition()));
            boolean applies = rule.isPassedOn()
                    && rule.prerequisite().map(stated::has).orElse(true)
                    && !stated.has(target)
                    && scalars.entry(target).isEmpty();
            if (applies && held.isPresent()) {
                scalars.supply(declared(target), held.get(), given.orElseThrow().source());
            }
        }
    }

    private void check(Input line, Result result, JobConditions found) {
        String name = JobConditions.withoutRow(line.name());
        List<GivenMeasurand> cells = scalars.measurands.ofCells(line);
        if (cells.isEmpty() && given(name).isEmpty()) {
            return;
        }
        for (Parameter input : candidates(name).limit(1).toList()) {
            String needed = neededKind(input, result.row());
            for (GivenMeasurand given : cells.isEmpty() ? List.of(given(name).orElseThrow()) : cells) {
                if (differs(given, needed) && !wasConverted(input, "")) {
                    throw problem(input, MESSAGES.get("other-kind", given.source(), kindOf(given), needed));
                }
                List<String> unstated = new ArrayList<>();
                if (kindOf(given).isEmpty() && !needed.isEmpty()) {
                    unstated.add(needed);
                }
                checkConditions(input, given, result, found, unstated);
                if (given.saved() && !unstated.isEmpty()) {
                    warnings.putIfAbsent(
                            name,
                            MESSAGES.get("measurand-unstated", given.source(), String.join(", ", unstated))
                                    .at(name));
                }
            }
        }
    }

    /** @param unstated gains what is needed, and what the value does not say */
    private void checkConditions(
            Parameter input, GivenMeasurand given, Result result, JobConditions found, List<String> unstated) {
        input.meaning().model().stream()
                .flatMap(model -> measurandOf(model).conditions().stream())
                .forEach(needed -> compare(input, given, List.of(), needed));
        Set<String> settled = new HashSet<>();
        for (ConditionRule rule : input.meaning().rules()) {
            Optional<Condition> needed =
                    settled.contains(rule.condition()) ? Optional.empty() : found.find(rule, result);
            if (needed.isEmpty()) {
                continue;
            }
            settled.add(rule.condition());
            if (given.measurand().condition(rule.condition()).isEmpty()) {
                if (!rule.isOptional()) {
                    unstated.add(needed.get().text());
                }
            } else if (!wasConverted(input, rule.condition())) {
                compare(input, given, rule.tolerances(), needed.get());
            }
        }
    }

    private void compare(Parameter input, GivenMeasurand given, List<String> tolerances, Condition needed) {
        Optional<Condition> stated = given.measurand().condition(needed.name());
        if (stated.isEmpty()) {
            return;
        }
        String held = stated.get().text();
        ConditionGap gap = ConditionGap.between(stated.get(), needed, tolerances);
        if (gap == ConditionGap.TOO_WIDE) {
            throw problem(
                    input,
                    remedy(input, needed.name())
                            .map(name ->
                                    MESSAGES.get("other-condition-give", given.source(), held, needed.text(), name))
                            .orElseGet(() -> MESSAGES.get("other-condition", given.source(), held, needed.text())));
        }
        if (gap == ConditionGap.NOTABLE) {
            warnings.putIfAbsent(
                    input.name() + "\n" + needed.name(),
                    MESSAGES.get("near-condition", given.source(), held, needed.text())
                            .at(input.name()));
        }
    }

    /** The input with which a value could be referred to another condition, if the job lacks it. */
    private Optional<String> remedy(Parameter input, String condition) {
        return input.meaning().rules().stream()
                .filter(rule -> rule.condition().equals(condition))
                .flatMap(rule -> Stream.concat(rule.prerequisite().stream(), rule.coefficient().stream()))
                .filter(name -> !stated.has(name))
                .findFirst();
    }

    private String neededKind(Parameter input, OptionalInt row) {
        return input.meaning()
                .model()
                .map(model -> measurandOf(model).kind())
                .orElseGet(() -> stated.kind(input.meaning(), row));
    }

    private static boolean differs(GivenMeasurand given, String needed) {
        return !needed.isEmpty() && !kindOf(given).isEmpty() && !kindOf(given).equals(needed);
    }

    private static String kindOf(GivenMeasurand given) {
        return given.measurand().kind();
    }

    private Optional<GivenMeasurand> given(String input) {
        return scalars.measurands.of(input);
    }

    Measurand measurandOf(String input) {
        return given(input).map(GivenMeasurand::measurand).orElse(Measurand.UNSTATED);
    }

    private Parameter declared(String name) {
        return candidates(name).findFirst().orElseThrow(() -> new IllegalStateException(name + " is not declared"));
    }

    private Stream<Parameter> candidates(String name) {
        return Stream.concat(
                        declaration.inputs().stream(),
                        declaration.tables().stream().flatMap(table -> table.columns().stream()))
                .filter(parameter -> parameter.name().equals(name));
    }

    /** @param about a condition; empty for the kind */
    private boolean wasConverted(Parameter input, String about) {
        return findings.containsKey(input.name() + "\n" + about);
    }

    private void note(Parameter input, String about, Message text) {
        findings.put(input.name() + "\n" + about, new Statement(Message.plain(input.label()), text));
    }

    private InputException problem(Parameter input, Message message) {
        return scalars.entry(input.name()).orElse(Fields.EMPTY).problem(input.name(), message);
    }
}
