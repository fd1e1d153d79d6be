package org.meniscus.uncertainty.internal.montecarlo;

import java.util.Arrays;
import java.util.List;

/**
 * What the first trials show of an output, so that later ones can be summed up as they come and need not be kept.
 *
 * @param centre the median; sums are taken about it so that they lose no digits
 * @param lowCut only the values below it can be the lower end of a coverage interval
 * @param highCut likewise for the upper end
 * @param from the start of the histogram
 * @param to its end
 */
record PilotRange(double centre, double lowCut, double highCut, double from, double to) {
    static final int BINS = 60;
    /** In standard deviations of the count in a tail. A cut is then too tight in about one run in 10⁹. */
    static final double MARGIN = 6;

    static PilotRange of(double[] pilot, double probability, double margin) {
        double[] finite = finite(pilot);
        int n = finite.length;
        if (n == 0) {
            return new PilotRange(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0);
        }
        Ranking sorted = new Ranking(List.of(finite));
        double expected = n * (1 - probability);
        int rank = (int) (expected + margin * (Math.sqrt(expected) + 3));
        double lowCut = rank < n ? sorted.get(rank) : Double.POSITIVE_INFINITY;
        double highCut = rank < n ? sorted.get(n - 1 - rank) : Double.NEGATIVE_INFINITY;

        int outer = (int) (n * Math.min(0.05, 1 - probability) / 2);
        double width = sorted.get(n - 1 - outer) - sorted.get(outer);
        double reach = width > 0 ? 0.35 * width : Double.POSITIVE_INFINITY;
        double from = Math.max(sorted.get(0), sorted.get(outer) - reach);
        double to = Math.min(sorted.get(n - 1), sorted.get(n - 1 - outer) + reach);
        // A spare bin at each end takes the values between the first trials' extremes and a sharp limit.
        double bin = (to - from) / (BINS - 2);
        return new PilotRange(sorted.get(n / 2), lowCut, highCut, from - bin, to + bin);
    }

    private static double[] finite(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                kept[count++] = value;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
