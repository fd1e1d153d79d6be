package org.meniscus.workbench.internal.readings;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.table.Column;
import org.meniscus.files.Names;
import org.meniscus.job.RunLink;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.job.EditableTable.Heading;
import org.meniscus.workbench.internal.job.TableSource;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Says which column is which. For a file this becomes options for reading it, so the file stays as it is. */
final class ColumnsDialog {
    private record Line(Combo name, Text unit) {
        Heading heading() {
            return new Heading(name.getText().strip(), unit.getText().strip());
        }
    }

    private record Option(String key, String caption, List<String> suggestions) {}

    private static final int MOST_COLUMNS_WITHOUT_SCROLLING = 9;
    private static final List<Option> OPTIONS = List.of(
            new Option("decimal", "Decimal sign", List.of("point", "comma")),
            new Option("separator", "Separator", List.of("comma", "semicolon", "tab", "space", "aligned", "none")),
            new Option("header", "Header in line", List.of("1", "2", "3", "none")),
            new Option("encoding", "Encoding", List.of("UTF-8", "windows-1252", "windows-1250", "Shift_JIS")),
            new Option("dates", "Order of dates", List.of("dmy", "mdy", "ymd")),
            new Option("sheet", "Sheet", List.of()));

    private static final List<Option> RUN_OPTIONS = List.of(
            new Option(RunLink.CHANNELS, "Channels", List.of()),
            new Option(RunLink.WITHIN, "One row within", List.of("0.1 s", "1 s", "10 s")),
            new Option(RunLink.WAVEFORM, "Waveform", List.of("1")));

    private final FormDialog dialog;
    private final ScrolledPage page;
    private final List<String> names;
    private final List<Line> lines = new ArrayList<>();

    private ColumnsDialog(Control owner, EditedTable target, String hint, int count) {
        dialog = new FormDialog(owner, "Columns", 1, 74);
        Widgets.hint(dialog.body(), 1, hint);
        page = new ScrolledPage(dialog.body(), 3, 0);
        int rows = Math.min(count, MOST_COLUMNS_WITHOUT_SCROLLING) + 1;
        ((GridData) page.control().getLayoutData()).heightHint = count == 0 ? 0 : rows * Widgets.width(owner, 5);
        names = Stream.concat(
                        target.table().columns().stream(),
                        target.job().draft().orElseThrow().declaration().inputs().stream()
                                .filter(input -> input.kind() != Parameter.Kind.LINES))
                .map(Parameter::name)
                .distinct()
                .toList();
        Stream.of("Column", "Read as", "Unit").forEach(title -> {
            Label label = new Label(page.body(), SWT.NONE);
            label.setText(title);
            label.setFont(Widgets.bold());
        });
    }

    static void ofCells(Control owner, EditedTable target) {
        List<Heading> old = target.cells().orElseThrow().headings();
        int count = old.size() + 3;
        ColumnsDialog columns = new ColumnsDialog(
                owner, target, "Name each column and give its unit. Clear a name to remove the column.", count);
        for (int i = 0; i < count; i++) {
            columns.add(
                    i < old.size() ? old.get(i).text() : "(new)", i < old.size() ? old.get(i) : new Heading("", ""));
        }
        columns.dialog.open("OK", () -> {
            List<Integer> kept = IntStream.range(0, count)
                    .filter(i -> !columns.lines.get(i).heading().name().isEmpty())
                    .boxed()
                    .toList();
            List<Heading> headings =
                    kept.stream().map(i -> columns.lines.get(i).heading()).toList();
            List<Integer> from = kept.stream().map(i -> i < old.size() ? i : -1).toList();
            requireDistinct(headings.stream().map(Heading::name).toList());
            target.change((source, cells) -> source.withCells(cells.withColumns(headings, from), Set.of()));
        });
    }

