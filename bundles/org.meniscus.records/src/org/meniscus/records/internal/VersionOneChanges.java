package org.meniscus.records.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.report.Result;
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
        Set<String> noise = withinRounding(saved, now);
        if (!differences.stream().allMatch(each -> noise.contains(each.what()) || keepsFiguresAndVerdicts(each))) {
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

    /** A result without an uncertainty has no other measure for the last bits, which sums in another order change. */
    private static Set<String> withinRounding(FinishedCalculation saved, FinishedCalculation now) {
        Map<String, Result> today = Comparison.byName(now);
        return Comparison.byName(saved).entrySet().stream()
                .filter(old ->
                        today.containsKey(old.getKey()) && isSameExactValue(old.getValue(), today.get(old.getKey())))
                .map(old -> old.getKey() + Comparison.UNROUNDED)
                .collect(Collectors.toSet());
    }

    private static boolean isSameExactValue(Result old, Result now) {
        return old.expandedUncertainty() == 0
                && now.expandedUncertainty() == 0
                && Math.abs(old.value() - now.value()) <= 1e-9 * Math.abs(old.value());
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
