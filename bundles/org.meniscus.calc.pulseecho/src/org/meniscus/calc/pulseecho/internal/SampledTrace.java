package org.meniscus.calc.pulseecho.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/**
 * One channel's evenly spaced samples, less their offset.
 *
 * @param start the time of the first sample, in seconds from the trigger
 * @param gaps the samples that were missing, in rising order. They stand at the limit that they went beyond
 */
record SampledTrace(double start, double step, double[] samples, int[] gaps) {
    static final Unit MICROSECOND = Unit.of("µs");

    /** Enough samples to find the median of any trace. */
    private static final int SAMPLED = 20_000;

    /** @param volts NaN where a sample is missing */
    static SampledTrace of(double start, double step, double[] volts) {
        double offset = quantile(volts, 0.5);
        double[] samples = new double[volts.length];
        double highest = 0;
        double lowest = 0;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = volts[i] - offset;
            highest = samples[i] > highest ? samples[i] : highest;
            lowest = samples[i] < lowest ? samples[i] : lowest;
        }
        int[] gaps = IntStream.range(0, samples.length)
                .filter(i -> Double.isNaN(samples[i]))
                .toArray();
        for (int gap : gaps) {
            samples[gap] = gap > 0 && samples[gap - 1] < 0 ? lowest : highest;
        }
        return new SampledTrace(start, step, samples, gaps);
    }

    /** Of the values that are numbers, or zero if none is. A long array is only sampled. */
    static double quantile(double[] values, double fraction) {
        int stride = values.length / SAMPLED | 1;
        double[] sorted = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (fraction * (sorted.length - 1))];
    }

    int size() {
        return samples.length;
    }

    double time(double index) {
        return start + index * step;
    }

    /** Negative for a time before the first sample. */
    double index(double time) {
        return (time - start) / step;
    }

    /** Such as "40.12 µs". */
    String at(double index) {
        return MICROSECOND.append(
                Rounded.of(time(index), 20 * step, MICROSECOND).value());
    }

    /**
     * Whether samples are missing, or pile up at the highest or lowest value as those of a sine wave do not.
     *
     * @param noise the standard deviation of the samples
     */
    boolean isClipped(SampleWindow window, double noise) {
        return Arrays.stream(gaps).anyMatch(window::contains)
                || pilesUp(window, 1, noise)
                || pilesUp(window, -1, noise);
    }

    private boolean pilesUp(SampleWindow window, int sign, double noise) {
        double top = 0;
        double quantum = Double.POSITIVE_INFINITY;
        for (int i = window.from() + 1; i < window.to(); i++) {
            top = Math.max(top, sign * samples[i]);
            double change = Math.abs(samples[i] - samples[i - 1]);
            quantum = change > 0 ? Math.min(quantum, change) : quantum;
        }
        double near = top - Math.max(3.5 * quantum, 0.03 * top);
        int atTop = 0;
        int justBelow = 0;
        int run = 0;
        int longestRun = 0;
        for (int i = window.from(); i < window.to(); i++) {
            double value = sign * samples[i];
            run = value == top ? run + 1 : 0;
            longestRun = Math.max(longestRun, run);
            atTop += value == top ? 1 : 0;
            justBelow += value < top && value > near ? 1 : 0;
        }
        // Without noise, the crests of a steady burst can be equal by themselves.
        boolean unlikely = longestRun >= 3 || atTop >= 4 && noise > 2 * quantum;
        return unlikely && atTop > 2 * justBelow + 1;
    }
}
