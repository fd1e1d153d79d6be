package org.meniscus.records.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.records.Impact;
import org.meniscus.uncertainty.Conformity;

/** Finds the verdicts of one record that a correction would turn, and those of which that cannot be said. */
final class ChangedVerdicts {
    private static final String CONFORMITY = "engine.conformity";

    private ChangedVerdicts() {}

    /** @param complete whether the moves hold the whole effect */
    static List<Impact.Verdict> ofLimits(FinishedCalculation saved, List<Impact.Move> moves, boolean complete) {
        List<Impact.Verdict> verdicts = new ArrayList<>();
        for (int index = 0; index < moves.size(); index++) {
            Result result = saved.results().get(index);
            double shift = moves.get(index).shift();
            result.conformity()
                    .filter(stored -> !complete || shift != 0 && accepts(stored, result, shift) != stored.accepted())
                    .ifPresent(stored -> verdicts.add(new Impact.Verdict(
                            "conformity of " + result.name()
                                    + (result.row().isPresent()
                                            ? ", row " + result.row().getAsInt()
                                            : ""),
                            stored.accepted(),
                            complete)));
        }
        return verdicts;
    }

    static List<Check> ownChecks(FinishedCalculation calculation) {
        return calculation.checks().stream()
                .filter(check -> !check.code().equals(CONFORMITY))
                .toList();
    }

    /**
     * A verdict is known only if today's calculator gives the saved one without the correction, since otherwise a
     * change of the software would be laid to the standard.
     */
    static List<Impact.Verdict> ofChecks(List<Check> saved, List<Check> uncorrected, List<Check> corrected) {
        List<Impact.Verdict> verdicts = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Check check : saved) {
            int earlier = counts.merge(check.name(), 1, Integer::sum) - 1;
            Optional<Check> after = same(corrected, check, earlier);
            boolean known = after.isPresent()
                    && same(uncorrected, check, earlier)
                            .filter(again -> again.passed() == check.passed())
                            .isPresent();
            if (!known || after.orElseThrow().passed() != check.passed()) {
                verdicts.add(new Impact.Verdict(check.name(), check.passed(), known));
            }
        }
        return verdicts;
    }

    private static Optional<Check> same(List<Check> checks, Check like, int earlier) {
        return checks.stream()
                .filter(each -> each.name().equals(like.name()))
                .skip(earlier)
                .findFirst();
    }

    private static boolean accepts(Conformity stored, Result result, double shift) {
        double value = result.value() + shift;
        // A value on its limit is accepted, as it is in a job.
        double slack = Math.max(4 * Math.ulp(value), result.budget().roundingError());
        return value + slack >= stored.lower() + stored.guardBand()
                && value - slack <= stored.upper() - stored.guardBand();
    }
}
