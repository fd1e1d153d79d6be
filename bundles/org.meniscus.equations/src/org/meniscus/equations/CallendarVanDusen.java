package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The curve of an industrial platinum thermometer, R/R0 = 1 + A·t + B·t² + C·(t − 100 °C)·t³, in which C counts below
 * 0 °C only. It holds from −200 °C to 850 °C, and adds no uncertainty to that of its coefficients.
 */
public final class CallendarVanDusen {
    private static final Unit PER_KELVIN = Unit.of("1/K");
    private static final Unit PER_KELVIN_2 = Unit.of("1/K2");
    private static final Unit PER_KELVIN_4 = Unit.of("1/K4");

    /** The standard curve of IEC 60751. */
    public static final CallendarVanDusen IEC_60751 = new CallendarVanDusen(
            Quantity.constant(3.9083e-3, PER_KELVIN),
            Quantity.constant(-5.775e-7, PER_KELVIN_2),
            Quantity.constant(-4.183e-12, PER_KELVIN_4));

    private static final Supplier<Message> NAME = MESSAGES.later("name.callendar-van-dusen");
    private static final Range ANY_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -220, 1000, CELSIUS);
    private static final Range ANY_RATIO =
            new Range(MESSAGES.later("argument.resistance-ratio-r-r0"), 0.1, 4.3, Unit.ONE);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -200, 850, CELSIUS);

    /** t in °C, from R/R0, A, B and C. */
    private static final Step ROOT = new Step() {
        @Override
        public double value(double[] x) {
            double t = (x[0] - 1) / x[1];
            for (int i = 0; i < 40; i++) {
                double step = (x[0] - 1 - x[1] * t - x[2] * t * t - x[3] * quartic(t)) / slope(x, t);
                t += step;
                if (Math.abs(step) < 1e-7) {
                    return t;
                }
            }
            return Double.NaN;
        }

        @Override
        public double[] gradient(double[] x, double t) {
            double slope = slope(x, t);
            return new double[] {1 / slope, -t / slope, -t * t / slope, -quartic(t) / slope};
        }

        private double quartic(double t) {
            return t < 0 ? (t - 100) * t * t * t : 0;
        }

        private double slope(double[] x, double t) {
            return x[1] + 2 * x[2] * t + (t < 0 ? x[3] * (4 * t - 300) * t * t : 0);
        }
    };

    private final Quantity a;
    private final Quantity b;
    private final Quantity c;

    /** A, B and C have the dimensions of 1/K, 1/K² and 1/K⁴. */
    public CallendarVanDusen(Quantity a, Quantity b, Quantity c) {
        this.a = a.in(PER_KELVIN);
        this.b = b.in(PER_KELVIN_2);
        this.c = c.in(PER_KELVIN_4);
    }

    /** R/R0. */
    public Quantity ratio(Quantity temperature, Consumer<String> warnings) {
        check(temperature, warnings);
        Quantity t = temperature.in(CELSIUS);
        Quantity quartic = t.min(Quantity.constant(0)).polynomial(0, 0, 0, -100, 1);
        return a.plus(b.times(t)).times(t).plus(c.times(quartic)).plus(1);
    }

    /** The inverse of {@link #ratio}. */
    public Quantity temperature(Quantity ratio, Consumer<String> warnings) {
        ANY_RATIO.require(NAME, ratio);
        Quantity temperature = Quantity.apply(ROOT, Unit.ONE, ratio, a, b, c).withUnit(CELSIUS);
        check(temperature, warnings);
        return temperature;
    }

    private static void check(Quantity temperature, Consumer<String> warnings) {
        ANY_TEMPERATURE.require(NAME, temperature);
        TEMPERATURE.warnOutside(NAME, temperature, warnings);
    }
}
