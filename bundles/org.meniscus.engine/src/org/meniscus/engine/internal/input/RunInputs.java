package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;

/** The inputs of one call to a calculator: the whole job's, or one row's. */
final class RunInputs implements Inputs {
    private final JobInputs job;
    private final int row;
    private final Map<String, Input> quantities;
    private final Map<String, Readings> tables = new HashMap<>();

    RunInputs(JobInputs job, int row) {
        this.job = job;
        this.row = row;
        quantities = job.correlations.apply(this::plain);
    }

    @Override
    public boolean has(Parameter parameter) {
        return job.scalars.isGiven(parameter.name())
                || parameter.defaultText().isPresent()
                || job.rowColumn(parameter).isPresent();
    }

    @Override
    public Input quantity(Parameter parameter) {
        Input input = asGiven(parameter);
        job.needs().requireAsNeeded(parameter, rowNumber());
        return input;
    }

    @Override
    public Quantity converted(Parameter parameter) {
        return job.needs().converted(parameter, asGiven(parameter), rowNumber(), this);
    }

    @Override
    public Measurand measurand(Parameter parameter) {
        return job.needs().measurandOf(parameter.name());
    }

    private OptionalInt rowNumber() {
        return job.isByRow() ? OptionalInt.of(job.rowNumber(row)) : OptionalInt.empty();
    }

    private Input asGiven(Parameter parameter) {
        Optional<BoundColumn> column = source(parameter);
        Input input = quantities.computeIfAbsent(parameter.name(), name -> plain(parameter, column));
        if (column.isEmpty() && !job.scalars.isSupplied(parameter.name())) {
            job.scalars.review.scalar(parameter, input, job.scalars.isGiven(parameter.name()));
        }
        return input;
    }

    @Override
    public boolean isDeclaredExact(Parameter parameter) {
        return job.scalars.review.isDeclaredExact(parameter.name());
    }

    @Override
    public int integer(Parameter parameter) {
        return source(parameter).map(column -> column.integer(row)).orElseGet(() -> job.scalars.integer(parameter));
    }

    @Override
    public String text(Parameter parameter) {
        return source(parameter).map(column -> column.text(row)).orElseGet(() -> job.scalars.text(parameter));
    }

    @Override
    public boolean has(TableDeclaration table) {
        return job.table(table.name()).isPresent();
    }

    @Override
    public Readings table(TableDeclaration table) {
        if (!has(table)) {
            throw new InputException(table.name(), MESSAGES.get("table-missing", table.name(), table.label()));
        }
        boolean oneRow = job.isByRow() && job.isMain(table);
        return tables.computeIfAbsent(
                table.name(), name -> new TableReadings(job, this, name, oneRow ? row : TableReadings.ALL_ROWS));
    }

    @Override
    public List<String> otherNames() {
        return job.otherNames();
    }

    @Override
    public Input other(String name) {
        return quantity(job.parameter(name)
                .filter(parameter -> parameter.kind() == Parameter.Kind.QUANTITY)
                .orElseThrow(() ->
                        new InputException(MESSAGES.get("no-such-input", name, Names.suggestion(name, otherNames())))));
    }

    @Override
    public InputException problem(Parameter parameter, String message) {
        return problem(parameter, Message.plain(message));
    }

    @Override
    public InputException problem(Parameter parameter, Message message) {
        return job.rowColumn(parameter)
                .map(column -> column.problem(row, message))
                .orElseGet(() -> job.scalars
                        .entry(parameter.name())
                        .orElse(new YamlNode.Text("", ""))
                        .problem(parameter.name(), message));
    }

    private Input plain(Parameter parameter) {
        if (!has(parameter)) {
            throw job.missing(List.of(parameter));
        }
        return plain(parameter, job.rowColumn(parameter));
    }

    private Input plain(Parameter parameter, Optional<BoundColumn> column) {
        return column.map(bound -> bound.input(row)).orElseGet(() -> job.scalars.quantity(parameter));
    }

    /** The column that gives an input; empty if the job or the default does. */
    private Optional<BoundColumn> source(Parameter parameter) {
        if (!has(parameter)) {
            throw job.missing(List.of(parameter));
        }
        job.scalars.markUsed(parameter);
        return job.rowColumn(parameter);
    }
}
