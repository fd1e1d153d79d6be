package org.meniscus.engine.internal.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Amount;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/**
 * Reads off a finished job what its results are, and at which conditions. It needs only what a record keeps, so it
 * serves as well for one that was saved before results said what they are.
 */
public final class JobConditions {
    private final Declaration declaration;
    private final Job job;
    private final Map<String, TableFile> files;
    private final Map<List<Object>, Result> results = new HashMap<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    public JobConditions(Declaration declaration, Job job, Map<String, TableFile> files, List<Result> results) {
        this.declaration = declaration;
        this.job = job;
        this.files = files;
        results.forEach(result -> this.results.putIfAbsent(List.of(result.name(), result.row()), result));
    }

    /** @param given what the job gave for an input */
    public Measurand of(Result result, Function<String, Measurand> given) {
        Meaning meaning = meaningOf(result);
        if (meaning.model().isPresent()) {
            return given.apply(meaning.model().get());
        }
        Map<String, Condition> conditions = new LinkedHashMap<>();
        for (ConditionRule rule : meaning.rules()) {
            if (!conditions.containsKey(rule.condition())) {
                find(rule, result).ifPresent(found -> conditions.put(found.name(), found));
            }
        }
        return new Measurand(kind(meaning, result.row()), List.copyOf(conditions.values()));
    }

    /** That of the declared result with its name, or else with the longest name that its own continues after a hyphen. */
    Meaning meaningOf(Result result) {
        return meanings.computeIfAbsent(
                result.name(),
                name -> declaration.results().stream()
                        .filter(declared -> (name + "-").startsWith(declared.name() + "-"))
                        .max(Comparator.comparingInt(declared -> declared.name().length()))
                        .map(declared -> declared.meaning())
                        .orElse(Meaning.ANY));
    }

    String kind(Meaning meaning, OptionalInt row) {
        return meaning.kind(input -> choice(input, row));
    }

    /** Empty if the rule does not apply to this job or result. */
    Optional<Condition> find(ConditionRule rule, Result result) {
        if (rule.prerequisite().filter(input -> !has(input)).isPresent()) {
            return Optional.empty();
        }
        String name = rule.names().get(0);
        return switch (rule.source()) {
            case FIXED -> Optional.of(fixed(rule));
            case RESULT ->
                Stream.of(result.row(), OptionalInt.empty())
                        .map(row -> List.<Object>of(name, row))
                        .filter(results::containsKey)
                        .findFirst()
                        .map(key -> results.get(key))
                        .map(other -> new Condition(
                                rule.condition(),
                                other.value(),
                                other.unit(),
                                other.budget().standardUncertainty()));
            case INPUT ->
                inBudget(rule.condition(), name, result)
                        .or(() -> typed(rule.condition(), name, result.row()))
                        .map(found -> new Condition(
                                found.name(), found.value() + corrections(rule, result), found.unit(), 0));
        };
    }

    static Condition fixed(ConditionRule rule) {
        return exact(rule.condition(), rule.names().get(0), Unit.ONE);
    }

    /** Whether the job gives it, as an input or as a column. */
    boolean has(String input) {
        return entry(input).isPresent() || columns(input).findAny().isPresent();
    }

    /** A budget names the input of one row with that row in brackets. */
    static String withoutRow(String input) {
        int bracket = input.indexOf('[');
        return bracket < 0 ? input : input.substring(0, bracket);
    }

    private static double corrections(ConditionRule rule, Result result) {
        return rule.names().stream()
                .skip(1)
                .flatMap(name -> inBudget(name, name, result).stream())
                .mapToDouble(Condition::value)
                .sum();
    }

    private static Optional<Condition> inBudget(String condition, String input, Result result) {
        List<Input> lines = result.budget().lines().stream()
                .map(Budget.Line::input)
                .filter(line -> withoutRow(line.name()).equals(input))
                .toList();
        return lines.stream()
                .findFirst()
                .map(first -> new Condition(condition, Quantity.mean(lines).value(), first.unit(), 0));
    }

    /** For an input that the job gives although the result does not depend on it. */
    private Optional<Condition> typed(String condition, String input, OptionalInt row) {
        try {
            Optional<Column> column = column(input, row);
            if (column.isPresent()) {
                Unit unit = column.get().unit().isEmpty()
                        ? Unit.ONE
                        : Unit.of(column.get().unit());
                double number = column.get().number(row.orElse(1) - 1);
                return Double.isNaN(number)
                        ? Optional.empty()
                        : Optional.of(new Condition(condition, unit.toSi(number), unit, 0));
            }
            return entry(input)
                    .filter(entry -> !InputLink.isLink(entry))
                    .map(entry -> StatedQuantity.of(Parameter.anyQuantity(input, input), entry)
                            .input())
                    .map(stated -> new Condition(condition, stated.value(), stated.unit(), 0));
        } catch (InvalidValueException unreadable) {
            // The calculator has not read it either, so it is no condition of the result.
            return Optional.empty();
        }
    }

    private static Condition exact(String name, String text, Unit otherwise) {
        Amount amount = Amount.parse(text);
        Unit unit = amount.unit().orElse(otherwise);
        return new Condition(name, unit.toSi(amount.number()), unit, 0);
    }

    private String choice(String input, OptionalInt row) {
        Optional<Parameter> declared = declaration.inputs().stream()
                .filter(parameter -> parameter.name().equals(input))
                .findFirst();
        String typed = column(input, row)
                .map(column -> column.text(row.orElse(1) - 1))
                .or(() -> entry(input).map(entry -> entry.asText(input)))
                .or(() -> declared.flatMap(Parameter::defaultText))
                .orElse("");
        return declared.stream()
                .flatMap(parameter -> parameter.choices().stream())
                .filter(choice -> Names.key(choice).equals(Names.key(typed)))
                .findFirst()
                .orElse(typed);
    }

    private Optional<YamlNode> entry(String input) {
        return job.inputs().fields().entrySet().stream()
                .filter(given -> Names.key(given.getKey()).equals(Names.key(input)))
                .map(given -> given.getValue())
                .filter(entry -> !StatedQuantity.lacksValue(entry))
                .reduce((earlier, later) -> later);
    }

    /** The column, if it has a cell for that row. A result without a row has one only in a table of one row. */
    private Optional<Column> column(String input, OptionalInt row) {
        return files.values().stream()
                .map(TableFile::table)
                .filter(table -> row.isPresent() ? row.getAsInt() <= table.rowCount() : table.rowCount() == 1)
                .flatMap(table -> table.columns().stream())
                .filter(column -> Names.key(column.name()).equals(Names.key(input)))
                .findFirst();
    }

    private Stream<Column> columns(String input) {
        return files.values().stream()
                .flatMap(file -> file.table().columns().stream())
                .filter(column -> Names.key(column.name()).equals(Names.key(input)));
    }
}
