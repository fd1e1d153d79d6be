package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.DENSITY;
import static org.meniscus.equations.Units.KELVIN;
import static org.meniscus.equations.Units.PASCAL;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The density of moist air, from its temperature, absolute pressure and relative humidity. Each result carries its
 * equation's own uncertainty, which is one effect wherever that equation is used.
 *
 * <p>Outside its range an equation tells {@code warnings} so. For conditions that are not those of moist air it throws
 * {@link InvalidValueException}.
 */
public final class AirDensity {
    private static final Unit HECTOPASCAL = Unit.of("hPa");
    private static final Unit PERCENT = Unit.of("%");
    private static final Unit PPM = Unit.of("ppm");

    // Wide enough for any weighing room, and narrow enough to catch kelvins for degrees Celsius or Pa for hPa.
    private static final Range ANY_TEMPERATURE =
            new Range(MESSAGES.later("argument.air-temperature"), -100, 100, CELSIUS);
    private static final Range ANY_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 20, 5000, HECTOPASCAL);
    private static final Range ANY_HUMIDITY = new Range(MESSAGES.later("argument.humidity"), 0, 100, PERCENT);
    static final Range ANY_CO2 = new Range(MESSAGES.later("argument.mole-fraction-of-carbon-dioxide"), 0, 10_000, PPM);

    private static final Supplier<Message> CIPM = MESSAGES.later("name.cipm-2007");
    private static final Range CIPM_TEMPERATURE =
            new Range(MESSAGES.later("argument.air-temperature"), 15, 27, CELSIUS);
    private static final Range CIPM_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 600, 1100, HECTOPASCAL);
    private static final OwnUncertainty CIPM_ERROR = OwnUncertainty.relative("cipm-2007", "CIPM-2007 equation", 22);

    private static final Supplier<Message> OIML = MESSAGES.later("name.oiml-r-111-approximation");
    private static final Range OIML_TEMPERATURE =
            new Range(MESSAGES.later("argument.air-temperature"), 10, 30, CELSIUS);
    private static final Range OIML_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 900, 1100, HECTOPASCAL);
    private static final Range OIML_HUMIDITY = new Range(MESSAGES.later("argument.humidity"), 0, 80, PERCENT);
    private static final OwnUncertainty OIML_ERROR = OwnUncertainty.relative("oiml-r111", "OIML R 111 equation", 200);

    /** In J/(mol K). It is part of CIPM-2007, so it does not follow the SI's later value. */
    static final double GAS_CONSTANT = 8.314472;

    /** In kg/mol. */
    private static final double WATER_MOLAR_MASS = 18.01528e-3;

    private AirDensity() {}

    /**
     * Picard, Davis, Gläser and Fujii, Metrologia 45 (2008) 149. It holds from 15 °C to 27 °C and from 600 hPa to
     * 1100 hPa, with a relative standard uncertainty of 22 × 10⁻⁶.
     *
     * @param co2 the mole fraction of carbon dioxide, customarily 0.0004
     */
    public static Quantity cipm2007(
            Quantity temperature, Quantity pressure, Quantity humidity, Quantity co2, Consumer<String> warnings) {
        requireMoistAir(CIPM, temperature, pressure, humidity);
        ANY_CO2.require(CIPM, co2);
        CIPM_TEMPERATURE.warnOutside(CIPM, temperature, warnings);
        CIPM_PRESSURE.warnOutside(CIPM, pressure, warnings);

        Quantity vapour = vapourFraction(temperature, pressure, humidity);
        Quantity dryMolarMass = co2.minus(0.0004).polynomial(28.96546e-3, 12.011e-3);
        Quantity molarMass = dryMolarMass.minus(vapour.times(dryMolarMass.minus(WATER_MOLAR_MASS)));
        Quantity pOverT = pressure.in(PASCAL).dividedBy(temperature.in(KELVIN));
        return CIPM_ERROR.addedTo(pOverT.times(molarMass)
                .dividedBy(
                        compressibility(pOverT, temperature.in(CELSIUS), vapour).times(GAS_CONSTANT))
                .withUnit(DENSITY));
    }

    /**
     * The approximation in OIML R 111-1:2004, annex E. It holds from 10 °C to 30 °C, from 900 hPa to 1100 hPa and up
     * to 80 % humidity, with a relative standard uncertainty of 2 × 10⁻⁴.
     */
    public static Quantity oimlR111(
            Quantity temperature, Quantity pressure, Quantity humidity, Consumer<String> warnings) {
        requireMoistAir(OIML, temperature, pressure, humidity);
        OIML_TEMPERATURE.warnOutside(OIML, temperature, warnings);
        OIML_PRESSURE.warnOutside(OIML, pressure, warnings);
        OIML_HUMIDITY.warnOutside(OIML, humidity, warnings);

        Quantity moisture = humidity.in(PERCENT)
                .times(0.009)
                .times(temperature.in(CELSIUS).times(0.061).exp());
        Quantity density =
                pressure.in(HECTOPASCAL).times(0.34848).minus(moisture).dividedBy(temperature.in(KELVIN));
        if (density.value() <= 0) {
            throw new InvalidValueException(MESSAGES.get("no-air-density", OIML.get()));
        }
        return OIML_ERROR.addedTo(density.withUnit(DENSITY));
    }

    static void requireMoistAir(
            Supplier<Message> equation, Quantity temperature, Quantity pressure, Quantity humidity) {
        ANY_TEMPERATURE.require(equation, temperature);
        ANY_PRESSURE.require(equation, pressure);
        ANY_HUMIDITY.require(equation, humidity);
        if (vapourFraction(temperature, pressure, humidity).value() >= 1) {
            throw new InvalidValueException(
                    MESSAGES.get("vapour-exceeds-pressure", Rounded.exact(pressure.value(), HECTOPASCAL)));
        }
    }

    /** The mole fraction of water vapour. */
    private static Quantity vapourFraction(Quantity temperature, Quantity pressure, Quantity humidity) {
        Quantity kelvins = temperature.in(KELVIN);
        Quantity pascals = pressure.in(PASCAL);
        Quantity saturation = kelvins.polynomial(33.93711047, -1.9121316e-2, 1.2378847e-5)
                .plus(kelvins.reciprocal().times(-6.3431645e3))
                .exp();
        return humidity.times(enhancement(temperature.in(CELSIUS), pascals))
                .times(saturation)
                .dividedBy(pascals);
    }

    /** The enhancement factor f, from t in °C and p in Pa. */
    static Quantity enhancement(Quantity t, Quantity pascals) {
        return pascals.polynomial(1.00062, 3.14e-8).plus(t.pow(2).times(5.6e-7));
    }

    /** The compressibility factor Z, from p/T in Pa/K and t in °C. */
    static Quantity compressibility(Quantity pOverT, Quantity t, Quantity vapour) {
        Quantity first = t.polynomial(1.58123e-6, -2.9331e-8, 1.1043e-10)
                .plus(t.polynomial(5.707e-6, -2.051e-8).times(vapour))
                .plus(t.polynomial(1.9898e-4, -2.376e-6).times(vapour.pow(2)));
        Quantity second = vapour.pow(2).polynomial(1.83e-11, -0.765e-8);
        return pOverT.times(second).minus(first).times(pOverT).plus(1);
    }
}
