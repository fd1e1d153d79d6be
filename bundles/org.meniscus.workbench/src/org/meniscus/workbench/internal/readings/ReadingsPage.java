package org.meniscus.workbench.internal.readings;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.job.Complaints;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.EditableTable;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.job.ParsedTable;
import org.meniscus.workbench.internal.job.TableSource;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The tables of the open job, one at a time, with an empty row at the end for the next reading. */
public final class ReadingsPage {
    private static final int CELL_CHARACTERS = 7;

    private final OpenJob job;
    private final TableImport intake;
    private final Composite parent;
    private final Combo chooser;
    private final Label name;
    private final Label error;
    private final Label notes;
    private final VirtualTable grid;
    private final CellEditor editor;
    private final Button exclude;
    private final Button delete;
    private String chosen = "";
    private int opened;
    /** What the grid shows, so that it is left alone while the form is typed in. */
    private List<Object> shown = List.of();

    public ReadingsPage(Composite parent, OpenJob job, TableImport intake) {
        this.parent = parent;
        this.job = job;
        this.intake = intake;
        chooser = Widgets.combo(parent, "readings.chooser", List.of());
        Widgets.wrap(chooser, 2);
        name = Widgets.named(Widgets.paragraph(parent, 1, ""), "readings.name");
        name.setFont(Widgets.bold());
        Composite sources = Widgets.strip(parent, 3);
        Widgets.button(sources, "readings.open", "Open file…", () -> intake.open(target()));
        Widgets.button(sources, "readings.paste", "Paste", this::paste);
        Widgets.button(sources, "readings.columns", "Columns…", () -> intake.mapColumns(parent, target()));
        grid = new VirtualTable(parent, "readings", 2, SWT.MULTI);
        grid.leastWidth(CELL_CHARACTERS);
        grid.table().setLinesVisible(true);
        editor = new CellEditor(grid, this::target, this::paste);
        error = Widgets.named(Widgets.paragraph(parent, 2, ""), "readings.error");
        error.setForeground(Colours.red(parent));
        Composite actions = Widgets.strip(parent, 3);
        ((GridData) actions.getLayoutData()).horizontalSpan = 2;
        exclude = Widgets.button(actions, "readings.exclude", "Exclude row…", this::exclude);
        exclude.setToolTipText("The row stays on the certificate, with your reason, but does not count.");
        delete = Widgets.button(actions, "readings.delete", "Delete row", this::delete);
        Widgets.button(
                actions,
                "readings.clear",
                "Clear table",
                () -> job.edit(draft -> draft.withoutReadings(target().table().name())));
        notes = Widgets.named(Widgets.hint(parent, 2, ""), "readings.notes");
        listen();
    }

    /** Shows the table that the outcome complains of, and the cell. */
    public void reveal() {
        DraftOutcome outcome = job.shown();
        job.draft().orElseThrow().tables().stream()
                .filter(table -> outcome.blamed().equals(Draft.tableKey(table.name())))
                .forEach(table -> chosen = table.name());
        update();
        grid.table().setFocus();
        outcome.place().filter(place -> place.row() >= 0).ifPresent(place -> editor.edit(place.row(), place.column()));
    }

    public void open(Path file) {
        intake.open(target(), file);
    }

