package org.meniscus.job;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.meniscus.api.table.Column;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Writes values as a job or a table of readings has them. */
public final class ValueText {
    private ValueText() {}

    /** The number alone, unrounded, and with an exponent as a job writes it. */
    public static String number(double si, Unit unit) {
        return Normalizer.normalize(Rounded.of(si, 0, unit).value().replace(" × 10", "e"), Normalizer.Form.NFKC)
                .replace('−', '-');
    }

    public static String quantity(double si, Unit unit) {
        return unit.append(number(si, unit));
    }

    /** The unit to write a value in. Written out, a difference in °C would be read back as a temperature. */
    public static Unit unambiguous(Unit unit) {
        return unit.isDifference() ? unit.coherent() : unit;
    }

    /** @param values in SI units; NaN for an empty cell */
    public static Column column(String name, Unit unit, double[] values) {
        List<String> cells = Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "" : number(value, unit))
                .toList();
        double[] numbers = unit.fromSi(values);
        for (int row = 0; row < values.length; row++) {
            // Converting there and back would turn a reading of 20.1 °C into 20.100000000000023.
            double printed = cells.get(row).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(row));
            numbers[row] = unit.toSi(printed) == values[row] ? printed : numbers[row];
        }
        return Column.of(name, unit.equals(Unit.ONE) ? "" : unit.symbol(), cells, numbers);
    }
}
