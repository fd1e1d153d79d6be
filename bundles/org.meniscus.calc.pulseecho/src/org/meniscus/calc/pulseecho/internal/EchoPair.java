package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The delay between the echoes in two windows, with what casts doubt on it. Times are in samples. */
final class EchoPair {
    /** In periods. A shorter window leaves too little to judge the noise by. */
    private static final double SHORTEST = 4;

    /** A χ² difference. Noise makes a wrong cycle win by this much less than once in 30 000 times. */
    private static final double DECISIVE = 16;

    final SampledTrace trace;
    final SampleWindow first;
    final SampleWindow second;
    final double period;
    final double delay;
    final double uncertainty;
    final double gain;
    final Correlation.Residual residual;

    private final Correlation whole;
    private final List<Correlation.Peak> peaks;
    private final int chosen;
    private final double likeness;

    /** @throws InvalidValueException unless the windows hold two similar bursts */
    EchoPair(SampledTrace trace, SampleWindow first, SampleWindow second, double roughPeriod) {
        this.trace = trace;
        this.first = first;
        this.second = second;
        requireLength(Math.min(first.length(), second.length()), roughPeriod);
        whole = new Correlation(trace.samples(), first, second, roughPeriod);
        period = whole.carrierPeriod();
        requireLikeness(Double.isFinite(period) ? 1 : 0);
        peaks = whole.peaks(4);
        int best = highest(i -> Math.abs(peaks.get(i).height()));
        int crest = highest(i -> peaks.get(i).height());
        // An inversion is rare, so it has to be proved.
        Aligned tried = align(best);
        chosen = best == crest || leads(best, crest, tried.residual()) ? best : crest;
        Aligned aligned = chosen == best ? tried : align(chosen);
        double lag = aligned.peak().lag();
        likeness = Math.abs(aligned.peak().height());
        requireLikeness(likeness);
        residual = aligned.residual();
        delay = aligned.shift() + lag;
        gain = aligned.correlation().gain(lag);
        uncertainty = aligned.correlation().uncertainty(lag, residual);
    }

    /** The correlation coefficient of the whole windows at any delay. */
    double correlation(double atDelay) {
        return whole.at(atDelay - (second.from() - first.from()));
    }

    List<Message> doubts(Envelope envelope) {
        List<Message> doubts = new ArrayList<>();
        for (SampleWindow window : List.of(first, second)) {
            Message echo = window.equals(first) ? MESSAGES.get("first-echo") : MESSAGES.get("second-echo");
            if (trace.isClipped(window, Math.sqrt(residual.variance() / (1 + gain * gain)))) {
                doubts.add(MESSAGES.get("echo-clipped", echo));
            }
            double edge = Math.max(envelope.at(window.from()), envelope.at(window.to() - 1));
            if (edge > Math.max(envelope.threshold(), 0.25 * envelope.highest(window))) {
                doubts.add(MESSAGES.get("echo-cut-off", echo));
            }
        }
        if (gain < 0) {
            doubts.add(MESSAGES.get("echo-inverted"));
        }
        if (isAmbiguous()) {
            doubts.add(MESSAGES.get(
                    "ambiguous-peak",
                    SampledTrace.MICROSECOND.append(
                            Rounded.digits(period * trace.step(), 3, SampledTrace.MICROSECOND))));
        }
        if (likeness < 0.9) {
            doubts.add(MESSAGES.get("echoes-unlike", Rounded.digits(likeness, 2, Unit.ONE)));
        }
        return doubts;
    }

    /** Whether a peak a cycle away is within the noise, or the carrier is more than 60° off the envelope's top. */
    private boolean isAmbiguous() {
        if (chosen < 2 || chosen > peaks.size() - 3) {
            return true;
        }
        double before = Math.abs(peaks.get(chosen - 2).height());
        double after = Math.abs(peaks.get(chosen + 2).height());
        double bend = 2 * Math.abs(peaks.get(chosen).height()) - before - after;
        return !leads(chosen, chosen + (after > before ? 2 : -2), residual) || Math.abs(after - before) > bend / 3;
    }

    /** Whether χ² is less at one peak than at another by more than noise explains. */
    private boolean leads(int peak, int other, Correlation.Residual noise) {
        double explained = Math.pow(peaks.get(peak).height(), 2)
                - Math.pow(peaks.get(other).height(), 2);
        // The noise of one echo also correlates with that of the other, over a band 2.25 times as wide as the
        // residual's.
        double chance = 4 * Math.sqrt(2 * 2.25 * noise.degreesOfFreedom());
        return explained * whole.energy() / noise.variance() > DECISIVE + chance;
    }

    private int highest(Function<Integer, Double> height) {
        return IntStream.range(0, peaks.size())
                .boxed()
                .max(Comparator.comparing(height))
                .orElseThrow();
    }

    private record Aligned(int shift, Correlation correlation, Correlation.Peak peak, Correlation.Residual residual) {}

    /** Cuts both echoes at the same places, since windows that cut them differently would pull the peak. */
    private Aligned align(int peak) {
        double rough = second.from() - first.from() + peaks.get(peak).lag();
        int shift = (int) Math.round(rough);
        SampleWindow common = first.within(second.shifted(-shift));
        requireLength(common.length(), period);
        Correlation correlation = new Correlation(trace.samples(), common, common.shifted(shift), period);
        Correlation.Peak found = correlation.peakNear(rough - shift);
        return new Aligned(shift, correlation, found, correlation.residual(found.lag()));
    }

    private static void requireLength(int length, double cycle) {
        if (length < SHORTEST * cycle) {
            throw new InvalidValueException(MESSAGES.get("windows-too-narrow"));
        }
    }

    private static void requireLikeness(double correlation) {
        if (!(correlation >= 0.6)) {
            throw new InvalidValueException(MESSAGES.get("no-similar-echoes"));
        }
    }
}
