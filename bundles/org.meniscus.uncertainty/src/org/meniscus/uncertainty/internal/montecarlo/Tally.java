package org.meniscus.uncertainty.internal.montecarlo;

import org.meniscus.uncertainty.MonteCarlo.Interval;

/** All that is kept of an output's trials: sums, a histogram and the two tails. */
final class Tally {
    final PilotRange frame;
    final long[] bins = new long[PilotRange.BINS];
    private final double probability;
    private final Tail low;
    /** Negated, so that the largest value comes first. */
    private final Tail high;

    private int trials;
    private int count;
    private double sum;
    private double squares;

    Tally(PilotRange frame, double probability) {
        this.frame = frame;
        this.probability = probability;
        low = new Tail(frame.lowCut());
        high = new Tail(-frame.highCut());
    }

    /** Takes the first {@code length} values. The two scratch arrays are at least as long. */
    void collect(double[] values, int length, double[] selected, double[] scratch) {
        trials += length;
        if (accumulate(values, length)) {
            distribute(values, length, selected, scratch);
            return;
        }
        int kept = 0;
        for (int i = 0; i < length; i++) {
            if (Double.isFinite(values[i])) {
                selected[kept++] = values[i];
            }
        }
        if (!accumulate(selected, kept)) {
            sum = Double.NaN;
            squares = Double.POSITIVE_INFINITY;
        }
        distribute(selected, kept, selected, scratch);
    }

    /** Adds nothing, and returns false, if the sum is not finite. That saves a test of each value. */
    private boolean accumulate(double[] values, int length) {
        double centre = frame.centre();
        double blockSum = 0;
        double blockSquares = 0;
        for (int i = 0; i < length; i++) {
            double deviation = values[i] - centre;
            blockSum += deviation;
            blockSquares += deviation * deviation;
        }
        if (!Double.isFinite(blockSum)) {
            return false;
        }
        sum += blockSum;
        squares += blockSquares;
        return true;
    }

    private void distribute(double[] values, int length, double[] selected, double[] scratch) {
        count += length;
        bin(values, length);
        int outer = selectOuter(values, length, selected);
        low.collect(selected, outer, 1, scratch);
        high.collect(selected, outer, -1, scratch);
    }

    /** Counts instead of branching, because a branch would be mispredicted for every value in a tail. */
    private int selectOuter(double[] values, int length, double[] selected) {
        double lowCut = frame.lowCut();
        double highCut = frame.highCut();
        int kept = 0;
        for (int i = 0; i < length; i++) {
            double value = values[i];
            selected[kept] = value;
            kept += (value <= lowCut ? 1 : 0) | (value >= highCut ? 1 : 0);
        }
        return kept;
    }

    private void bin(double[] values, int length) {
        double from = frame.from();
        double scale = Math.min(PilotRange.BINS / (frame.to() - from), Double.MAX_VALUE);
        for (int i = 0; i < length; i++) {
            double position = (values[i] - from) * scale;
            if (position >= 0 && position < PilotRange.BINS) {
                bins[(int) position]++;
            }
        }
    }

    void add(Tally other) {
        trials += other.trials;
        count += other.count;
        sum += other.sum;
        squares += other.squares;
        for (int i = 0; i < bins.length; i++) {
            bins[i] += other.bins[i];
        }
        low.add(other.low);
        high.add(other.high);
    }

    int trials() {
        return trials;
    }

    /** The trials inside the domain, to which every other figure refers. */
    int count() {
        return count;
    }

    double mean() {
        return frame.centre() + sum / count;
    }

    double standardDeviation() {
        return Double.isInfinite(squares) ? squares : Math.sqrt(Math.max(0, squares - sum / count * sum) / (count - 1));
    }

    /** Whether the tails hold every value that can be the end of an interval. */
    boolean isComplete() {
        return Math.min(low.known(), high.known()) >= Math.min(count, excluded());
    }

    /** To be called before the methods below. */
    void rank() {
        low.rank();
        high.rank();
    }

    /** The probabilistically symmetric coverage interval (JCGM 101, 7.7.2). */
    Interval symmetric() {
        return interval((excluded() + 1) / 2);
    }

    /** The shortest coverage interval (JCGM 101, 7.7.2); the lowest, if several are equally short. */
    Interval shortest() {
        return interval(shortest(1, excluded(), 1));
    }

    /** The best of {@code best} and the ranks from first to last. Most are ruled out without being sorted. */
    private int shortest(int first, int last, int best) {
        if (first > last || !beats(upper(first) - low.get(last), first, best)) {
            return best;
        }
        int middle = (first + last) >>> 1;
        int better = beats(upper(middle) - low.get(middle), middle, best) ? middle : best;
        return shortest(middle + 1, last, shortest(first, middle - 1, better));
    }

    private boolean beats(double width, int rank, int best) {
        double least = upper(best) - low.get(best);
        return width < least || width == least && rank < best;
    }

    /** The standard deviations of the symmetric interval's ends between runs: a rank r scatters by about √r. */
    double[] scatterOfEnds() {
        int rank = (excluded() + 1) / 2;
        int step = (int) Math.sqrt(rank);
        int first = Math.max(1, rank - step);
        int last = Math.min(excluded(), rank + step);
        return new double[] {(low.get(last) - low.get(first)) / 2, (high.get(last) - high.get(first)) / 2};
    }

    /** The part of the variance that is due to the most extreme trial. */
    double largestShare() {
        double extreme = Math.max(frame.centre() - low.get(1), -high.get(1) - frame.centre());
        return Double.isInfinite(squares) ? 1 : extreme * extreme / squares;
    }

    private Interval interval(int r) {
        return new Interval(low.get(r), upper(r));
    }

    /** The (r + q)-th value, which ends the interval that starts with the r-th. */
    private double upper(int r) {
        return 0 - high.get(excluded() + 1 - r);
    }

    /** M − q, but at least 1: with too few trials the interval is their whole range. */
    private int excluded() {
        return Math.max(1, count - (int) (probability * count + 0.5));
    }
}
