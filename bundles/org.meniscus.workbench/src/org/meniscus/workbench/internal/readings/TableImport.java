package org.meniscus.workbench.internal.readings;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.lab.LabCalculations;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.job.Complaints;
import org.meniscus.workbench.internal.job.EditableTable;
import org.meniscus.workbench.internal.job.PastedTable;
import org.meniscus.workbench.internal.job.TableSource;
import org.meniscus.workbench.internal.widgets.Transfers;

/** Brings readings into a table from a file or the clipboard. */
public final class TableImport {
    private final LabCalculations tables;
    private final Dialogs dialogs;
    private final Background background;
    private final StatusMessages notices;

    @Inject
    public TableImport(LabService lab, Dialogs dialogs, Background background, StatusMessages notices) {
        tables = lab.calculations();
        this.dialogs = dialogs;
        this.background = background;
        this.notices = notices;
    }

    void open(EditedTable target) {
        dialogs.open("Open readings", List.of(JobActions.ANY)).ifPresent(file -> open(target, file));
    }

    void open(EditedTable target, Path file) {
        background.run(
                () -> DataFiles.read(file),
                ifStillOpen(target, data -> target.replace(TableSource.of(data))),
                dialogs::complain);
    }

    /** Cells go in at the row and column; a table with a header replaces the whole. */
    void paste(EditedTable target, int row, int column) {
        String text = Transfers.clipboard();
        if (text.isBlank()) {
            dialogs.complain(MESSAGES.get("empty-clipboard"));
        } else if (text.strip().lines().count() == 1 && !text.matches("(?s).*[\t\\d].*")) {
            place(
                    target,
                    row,
                    column,
                    new PastedTable(
                            TableSource.typed(new EditableTable(List.of(), List.of())),
                            List.of(List.of(text.strip())),
                            List.of()));
        } else {
            read(text, "", ifStillOpen(target, pasted -> place(target, row, column, pasted)));
        }
    }

    /** Opens the dialog of the columns, for which a file is first read as it names them itself. */
    void mapColumns(Control owner, EditedTable target) {
        Optional<TableSource> file =
                target.source().filter(source -> source.edited().isEmpty());
        if (file.isEmpty()) {
            ColumnsDialog.ofCells(owner, target);
        } else {
            background.run(
                    () -> file.get().unmapped(tables),
                    ifStillOpen(target, read -> ColumnsDialog.ofFile(owner, target, file.get(), Optional.of(read))),
                    problem -> ColumnsDialog.ofFile(owner, target, file.get(), Optional.empty()));
        }
    }

    private void read(String text, String decimal, Consumer<PastedTable> done) {
        background.run(
                () -> readUnlessAmbiguous(text, decimal),
                pasted -> pasted.ifPresentOrElse(done, () -> askForDecimal(text, done)),
                problem -> dialogs.complain(MESSAGES.get("nothing-pasted", problem)));
    }

    private void askForDecimal(String text, Consumer<PastedTable> done) {
        dialogs.choose(
                        "The pasted numbers can be read in two ways. Which sign comes before their decimals?",
                        "Comma",
                        "Point")
                .ifPresent(choice -> read(text, choice == 0 ? "comma" : "point", done));
    }

    private Optional<PastedTable> readUnlessAmbiguous(String text, String decimal) {
        try {
            return Optional.of(PastedTable.read(tables, text, decimal));
        } catch (InputException e) {
            if (decimal.isEmpty() && Complaints.asksForDecimal(e.problem())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private void place(EditedTable target, int row, int column, PastedTable pasted) {
        int width = target.cells().map(cells -> cells.headings().size()).orElse(0);
        if (pasted.block().isEmpty() || width == 0) {
            target.replace(pasted.source());
            notices.say("The pasted table is now the readings.");
        } else if (target.isRun()) {
            dialogs.complain(MESSAGES.get("run-not-editable"));
        } else if (column + pasted.block().get(0).size() > width) {
            dialogs.complain(
                    MESSAGES.get("pasted-too-wide", pasted.block().get(0).size(), width - column));
        } else {
            target.put(Math.min(row, target.cells().orElseThrow().rows().size()), column, pasted.block());
            notices.say(("Pasted from row " + (row + 1) + " on. " + String.join(" ", pasted.warnings())).strip());
        }
    }

    /** Another job may have been opened while a file was being read. */
    private static <T> Consumer<T> ifStillOpen(EditedTable target, Consumer<T> use) {
        int opened = target.job().opened();
        return value -> {
            if (opened == target.job().opened()) {
                use.accept(value);
            }
        };
    }
}
