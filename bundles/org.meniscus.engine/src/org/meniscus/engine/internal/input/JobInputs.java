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
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.StepSlopes;
import org.meniscus.files.Names;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.message.Message;

/** A job's inputs and tables, checked against the calculator's declaration. It settles whether the job runs by row. */
public final class JobInputs {
    final Scalars scalars;
    final StatedCorrelations correlations;
    private final InputNeeds needs;
    private final Declaration declaration;
    private final Map<String, Columns> tables = new LinkedHashMap<>();
    private final String mainName;
    private final CarriedValues carried;
    /** The inputs whose carried terms gave way to correlations that the job states. */
    private final Set<String> detached = new LinkedHashSet<>();

    private final Map<String, BoundColumn> bound = new HashMap<>();
    /** The inputs that the main table gives row by row, by name. */
    private final Map<String, Parameter> rowInputs = new LinkedHashMap<>();
    /** The inputs that a column gives, row by row or to the calculator itself. */
    private final Set<String> inColumns = new LinkedHashSet<>();

    public JobInputs(
            Job job, Declaration declaration, JobTables given, Exclusions exclusions, Links links, EffectIds ids) {
        this.declaration = declaration;
        scalars = new Scalars(job, declaration, links, ids);
        given.files().keySet().forEach(name -> tables.put(name, exclusions.kept(name, given.carried(name), ids)));
        carried = new CarriedValues(scalars.carried(), job.carried().tables());
        mainName = declaration.tables().isEmpty()
                ? Job.MAIN_TABLE
                : declaration.tables().get(0).name();
        for (TableDeclaration table : declaration.tables()) {
            table(table.name())
                    .ifPresent(columns -> table.columns().stream()
                            .filter(column -> columns.has(column.name()))
                            .forEach(column -> claim(column, columns)));
        }
        table(mainName).ifPresent(this::findRowInputs);
        needs = new InputNeeds(declaration, job, given.files(), scalars);
        requireAll(job.calculator());
        correlations = new StatedCorrelations(job.settings(), this);
    }

    public InputNeeds needs() {
        return needs;
    }

    /** Whether the calculator is called once for each row. */
    public boolean isByRow() {
        return !rowInputs.isEmpty();
    }

    public int runCount() {
        return isByRow() ? table(mainName).orElseThrow().file().table().rowCount() : 1;
    }

    public Inputs run(int index) {
        return new RunInputs(this, index);
    }

    /** The number of a run's row, from one, with the excluded rows counted. */
    public int rowNumber(int run) {
        return table(mainName).orElseThrow().number(run);
    }

    /** Where a run's row stands in its file. */
    public Message place(int run) {
        return table(mainName).orElseThrow().file().place(run);
    }

    /** Ask after the calculator has run, since only the defaults that it used are listed. */
    public List<Statement> conditions() {
        List<Statement> conditions = new ArrayList<>();
        for (Parameter parameter : scalars.parameters().values()) {
            if (inColumns.contains(parameter.name())) {
                conditions.add(new Statement(parameter.label(), "as in each row of the readings"));
            } else {
                scalars.condition(parameter).ifPresent(conditions::add);
            }
        }
        Map<String, String> labels = new LinkedHashMap<>();
        scalars.parameters().forEach((name, parameter) -> labels.put(name, parameter.label()));
        declaration
                .tables()
                .forEach(table -> table.columns().forEach(each -> labels.putIfAbsent(each.name(), each.label())));
        scalars.review.statement(labels).ifPresent(conditions::add);
        return conditions;
    }

    /** What the files left in doubt, and what was given but not used. Ask after the calculator has run. */
    public List<Message> warnings() {
        List<String> known = known();
        List<Message> warnings = new ArrayList<>();
        tables.values().forEach(columns -> warnings.addAll(columns.warnings(known)));
        warnings.addAll(scalars.warnings());
        detached.forEach(name -> warnings.add(MESSAGES.get("correlations-replaced", name)));
        return warnings;
    }

    /** The unlikely values, and what the budgets of these results lack. */
    public List<Message> reviewed(List<Result> results) {
        return scalars.review.warnings(known(), results);
    }

    private List<String> known() {
        List<String> known = new ArrayList<>(scalars.parameters().keySet());
        declaration.tables().forEach(table -> table.columns().forEach(column -> known.add(column.name())));
        return known;
    }

    public InputReview review() {
        return scalars.review;
    }

    /** The typed values that the job's inputs and tables still have. */
    public CarriedValues carried() {
        return carried;
    }

    /** Ask after the calculator has run. */
    public StepSlopes slopes(List<Result> results) {
        return scalars.tracker.slopes(results, carried.provenance().untraced());
    }

    /** Frees an input of the effects that it may share, since a stated coefficient could contradict those. */
    void detach(Parameter parameter) {
        String name = parameter.name();
        if (rowInputs.containsKey(name)
                ? column(mainName, parameter).detach()
                : !detached.contains(name) && mayShare(name)) {
            detached.add(name);
            if (!rowInputs.containsKey(name)) {
                scalars.detach(parameter);
            }
        }
    }

    /** Only a mean of readings that the job has once is known to share nothing. */
    private boolean mayShare(String name) {
        return scalars.carriedQuantity(name)
                .filter(own -> !own.terms().isEmpty())
                .filter(own ->
                        own.points().isEmpty() || occurrences(own.terms().get(0).id()) > 1)
                .isPresent();
    }

