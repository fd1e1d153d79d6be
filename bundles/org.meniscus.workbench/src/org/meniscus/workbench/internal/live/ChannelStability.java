package org.meniscus.workbench.internal.live;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.meniscus.api.instrument.Reading;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.widgets.Colours;

/** Whether a channel has settled, judged by its last few readings. It is advice to the operator, and goes into no record. */
public record ChannelStability(Verdict verdict, String word, String reason) {
    public static final int READINGS = 10;

    /** Student's t for 8 degrees of freedom at 99 %, two-sided. */
    private static final double SIGNIFICANT = 3.355;

    public enum Verdict {
        UNKNOWN,
        SETTLED,
        MOVING,
        FAULT
    }

    /** @param limit on the standard deviation, in SI; without one, a trend is looked for */
    public static ChannelStability of(Channels.Recent recent, OptionalDouble limit) {
        Reading last = recent.last();
        if (last.value().isEmpty()) {
            return new ChannelStability(Verdict.FAULT, "No value", last.reason());
        }
        if (last.status() == Reading.Status.UNSTABLE) {
            return new ChannelStability(Verdict.MOVING, "Not stable", "The instrument says so");
        }
        double[] values = recent.values();
        if (values.length < READINGS || Arrays.stream(values).anyMatch(Double::isNaN)) {
            return new ChannelStability(Verdict.UNKNOWN, "Waiting", "Needs " + READINGS + " readings in a row");
        }
        Sample sample = Sample.of(values);
        boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
        double deviation = constant ? 0 : sample.standardDeviation();
        Unit unit = deviation == 0 ? last.unit().difference() : last.unit().fitting(deviation);
        String scatter = "s = " + unit.append(Rounded.digits(deviation, 2, unit));
        if (limit.isPresent()) {
            boolean within = deviation <= limit.getAsDouble();
            return new ChannelStability(
                    within ? Verdict.SETTLED : Verdict.MOVING, within ? "Stable" : "Not stable", scatter);
        }
        return trend(constant ? 0 : sample.correlation(Sample.of(recent.times())), scatter);
    }

    /** @param r the correlation of the readings with their times */
    private static ChannelStability trend(double r, String scatter) {
        if (r * r * (READINGS - 2) > SIGNIFICANT * SIGNIFICANT * (1 - r * r)) {
            return new ChannelStability(Verdict.MOVING, r > 0 ? "Rising" : "Falling", scatter);
        }
        return new ChannelStability(Verdict.SETTLED, "No trend", scatter);
    }

    public Color colour(Control on) {
        return switch (verdict) {
            case UNKNOWN -> Colours.grey(on);
            case SETTLED -> Colours.green(on);
            case MOVING -> Colours.amber(on);
            case FAULT -> Colours.red(on);
        };
    }
}
