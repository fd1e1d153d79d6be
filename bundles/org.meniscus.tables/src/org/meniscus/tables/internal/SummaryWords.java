package org.meniscus.tables.internal;

import java.util.List;
import java.util.Set;

/** The labels that people put on a row of statistics. */
final class SummaryWords {
    private static final int LONGEST = 40;
    private static final Set<String> CLEAR =
            Set.of(("mean means meanvalue average averages avg median total totals subtotal sum sd stdev stddev stdv "
                            + "standarddeviation stddeviation standarderror variance rsd "
                            + "mittelwert summe standardabweichung stabw moyenne somme écarttype ecarttype "
                            + "média promedio soma suma somma totale desviopadrão desviopadrao desviaciónestándar "
                            + "deviazionestandard gemiddelde totaal średnia průměr keskiarvo medelvärde среднее x̄")
                    .split(" "));
    /** These could also name a sample or a test point. */
    private static final Set<String> DOUBTFUL =
            Set.of("min max minimum maximum range count n s u σ se sem cv std media mittel desvio spread uncertainty"
                    .split(" "));
    /** As in "Mean of ten cycles". */
    private static final List<String> OF =
            List.of(" of ", " de ", " dos ", " das ", " der ", " des ", " aus ", " van ");

    private SummaryWords() {}

    static boolean isClear(String cell) {
        int end = cell.indexOf(' ') < 0
                ? -1
                : OF.stream().mapToInt(cell::indexOf).max().orElseThrow();
        return CLEAR.contains(key(end < 0 ? cell : cell.substring(0, end)));
    }

    static boolean isDoubtful(String cell) {
        return DOUBTFUL.contains(key(cell));
    }

    /** Such as "Mean reading", but also "Mean seawater". */
    static boolean startsClearly(String cell) {
        int space = cell.indexOf(' ');
        return space > 0 && isClear(cell.substring(0, space));
    }

    /** In lower case, without punctuation and without a unit or a value after it. */
    private static String key(String cell) {
        StringBuilder key = new StringBuilder();
        for (int at = 0; at < Math.min(cell.length(), LONGEST) && "([:=/±".indexOf(cell.charAt(at)) < 0; at++) {
            if (" .-_%".indexOf(cell.charAt(at)) < 0) {
                key.append(Character.toLowerCase(cell.charAt(at)));
            }
        }
        return key.length() == 1 && cell.indexOf('/') >= 0 ? "" : key.toString();
    }
}
