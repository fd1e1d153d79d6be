package org.meniscus.tables;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.api.table.Table;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.internal.TableReader;
import org.meniscus.uncertainty.message.Message;

/**
 * A file as it was understood. The table has at least one row, and the file's name as its title.
 *
 * @param importer the id of the importer that split it; empty for values that were never text
 * @param headerLine zero for a table that is no file, whose rows are counted in place of lines
 * @param lines the file's line of each row, counted from one
 * @param columnNumbers the file's column of each column, counted from one
 * @param notes how it was read
 * @param warnings what was left out or is in doubt
 */
public record TableFile(
        Table table,
        String importer,
        int headerLine,
        int[] lines,
        int[] columnNumbers,
        List<Message> notes,
        List<Message> warnings) {
    public static TableFile read(Plugins plugins, DataFile file) {
        return TableReader.read(plugins, file);
    }

    /**
     * A table that is given as values, under the names and units that the options {@code column.NAME} and
     * {@code unit.NAME} state.
     *
     * @param headerLine one if a file shows it with a line for each row; otherwise zero
     */
    public static TableFile of(Table values, Map<String, String> options, int headerLine, List<Message> notes) {
        return TableReader.of(values, options, headerLine, notes);
    }

    /** Whether an option names a column or gives it a unit. */
    public static boolean isMapping(String option) {
        return option.startsWith("column.") || option.startsWith("unit.");
    }

    /** Only these rows, counted from zero. Each keeps its place in the file. */
    public TableFile withRows(int[] rows) {
        List<Column> columns = table.columns().stream()
                .map(column -> Column.of(
                        column.name(),
                        column.unit(),
                        Arrays.stream(rows).mapToObj(column::text).toList(),
                        Arrays.stream(rows).mapToDouble(column::number).toArray()))
                .toList();
        int[] kept = Arrays.stream(rows).map(row -> lines[row]).toArray();
        return new TableFile(
                Table.of(table.title(), columns), importer, headerLine, kept, columnNumbers, notes, warnings);
    }

    public Message place(int row) {
        return headerLine == 0
                ? MESSAGES.get("row", table.title(), lines[row])
                : Places.line(table.title(), lines[row]);
    }

    public Message place(int row, int column) {
        return cell(lines[row], column);
    }

    public Message headerPlace() {
        return headerLine == 0 ? Message.plain(table.title()) : Places.line(table.title(), headerLine);
    }

    public Message headerPlace(int column) {
        return cell(headerLine, column);
    }

    private Message cell(int line, int column) {
        String name = table.columns().get(column).name();
        if (headerLine <= 0 && line <= 0) {
            return MESSAGES.get("column", table.title(), columnNumbers[column], name);
        }
        return MESSAGES.get(headerLine > 0 ? "cell" : "cell-of-row", table.title(), line, columnNumbers[column], name);
    }
}
