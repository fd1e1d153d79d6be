package org.meniscus.uncertainty.internal.montecarlo;

import org.meniscus.uncertainty.MonteCarlo.Interval;

/** The stopping rule of the adaptive procedure (JCGM 101, 7.9.4), for one output. */
final class StoppingRule {
    /** The supplement allows two, but so few batches often agree by chance. */
    static final int FEWEST_BATCHES = 10;

    /** Validation needs figures that have settled to a fifth of δ (8.2). It does not use the shortest interval. */
    private static final double FOR_VALIDATION = 0.2;

    // The figures are the shortest interval's ends, the symmetric one's, the mean and u.
    private static final int FIGURES = 6;
    private static final int LOW = 2;
    private static final int HIGH = 3;
    private static final int ENDS = 4;

    private final boolean hasVariance;
    private final FirstOrder firstOrder;
    private final double[] means = new double[FIGURES];
    private final double[] squares = new double[FIGURES];
    private int batches;
    private double remaining = Double.POSITIVE_INFINITY;

    /** @param hasVariance if not, the intervals alone are judged */
    StoppingRule(boolean hasVariance, FirstOrder firstOrder) {
        this.firstOrder = firstOrder;
        this.hasVariance = hasVariance;
    }

    /** The figures of one batch; none if it has too few trials inside the domain. */
    static double[] figures(Tally batch) {
        if (batch.count() < 2) {
            return new double[0];
        }
        batch.rank();
        Interval shortest = batch.shortest();
        Interval symmetric = batch.symmetric();
        return new double[] {
            shortest.low(), shortest.high(), symmetric.low(), symmetric.high(), batch.mean(), batch.standardDeviation()
        };
    }

    /** @param total all trials so far, including this batch */
    void add(double[] figures, Tally total) {
        if (figures.length == 0) {
            return;
        }
        batches++;
        for (int i = 0; i < figures.length; i++) {
            double deviation = figures[i] - means[i];
            means[i] += deviation / batches;
            squares[i] += deviation * (figures[i] - means[i]);
        }
        double spread = hasVariance ? total.standardDeviation() : (means[HIGH] - means[LOW]) / 4;
        double delta = FirstOrderValidation.tolerance(spread);
        double fifth = FOR_VALIDATION * delta;
        double ends = Math.min(fifth, FOR_VALIDATION * validationTolerance(spread));
        double[] tolerances = {delta, delta, ends, ends, fifth, fifth};
        remaining = (double) FEWEST_BATCHES / batches;
        for (int i = 0; i < (hasVariance ? FIGURES : ENDS); i++) {
            if (squares[i] != 0) {
                double ratio = 2 * scatter(i) / Math.sqrt(batches) / tolerances[i];
                remaining = Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : Math.max(remaining, ratio * ratio);
            }
        }
    }

    /**
     * The δ that validation will use. It comes from the first-order u, and can be far finer than that of the trials.
     * Where first order misses by so much that even a single batch shows it, no precision could change the verdict.
     */
    private double validationTolerance(double spread) {
        FirstOrderValidation soFar = firstOrder.against(new Interval(means[LOW], means[HIGH]), spread);
        double miss = Math.max(soFar.lowDistance() - 2 * scatter(LOW), soFar.highDistance() - 2 * scatter(HIGH));
        return miss > soFar.tolerance() ? Double.POSITIVE_INFINITY : soFar.tolerance();
    }

    /** The standard deviation of a figure between batches. */
    private double scatter(int figure) {
        return Math.sqrt(squares[figure] / (batches - 1));
    }

    /** An estimate of the trials needed, as a multiple of those made. */
    double needed() {
        return remaining;
    }

    boolean isStable() {
        return remaining <= 1;
    }
}
