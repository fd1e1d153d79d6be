package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meniscus.api.table.Column;
import org.meniscus.files.Names;

/** Gives columns the names and units that the options {@code column.NAME} and {@code unit.NAME} state. */
final class ColumnMapping {
    private final RawRows grid;
    private final CellClassifier cells;
    private final ReadOptions options;
    private final List<Integer> columns;
    private final List<Heading> headings = new ArrayList<>();

    private ColumnMapping(RawRows grid, CellClassifier cells, ReadOptions options, List<Integer> columns) {
        this.grid = grid;
        this.cells = cells;
        this.options = options;
        this.columns = columns;
    }

    /** A heading for each of the grid's columns that are listed. One without a name is called by its number. */
    static List<Heading> headings(
            RawRows grid, CellClassifier cells, ReadOptions options, Header header, List<Integer> columns) {
        ColumnMapping mapping = new ColumnMapping(grid, cells, options, columns);
        for (int column : columns) {
            Heading heading = header.heading(column);
            mapping.headings.add(grid.stated().isEmpty() ? UnitCase.restored(grid, cells, heading) : heading);
        }
        mapping.rename();
        mapping.nameTheRest(header);
        mapping.giveUnits();
        return mapping.headings;
    }

    /** Columns that have their names and numbers already. */
    static List<Column> mapped(RawRows grid, ReadOptions options, List<Column> given) {
        List<Integer> all = IntStream.range(0, given.size()).boxed().toList();
        ColumnMapping mapping = new ColumnMapping(grid, new CellClassifier(), options, all);
        given.forEach(column -> mapping.headings.add(new Heading(column.name(), column.unit())));
        mapping.rename();
        mapping.giveUnits();
        return all.stream()
                .map(index -> headed(given.get(index), mapping.headings.get(index)))
                .toList();
    }

    private static Column headed(Column column, Heading heading) {
        return heading.equals(new Heading(column.name(), column.unit()))
                ? column
                : Column.of(
                        heading.name(),
                        heading.unit(),
                        IntStream.range(0, column.size()).mapToObj(column::text).toList(),
                        IntStream.range(0, column.size())
                                .mapToDouble(column::number)
                                .toArray());
    }

    private void giveUnits() {
        options.byName(ReadOptions.UNIT).forEach(this::giveUnit);
    }

    private void rename() {
        Map<Integer, String> names = new HashMap<>();
        for (Map.Entry<String, String> option :
                options.byName(ReadOptions.COLUMN).entrySet()) {
            int index = find(option.getValue(), ReadOptions.COLUMN + option.getKey());
            if (names.containsKey(index)) {
                throw options.problem(MESSAGES.get("mapped-twice", number(index), names.get(index), option.getKey()));
            }
            names.put(index, option.getKey());
        }
        for (int index = 0; index < headings.size() && !names.isEmpty(); index++) {
            Heading old = headings.get(index);
            if (names.containsKey(index)) {
                headings.set(index, new Heading(names.get(index), old.unit()));
                grid.note(
                        old.name().isEmpty()
                                ? MESSAGES.later("unnamed-column-mapped", number(index), names.get(index))
                                : MESSAGES.later("column-mapped", number(index), old.name(), names.get(index)));
            } else if (names.values().stream().map(Names::key).anyMatch(Names.key(old.name())::equals)) {
                // It must not be found in place of the column that the user chose.
                headings.set(index, new Heading(old.name() + " in column " + number(index), old.unit()));
            }
        }
    }

    private void nameTheRest(Header header) {
        Map<String, Integer> seen = new HashMap<>();
        for (int index = 0; index < headings.size(); index++) {
            String name = headings.get(index).name();
            String option = ReadOptions.COLUMN + (name.isEmpty() ? "NAME" : name) + "=" + number(index);
            if (name.isEmpty()) {
                headings.set(
                        index,
                        new Heading(
                                "column " + number(index), headings.get(index).unit()));
                if (header.row() != Header.NONE) {
                    grid.warn(MESSAGES.get("unnamed-column", ReadOptions.named(option))
                            .at(grid.place(header.row(), columns.get(index))));
                }
            } else if (seen.containsKey(name)) {
                grid.note(MESSAGES.get("same-name", seen.get(name), number(index), name, ReadOptions.named(option)));
            } else {
                seen.put(name, number(index));
            }
        }
    }

    private void giveUnit(String name, String unit) {
        String option = ReadOptions.UNIT + name;
        int index = find(name, option);
        Heading old = headings.get(index);
        if (!unit.equals("1") && !cells.isUnit(unit)) {
            throw options.problem(MESSAGES.get("option-not-a-unit", option, RawRows.quote(unit)));
        }
        if (cells.isUnit(old.unit()) && !cells.unit(old.unit()).equals(cells.unit(unit))) {
            throw options.problem(MESSAGES.get("unit-conflict", old.name(), old.unit(), option, unit));
        }
        headings.set(index, new Heading(old.name(), unit));
        grid.note(MESSAGES.later("unit-by-option", old.name(), unit, option));
    }

    /** By its heading, its name or its number, in that order. */
    private int find(String wanted, String option) {
        Heading typed = Heading.of(wanted, cells);
        String key = Names.key(typed.name());
        List<Integer> all = IntStream.range(0, headings.size()).boxed().toList();
        List<Integer> found =
                all.stream().filter(i -> headings.get(i).equals(typed)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(i -> Names.key(headings.get(i).name()).equals(key))
                    .toList();
        }
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(i -> wanted.equals(Integer.toString(number(i))))
                    .toList();
        }
        if (found.isEmpty() || wanted.isEmpty()) {
            List<String> names = headings.stream()
                    .map(Heading::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            throw options.problem(
                    MESSAGES.get("no-such-column", option, RawRows.quote(wanted), Names.suggestion(wanted, names)));
        }
        if (found.size() > 1) {
            throw options.problem(MESSAGES.get(
                    "ambiguous-column",
                    number(found.get(0)),
                    number(found.get(1)),
                    RawRows.quote(wanted),
                    ReadOptions.COLUMN));
        }
        return found.get(0);
    }

    private int number(int index) {
        return columns.get(index) + 1;
    }
}
