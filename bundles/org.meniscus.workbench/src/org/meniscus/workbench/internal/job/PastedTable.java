package org.meniscus.workbench.internal.job;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.lab.LabCalculations;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/**
 * Text from the clipboard, read as any file is.
 *
 * @param source the text as a table of its own
 * @param block its cells, if it has no header; otherwise empty
 * @param warnings what the reader left out
 */
public record PastedTable(TableSource source, List<List<String>> block, List<String> warnings) {
    /** @param decimal {@code point} or {@code comma}; empty to have it settled from the numbers */
    public static PastedTable read(LabCalculations tables, String text, String decimal) {
        DataFile file = DataFile.of("pasted.txt", text.getBytes(StandardCharsets.UTF_8));
        Map<String, String> options = new HashMap<>(decimal.isEmpty() ? Map.of() : Map.of("decimal", decimal));
        TableSource whole = TableSource.of(file).withOptions(options);
        // A spreadsheet separates cells by tabs, so a comma in a single column is within a number.
        options.putAll(Map.of("header", "none", "separator", "tab"));
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        if (Arrays.stream(first.split("\t")).noneMatch(PastedTable::looksLikeNumber)) {
            return new PastedTable(whole, List.of(), List.of());
        }
        TableSource headless = whole.withOptions(options);
        TableFile read = tables.readTable(headless.open());
        return new PastedTable(headless, block(read), Message.texts(read.warnings()));
    }

    private static boolean looksLikeNumber(String cell) {
        return cell.strip().matches("[-+−]?[.,]?\\d[^;]*") && !cell.matches(".*,.*,.*\\..*\\..*|.*\\..*,.*\\..*");
    }

    /** Empty rows and columns keep their places, and a unit that the cells had stays with them. */
    private static List<List<String>> block(TableFile read) {
        int[] numbers = read.columnNumbers();
        List<List<String>> block = new ArrayList<>();
        for (int row = 0; row < read.table().rowCount(); row++) {
            String[] cells = new String[numbers[numbers.length - 1]];
            Arrays.fill(cells, "");
            while (block.size() < read.lines()[row] - 1) {
                block.add(List.of(cells));
            }
            for (int index = 0; index < numbers.length; index++) {
                Column column = read.table().columns().get(index);
                boolean bare = column.unit().isEmpty() || Double.isNaN(column.number(row));
                cells[numbers[index] - 1] = column.text(row) + (bare ? "" : " " + column.unit());
            }
            block.add(List.of(cells));
        }
        return block;
    }
}
