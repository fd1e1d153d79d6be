package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.report.Result;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;

/**
 * The cells that give one result: one buffer at one temperature.
 *
 * @param names of the cells
 * @param values an input or a column, for each cell
 * @param series its rows, unless it was typed
 * @param row counted from zero, if it is one row among others that each stand alone
 */
record Measurement(
        List<Cell> cells,
        List<String> names,
        Function<Parameter, Optional<List<Quantity>>> values,
        Optional<RowGroup> series,
        OptionalInt row) {
    static final Parameter CELL = Parameter.text("cell", "Cell or bottle")
            .optional()
            .withHelp("With this column the result is the mean of the rows. Without it, each row has its own.");

    static Measurement typed(Inputs inputs, Apparatus apparatus) {
        Cell cell = apparatus.cell(
                inputs.quantity(Apparatus.POTENTIAL),
                inputs.quantity(Apparatus.TEMPERATURE),
                apparatus.pressure(),
                inputs.quantity(Apparatus.DENSITY));
        return new Measurement(
                List.of(cell),
                List.of(""),
                input -> inputs.has(input) ? Optional.of(List.of(inputs.quantity(input))) : Optional.empty(),
                Optional.empty(),
                OptionalInt.empty());
    }

    static Measurement ofRow(Readings row, Inputs inputs, Apparatus apparatus) {
        return new Measurement(
                apparatus.cells(row, inputs.quantity(Apparatus.DENSITY)),
                List.of(""),
                column -> quantities(row, column, inputs),
                Optional.empty(),
                OptionalInt.of(row.number(0) - 1));
    }

    static Measurement ofCells(RowGroup series, Inputs inputs, Apparatus apparatus) {
        Readings rows = series.readings();
        return new Measurement(
                apparatus.cells(rows, inputs.quantity(Apparatus.DENSITY)),
                rows.has(CELL) ? rows.texts(CELL) : rows.eachRow(row -> "row " + rows.number(row)),
                column -> quantities(rows, column, inputs),
                Optional.of(series),
                OptionalInt.empty());
    }

    /** In a log, a column's mean over the window holds for all the cells. */
    static Measurement ofLog(RowGroup series, Readings window, List<Cell> cells, List<String> names, Inputs inputs) {
        return new Measurement(
                cells,
                names,
                column -> quantities(window, column, inputs)
                        .map(scans -> Collections.nCopies(cells.size(), Quantity.mean(scans))),
                Optional.of(series),
                OptionalInt.empty());
    }

    Measurement renamed(String name) {
        return new Measurement(cells, names, values, series.map(group -> new RowGroup(name, group.readings())), row);
    }

    /** One value for each cell, from one for each row. Rows that name the same cell repeat it, and are not more cells. */
    List<Quantity> perCell(List<Quantity> perRow) {
        Map<String, List<Quantity>> byName = new LinkedHashMap<>();
        for (int i = 0; i < perRow.size(); i++) {
            byName.computeIfAbsent(names.get(i), name -> new ArrayList<>()).add(perRow.get(i));
        }
        return byName.size() == 1 || byName.size() == perRow.size()
                ? perRow
                : byName.values().stream().map(Quantity::mean).toList();
    }

    /** Empty if the job gives neither the input nor the column. */
    Optional<List<Quantity>> each(Parameter parameter) {
        return values.apply(parameter);
    }

    Result result(Outputs outputs, Parameter parameter, Quantity value) {
        if (series.isPresent()) {
            return series.get().result(outputs, parameter, value);
        }
        return row.isPresent() ? outputs.result(parameter, row.getAsInt(), value) : outputs.result(parameter, value);
    }

    /** A label that tells its findings from those of the job's other measurements. */
    Message own(Message label) {
        return row.isPresent()
                ? Message.join(" ", List.of(label, MESSAGES.get("in-row", row.getAsInt() + 1)))
                : series.map(group -> group.own(label)).orElse(label);
    }

    String own(String title) {
        return own(Message.plain(title)).text();
    }

    private static Optional<List<Quantity>> quantities(Readings rows, Parameter column, Inputs inputs) {
        return rows.has(column) || inputs.has(column) ? Optional.of(rows.quantities(column)) : Optional.empty();
    }
}
