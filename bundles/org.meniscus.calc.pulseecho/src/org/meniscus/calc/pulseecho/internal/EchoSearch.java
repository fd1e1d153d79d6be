package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** Tells the two echoes among a trace's bursts from the excitation before them and the multiples after them. */
final class EchoSearch {
    /** Sound cannot be back yet from a reflector within this part of the time that the next burst takes. */
    private static final double EARLY = 0.2;

    /** A burst is passed over if a later one is this many times as strong. */
    private static final double WEAK = 4;

    /** A first burst that is this many times as strong as the next may be the excitation. */
    private static final double STRONG = 2.5;

    /** @param doubts what the user should look at */
    record Found(SampleWindow first, SampleWindow second, List<Message> doubts) {}

    private final SampledTrace trace;
    private final double period;
    private final List<Envelope.Burst> bursts;
    private final List<Message> doubts = new ArrayList<>();

    private EchoSearch(SampledTrace trace, Envelope envelope, double period) {
        this.trace = trace;
        this.period = period;
        bursts = envelope.bursts();
    }

    /** @throws InvalidValueException unless there are two echoes */
    static Found in(SampledTrace trace, Envelope envelope, double period) {
        return new EchoSearch(trace, envelope, period).find();
    }

    private Found find() {
        int start = startsWithExcitation() ? 1 : 0;
        if (start == bursts.size()) {
            throw new InvalidValueException(MESSAGES.get("no-echo"));
        }
        int first = strongFrom(start);
        if (first == bursts.size() - 1) {
            throw new InvalidValueException(MESSAGES.get(
                    "only-one-echo",
                    at(first),
                    start == 0 ? Message.EMPTY : MESSAGES.get("after-excitation", at(0)),
                    first == start ? Message.EMPTY : MESSAGES.get("faint-burst", at(first - 1))));
        }
        int second = strongFrom(first + 1);
        if (start == 1 && repeats(first, second)) {
            if (second + 1 < bursts.size() && amplitude(strongFrom(second + 1)) > amplitude(second)) {
                second = strongFrom(second + 1);
            } else {
                doubts.add(MESSAGES.get("perhaps-multiple"));
            }
        }
        if (strongestFrom(second + 1) > amplitude(second)) {
            doubts.add(MESSAGES.get("later-burst-stronger", at(second)));
        }
        return new Found(window(first), window(second), doubts);
    }

    private boolean startsWithExcitation() {
        if (bursts.isEmpty()) {
            return false;
        }
        SampleWindow body = bursts.get(0).body();
        double trigger = trace.index(0);
        if (trigger > body.from() - period && trigger < body.to()) {
            return true;
        }
        if (bursts.size() == 1) {
            return false;
        }
        boolean early =
                Math.abs(body.from() - trigger) < EARLY * (bursts.get(1).body().from() - trigger);
        if (early && bursts.size() > 2) {
            return true;
        }
        int next = strongFrom(1);
        double lengths = (double) body.length() / bursts.get(next).body().length();
        boolean unlike = lengths < 0.5 || lengths > 3;
        double drop = amplitude(0) / amplitude(next);
        if (next + 1 < bursts.size()) {
            return isExcitationOfThree(next, unlike, drop);
        }
        if (early && !unlike && drop <= STRONG) {
            doubts.add(MESSAGES.get("early-first-echo", at(0)));
            return false;
        }
        return early;
    }

    /** Three bursts, none near time zero, are the excitation and both echoes, or both echoes and a multiple. */
    private boolean isExcitationOfThree(int next, boolean unlike, double drop) {
        int third = strongFrom(next + 1);
        double decay = amplitude(next) / amplitude(third);
        boolean strong = drop > Math.max(STRONG, 1.5 * decay);
        boolean multiple = isMultiple(third, next);
        if (unlike || strong && !multiple) {
            doubts.add(MESSAGES.get("late-excitation", at(0)));
            return true;
        }
        if (strong || !multiple && decay < WEAK) {
            doubts.add(MESSAGES.get("perhaps-excitation", at(0), at(third)));
        }
        return false;
    }

    /** Whether a burst comes where a multiple would, if the very first and another were the echoes. */
    private boolean isMultiple(int burst, int echo) {
        double zero = trace.index(0);
        double near = bursts.get(0).body().from() - zero;
        double far = bursts.get(echo).body().from() - zero;
        SampleWindow body = bursts.get(burst).body();
        return DoubleStream.of(2 * near, near + far, 2 * far, 2 * far - near)
                .anyMatch(time -> Math.abs(body.from() - zero - time) < body.length());
    }

    /** Whether the later burst is as long after the earlier as that is after the excitation. */
    private boolean repeats(int earlier, int later) {
        SampleWindow body = bursts.get(earlier).body();
        int expected = 2 * body.from() - bursts.get(0).body().from();
        return Math.abs(bursts.get(later).body().from() - expected) < body.length() / 2;
    }

    /** The earliest from here on that is not weak. */
    private int strongFrom(int from) {
        double least = strongestFrom(from) / WEAK;
        return IntStream.range(from, bursts.size())
                .filter(i -> amplitude(i) >= least)
                .findFirst()
                .orElseThrow();
    }

    private double strongestFrom(int from) {
        return IntStream.range(from, bursts.size())
                .mapToDouble(this::amplitude)
                .max()
                .orElse(0);
    }

    /** The burst with a margin for its faint ends, but no further than half way to its neighbours. */
    private SampleWindow window(int index) {
        SampleWindow body = bursts.get(index).body();
        int margin = (int) (2 * period) + body.length() / 4;
        int from = isNeighbour(index - 1, index) ? (bursts.get(index - 1).body().to() + body.from()) / 2 : 0;
        int to = isNeighbour(index + 1, index)
                ? (body.to() + bursts.get(index + 1).body().from()) / 2
                : trace.size();
        return new SampleWindow(body.from() - margin, body.to() + margin).within(new SampleWindow(from, to));
    }

    /** Noise on a burst's tail can look like a faint burst of its own. */
    private boolean isNeighbour(int other, int index) {
        return other >= 0 && other < bursts.size() && amplitude(other) > amplitude(index) / 20;
    }

    private double amplitude(int index) {
        return bursts.get(index).amplitude();
    }

    private String at(int index) {
        return trace.at(bursts.get(index).peak());
    }
}
