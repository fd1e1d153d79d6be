package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.meniscus.uncertainty.internal.montecarlo.Effect;
import org.meniscus.uncertainty.internal.montecarlo.MonteCarloRun;
import org.meniscus.uncertainty.internal.montecarlo.MonteCarloRun.Settings;
import org.meniscus.uncertainty.internal.montecarlo.OutputSummary;
import org.meniscus.uncertainty.internal.montecarlo.SignalModel;
import org.meniscus.uncertainty.message.Message;

/**
 * The propagation of distributions by JCGM 101, through the graph that also gives the first-order budget. Immutable.
 * A model and a seed give the same figures, to the last bit, on any number of cores.
 */
public final class MonteCarlo {
    private static final long FEWEST_TRIALS = 100;
    private static final long MOST_TRIALS = 100_000_000;
    private static final int MOST_OUTPUTS = 1000;
    /** The values outside the coverage intervals are what a run keeps in memory. */
    private static final double MOST_EXCLUDED_VALUES = 1e7;

    private final Settings settings;

    private MonteCarlo(long trials, boolean adaptive, long seed, Coverage coverage, DoubleConsumer progress) {
        settings = new Settings(trials, adaptive, seed, coverage, progress);
    }

    /**
     * A run of fixed length.
     *
     * @throws InvalidValueException unless there are between 100 and 10⁸ trials
     */
    public static MonteCarlo trials(long trials) {
        if (trials < FEWEST_TRIALS || trials > MOST_TRIALS) {
            throw new InvalidValueException(MESSAGES.get(
                    "trials-out-of-range",
                    FEWEST_TRIALS,
                    OutputSummary.digits(MOST_TRIALS),
                    OutputSummary.digits(trials)));
        }
        return new MonteCarlo(trials, false, 1, Coverage.DEFAULT, fraction -> {});
    }

    /**
     * A run that goes on until every output is stable enough for validation (JCGM 101, 7.9 and 8.2), but for no more
     * than 10⁸ trials, or fewer if the limit of {@link #run} demands it.
     */
    public static MonteCarlo adaptive() {
        return new MonteCarlo(MOST_TRIALS, true, 1, Coverage.DEFAULT, fraction -> {});
    }

    /** The same run, stopped after so many trials at the latest. */
    public MonteCarlo withAtMost(long trials) {
        long most = trials(Math.min(trials, settings.trials())).settings.trials();
        return new MonteCarlo(most, settings.adaptive(), settings.seed(), settings.coverage(), settings.progress());
    }

    /** The default is 1. */
    public MonteCarlo withSeed(long seed) {
        return new MonteCarlo(settings.trials(), settings.adaptive(), seed, settings.coverage(), settings.progress());
    }

    /** The default is {@link Coverage#DEFAULT}. */
    public MonteCarlo withCoverage(Coverage coverage) {
        return new MonteCarlo(settings.trials(), settings.adaptive(), settings.seed(), coverage, settings.progress());
    }

    /** Reports the fraction done, from 0 to 1 and never falling, on the calling thread about 20 times a second. */
    public MonteCarlo withProgress(DoubleConsumer progress) {
        return new MonteCarlo(settings.trials(), settings.adaptive(), settings.seed(), settings.coverage(), progress);
    }

    /**
     * One outcome for each output, all from the same draws.
     *
     * @throws InvalidValueException at once if there are more than 1000 outputs, or if trials × outputs exceeds 2·10⁸
     *     (10⁷/(1 − p) for a coverage probability p below 0.95); afterwards if an output had a value in fewer than two trials
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; it stays interrupted
     */
    public List<Outcome> run(List<? extends Quantity> outputs) {
        return run(outputs, Runtime.getRuntime().availableProcessors());
    }

    List<Outcome> run(List<? extends Quantity> outputs, int threads) {
        if (outputs.isEmpty()) {
            return List.of();
        }
        Settings limited = limitedFor(outputs.size());
        SignalModel model = new SignalModel(Graph.tape(outputs), term -> new Effect(term.identity, term.member));
        List<Outcome> outcomes = new ArrayList<>();
        for (OutputSummary summary : MonteCarloRun.run(model, outputs, limited, threads)) {
            outcomes.add(new Outcome(summary, settings.seed()));
        }
        return List.copyOf(outcomes);
    }

