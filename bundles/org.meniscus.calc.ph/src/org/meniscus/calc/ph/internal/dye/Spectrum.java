package org.meniscus.calc.ph.internal.dye;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Unit;

/** One scan in a table of spectra. Its points are the rows in which it has a value, in rising order of wavelength. */
final class Spectrum {
    static final String PLOT = "Spectra";
    static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength", "nm")
            .positive()
            .optional()
            .withHelp("This column makes the table one of spectra, with a column for each scan.")
            .plausible(150, 3500);

    private static final Unit NANOMETRE = Unit.of("nm");

    /** A point within so many nanometres is taken as it is. */
    private static final double ON_THE_SPOT = 0.05;

    /** Across more nanometres, a straight line would cut the top off the dye's peak. */
    private static final double WIDEST_STEP = 2.5;

    private final Readings table;
    private final Parameter column;
    private final double[] wavelengths;
    private final double[] absorbances;

    Spectrum(Readings table, String name) {
        this.table = table;
        column = Parameter.quantity(name, name, "1");
        if (!table.has(column)) {
            throw table.problem(MESSAGES.get("unknown-scan", name, String.join(", ", table.columnNames(Unit.ONE))));
        }
        double[] axis = NANOMETRE.fromSi(table.values(WAVELENGTH));
        int[] rows = IntStream.range(0, axis.length)
                .filter(row -> table.has(row, column))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> axis[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        wavelengths = IntStream.of(rows).mapToDouble(row -> axis[row]).toArray();
        absorbances = rows.length == 0 ? new double[0] : table.only(rows).values(column);
        for (int i = 1; i < rows.length; i++) {
            if (wavelengths[i] == wavelengths[i - 1]) {
                throw table.problem(rows[i], WAVELENGTH, MESSAGES.get("wavelength-twice", name));
            }
        }
    }

    /** Between two neighbours it is interpolated, but never across a missing point. */
    double at(int wavelength) {
        for (int i = 0; i < wavelengths.length; i++) {
            if (Math.abs(wavelengths[i] - wavelength) <= ON_THE_SPOT) {
                return absorbances[i];
            }
        }
        int above = -Arrays.binarySearch(wavelengths, wavelength) - 1;
        boolean inside = above > 0 && above < wavelengths.length;
        if (!inside || step(above) > Math.min(WIDEST_STEP, 1.5 * usualStep())) {
            throw table.problem(MESSAGES.get("wavelength-missing", column, wavelength, WIDEST_STEP));
        }
        double part = (wavelength - wavelengths[above - 1]) / step(above);
        return absorbances[above - 1] + part * (absorbances[above] - absorbances[above - 1]);
    }

    Series series() {
        return Series.of(column.name(), Series.Style.LINE, wavelengths, absorbances);
    }

    private double step(int to) {
        return wavelengths[to] - wavelengths[to - 1];
    }

    private double usualStep() {
        double[] steps = IntStream.range(1, wavelengths.length)
                .mapToDouble(this::step)
                .sorted()
                .toArray();
        return steps[(steps.length - 1) / 2];
    }
}
