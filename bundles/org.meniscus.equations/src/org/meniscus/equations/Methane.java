package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.DENSITY;
import static org.meniscus.equations.Units.KELVIN;
import static org.meniscus.equations.Units.MEGAPASCAL;
import static org.meniscus.equations.Units.SPEED;
import static org.meniscus.equations.internal.SetzmannWagner.CRITICAL_PRESSURE;
import static org.meniscus.equations.internal.SetzmannWagner.CRITICAL_TEMPERATURE;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.equations.internal.Gerg2008;
import org.meniscus.equations.internal.Helmholtz;
import org.meniscus.equations.internal.SetzmannWagner;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/**
 * Pure methane by either of two equations of state. Pressures are absolute. The phase is the one that is stable at the
 * estimates, and Monte Carlo stays on it. Each result carries its equation's own uncertainty.
 *
 * <p>Outside its range an equation tells {@code warnings} so. For the solid it throws {@link InvalidValueException}.
 */
public final class Methane {
    /** Setzmann and Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061. */
    public static final Methane SETZMANN_WAGNER = new Methane(
            "Setzmann-Wagner",
            SetzmannWagner.METHANE,
            625,
            1000,
            Errors.of("setzmann-wagner", "Setzmann-Wagner", 150, 1500));

    /** Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032. */
    public static final Methane GERG_2008 =
            new Methane("GERG-2008", Gerg2008.METHANE, 450, 35, Errors.of("gerg-2008", "GERG-2008", 500, 5000));

    private static final Supplier<Message> TEMPERATURE = MESSAGES.later("argument.methane-temperature");
    private static final Range ANY_TEMPERATURE = new Range(TEMPERATURE, 90.6941, 1000, KELVIN);
    private static final Range ANY_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 1e-6, 1000, MEGAPASCAL);

    /** In kg/m³. The isotherms are convex there, so Newton's method stays on the liquid branch. */
    private static final double DENSE_LIQUID = 460;

    private static final double DENSEST = 700;

    public enum Phase {
        LIQUID,
        GAS,
        /** Above both the critical temperature and the critical pressure. */
        SUPERCRITICAL
    }

    /** The best figure for the density holds to 12 MPa and 350 K, and that for the speed in the liquid above 150 K. */
    private record Errors(
            OwnUncertainty bestDensity, OwnUncertainty density, OwnUncertainty bestSpeed, OwnUncertainty speed) {
        static Errors of(String id, String name, double bestDensityPpm, double speedPpm) {
            return new Errors(
                    OwnUncertainty.relative(id + "-density", name + " density", bestDensityPpm),
                    OwnUncertainty.relative(id + "-density", name + " density", 750),
                    OwnUncertainty.relative(id + "-sound-speed", name + " sound speed", speedPpm / 2),
                    OwnUncertainty.relative(id + "-sound-speed", name + " sound speed", speedPpm));
        }
    }

    private final Supplier<Message> name;
    private final Helmholtz equation;
    private final Range temperatures;
    private final Range pressures;
    private final Errors errors;
    private final Step liquid;
    private final Step fluid;
    private final Step speed;

    private Methane(String name, Helmholtz equation, double kelvins, double megapascals, Errors errors) {
        this.name = MESSAGES.later("name.for-methane", name);
        this.equation = equation;
        this.errors = errors;
        temperatures = new Range(TEMPERATURE, 90.6941, kelvins, KELVIN);
        pressures = new Range(MESSAGES.later("argument.pressure"), 0, megapascals, MEGAPASCAL);
        liquid = equation.densityStep((temperature, pressure) -> DENSE_LIQUID);
        fluid = equation.densityStep(this::fluidStart);
        speed = equation.soundSpeedStep();
    }

    /** By the vapour and melting pressures of Setzmann and Wagner, which serve for both equations. */
    public static Phase phase(Quantity temperature, Quantity pressure) {
        ANY_TEMPERATURE.require(MESSAGES.later("name.equation-for-fluid-methane"), temperature);
        ANY_PRESSURE.require(MESSAGES.later("name.equation-for-fluid-methane"), pressure);
        double melting = SetzmannWagner.meltingPressure(temperature.value());
        if (pressure.value() > melting) {
            throw new InvalidValueException(
                    MESSAGES.get("methane-solid", MEGAPASCAL.append(Rounded.digits(melting, 4, MEGAPASCAL))));
        }
        if (temperature.value() >= CRITICAL_TEMPERATURE) {
            return pressure.value() >= CRITICAL_PRESSURE ? Phase.SUPERCRITICAL : Phase.GAS;
        }
        return pressure.value() >= SetzmannWagner.vapourPressure(temperature.value()) ? Phase.LIQUID : Phase.GAS;
    }

    public Quantity density(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Quantity density = root(temperature, pressure, warnings);
        boolean best = temperature.value() <= 350 && pressure.value() <= 12e6;
        return (best ? errors.bestDensity() : errors.density()).addedTo(density);
    }

    public Quantity soundSpeed(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Quantity calculated = Quantity.apply(speed, SPEED, temperature, root(temperature, pressure, warnings));
        boolean best = temperature.value() > 150 && phase(temperature, pressure) == Phase.LIQUID;
        return (best ? errors.bestSpeed() : errors.speed()).addedTo(calculated);
    }

    private Quantity root(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Phase phase = phase(temperature, pressure);
        temperatures.warnOutside(name, temperature, warnings);
        pressures.warnOutside(name, pressure, warnings);
        if (Math.abs(temperature.value() - CRITICAL_TEMPERATURE) < 5
                && Math.abs(pressure.value() - CRITICAL_PRESSURE) < 1e6) {
            MessageSink.send(warnings, MESSAGES.get("near-critical-point"));
        }
        if (mayBoil(temperature, pressure)) {
            MessageSink.send(
                    warnings,
                    phase == Phase.LIQUID ? MESSAGES.get("phase-in-doubt-liquid") : MESSAGES.get("phase-in-doubt-gas"));
        }
        return Quantity.apply(phase == Phase.LIQUID ? liquid : fluid, DENSITY, temperature, pressure);
    }

    /** Whether the vapour pressure curve passes within twice the uncertainties, or within 0.05 % of the pressure. */
    private static boolean mayBoil(Quantity temperature, Quantity pressure) {
        double dt = 2 * temperature.standardUncertainty();
        double dp = 2 * pressure.standardUncertainty() + 5e-4 * pressure.value();
        double warmest = Math.min(temperature.value() + dt, CRITICAL_TEMPERATURE);
        return pressure.value() + dp > SetzmannWagner.vapourPressure(temperature.value() - dt)
                && pressure.value() - dp < SetzmannWagner.vapourPressure(warmest);
    }

    /** Beyond the critical point an isotherm has a flat stretch that throws Newton's method, so bisection comes first. */
    private double fluidStart(double temperature, double pressure) {
        if (temperature < CRITICAL_TEMPERATURE || pressure < 0.9 * CRITICAL_PRESSURE) {
            return pressure / (equation.gasConstant() * temperature);
        }
        double low = 0;
        double high = DENSEST;
        while (high - low > 0.1) {
            double middle = (low + high) / 2;
            if (equation.pressure(temperature, middle) < pressure) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
