package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meniscus.api.table.Column;
import org.meniscus.files.FilePosition;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Unit;

/** A table that the step row adds to. Before the run, it holds what is known of each such step's cells. */
final class RowTable {
    /** The table of a row that names none. */
    static final String MAIN = "readings";

    /** @param entries where the file gives each cell */
    record Row(Map<String, NamedValue> cells, Map<String, YamlNode> entries) {}

    private final String name;
    private final List<Row> rows = new CopyOnWriteArrayList<>();
    /** How many rows each calculating step has had, by its place. */
    private final Map<FilePosition, Integer> taken = new HashMap<>();

    RowTable(String name) {
        this.name = name;
    }

    static ProcedureStep step(Plan plan, Fields step, NamedValues values) {
        step.allowing("row", List.of("row", "into"));
        String table = step.get("into")
                .map(entry -> Keys.name(values.text("into", entry), entry))
                .orElse(MAIN);
        Map<String, YamlNode> entries = entries(step);
        plan.tables.computeIfAbsent(table, RowTable::new).expect(step, row(entries, values));
        return ProcedureStep.counting(0, (context, now) -> {
            Row row = row(entries, now);
            context.tables.computeIfAbsent(table, RowTable::new).rows.add(row);
            List<Column> columns = new RowColumns(List.of(row)).columns();
            context.show(display -> display.row(
                    table,
                    columns.stream().map(Column::heading).toList(),
                    columns.stream().map(column -> column.text(0)).toList()));
        });
    }

    List<Row> all() {
        return List.copyOf(rows);
    }

    /** The rows that were added since the step at this place last asked. */
    List<Row> newFor(FilePosition place) {
        List<Row> fresh = all().subList(taken.getOrDefault(place, 0), rows.size());
        taken.put(place, rows.size());
        return fresh;
    }

    MeasuredTable table(List<Row> chosen) {
        return MeasuredTable.of(name, new RowColumns(chosen));
    }

    /** From a list of names, or from a mapping of columns to values. */
    private static Map<String, YamlNode> entries(Fields step) {
        YamlNode row = Keys.required(step, "row");
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        if (row instanceof Fields) {
            entries.putAll(Keys.mapping(step, "row"));
        } else {
            for (YamlNode item : Keys.oneOrMore("row", row)) {
                entries.put(
                        Keys.name(item.asText("row"), item),
                        new YamlNode.Text("$" + item.asText("row"), item.position()));
            }
        }
        entries.forEach((column, entry) -> Keys.name(column.replaceFirst("^[uU] ", ""), entry));
        return entries;
    }

    private static Row row(Map<String, YamlNode> entries, NamedValues values) {
        Map<String, NamedValue> cells = new LinkedHashMap<>();
        entries.forEach((column, entry) -> cells.put(column, values.value(column, entry)));
        cells.values().removeIf(NamedValue.Absent.class::isInstance);
        return new Row(cells, entries);
    }

    private void expect(Fields step, Row row) {
        if (row.cells().isEmpty()) {
            throw step.problem("row", MESSAGES.get("empty-row"));
        }
        Map<String, NamedValue> first = (rows.isEmpty() ? row : rows.get(0)).cells();
        if (!first.keySet().equals(row.cells().keySet())) {
            throw step.problem("row", MESSAGES.get("unlike-columns", name, String.join(", ", first.keySet())));
        }
        row.cells().forEach((column, value) -> {
            Optional<Unit> unit = RowColumns.unit(value);
            boolean unlike = unit.isPresent()
                    && RowColumns.unit(first.get(column))
                            .filter(other -> !other.hasDimensionOf(unit.get()))
                            .isPresent();
            if (unlike && (value instanceof NamedValue.Pending || first.get(column) instanceof NamedValue.Pending)
                    || isUncertain(value) != isUncertain(first.get(column))) {
                throw row.entries().get(column).problem(column, MESSAGES.get("unlike-value"));
            }
            if (isUncertain(value)
                    && (row.cells().containsKey("u " + column) || row.cells().containsKey("U " + column))) {
                throw row.entries().get(column).problem(column, MESSAGES.get("own-uncertainties"));
            }
        });
        rows.add(row);
    }

    static boolean isUncertain(NamedValue value) {
        return value instanceof NamedValue.Pending pending && pending.uncertain();
    }
}