    private void listen() {
        Table table = grid.table();
        chooser.addListener(SWT.Selection, event -> {
            editor.commit();
            editor.reset();
            grid.table().deselectAll();
            chosen = job.draft()
                    .orElseThrow()
                    .tables()
                    .get(chooser.getSelectionIndex())
                    .name();
            update();
        });
        table.addListener(SWT.Selection, event -> enable());
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
                paste();
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                grid.reach(Integer.MAX_VALUE - 1);
                table.selectAll();
                enable();
            } else if (event.keyCode == SWT.DEL) {
                delete();
            }
        });
        Widgets.until(parent, job.follow(() -> job.draft().ifPresent(draft -> update())));
    }

    private EditedTable target() {
        List<TableDeclaration> tables = job.draft().orElseThrow().tables();
        return new EditedTable(
                job,
                tables.stream()
                        .filter(table -> table.name().equals(chosen))
                        .findFirst()
                        .orElse(tables.get(0)));
    }

    private void update() {
        if (opened != job.opened()) {
            opened = job.opened();
            chosen = "";
            editor.reset();
            grid.table().deselectAll();
        }
        EditedTable target = target();
        List<TableDeclaration> tables = job.draft().orElseThrow().tables();
        String[] labels = tables.stream().map(TableDeclaration::label).toArray(String[]::new);
        if (!Arrays.equals(labels, chooser.getItems())) {
            chooser.setItems(labels);
        }
        chooser.select(tables.stream()
                .map(TableDeclaration::name)
                .toList()
                .indexOf(target.table().name()));
        Widgets.show(chooser, labels.length > 1);
        Widgets.say(
                name,
                target.source()
                        .filter(source -> !source.isEmpty())
                        .map(TableSource::shortName)
                        .orElse(target.table().label()));
        boolean faulty = job.shown().faults(Draft.tableKey(target.table().name()));
        Widgets.say(error, faulty ? job.shown().message() : "");
        Widgets.show(error, faulty);
        Widgets.say(notes, notes(target));
        fill(target, job.shown().place().filter(place -> faulty));
        enable();
    }

    private String notes(EditedTable target) {
        if (target.source().filter(source -> !source.isEmpty()).isEmpty()) {
            return target.table().help()
                    + " Open a file or drop it here, paste from a spreadsheet, or click a cell and type.";
        }
        if (target.source().flatMap(TableSource::edited).isPresent()) {
            return "Saving the job puts these readings into a file of their own. No original is changed.";
        }
        String read = job.readings(target.table().name())
                .map(table -> Complaints.inWindow(Message.join(" ", table.file().notes())))
                .orElse("");
        return (read.length() > 300 ? read.substring(0, 300) + "…" : read)
                + (target.isRun() ? " Choose its channels under Columns…." : " Click a cell to change it.");
    }

    private void fill(EditedTable target, Optional<ParsedTable.Place> fault) {
        Optional<EditableTable> found = target.cells();
        SortedMap<Integer, String> excluded =
                target.source().map(TableSource::excluded).orElseGet(TreeMap::new);
        List<Object> needed = List.of(found, excluded, fault, target.isRun());
        if (needed.equals(shown)) {
            return;
        }
        shown = needed;
        EditableTable cells = found.orElse(new EditableTable(List.of(), List.of()));
        int count = cells.rows().size();
        int width = cells.headings().size();
        List<String> headings = new ArrayList<>(List.of("Row"));
        cells.headings().forEach(heading -> headings.add(heading.text()));
        if (!excluded.isEmpty()) {
            headings.add("Excluded because");
        }
        grid.decorate((item, row) -> {
            item.setForeground(excluded.containsKey(row + 1) || row == count ? Colours.grey(parent) : null);
            fault.filter(place -> place.row() == row).ifPresent(place -> {
                item.setBackground(place.column() + 1, Colours.alarm(parent));
                item.setForeground(0, Colours.red(parent));
            });
        });
        grid.show(headings, column -> column <= width, width == 0 || target.isRun() ? count : count + 1, row -> {
            List<String> texts = new ArrayList<>(
                    List.of(row == count ? "new" : (excluded.containsKey(row + 1) ? "✗ " : "") + (row + 1)));
            texts.addAll(row < count ? cells.rows().get(row) : Collections.nCopies(width, ""));
            if (!excluded.isEmpty()) {
                texts.add(excluded.getOrDefault(row + 1, ""));
            }
            return texts;
        });
    }

    /** The selected rows that hold readings, counted from zero. */
    private List<Integer> selected() {
        int count = target().cells().map(cells -> cells.rows().size()).orElse(0);
        return Arrays.stream(grid.table().getSelectionIndices())
                .filter(row -> row < count)
                .sorted()
                .boxed()
                .toList();
    }

    private boolean areExcluded(List<Integer> rows) {
        return !rows.isEmpty()
                && target().source()
                        .filter(source ->
                                rows.stream().allMatch(row -> source.excluded().containsKey(row + 1)))
                        .isPresent();
    }

    private void enable() {
        List<Integer> rows = selected();
        String noun = rows.size() > 1 ? "rows" : "row";
        Widgets.say(exclude, areExcluded(rows) ? "Include " + noun : "Exclude " + noun + "…");
        Widgets.say(delete, "Delete " + noun);
        exclude.setEnabled(!rows.isEmpty());
        delete.setEnabled(!rows.isEmpty() && !target().isRun());
    }

    private void paste() {
        int[] rows = grid.table().getSelectionIndices();
        int end = target().cells().map(cells -> cells.rows().size()).orElse(0);
        intake.paste(target(), Arrays.stream(rows).min().orElse(end), rows.length == 0 ? 0 : editor.column());
    }

    private void delete() {
        editor.commit();
        Set<Integer> rows = Set.copyOf(selected());
        if (!rows.isEmpty() && !target().isRun()) {
            grid.table().deselectAll();
            target().change((source, cells) -> source.withCells(cells, rows));
        }
    }

    private void exclude() {
        editor.commit();
        List<Integer> numbers = selected().stream().map(row -> row + 1).toList();
        EditedTable target = target();
        if (areExcluded(selected())) {
            target.change((source, cells) -> source.withExcluded(numbers, ""));
        } else if (!numbers.isEmpty()) {
            String which = numbers.size() == 1 ? "row " + numbers.get(0) : numbers.size() + " rows";
            FormDialog dialog = new FormDialog(parent, "Exclude " + which, 2, 60);
            Widgets.paragraph(
                    dialog.body(),
                    2,
                    "The readings stay in the record and on the certificate, with your reason, but they do not count.");
            Text reason = Widgets.field(dialog.body(), "reason", "Reason", "");
            dialog.open("Exclude", () -> {
                if (reason.getText().isBlank()) {
                    throw new InputException(MESSAGES.get("reason-needed"));
                }
                target.change((source, cells) ->
                        source.withExcluded(numbers, reason.getText().strip()));
            });
        }
    }
}
