package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.lab.LabCalculations;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** What the table reader made of a source. */
public record ParsedTable(TableSource source, TableFile file, EditableTable cells) {
    /** @param row counted from zero, or -1 for the header @param column counted from zero, or -1 for all */
    public record Place(int row, int column, String words) {}

    static ParsedTable of(LabCalculations tables, TableSource source) {
        TableFile file = source.read(tables);
        EditableTable cells = source.edited().orElseGet(() -> EditableTable.of(file.table()));
        if (cells.rows().size() != file.table().rowCount()) {
            throw new InputException(MESSAGES.get("row-not-a-reading", Message.join(" ", file.warnings()))
                    .at(source.name()));
        }
        return new ParsedTable(source, file, cells);
    }

    /** The cell or row that a complaint starts with, and the complaint without its place. */
    Optional<Place> place(String message) {
        int row = IntStream.range(0, cells.rows().size())
                .filter(index -> startsWith(message, file.place(index).text(), ":,"))
                .findFirst()
                .orElse(-1);
        List<Integer> shown = source.edited().isPresent() ? cells.used() : List.of();
        for (int column = 0; column < file.table().columns().size(); column++) {
            String place = (row < 0 ? file.headerPlace(column) : file.place(row, column)).text();
            if (startsWith(message, place, ":")) {
                return Optional.of(new Place(row, shown.isEmpty() ? column : shown.get(column), after(message, place)));
            }
        }
        return row >= 0 && startsWith(message, file.place(row).text(), ":")
                ? Optional.of(new Place(row, -1, after(message, file.place(row).text())))
                : Optional.empty();
    }

    private static boolean startsWith(String message, String place, String signs) {
        return message.length() > place.length()
                && message.startsWith(place)
                && signs.indexOf(message.charAt(place.length())) >= 0;
    }

    private static String after(String message, String place) {
        return message.substring(place.length() + 1).strip();
    }
}
