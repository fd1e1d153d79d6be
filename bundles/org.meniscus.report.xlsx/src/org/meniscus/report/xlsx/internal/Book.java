package org.meniscus.report.xlsx.internal;

import static org.meniscus.report.xlsx.internal.XlsxReportMessages.MESSAGES;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.layout.document.Particulars;
import org.meniscus.layout.sheet.Cell;
import org.meniscus.layout.sheet.Sheet;

/** Writes the sheets. No cell is a formula, and a sheet with too many rows goes on in another. */
final class Book {
    /** What a sheet holds below its headings. */
    static final int MOST_ROWS = 1_048_575;

    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    private static final String CUT = "… (cut: a cell holds no more)";
    private static final int ROWS_HELD = 1000;
    private static final int ROWS_MEASURED = 200;

    /** A spreadsheet reads _x0041_ as the letter A, unless its underscore is written in that way too. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Calculation calculation;
    private final int mostRows;

    Book(Calculation calculation, int mostRows) {
        this.calculation = calculation;
        this.mostRows = mostRows;
    }

    @SuppressWarnings("resource") // Finishing is all that closing does, and it must not follow a failure.
    void write(OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Meniscus", null);
        String stamp = new Particulars(calculation).stamp();
        for (Sheet sheet : Sheet.workbook(calculation)) {
            if (sheet.headings().size() > MOST_COLUMNS) {
                throw new InputException(
                        MESSAGES.get("too-many-columns", MOST_COLUMNS).at(sheet.name()));
            }
            Iterator<List<Cell>> rows = sheet.rows().get().iterator();
            int part = 1;
            do {
                Worksheet page = book.newWorksheet(sheet.name() + (part == 1 ? "" : ", part " + part));
                if (!stamp.isEmpty()) {
                    page.header(stamp, Position.CENTER);
                }
                fill(page, sheet, rows);
                part++;
            } while (rows.hasNext());
        }
        book.finish();
    }

    private void fill(Worksheet page, Sheet sheet, Iterator<List<Cell>> rows) throws IOException {
        List<List<Cell>> sample = sheet.rows().get().limit(ROWS_MEASURED).toList();
        for (int column = 0; column < sheet.headings().size(); column++) {
            String heading = sheet.headings().get(column);
            put(page, 0, column, Cell.of(heading));
            page.style(0, column).bold().fillColor("EEF2F6").set();
            int widest = heading.length();
            for (List<Cell> row : sample) {
                widest = Math.max(widest, length(row.get(column)));
            }
            page.width(column, Math.min(100, widest + 3));
        }
        page.freezePane(0, 1);
        for (int row = 1; row <= mostRows && rows.hasNext(); row++) {
            List<Cell> cells = rows.next();
            for (int column = 0; column < cells.size(); column++) {
                put(page, row, column, cells.get(column));
            }
            if (row % ROWS_HELD == 0) {
                page.flush();
            }
        }
        page.finish();
    }

    private static int length(Cell cell) {
        return cell instanceof Cell.Text text ? text.text().length() : 11;
    }

    private static void put(Worksheet page, int row, int column, Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            page.value(row, column, numeric.number().doubleValue());
        } else if (cell instanceof Cell.Text text && !text.text().isEmpty()) {
            String whole = text.text();
            String held =
                    whole.length() <= LONGEST_TEXT ? whole : whole.substring(0, LONGEST_TEXT - CUT.length()) + CUT;
            page.value(row, column, ESCAPE.matcher(held).replaceAll("_x005F_"));
        }
    }
}
