package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.table.Column;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.Provenance;
import org.meniscus.job.TypedValues;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/** Rows as columns. A value with an uncertainty gives a second column, {@code u NAME}, which shows its size. */
final class RowColumns {
    private static final Parameter CELL = Parameter.anyQuantity("cell", "Cell");

    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, List<CarriedQuantity>> carried = new TreeMap<>();
    private final Set<Provenance> provenance = new LinkedHashSet<>();

    RowColumns(List<RowTable.Row> rows) {
        for (String name : rows.get(0).cells().keySet()) {
            add(name, rows.stream().map(row -> row.cells().get(name)).toList());
        }
    }

    /** Empty for text, and where it is not known yet. */
    static Optional<Unit> unit(NamedValue value) {
        return value instanceof NamedValue.Pending pending
                ? pending.unit()
                : number(value).map(NamedValue.Measured::unit);
    }

    List<Column> columns() {
        return columns;
    }

    /** See {@link CarriedTable#cells}. */
    Map<Integer, List<CarriedQuantity>> carried() {
        return carried;
    }

    Provenance provenance() {
        return Provenance.of(provenance);
    }

    private void add(String name, List<NamedValue> cells) {
        List<Optional<NamedValue.Measured>> read =
                cells.stream().map(RowColumns::number).toList();
        List<NamedValue.Measured> numbers =
                read.stream().flatMap(Optional::stream).toList();
        Unit unit = numbers.isEmpty() ? Unit.ONE : numbers.get(0).unit();
        boolean labels = unit.equals(Unit.ONE) && cells.stream().allMatch(NamedValue.Words.class::isInstance);
        if (labels || numbers.size() < cells.size() || !isOneKind(numbers)) {
            cells.forEach(cell -> provenance.add(cell.asText()));
            columns.add(mixed(name, cells, read, isOneKind(numbers) ? unit : Unit.ONE));
            return;
        }
        cells.forEach(cell -> provenance.add(cell.provenance()));
        List<CarriedQuantity> values =
                numbers.stream().map(NamedValue.Measured::quantity).toList();
        columns.add(ValueText.column(
                name, unit, values.stream().mapToDouble(CarriedQuantity::value).toArray()));
        if (values.stream()
                .anyMatch(value -> !value.terms().isEmpty() || !value.slopes().isEmpty())) {
            carried.put(columns.size(), values);
        }
        if (numbers.get(0).uncertain()) {
            double[] sizes = values.stream()
                    .mapToDouble(CarriedQuantity::standardUncertainty)
                    .toArray();
            columns.add(ValueText.column("u " + name, unit.difference(), sizes));
        }
    }

    private static boolean isOneKind(List<NamedValue.Measured> numbers) {
        return numbers.stream()
                .allMatch(number -> number.unit().hasDimensionOf(numbers.get(0).unit()));
    }

    /** Texts stay as they were written. Those that are numbers in such a unit can be read as numbers too. */
    private static Column mixed(
            String name, List<NamedValue> cells, List<Optional<NamedValue.Measured>> read, Unit unit) {
        double[] values = read.stream()
                .mapToDouble(cell -> cell.filter(number -> number.unit().hasDimensionOf(unit))
                        .map(NamedValue.Measured::value)
                        .orElse(Double.NaN))
                .toArray();
        Column numbers = ValueText.column(name, unit, values);
        List<String> texts = IntStream.range(0, values.length)
                .mapToObj(row ->
                        unit.equals(Unit.ONE) || Double.isNaN(values[row]) ? text(cells.get(row)) : numbers.text(row))
                .toList();
        return Column.of(
                name,
                numbers.unit(),
                texts,
                IntStream.range(0, values.length).mapToDouble(numbers::number).toArray());
    }

    private static Optional<NamedValue.Measured> number(NamedValue value) {
        if (!(value instanceof NamedValue.Words words)) {
            return value instanceof NamedValue.Measured measured ? Optional.of(measured) : Optional.empty();
        }
        try {
            return Optional.of(NamedValue.Measured.exact(
                    TypedValues.quantity(CELL, words.text()), TypedValues.unit(words.text())));
        } catch (InvalidValueException notANumber) {
            return Optional.empty();
        }
    }

    private static String text(NamedValue value) {
        return value instanceof NamedValue.Words words ? words.text() : ((NamedValue.Measured) value).text();
    }
}