    private long occurrences(String effect) {
        return carried.quantities()
                .flatMap(quantity -> quantity.terms().stream())
                .filter(term -> term.id().equals(effect))
                .count();
    }

    Optional<Columns> table(String name) {
        return tables.containsKey(name) ? Optional.of(tables.get(name)) : Optional.empty();
    }

    boolean isMain(TableDeclaration table) {
        return table.name().equals(mainName);
    }

    BoundColumn column(String table, Parameter parameter) {
        return bound.computeIfAbsent(
                table + "\n" + parameter.name(),
                key -> new BoundColumn(parameter, table(table).orElseThrow(), scalars));
    }

    Optional<BoundColumn> rowColumn(Parameter parameter) {
        return rowInputs.containsKey(parameter.name()) ? Optional.of(column(mainName, parameter)) : Optional.empty();
    }

    List<String> otherNames() {
        Set<String> names = new LinkedHashSet<>(scalars.otherNames());
        names.addAll(rowInputs.keySet());
        declaration.inputs().forEach(parameter -> names.remove(parameter.name()));
        return List.copyOf(names);
    }

    /** The input of that name, declared or not. A column's name need not match in case. */
    Optional<Parameter> parameter(String name) {
        if (scalars.parameters().containsKey(name)) {
            return Optional.of(scalars.parameters().get(name));
        }
        if (rowInputs.containsKey(name)) {
            return Optional.of(rowInputs.get(name));
        }
        return rowInputs.values().stream()
                .filter(parameter -> Names.key(parameter.name()).equals(Names.key(name)))
                .findFirst();
    }

    InputException missing(List<Parameter> parameters) {
        Parameter first = parameters.get(0);
        Message names = Message.join(
                ", ",
                parameters.stream().map(each -> Message.plain(each.name())).toList());
        Message hint = table(mainName)
                .flatMap(columns -> Names.closest(first.name(), columns.names()))
                .map(typed -> MESSAGES.get("input-misspelt-as-column", typed, first.name()))
                .or(() -> first.unit()
                        .filter(unit -> !unit.symbol().equals("1"))
                        .map(unit -> MESSAGES.get("give-input-with-unit", first.name(), first.label(), unit.symbol())))
                .orElseGet(() -> MESSAGES.get("give-input", first.name(), first.label()));
        return new InputException(
                first.name(),
                parameters.size() == 1
                        ? MESSAGES.get("input-missing", names, hint)
                        : MESSAGES.get("inputs-missing", names, hint));
    }

    private void findRowInputs(Columns main) {
        for (Parameter parameter : declaration.inputs()) {
            if (!inColumns.contains(parameter.name()) && main.has(parameter.name())) {
                addRowInput(parameter, main);
            }
        }
        if (declaration.takesOtherInputs() && declaration.tables().isEmpty()) {
            main.names().stream()
                    .filter(name -> rowInputs.keySet().stream()
                            .noneMatch(taken -> taken.equals(name) || isDeclared(taken, name)))
                    .forEach(name -> addRowInput(Parameter.anyQuantity(otherName(name), name), main));
        }
        if (declaration.tables().isEmpty() && rowInputs.isEmpty()) {
            throw new InputException(MESSAGES.get(
                            "no-input-column",
                            String.join(", ", scalars.parameters().keySet()))
                    .at(main.file().headerPlace()));
        }
    }

    private boolean isDeclared(String input, String column) {
        return Names.key(input).equals(Names.key(column))
                && declaration.inputs().stream()
                        .anyMatch(parameter -> parameter.name().equals(input));
    }

    /** A column goes by the name under which the job states its uncertainty, if it does. */
    private String otherName(String column) {
        return scalars.otherNames().contains(column)
                ? column
                : scalars.otherNames().stream()
                        .filter(name ->
                                !scalars.isGiven(name) && Names.key(name).equals(Names.key(column)))
                        .findFirst()
                        .orElse(column);
    }

    private void addRowInput(Parameter parameter, Columns main) {
        claim(parameter, main);
        rowInputs.put(parameter.name(), parameter);
    }

    private void claim(Parameter parameter, Columns columns) {
        if (scalars.isGiven(parameter.name())) {
            throw scalars.entry(parameter.name())
                    .orElseThrow()
                    .problem(
                            parameter.name(),
                            MESSAGES.get(
                                    "column-and-input", columns.file().table().title()));
        }
        inColumns.add(parameter.name());
    }

    private void requireAll(String calculator) {
        for (TableDeclaration table : declaration.tables()) {
            if (table.isRequired() && !tables.containsKey(table.name())) {
                throw new InputException(
                        table.name(), MESSAGES.get("table-needed", calculator, table.name(), table.label()));
            }
        }
        List<Parameter> absent = new ArrayList<>();
        for (Parameter parameter : scalars.parameters().values()) {
            if (!inColumns.contains(parameter.name()) && !scalars.isGiven(parameter.name())) {
                scalars.entry(parameter.name())
                        .filter(entry -> !InputReview.onlyDeclares(entry))
                        .ifPresent(entry -> scalars.stated(parameter));
                if (parameter.isExpected()) {
                    scalars.review.omitted(parameter);
                }
                if (parameter.isRequired()) {
                    absent.add(parameter);
                }
            }
        }
        if (!absent.isEmpty()) {
            throw missing(absent);
        }
    }
}
