package org.meniscus.records;

import java.util.List;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.records.internal.Comparison;

/** One thing in which two calculations differ. A side that lacks it is empty. */
public record Difference(Part part, String what, String before, String after) {
    public enum Part {
        JOB,
        RESULT,
        REPORT,
        SOFTWARE
    }

    public static List<Difference> between(FinishedCalculation before, FinishedCalculation after) {
        return Comparison.of(before, after);
    }

    /** Whether nothing but the software differs. */
    public static boolean reproduces(List<Difference> differences) {
        return differences.stream().allMatch(difference -> difference.part == Part.SOFTWARE);
    }
}
