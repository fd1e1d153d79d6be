package org.meniscus.engine.internal.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A table as a calculator sees it: whole, the one row of a job that runs by row, or rows that it chose. */
final class TableReadings implements Readings {
    static final int ALL_ROWS = -1;

    private final JobInputs job;
    private final Inputs inputs;
    private final String name;
    private final Columns columns;
    private final int[] rows;
    private final boolean oneChosen;
    private final Map<String, List<Quantity>> quantities = new HashMap<>();

    TableReadings(JobInputs job, Inputs inputs, String name, int only) {
        this(
                job,
                inputs,
                name,
                only == ALL_ROWS
                        ? IntStream.range(
                                        0,
                                        job.table(name)
                                                .orElseThrow()
                                                .file()
                                                .table()
                                                .rowCount())
                                .toArray()
                        : new int[] {only},
                only != ALL_ROWS);
    }

    private TableReadings(JobInputs job, Inputs inputs, String name, int[] rows, boolean oneChosen) {
        this.job = job;
        this.inputs = inputs;
        this.name = name;
        this.rows = rows;
        this.oneChosen = oneChosen;
        columns = job.table(name).orElseThrow();
    }

    @Override
    public int rowCount() {
        return rows.length;
    }

    @Override
    public List<String> columnNames() {
        return columns.names();
    }

    @Override
    public boolean has(Parameter column) {
        return columns.has(column.name());
    }

    @Override
    public boolean has(int row, Parameter column) {
        return columns.isFilled(inFile(row), column.name());
    }

    @Override
    public List<String> columnNames(Unit like) {
        return columns.names(like);
    }

    @Override
    public Unit unit(Parameter column) {
        return isScalar(column) ? inputs.quantity(column).unit() : bound(column).unit();
    }

    @Override
    public double[] values(Parameter column) {
        return isScalar(column)
                ? quantities(column).stream().mapToDouble(Quantity::value).toArray()
                : rows().mapToDouble(bound(column)::value).toArray();
    }

    @Override
    public double[] valuesWithGaps(Parameter column) {
        return isScalar(column)
                ? values(column)
                : rows().mapToDouble(bound(column)::valueOrGap).toArray();
    }

    @Override
    public List<Quantity> quantities(Parameter column) {
        if (isScalar(column)) {
            return Collections.nCopies(rowCount(), inputs.converted(column));
        }
        return quantities.computeIfAbsent(
                column.name(),
                key -> oneChosen
                        ? List.of(bound(column).input(rows[0]))
                        : bound(column).quantities(rows));
    }

    @Override
    public Input mean(Parameter column) {
        if (isScalar(column)) {
            return inputs.quantity(column);
        }
        return rows.length == 1 ? bound(column).input(rows[0]) : bound(column).mean(rows);
    }

    @Override
    public List<String> texts(Parameter column) {
        return isScalar(column)
                ? Collections.nCopies(rowCount(), inputs.text(column))
                : rows().mapToObj(bound(column)::text).toList();
    }

    @Override
    public Readings only(int... chosen) {
        if (chosen.length == 0) {
            throw new IllegalArgumentException("A table needs at least one row");
        }
        return new TableReadings(
                job, inputs, name, IntStream.of(chosen).map(this::inFile).toArray(), chosen.length == 1);
    }

    @Override
    public int number(int row) {
        return columns.number(inFile(row));
    }

    @Override
    public String place(int row) {
        return where(row).text();
    }

    @Override
    public Message where(int row) {
        return columns.file().place(inFile(row));
    }

    @Override
    public InputException problem(String message) {
        return problem(Message.plain(message));
    }

    @Override
    public InputException problem(Message message) {
        return new InputException(
                name,
                message.at(
                        oneChosen
                                ? where(0)
                                : Message.plain(columns.file().table().title())));
    }

    @Override
    public InputException problem(int row, Parameter column, String message) {
        return problem(row, column, Message.plain(message));
    }

    @Override
    public InputException problem(int row, Parameter column, Message message) {
        return has(column) ? bound(column).problem(inFile(row), message) : inputs.problem(column, message);
    }

    private boolean isScalar(Parameter column) {
        return !has(column) && inputs.has(column);
    }

    private BoundColumn bound(Parameter column) {
        return job.column(name, column);
    }

    private int inFile(int row) {
        return rows[row];
    }

    private IntStream rows() {
        return IntStream.of(rows);
    }
}
