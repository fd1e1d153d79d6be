package org.meniscus.calc.pulseecho.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The cross-correlation of two windows of a trace, kept as their spectra around the carrier. Summing the cross-spectrum
 * gives it between the samples too, without the bias of a parabola. Lags are in samples, between the windows' starts.
 */
final class Correlation {
    /** The band that counts, in units of the carrier frequency. Beyond it there is only noise. */
    private static final double LOWEST = 0.25;

    private static final double HIGHEST = 2.5;

    /** @param height between −1 and 1 */
    record Peak(double lag, double height) {}

    /** @param variance of one sample of the second window less the fitted first, as if that were white noise */
    record Residual(double variance, double degreesOfFreedom) {}

    private final int size;
    private final int low;
    private final int high;
    private final int secondLength;
    private final double period;
    private final double[][] first;
    private final double[][] second;
    private final double[][] cross;
    private final double firstEnergy;
    private final double secondEnergy;

    /** @param period of the carrier, roughly */
    Correlation(double[] samples, SampleWindow firstWindow, SampleWindow secondWindow, double period) {
        this.period = period;
        secondLength = secondWindow.length();
        size = 2 * Integer.highestOneBit(firstWindow.length() + secondLength);
        low = (int) Math.ceil(LOWEST * size / period);
        high = (int) Math.min(HIGHEST * size / period + 1, size / 2);
        first = spectrum(samples, firstWindow);
        second = spectrum(samples, secondWindow);
        cross = new double[2][size];
        for (int k = low; k < high; k++) {
            cross[0][k] = second[0][k] * first[0][k] + second[1][k] * first[1][k];
            cross[1][k] = second[1][k] * first[0][k] - second[0][k] * first[1][k];
        }
        firstEnergy =
                IntStream.range(low, high).mapToDouble(k -> power(first, k)).sum();
        secondEnergy =
                IntStream.range(low, high).mapToDouble(k -> power(second, k)).sum();
    }

    /** The carrier's period, from the centre of the cross-spectrum. */
    double carrierPeriod() {
        double sum = 0;
        double moment = 0;
        for (int k = low; k < high; k++) {
            sum += power(cross, k);
            moment += k * power(cross, k);
        }
        return size * sum / moment;
    }

    /** The crests and troughs around the top of the envelope, half a cycle apart and in order. */
    List<Peak> peaks(int toEachSide) {
        double[][] analytic = {cross[0].clone(), cross[1].clone()};
        FastFourierTransformer.transformInPlace(analytic, DftNormalization.STANDARD, TransformType.INVERSE);
        int top = 0;
        for (int i = 1; i < size; i++) {
            top = power(analytic, i) > power(analytic, top) ? i : top;
        }
        double half = carrierPeriod() / 2;
        double phase = Math.IEEEremainder(Math.atan2(analytic[1][top], analytic[0][top]), Math.PI);
        double middle = (top < secondLength ? top : top - size) - half * phase / Math.PI;
        return IntStream.rangeClosed(-toEachSide, toEachSide)
                .mapToObj(i -> peakNear(middle + i * half))
                .toList();
    }

    /** By Newton's method, with steps too short to leave the crest or trough. */
    Peak peakNear(double start) {
        double lag = start;
        for (int i = 0; i < 5; i++) {
            double[] sums = sums(lag);
            lag -= sums[2] == 0 ? 0 : Math.max(-period / 16, Math.min(period / 16, sums[1] / sums[2]));
        }
        return new Peak(lag, at(lag));
    }

    double at(double lag) {
        return sums(lag)[0] / Math.sqrt(firstEnergy * secondEnergy);
    }

    /** The amplitude of the second over that of the first. */
    double gain(double lag) {
        return sums(lag)[0] / firstEnergy;
    }

    /** The sum of the squares of the second window's samples. */
    double energy() {
        return 2 * secondEnergy / size;
    }

    /**
     * For windows of equal length. It is judged near the carrier, where noise and unlike shapes do their harm, and so
     * holds for noise that an amplifier has coloured.
     */
    Residual residual(double lag) {
        double gain = gain(lag);
        int from = (int) Math.ceil(0.5 * size / period);
        int to = (int) Math.min(1.5 * size / period + 1, high);
        double sum = 0;
        for (int k = from; k < to; k++) {
            double cos = gain * Math.cos(frequency(k) * lag);
            double sin = gain * Math.sin(frequency(k) * lag);
            sum += Math.pow(second[0][k] - first[0][k] * cos - first[1][k] * sin, 2)
                    + Math.pow(second[1][k] - first[1][k] * cos + first[0][k] * sin, 2);
        }
        double length = IntStream.range(0, secondLength)
                .mapToDouble(i -> Math.pow(taper(i, secondLength), 2))
                .sum();
        // The gain and the lag were fitted.
        double freedom = Math.max(1, 2 * (to - from) * length / size - 2);
        return new Residual(2 * sum / size / freedom, freedom);
    }

    /** The standard uncertainty of a peak's lag, as that of a least-squares fit. */
    double uncertainty(double lag, Residual residual) {
        double steepness = IntStream.range(low, high)
                .mapToDouble(k -> Math.pow(frequency(k), 2) * power(first, k))
                .sum();
        return Math.sqrt(residual.variance() * steepness * size / 2) / Math.abs(sums(lag)[2]);
    }

    /** The correlation and its first two derivatives, unscaled. */
    private double[] sums(double lag) {
        double[] sums = new double[3];
        for (int k = low; k < high; k++) {
            double omega = frequency(k);
            double cos = Math.cos(omega * lag);
            double sin = Math.sin(omega * lag);
            double real = cross[0][k] * cos - cross[1][k] * sin;
            sums[0] += real;
            sums[1] -= omega * (cross[0][k] * sin + cross[1][k] * cos);
            sums[2] -= omega * omega * real;
        }
        return sums;
    }

    private double frequency(int k) {
        return 2 * Math.PI * k / size;
    }

    private static double power(double[][] spectrum, int k) {
        return spectrum[0][k] * spectrum[0][k] + spectrum[1][k] * spectrum[1][k];
    }

    private double[][] spectrum(double[] samples, SampleWindow window) {
        double mean =
                Arrays.stream(samples, window.from(), window.to()).average().orElseThrow();
        double[][] data = new double[2][size];
        for (int i = 0; i < window.length(); i++) {
            data[0][i] = (samples[window.from() + i] - mean) * taper(i, window.length());
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return data;
    }

    /** Rises over one period at each end, so that a sloping baseline makes no step. */
    private double taper(int index, int length) {
        double inside = (Math.min(index, length - 1 - index) + 0.5) / period;
        return inside >= 1 ? 1 : (1 - Math.cos(Math.PI * inside)) / 2;
    }
}
