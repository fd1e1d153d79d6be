package org.meniscus.workbench.internal.job;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.files.CsvCells;

/** A table of readings as text that can be edited. Immutable. No row is empty, so rows count as the engine counts them. */
public record EditableTable(List<Heading> headings, List<List<String>> rows) {
    /** @param unit empty if there is none */
    public record Heading(String name, String unit) {
        public String text() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    public static EditableTable of(Table table) {
        List<Column> columns = table.columns();
        return new EditableTable(
                columns.stream()
                        .map(column -> new Heading(column.name(), column.unit()))
                        .toList(),
                IntStream.range(0, table.rowCount())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.text(row)).toList())
                        .toList());
    }

    /** No rows yet, under the declared columns that are not in the form. */
    public static EditableTable blank(TableDeclaration table, Declaration declaration) {
        List<String> inputs = declaration.inputs().stream().map(Parameter::name).toList();
        return new EditableTable(
                table.columns().stream()
                        .filter(column -> !inputs.contains(column.name()))
                        .map(column -> new Heading(column.name(), Field.unit(column)))
                        .toList(),
                List.of());
    }

    /** Lays a block over the cells, adding rows as needed. Rows that this empties are still there. */
    EditableTable with(int row, int column, List<List<String>> block) {
        List<List<String>> changed = new ArrayList<>(rows);
        for (int i = 0; i < block.size(); i++) {
            while (changed.size() <= row + i) {
                changed.add(Collections.nCopies(headings.size(), ""));
            }
            List<String> cells = new ArrayList<>(changed.get(row + i));
            for (int j = 0; j < block.get(i).size(); j++) {
                cells.set(column + j, block.get(i).get(j));
            }
            changed.set(row + i, List.copyOf(cells));
        }
        return new EditableTable(headings, changed);
    }

    /** @param from the old column of each new one, or -1 for an empty one */
    public EditableTable withColumns(List<Heading> changed, List<Integer> from) {
        return new EditableTable(
                changed,
                rows.stream()
                        .map(row -> from.stream()
                                .map(old -> old < 0 ? "" : row.get(old))
                                .toList())
                        .toList());
    }

    /** The columns that hold anything. The others are only there to be typed in. */
    List<Integer> used() {
        return IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
    }

    byte[] csv() {
        List<Integer> used = used();
        StringBuilder csv = new StringBuilder();
        Stream.concat(Stream.of(headings.stream().map(Heading::text).toList()), rows.stream())
                .forEach(row -> csv.append(used.stream()
                                .map(row::get)
                                .map(CsvCells::quoted)
                                .collect(Collectors.joining(",")))
                        .append('\n'));
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
