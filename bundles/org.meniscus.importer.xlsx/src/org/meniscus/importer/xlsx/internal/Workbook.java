package org.meniscus.importer.xlsx.internal;

import static org.meniscus.importer.xlsx.internal.XlsxImporterMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;

/** Opens a workbook and chooses its sheet. */
final class Workbook {
    private Workbook() {}

    static void read(DataFile file, org.meniscus.api.table.Sheet table) {
        try (InputStream in = file.open();
                ReadableWorkbook book = new ReadableWorkbook(
                        in, new ReadingOptions(WorkbookZip.checked(file).hasStyles(), false))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = file.option("sheet").isPresent()
                    ? named(file, sheets, file.option("sheet").get().strip())
                    : only(file, sheets);
            table.note(MESSAGES.later("sheet", sheet.getName(), names(sheets)));
            SheetRows rows = new SheetRows(file, table);
            try (Stream<Row> stream = sheet.openStream()) {
                stream.forEach(rows::add);
            }
            rows.finish();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library throws whatever a damaged part happens to cause.
            InputException damaged = new InputException(
                    MESSAGES.get("damaged", XlsxImporter.saveAgain()).at(file.name()));
            damaged.addSuppressed(e);
            throw damaged;
        }
    }

    /** By its name, or else by its number. */
    private static Sheet named(DataFile file, List<Sheet> sheets, String wanted) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted)),
                        sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        MESSAGES.get("no-such-sheet", wanted, names(sheets)).at(file.name())));
    }

    private static Sheet only(DataFile file, List<Sheet> sheets) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : visible) {
            if (visible.size() == 1 || hasNumbers(sheet)) {
                found.add(sheet);
            }
        }
        if (found.size() != 1) {
            throw new InputException(
                    MESSAGES.get("several-sheets", names(found.isEmpty() ? sheets : found), Places.ofReadOptions())
                            .at(file.name()));
        }
        return found.get(0);
    }

    private static boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.anyMatch(row -> row.stream()
                    .anyMatch(cell -> cell != null
                            && (cell.getValue() instanceof BigDecimal || CellText.isTypedNumber(cell.getText()))));
        }
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> "'" + sheet.getName() + "'").collect(Collectors.joining(", "));
    }
}
