package org.meniscus.tables.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
        for (Map.Entry<String, String> unit : options.byName(ReadOptions.UNIT).entrySet()) {
            mapping.giveUnit(unit.getKey(), unit.getValue());
        }
        return mapping.headings;
    }

    private void rename() {
        Map<Integer, String> names = new HashMap<>();
        for (Map.Entry<String, String> option :
                options.byName(ReadOptions.COLUMN).entrySet()) {
            int index = find(option.getValue(), ReadOptions.COLUMN + option.getKey());
            if (names.containsKey(index)) {
                throw options.problem("Column " + number(index) + " is mapped to both " + names.get(index) + " and "
                        + option.getKey() + ". Remove one of these options.");
            }
            names.put(index, option.getKey());
        }
        for (int index = 0; index < headings.size() && !names.isEmpty(); index++) {
            Heading old = headings.get(index);
            if (names.containsKey(index)) {
                headings.set(index, new Heading(names.get(index), old.unit()));
                grid.note("Column " + number(index) + (old.name().isEmpty() ? "" : " (" + old.name() + ")")
                        + " is read as " + names.get(index) + ".");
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
                    grid.warn(grid.place(header.row(), columns.get(index)) + ": The column has no name. To use it, "
                            + "add one or give " + ReadOptions.named(option) + ".");
                }
            } else if (seen.containsKey(name)) {
                grid.note("Columns " + seen.get(name) + " and " + number(index) + " are both named " + name
                        + ". To use one, rename the other or give " + ReadOptions.named(option) + ".");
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
            throw options.problem(
                    "The option " + option + " needs a unit such as g or kg/m3, not " + RawRows.quote(unit) + ".");
        }
        if (cells.isUnit(old.unit()) && !cells.unit(old.unit()).equals(cells.unit(unit))) {
            throw options.problem("The file gives " + old.name() + " in " + old.unit() + ", but the option " + option
                    + " says " + unit + ". Remove the option or correct the file.");
        }
        headings.set(index, new Heading(old.name(), unit));
        grid.note("The unit of " + old.name() + " is " + unit + ", by the option " + option + ".");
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
            throw options.problem("The option " + option + " names the column " + RawRows.quote(wanted)
                    + ", which the file lacks." + Names.suggestion(wanted, names));
        }
        if (found.size() > 1) {
            throw options.problem("Columns " + number(found.get(0)) + " and " + number(found.get(1))
                    + " are both named "
                    + RawRows.quote(wanted) + ". Choose one by its number, as in " + ReadOptions.COLUMN + "NAME="
                    + number(found.get(0)) + ".");
        }
        return found.get(0);
    }

    private int number(int index) {
        return columns.get(index) + 1;
    }
}
