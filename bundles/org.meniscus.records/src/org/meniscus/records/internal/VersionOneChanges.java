package org.meniscus.records.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.records.Difference;
import org.meniscus.records.Recomputation;

/** Tells what today's software only adds to a record of format version 1 from what it changes. */
public final class VersionOneChanges {
    private static final Pattern NUMBER = Pattern.compile("[-−]?\\d+(?:\\.\\d+)?");

    private VersionOneChanges() {}

    public static Recomputation.Outcome outcome(
            FinishedCalculation saved, FinishedCalculation now, List<Difference> differences) {
        if (Difference.reproduces(differences)) {
            return Recomputation.Outcome.SAME;
        }
        if (!differences.stream().allMatch(VersionOneChanges::keepsFiguresAndVerdicts)) {
            return Recomputation.Outcome.CHANGED;
        }
        // A warning that names one more input has another text, and the same code.
        boolean warned = saved.notices().stream()
                .allMatch(old -> now.notices().stream()
                        .anyMatch(each -> each.text().equals(old.text())
                                || !old.code().isEmpty() && each.code().equals(old.code())));
        return warned ? Recomputation.Outcome.EXTENDED : Recomputation.Outcome.WARNING_LOST;
    }

    /** Whether a check failed, and now passes with the same figures. */
    static boolean passesNow(Difference difference) {
        return difference.before().startsWith(Comparison.FAILED)
                && difference.after().startsWith(Comparison.PASSED)
                && keepsNumbers(difference);
    }

    private static boolean keepsFiguresAndVerdicts(Difference difference) {
        String old = difference.before();
        String now = difference.after();
        if (difference.part() == Difference.Part.SOFTWARE
                || difference.part() == Difference.Part.JOB
                || difference.what().equals(Comparison.WARNING)) {
            return true;
        }
        if (difference.part() == Difference.Part.REPORT && difference.what().startsWith(Comparison.CHECK)) {
            return old.isEmpty()
                    ? !now.contains(Comparison.FAILED)
                    : verdicts(old).equals(verdicts(now)) && keepsNumbers(difference);
        }
        return old.isEmpty() || Stream.of("; ", ", ").anyMatch(separator -> now.startsWith(old + separator));
    }

    /** The checks of one name stand in one text. */
    private static List<String> verdicts(String text) {
        return Pattern.compile(Comparison.PASSED + "|" + Comparison.FAILED)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static boolean keepsNumbers(Difference difference) {
        return numbers(difference.after()).containsAll(numbers(difference.before()));
    }

    private static List<Double> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group().replace('−', '-')))
                .toList();
    }
}
