package org.meniscus.importer.xlsx.internal;

import static org.meniscus.importer.xlsx.internal.XlsxImporterMessages.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.api.table.Sheet;
import org.meniscus.uncertainty.message.Message;

/** Collects a sheet's rows, since numbers that were typed as text may have another decimal separator. */
final class SheetRows {
    /** @param stored the cells that are stored as numbers */
    private record Line(int number, List<String> cells, BitSet stored) {}

    private final DataFile file;
    private final Sheet sheet;
    private final CellText texts = new CellText();
    private final List<Line> lines = new ArrayList<>();
    private int last;
    private boolean typedNumbers;
    private boolean hidden;
    private boolean uncalculated;

    SheetRows(DataFile file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet;
    }

    void add(Row row) {
        last = Math.max(last + 1, row.getRowNum());
        Line line = new Line(last, new ArrayList<>(), new BitSet());
        for (Cell cell : row) {
            if (cell != null) {
                add(line, cell);
            }
        }
        if (line.cells().isEmpty()) {
            return;
        }
        lines.add(line);
        if (row.isHidden() && !hidden) {
            hidden = true;
            sheet.warn(MESSAGES.get("hidden-row").at(place()));
        }
    }

    void finish() {
        if (!typedNumbers) {
            sheet.decimalSeparator('.');
        }
        for (Line line : lines) {
            if (typedNumbers) {
                line.stored().stream()
                        .forEach(at ->
                                line.cells().set(at, withoutPoint(line.cells().get(at))));
            }
            sheet.row(line.number(), line.cells());
        }
    }

    private void add(Line line, Cell cell) {
        String text = texts.of(cell);
        if (text.isEmpty()) {
            return;
        }
        while (line.cells().size() < cell.getColumnIndex()) {
            line.cells().add("");
        }
        line.cells().add(text);
        if (cell.getValue() instanceof BigDecimal) {
            line.stored().set(cell.getColumnIndex(), texts.isNumber(cell));
        } else if (cell.getValue() != null) {
            typedNumbers |= CellText.isTypedNumber(text) && (text.contains(",") || text.contains("."));
        } else if (!uncalculated) {
            uncalculated = true;
            sheet.warn(MESSAGES.get("formula-without-value", cell.getAddress()).at(place()));
        }
    }

    private Message place() {
        return Places.line(file.name(), last);
    }

    /** 1.25 as 125e-2, which is right with either separator and says nothing about the typed ones. */
    private static String withoutPoint(String text) {
        int end = text.indexOf(' ') < 0 ? text.length() : text.indexOf(' ');
        BigDecimal value = new BigDecimal(text.substring(0, end));
        return text.contains(".") ? value.unscaledValue() + "e" + -value.scale() + text.substring(end) : text;
    }
}
