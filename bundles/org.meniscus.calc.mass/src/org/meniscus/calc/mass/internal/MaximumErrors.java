package org.meniscus.calc.mass.internal;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.meniscus.uncertainty.Unit;

/** One row of OIML R 111-1:2004, Table 1: a nominal mass with each class's maximum permissible error. In SI units. */
final class MaximumErrors {
    static final List<String> CLASSES = List.of("E1", "E2", "F1", "F2", "M1", "M1-2", "M2", "M2-3", "M3");

    /** The errors are in mg, in the order of {@link #CLASSES}. A dash: the class has no such weight. */
    private static final String TABLE = """
               1 mg   0.003   0.006   0.020    0.06    0.20       -       -       -       -
               2 mg   0.003   0.006   0.020    0.06    0.20       -       -       -       -
               5 mg   0.003   0.006   0.020    0.06    0.20       -       -       -       -
              10 mg   0.003   0.008   0.025    0.08    0.25       -       -       -       -
              20 mg   0.003   0.010    0.03    0.10     0.3       -       -       -       -
              50 mg   0.004   0.012    0.04    0.12     0.4       -       -       -       -
             100 mg   0.005   0.016    0.05    0.16     0.5       -     1.6       -       -
             200 mg   0.006   0.020    0.06    0.20     0.6       -     2.0       -       -
             500 mg   0.008   0.025    0.08    0.25     0.8       -     2.5       -       -
               1 g    0.010    0.03    0.10     0.3     1.0       -     3.0       -      10
               2 g    0.012    0.04    0.12     0.4     1.2       -     4.0       -      12
               5 g    0.016    0.05    0.16     0.5     1.6       -     5.0       -      16
              10 g    0.020    0.06    0.20     0.6     2.0       -     6.0       -      20
              20 g    0.025    0.08    0.25     0.8     2.5       -     8.0       -      25
              50 g     0.03    0.10     0.3     1.0     3.0       -      10       -      30
             100 g     0.05    0.16     0.5     1.6     5.0       -      16       -      50
             200 g     0.10     0.3     1.0     3.0      10       -      30       -     100
             500 g     0.25     0.8     2.5     8.0      25       -      80       -     250
               1 kg     0.5     1.6     5.0      16      50       -     160       -     500
               2 kg     1.0     3.0      10      30     100       -     300       -    1000
               5 kg     2.5     8.0      25      80     250       -     800       -    2500
              10 kg     5.0      16      50     160     500       -    1600       -    5000
              20 kg      10      30     100     300    1000       -    3000       -   10000
              50 kg      25      80     250     800    2500    5000    8000   16000   25000
             100 kg       -     160     500    1600    5000   10000   16000   30000   50000
             200 kg       -     300    1000    3000   10000   20000   30000   60000  100000
             500 kg       -     800    2500    8000   25000   50000   80000  160000  250000
            1000 kg       -    1600    5000   16000   50000  100000  160000  300000  500000
            2000 kg       -       -   10000   30000  100000  200000  300000  600000 1000000
            5000 kg       -       -   25000   80000  250000  500000  800000 1600000 2500000
            """;

    private static final List<MaximumErrors> ROWS =
            TABLE.lines().map(MaximumErrors::new).toList();

    private final List<String> cells;
    private final Unit unit;
    private final double nominal;

    private MaximumErrors(String line) {
        cells = List.of(line.strip().split(" +"));
        unit = Unit.of(cells.get(1));
        nominal = unit.toSi(Double.parseDouble(cells.get(0)));
    }

    static MaximumErrors nearest(double mass) {
        return ROWS.stream()
                .min(Comparator.comparingDouble(row -> Math.abs(row.nominal - mass)))
                .orElseThrow();
    }

    double nominal() {
        return nominal;
    }

    /** Empty if the class has no weight of this nominal mass. */
    OptionalDouble of(String accuracyClass) {
        String cell = cells.get(2 + CLASSES.indexOf(accuracyClass));
        return cell.equals("-")
                ? OptionalDouble.empty()
                : OptionalDouble.of(MassParameters.MILLIGRAM.toSi(Double.parseDouble(cell)));
    }

    List<String> classes() {
        return CLASSES.stream().filter(each -> of(each).isPresent()).toList();
    }

    /** Whether a weight of any class could have this nominal value and that conventional mass. */
    boolean admits(double mass) {
        return classes().stream().anyMatch(each -> Math.abs(mass - nominal) <= of(each).orElseThrow());
    }

    @Override
    public String toString() {
        return unit.append(cells.get(0));
    }
}