    private Settings limitedFor(int outputs) {
        if (outputs > MOST_OUTPUTS) {
            throw new InvalidValueException(MESSAGES.get("too-many-results", MOST_OUTPUTS, outputs));
        }
        double excluded = Math.max(0.05, 1 - settings.coverage().probability());
        long most = Math.round(MOST_EXCLUDED_VALUES / excluded) / outputs;
        if (settings.trials() <= most) {
            return settings;
        }
        if (!settings.adaptive()) {
            throw new InvalidValueException(
                    outputs == 1
                            ? MESSAGES.get(
                                    "no-memory-for-one-result",
                                    outputs,
                                    settings.coverage(),
                                    OutputSummary.digits(most),
                                    OutputSummary.digits(settings.trials()))
                            : MESSAGES.get(
                                    "no-memory-for-results",
                                    outputs,
                                    settings.coverage(),
                                    OutputSummary.digits(most),
                                    OutputSummary.digits(settings.trials())));
        }
        return new Settings(most - most % 10_000, true, settings.seed(), settings.coverage(), settings.progress());
    }

    /** A coverage interval, in SI units. */
    public record Interval(double low, double high) {}

    /**
     * The trials in bins of equal width from {@code low} to {@code high}, in SI units. The range leaves out the far
     * tails, so the counts can add up to fewer than the trials. An output that does not vary has one bin of no width.
     */
    public record Histogram(double low, double high, List<Long> counts) {
        public Histogram {
            counts = List.copyOf(counts);
        }
    }

    /** What the trials say of one output, in SI units. Trials outside the domain are counted and otherwise left out. */
    public static final class Outcome {
        private final OutputSummary summary;
        private final long seed;

        private Outcome(OutputSummary summary, long seed) {
            this.summary = summary;
            this.seed = seed;
        }

        /** All that were made, inside the domain or not. */
        public long trials() {
            return summary.trials();
        }

        public long seed() {
            return seed;
        }

        /** Those in which the output, or any value that it depends on, was undefined or infinite. */
        public long trialsOutsideDomain() {
            return summary.outsideDomain();
        }

        /** False only if an adaptive run reached its limit before this output was stable. */
        public boolean converged() {
            return summary.converged();
        }

        public double mean() {
            return summary.mean();
        }

        /** The standard deviation of the trials; infinite if their squares overflow. */
        public double standardUncertainty() {
            return summary.standardUncertainty();
        }

        /** The shortest coverage interval (JCGM 101, 7.7.2). */
        public Interval shortest() {
            return summary.shortest();
        }

        /** The probabilistically symmetric coverage interval (JCGM 101, 7.7.2). */
        public Interval symmetric() {
            return summary.symmetric();
        }

        /**
         * Whether both ends of the first-order interval y ± k·u lie within the tolerance of those of {@link #symmetric}
         * (JCGM 101, clause 8). The ends of the shortest interval scatter too much to judge by.
         */
        public boolean validates() {
            return summary.validation().passes();
        }

        /** δ: half a unit in the second significant digit of the first-order u or, if that is zero, of the trials' u. */
        public double tolerance() {
            return summary.validation().tolerance();
        }

        /** How far y − k·u lies from the lower end of {@link #symmetric}; NaN if the output has no budget. */
        public double lowDistance() {
            return summary.validation().lowDistance();
        }

        /** How far y + k·u lies from the upper end of {@link #symmetric}; NaN if the output has no budget. */
        public double highDistance() {
            return summary.validation().highDistance();
        }

        public Histogram histogram() {
            return summary.histogram();
        }

        /** Sentences for the report, where the figures need a caveat. */
        public List<String> notes() {
            return notices().stream().map(Message::text).toList();
        }

        /** The {@link #notes} with their codes. */
        public List<Message> notices() {
            return summary.notes();
        }
    }
}
