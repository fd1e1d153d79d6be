package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.BesselJ;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.Unit;

/** The phase that a round source's wave gains on a plane wave, at a receiver of the same size. */
final class Diffraction {
    /** φ = Arg[1 − exp(−iξ)·(J0(ξ) + i·J1(ξ))], from ξ. */
    private static final Step PHASE = new Step() {
        @Override
        public double value(double[] x) {
            if (!(x[0] > 0 && x[0] < 1e4)) {
                return Double.NaN;
            }
            double[] d = field(x[0], bessel(x[0]));
            return Math.atan2(d[1], d[0]);
        }

        /** The field's derivative is i·exp(−iξ)·J1(ξ)/ξ. */
        @Override
        public double[] gradient(double[] x, double phase) {
            double xi = x[0];
            double[] j = bessel(xi);
            double[] d = field(xi, j);
            return new double[] {j[1] / xi * (d[0] * Math.cos(xi) - d[1] * Math.sin(xi)) / (d[0] * d[0] + d[1] * d[1])};
        }

        private double[] bessel(double xi) {
            return BesselJ.rjBesl(xi, 0, 2).getVals();
        }

        private double[] field(double xi, double[] j) {
            double cos = Math.cos(xi);
            double sin = Math.sin(xi);
            return new double[] {1 - cos * j[0] - sin * j[1], sin * j[0] - cos * j[1]};
        }
    };

    private Diffraction() {}

    /** δτ, to be added to the delay between the echoes from reflectors at these distances. */
    static Quantity delay(Quantity frequency, Quantity radius, Quantity speed, Quantity near, Quantity far) {
        Quantity omega = frequency.times(2 * Math.PI);
        Quantity reach = omega.times(radius.pow(2)).dividedBy(speed.times(2));
        if (reach.value() / near.value() > 5000) {
            throw new InvalidValueException(MESSAGES.get("source-too-large"));
        }
        return phase(reach.dividedBy(far)).minus(phase(reach.dividedBy(near))).dividedBy(omega);
    }

    static Quantity phase(Quantity xi) {
        return Quantity.apply(PHASE, Unit.ONE, xi);
    }

    /**
     * Solves x = f(x), where f is {@code rough} with a small correction that depends on x. Only the last round stays in
     * the model, which spares Monte Carlo the others and changes the correction's own sensitivities by about 0.1 %.
     */
    static Quantity settled(Quantity rough, UnaryOperator<Quantity> f) {
        Quantity x = rough;
        for (int i = 0; i < 6; i++) {
            x = f.apply(rough.times(x.value() / rough.value()));
        }
        return rough.times(x.value() / rough.value());
    }
}
