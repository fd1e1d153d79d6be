package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.table.Column;
import org.meniscus.uncertainty.Unit;

/** Reads the numbers of one column, and the unit that they may have beside them. */
final class NumberColumn {
    private final RawRows grid;
    private final CellClassifier cells;
    private final char decimal;
    private final String name;
    private String unit;
    private boolean converted;

    private NumberColumn(RawRows grid, CellClassifier cells, char decimal, Heading heading) {
        this.grid = grid;
        this.cells = cells;
        this.decimal = decimal;
        name = heading.name();
        unit = heading.unit();
    }

    /** In the column, numbers have their plain form. */
    static Column read(RawRows grid, CellClassifier cells, char decimal, Heading heading, List<String> texts) {
        return new NumberColumn(grid, cells, decimal, heading).read(texts);
    }

    private Column read(List<String> texts) {
        if (unit.isEmpty()) {
            unit = unitInCells(texts);
        }
        double[] numbers = new double[texts.size()];
        PackedTexts shown = new PackedTexts();
        boolean overload = false;
        for (int row = 0; row < numbers.length; row++) {
            String text = texts.get(row);
            String plain = plain(text);
            numbers[row] = plain.isEmpty() ? Double.NaN : Decimals.parse(plain);
            shown.add(plain.isEmpty() ? text : plain);
            overload |= Math.abs(numbers[row]) == 9.9e37 || numbers[row] == 9.91e37;
        }
        if (overload) {
            grid.warn(MESSAGES.get("overload", name).at(grid.name()));
        }
        if (converted) {
            grid.note(MESSAGES.later("converted", name, unit));
        }
        return Column.of(name, unit, shown.asList(), numbers);
    }

    /** The first number's unit, if every number has one. A bare number among them could be in any unit. */
    private String unitInCells(List<String> texts) {
        String first = "";
        for (String text : texts) {
            Optional<Numeral> number = cells.number(text, decimal);
            if (number.isPresent() && number.get().suffix().isEmpty()) {
                return "";
            }
            first = first.isEmpty() && number.isPresent() ? number.get().suffix() : first;
        }
        if (!first.isEmpty()) {
            grid.note(MESSAGES.later("unit-in-cells", name));
        }
        return first;
    }

    /** Empty unless the cell is a number in the column's unit, or in a decimal multiple of it. */
    private String plain(String text) {
        String pointed = decimal == '.' ? text : text.indexOf('.') < 0 ? text.replace(',', '.') : "";
        if (Numeral.isPlain(pointed)) {
            return pointed;
        }
        String scientific = Decimals.scientific(pointed);
        return scientific.isEmpty() ? spelled(text) : scientific;
    }

    private String spelled(String text) {
        Optional<Numeral> read = Numeral.read(text, decimal);
        if (read.isEmpty()) {
            return "";
        }
        Numeral number = read.get();
        if (number.suffix().isEmpty() || number.suffix().equals(unit)) {
            return Decimals.withPoint(number.plain());
        }
        Optional<Unit> from = cells.unit(number.suffix());
        Optional<Unit> to = cells.unit(unit);
        if (from.isEmpty() || to.isEmpty() || cells.number(text, decimal).isEmpty()) {
            return "";
        }
        return from.equals(to) ? number.plain() : shifted(number.plain(), from.get(), to.get());
    }

    /** Moving the decimal point keeps every digit, which no other conversion would. */
    private String shifted(String plain, Unit from, Unit to) {
        if (!from.hasDimensionOf(to) || from.hasOffset() || to.hasOffset()) {
            return "";
        }
        double places = Math.log10(to.fromSi(from.toSi(1)));
        if (!(Math.abs(places - Math.rint(places)) < 1e-12)) {
            return "";
        }
        BigDecimal value = new BigDecimal(plain).scaleByPowerOfTen((int) Math.rint(places));
        converted = true;
        return Double.isFinite(value.doubleValue()) ? value.toPlainString() : "";
    }
}
