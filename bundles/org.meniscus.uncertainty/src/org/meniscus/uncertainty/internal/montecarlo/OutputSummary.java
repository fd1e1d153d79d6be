package org.meniscus.uncertainty.internal.montecarlo;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.MonteCarlo.Histogram;
import org.meniscus.uncertainty.MonteCarlo.Interval;
import org.meniscus.uncertainty.message.Message;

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
        List<Message> notes) {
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
        List<Message> notes = new ArrayList<>(ancestry.notes());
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

    private static void noteVariance(SignalModel.Ancestry ancestry, Tally tally, List<Message> notes) {
        List<String> names = ancestry.inputsWithoutVariance();
        if (!names.isEmpty()) {
            String first = String.join(", ", names.subList(0, Math.min(NAMES_LISTED, names.size())));
            Message listed =
                    names.size() > NAMES_LISTED ? MESSAGES.get("list-and-others", first) : Message.plain(first);
            notes.add(MESSAGES.get("infinite-variance", listed));
        } else if (tally.count() >= 10_000 && tally.largestShare() > 0.05) {
            notes.add(MESSAGES.get("extreme-trials"));
        }
    }

    private static void noteTrials(Tally tally, Coverage coverage, boolean converged, List<Message> notes) {
        if (tally.count() < tally.trials()) {
            notes.add(MESSAGES.get(
                    "trials-without-value", digits(tally.trials() - tally.count()), digits(tally.trials())));
        }
        if (!converged) {
            notes.add(MESSAGES.get("not-settled", digits(tally.trials())));
        }
        long advised = Math.round(1e4 / (1 - coverage.probability()));
        if (tally.count() < advised && tally.standardDeviation() > 0) {
            notes.add(MESSAGES.get("few-trials", digits(tally.count()), coverage, digits(advised)));
        }
    }

    private static void noteValidation(FirstOrderValidation validation, Tally tally, List<Message> notes) {
        if (Double.isNaN(validation.lowDistance())) {
            notes.add(MESSAGES.get("nothing-to-validate"));
        } else if (validation.isMarginal(tally.scatterOfEnds())) {
            notes.add(MESSAGES.get("marginal-validation"));
        }
    }
}
