package org.meniscus.procedure.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.CsvCells;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/** Writes rows and waveforms as the files that a job would have read. */
final class Csv {
    private Csv() {}

    /** A value with an uncertainty gives a second column, {@code u NAME}. */
    static List<Column> columns(List<RowTable.Row> rows) {
        List<Column> columns = new ArrayList<>();
        for (String name : rows.get(0).cells().keySet()) {
            List<NamedValue> cells =
                    rows.stream().map(row -> row.cells().get(name)).toList();
            List<NamedValue.Measured> numbers =
                    cells.stream().flatMap(cell -> number(cell).stream()).toList();
            boolean written = cells.stream().allMatch(NamedValue.Words.class::isInstance);
            Unit unit = numbers.isEmpty() ? Unit.ONE : numbers.get(0).unit();
            if (numbers.size() < cells.size()
                    || written && unit.equals(Unit.ONE)
                    || numbers.stream().anyMatch(number -> !number.unit().hasDimensionOf(unit))) {
                columns.add(Column.ofTexts(name, cells.stream().map(Csv::text).toList()));
                continue;
            }
            columns.add(column(
                    name,
                    unit,
                    numbers.stream().mapToDouble(NamedValue.Measured::value).toArray()));
            if (numbers.get(0).u().isPresent()) {
                columns.add(column(
                        "u " + name,
                        unit.difference(),
                        numbers.stream()
                                .mapToDouble(number -> number.u().orElseThrow())
                                .toArray()));
            }
        }
        return columns;
    }

    static DataFile file(String name, List<Column> columns) {
        StringBuilder text = new StringBuilder(columns.stream()
                .map(column -> CsvCells.quoted(column.heading()))
                .collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < columns.get(0).size(); row++) {
            for (int i = 0; i < columns.size(); i++) {
                text.append(i == 0 ? "" : ",")
                        .append(CsvCells.quoted(columns.get(i).text(row)));
            }
            text.append('\n');
        }
        return DataFile.of(name + ".csv", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    static DataFile trace(String name, String column, Unit unit, Waveform trace) {
        double[] samples = trace.samples();
        double[] times = IntStream.range(0, samples.length)
                .mapToDouble(i -> trace.start() + i * trace.step())
                .toArray();
        return file(name, List.of(column("time", Unit.of("s"), times), column(column, unit, samples)));
    }

    /** Empty for text, and where it is not known yet. */
    static Optional<Unit> unit(NamedValue value) {
        return value instanceof NamedValue.Pending pending
                ? pending.unit()
                : number(value).map(NamedValue.Measured::unit);
    }

    private static Column column(String name, Unit unit, double[] values) {
        List<String> cells = Arrays.stream(values)
                .mapToObj(value -> NamedValue.Measured.number(value, unit))
                .toList();
        return Column.of(name, unit.equals(Unit.ONE) ? "" : unit.symbol(), cells, unit.fromSi(values));
    }

    private static Optional<NamedValue.Measured> number(NamedValue value) {
        if (!(value instanceof NamedValue.Words words)) {
            return value instanceof NamedValue.Measured measured ? Optional.of(measured) : Optional.empty();
        }
        try {
            return Optional.of(NamedValue.Measured.exact(
                    TypedValues.quantity(Parameter.anyQuantity("cell", "Cell"), words.text()),
                    TypedValues.unit(words.text())));
        } catch (InvalidValueException e) {
            return Optional.empty();
        }
    }

    private static String text(NamedValue value) {
        return value instanceof NamedValue.Words words ? words.text() : ((NamedValue.Measured) value).text();
    }
}
