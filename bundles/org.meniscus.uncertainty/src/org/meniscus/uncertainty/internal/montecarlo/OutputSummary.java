package org.meniscus.uncertainty.internal.montecarlo;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.MonteCarlo.Histogram;
import org.meniscus.uncertainty.MonteCarlo.Interval;

/** The figures for one output, with the caveats that they need. */
public record OutputSummary(
        long trials,
        long outsideDomain,
        boolean converged,
        double mean,
        double standardUncertainty,
        Interval shortest,
        Interval symmetric,
        FirstOrderValidation validation,
        Histogram histogram,
        List<String> notes) {
    private static final int NAMES_LISTED = 5;

    static OutputSummary of(
            FirstOrder firstOrder, SignalModel.Ancestry ancestry, Tally tally, Coverage coverage, boolean converged) {
        if (tally.count() < 2) {
            throw new InvalidValueException(
                    MESSAGES.get("too-few-valid-trials", tally.count(), digits(tally.trials())));
        }
        tally.rank();
        Interval symmetric = tally.symmetric();
        FirstOrderValidation validation = firstOrder.against(symmetric, tally.standardDeviation());
        List<String> notes = new ArrayList<>(ancestry.notes());
        noteVariance(ancestry, tally, notes);
        noteTrials(tally, coverage, converged, notes);
        noteValidation(validation, tally, notes);
        return new OutputSummary(
                tally.trials(),
                tally.trials() - tally.count(),
                converged,
                tally.mean(),
                tally.standardDeviation(),
                tally.shortest(),
                symmetric,
                validation,
                histogram(tally),
                List.copyOf(notes));
    }

    /** Such as "1 000 000". */
    public static String digits(long number) {
        return String.format(Locale.ROOT, "%,d", number).replace(',', ' ');
    }

    private static Histogram histogram(Tally tally) {
        PilotRange frame = tally.frame;
        List<Long> counts = new ArrayList<>();
        for (int i = 0; i < (frame.to() > frame.from() ? PilotRange.BINS : 1); i++) {
            counts.add(tally.bins[i]);
        }
        return new Histogram(frame.from(), frame.to(), counts);
    }

    private static void noteVariance(SignalModel.Ancestry ancestry, Tally tally, List<String> notes) {
        List<String> names = ancestry.inputsWithoutVariance();
        if (!names.isEmpty()) {
            String listed = String.join(", ", names.subList(0, Math.min(NAMES_LISTED, names.size())))
                    + (names.size() > NAMES_LISTED ? " and others" : "");
            notes.add("A t-distribution with at most 2 degrees of freedom, as for " + listed
                    + ", has no finite variance. The Monte Carlo mean and standard uncertainty need not settle,"
                    + " but the coverage intervals do.");
        } else if (tally.count() >= 10_000 && tally.largestShare() > 0.05) {
            notes.add("A few extreme trials dominate the Monte Carlo standard uncertainty, as when a divisor can"
                    + " come close to zero. Rely on the coverage intervals instead.");
        }
    }

    private static void noteTrials(Tally tally, Coverage coverage, boolean converged, List<String> notes) {
        if (tally.count() < tally.trials()) {
            notes.add("The model has no value in " + digits(tally.trials() - tally.count()) + " of "
                    + digits(tally.trials()) + " trials. The Monte Carlo figures describe the other trials only.");
        }
        if (!converged) {
            notes.add("The adaptive run reached its limit of " + digits(tally.trials())
                    + " trials before the figures had settled.");
        }
        long advised = Math.round(1e4 / (1 - coverage.probability()));
        if (tally.count() < advised && tally.standardDeviation() > 0) {
            notes.add(digits(tally.count()) + " trials are few for a coverage probability of " + coverage
                    + ": JCGM 101 (7.2.2) advises at least " + digits(advised) + ".");
        }
    }

    private static void noteValidation(FirstOrderValidation validation, Tally tally, List<String> notes) {
        if (Double.isNaN(validation.lowDistance())) {
            notes.add("The model has no first-order uncertainty at the estimates, so there is nothing to validate.");
        } else if (validation.isMarginal(tally.scatterOfEnds())) {
            notes.add("The validation is too close to call with this number of trials: another seed could reverse it.");
        }
    }
}