    /** @param read the file under its own names; empty if it cannot be read with the present options */
    static void ofFile(Control owner, EditedTable target, TableSource source, Optional<TableFile> read) {
        List<Column> own = read.map(file -> file.table().columns()).orElse(List.of());
        ColumnsDialog columns = new ColumnsDialog(
                owner,
                target,
                read.isEmpty()
                        ? "The columns can be named once the file can be read. Say what it leaves open."
                        : "Choose what each column of " + source.shortName() + " holds. The file is not changed.",
                own.size());
        int[] numbers = read.map(TableFile::columnNumbers).orElse(new int[0]);
        for (int i = 0; i < own.size(); i++) {
            Column column = own.get(i);
            String name = mappedName(source.options(), column, numbers[i]);
            Line line = columns.add(
                    column.heading() + ":  " + column.text(0) + " …",
                    new Heading(name, source.options().getOrDefault("unit." + name, column.unit())));
            line.unit().setEnabled(!isUnit(column.unit()));
        }
        Map<String, Combo> options = columns.addOptions(source);
        columns.dialog.open("OK", () -> {
            Map<String, String> chosen = new HashMap<>(read.isEmpty() ? source.options() : Map.of());
            options.forEach((key, combo) -> chosen.put(key, combo.getText().strip()));
            chosen.putAll(columns.mapping(own, numbers));
            chosen.values().removeIf(String::isEmpty);
            // Another header or sheet gives other rows, so a reason could end up at the wrong one.
            boolean sameRows = Stream.of(
                            "header", "sheet", "separator", RunLink.CHANNELS, RunLink.WITHIN, RunLink.WAVEFORM)
                    .allMatch(key ->
                            Objects.equals(chosen.get(key), source.options().get(key)));
            target.replace(source.withOptions(chosen)
                    .withExcluded(sameRows ? Set.of() : source.excluded().keySet(), ""));
        });
    }

    private Map<String, String> mapping(List<Column> own, int[] numbers) {
        Map<String, String> options = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Heading heading = lines.get(i).heading();
            String old = own.get(i).name();
            String name = heading.name().isEmpty() ? old : heading.name();
            if (!name.equals(old)) {
                // A heading finds its column again in the next file, but not every column has one of its own.
                boolean unique = own.stream()
                                .filter(other -> Names.key(other.name()).equals(Names.key(old)))
                                .count()
                        == 1;
                options.put(
                        "column." + name,
                        unique && !old.equals("column " + numbers[i]) ? old : Integer.toString(numbers[i]));
                renamed.add(name);
            }
            if (!heading.unit().equals(own.get(i).unit())) {
                options.put("unit." + name, heading.unit());
            }
        }
        requireDistinct(renamed);
        return options;
    }

    private Map<String, Combo> addOptions(TableSource source) {
        Map<String, String> given = source.options();
        Widgets.heading(dialog.body(), 1, source.isRun() ? "Which readings make a row" : "How the file is read");
        Widgets.hint(dialog.body(), 1, "Leave these empty unless a message asks for one.");
        Composite grid = Widgets.strip(dialog.body(), 4);
        Map<String, Option> all = new LinkedHashMap<>();
        (source.isRun() ? RUN_OPTIONS : OPTIONS).forEach(option -> all.put(option.key(), option));
        given.keySet().stream()
                .filter(key -> !TableFile.isMapping(key))
                .forEach(key -> all.putIfAbsent(key, new Option(key, key, List.of())));
        Map<String, Combo> combos = new HashMap<>();
        all.forEach((key, option) -> {
            Label caption = new Label(grid, SWT.NONE);
            Widgets.say(caption, option.caption());
            GridDataFactory.swtDefaults().indent(combos.size() % 2 * 14, 0).applyTo(caption);
            Combo combo = Widgets.suggesting(grid, "option." + key, option.suggestions());
            combo.setText(given.getOrDefault(key, ""));
            GridDataFactory.swtDefaults()
                    .hint(Widgets.width(grid, 19), SWT.DEFAULT)
                    .applyTo(combo);
            combos.put(key, combo);
        });
        return combos;
    }

    private Line add(String caption, Heading heading) {
        String id = "column." + (lines.size() + 1);
        Widgets.paragraph(page.body(), 1, caption);
        Combo name = Widgets.suggesting(page.body(), id, names);
        name.setText(heading.name());
        GridDataFactory.swtDefaults().hint(Widgets.width(name, 24), SWT.DEFAULT).applyTo(name);
        Text unit = Widgets.named(new Text(page.body(), SWT.BORDER), id + ".unit");
        unit.setText(heading.unit());
        GridDataFactory.swtDefaults().hint(Widgets.width(unit, 8), SWT.DEFAULT).applyTo(unit);
        Line line = new Line(name, unit);
        lines.add(line);
        return line;
    }

    private static String mappedName(Map<String, String> options, Column column, int number) {
        List<String> spellings =
                List.of(Names.key(column.name()), Names.key(column.heading()), Integer.toString(number));
        return options.entrySet().stream()
                .filter(option ->
                        option.getKey().startsWith("column.") && spellings.contains(Names.key(option.getValue())))
                .map(option -> option.getKey().substring("column.".length()))
                .findFirst()
                .orElse(column.name());
    }

    private static boolean isUnit(String text) {
        try {
            return !text.isEmpty() && !Unit.of(text).symbol().isEmpty();
        } catch (InvalidValueException e) {
            return false;
        }
    }

    private static void requireDistinct(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(MESSAGES.get("column-twice", name));
            }
        }
    }
}
