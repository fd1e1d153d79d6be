package org.meniscus.calc.pulseecho.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The amplitude of the carrier along a trace, and the bursts in it. The work is linear in the number of samples. */
final class Envelope {
    /** Noise alone exceeds this many times its scale once in 10¹⁰ independent tries. */
    private static final double THRESHOLD = 7;

    /** Where there is no noise, what is below this part of the strongest signal counts as none. */
    private static final double FLOOR = 1e-3;

    /** Two bursts are distinct if the envelope between them falls by this factor. */
    private static final double DIP = 3;

    /** @param body where it stands clear of the noise */
    record Burst(SampleWindow body, int peak, double amplitude) {}

    private final double[] amplitudes;
    private final double noise;

    /** @param period of the carrier, in samples */
    Envelope(SampledTrace trace, double period) {
        amplitudes = demodulated(trace.samples(), period);
        // The sign of a missing sample is a guess, which must not break an overloaded burst in two.
        int filled = 0;
        for (int gap : trace.gaps()) {
            int end = (int) Math.min(gap + period / 2, amplitudes.length);
            for (filled = (int) Math.max(filled, gap - period / 2); filled < end; filled++) {
                amplitudes[filled] = Math.max(amplitudes[filled], Math.abs(trace.samples()[gap]));
            }
        }
        // The lower quartile of a Rayleigh distribution, which bursts hardly move.
        noise = SampledTrace.quantile(amplitudes, 0.25) / 0.7585;
    }

    /** The period in samples, from the times between the swings that stand out of the noise; empty if none do. */
    static OptionalDouble period(SampledTrace trace) {
        double[] x = trace.samples();
        double[] sizes = Arrays.stream(x).map(Math::abs).toArray();
        double highest = Arrays.stream(sizes).max().orElse(0);
        double level = Math.max(4.5 * SampledTrace.quantile(sizes, 0.5) / 0.6745, 10 * FLOOR * highest);
        OptionalDouble period = period(x, level);
        // Bursts that fill most of the trace raise the median, and a spike can dwarf the echoes.
        return period.isPresent() ? period : period(x, Math.min(level / 10, highest / 4));
    }

    private static OptionalDouble period(double[] x, double level) {
        IntStream.Builder swings = IntStream.builder();
        int sign = 0;
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i]) > level && x[i] * sign <= 0) {
                sign = x[i] > 0 ? 1 : -1;
                swings.add(i);
            }
        }
        int[] at = swings.build().toArray();
        double[] halves = IntStream.range(1, at.length)
                .mapToDouble(i -> at[i] - at[i - 1])
                .toArray();
        double typical = SampledTrace.quantile(halves, 0.4);
        return halves.length < 2
                ? OptionalDouble.empty()
                : Arrays.stream(halves)
                        .filter(half -> half >= typical / 2 && half <= 1.5 * typical + 1)
                        .map(half -> 2 * half)
                        .average();
    }

    double at(int index) {
        return amplitudes[index];
    }

    double highest(SampleWindow window) {
        return Arrays.stream(amplitudes, window.from(), window.to()).max().orElse(0);
    }

    /** The least amplitude that is not noise. */
    double threshold() {
        return THRESHOLD * noise;
    }

    /** In the order of time. */
    List<Burst> bursts() {
        double least = Math.max(threshold(), FLOOR * highest(new SampleWindow(0, amplitudes.length)));
        List<Burst> bursts = new ArrayList<>();
        int valley = 0;
        int i = 0;
        while (i < amplitudes.length) {
            int peak = i;
            for (;
                    i < amplitudes.length && (amplitudes[peak] <= least || amplitudes[i] * DIP > amplitudes[peak]);
                    i++) {
                peak = amplitudes[i] > amplitudes[peak] ? i : peak;
            }
            int next = i - 1;
            for (; i < amplitudes.length && amplitudes[i] <= Math.max(least, DIP * amplitudes[next]); i++) {
                next = amplitudes[i] < amplitudes[next] ? i : next;
            }
            if (amplitudes[peak] > least) {
                bursts.add(burst(peak, new SampleWindow(valley, next + 1)));
            }
            valley = next;
        }
        return bursts;
    }

    private Burst burst(int peak, SampleWindow limits) {
        double edge = Math.max(2 * noise, 0.01 * amplitudes[peak]);
        int from = peak;
        int to = peak + 1;
        while (from > limits.from() && amplitudes[from - 1] > edge) {
            from--;
        }
        while (to < limits.to() && amplitudes[to] > edge) {
            to++;
        }
        return new Burst(new SampleWindow(from, to), peak, amplitudes[peak]);
    }

    /** The mean over one period is the baseline, so an offset that drifts or decays leaves no mark. */
    private static double[] demodulated(double[] x, double period) {
        double[] baseline = movingMean(x, (int) Math.round(period));
        double[] inPhase = new double[x.length];
        double[] quadrature = new double[x.length];
        double stepCos = Math.cos(2 * Math.PI / period);
        double stepSin = Math.sin(2 * Math.PI / period);
        double cos = 1;
        double sin = 0;
        for (int i = 0; i < x.length; i++) {
            inPhase[i] = (x[i] - baseline[i]) * cos;
            quadrature[i] = (x[i] - baseline[i]) * sin;
            double turned = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = turned;
        }
        double[] a = movingMean(inPhase, (int) Math.round(2 * period));
        double[] b = movingMean(quadrature, (int) Math.round(2 * period));
        Arrays.setAll(a, i -> 2 * Math.sqrt(a[i] * a[i] + b[i] * b[i]));
        return a;
    }

    private static double[] movingMean(double[] x, int width) {
        double[] means = new double[x.length];
        double sum = 0;
        int from = 0;
        int to = 0;
        for (int i = 0; i < x.length; i++) {
            while (to < x.length && to < (long) i + width - width / 2) {
                sum += x[to++];
            }
            while (from < i - width / 2) {
                sum -= x[from++];
            }
            means[i] = sum / (to - from);
        }
        return means;
    }
}
