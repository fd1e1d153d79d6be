package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.lab.LabCalculations;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** What the table reader made of a source. */
public record ParsedTable(TableSource source, TableFile file, EditableTable cells) {
    /** @param row counted from zero, or -1 for the header @param column counted from zero, or -1 for all */
    public record Place(int row, int column, Message complaint) {}

    static ParsedTable of(LabCalculations tables, TableSource source) {
        TableFile file = source.read(tables);
        EditableTable cells = source.edited().orElseGet(() -> EditableTable.of(file.table()));
        if (cells.rows().size() != file.table().rowCount()) {
            throw new InputException(MESSAGES.get("row-not-a-reading", Message.join(" ", file.warnings()))
                    .at(source.name()));
        }
        return new ParsedTable(source, file, cells);
    }

    /** The cell or row that a complaint is about, and the complaint without its place. */
    Optional<Place> place(Message complaint) {
        List<Integer> shown = source.edited().isPresent() ? cells.used() : List.of();
        for (int row = -1; row < cells.rows().size(); row++) {
            if (row >= 0 && !Complaints.names(complaint, Integer.toString(file.lines()[row]))) {
                continue;
            }
            for (int column = row < 0 ? 0 : -1; column < file.table().columns().size(); column++) {
                Optional<Message> there = Complaints.within(complaint, place(row, column));
                if (there.isPresent()) {
                    return Optional.of(
                            new Place(row, column < 0 || shown.isEmpty() ? column : shown.get(column), there.get()));
                }
            }
        }
        return Optional.empty();
    }

    private Message place(int row, int column) {
        if (row < 0) {
            return file.headerPlace(column);
        }
        return column < 0 ? file.place(row) : file.place(row, column);
    }
}
