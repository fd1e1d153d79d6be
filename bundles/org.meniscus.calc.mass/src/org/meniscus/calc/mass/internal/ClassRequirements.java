package org.meniscus.calc.mass.internal;

import java.util.List;
import org.meniscus.uncertainty.Conformity;

/** What OIML R 111-1:2004 asks of a class besides its maximum permissible error: Table 5 and Table C.3. */
final class ClassRequirements {
    /** In kg/m³. A class without a limit has zero and infinity. */
    record DensityRange(double lowest, double highest) {
        static final DensityRange ANY = new DensityRange(0, Double.POSITIVE_INFINITY);

        boolean contains(double density) {
            return Conformity.isAtMost(lowest, density) && Conformity.isAtMost(density, highest);
        }
    }

    /** The least nominal mass in g, and then the classes in the order of {@link MaximumErrors#CLASSES}. */
    private static final String DENSITIES = """
            100   7934-8067   7810-8210   7390-8730   6400-10700  4400  3000  2300  1500
            50    7920-8080   7740-8280   7270-8890   6000-12000  4000
            20    7840-8170   7500-8570   6600-10100  4800-24000  2600
            10    7740-8280   7270-8890   6000-12000  4000        2000
            5     7620-8420   6900-9600   5300-16000  3000
            2     7270-8890   6000-12000  4000        2000
            1     6900-9600   5300-16000  3000
            0.5   6300-10900  4400        2200
            0.2   5300-16000  3000
            0.1   4400
            0.05  3400
            0.02  2300
            0
            """;

    private static final List<List<String>> ROWS =
            DENSITIES.lines().map(line -> List.of(line.split(" +"))).toList();

    private ClassRequirements() {}

    /** @param nominal in kg */
    static DensityRange density(String accuracyClass, double nominal) {
        List<String> row = ROWS.stream()
                .filter(cells -> Conformity.isAtMost(Double.parseDouble(cells.get(0)) / 1000, nominal))
                .findFirst()
                .orElseThrow();
        int column = 1 + MaximumErrors.CLASSES.indexOf(accuracyClass);
        if (column >= row.size()) {
            return DensityRange.ANY;
        }
        String[] ends = row.get(column).split("-");
        return new DensityRange(
                Double.parseDouble(ends[0]), ends.length > 1 ? Double.parseDouble(ends[1]) : Double.POSITIVE_INFINITY);
    }

    static int leastCycles(String accuracyClass, String scheme) {
        boolean twice = scheme.equals(Cycle.ABBA);
        return switch (accuracyClass) {
            case "E1" -> twice ? 3 : 5;
            case "E2" -> twice ? 2 : 3;
            case "F1" -> twice ? 1 : 2;
            default -> 1;
        };
    }
}
