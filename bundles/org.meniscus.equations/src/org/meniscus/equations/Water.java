package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.DENSITY;
import static org.meniscus.equations.Units.KELVIN;
import static org.meniscus.equations.Units.KILOPASCAL;
import static org.meniscus.equations.Units.MEGAPASCAL;
import static org.meniscus.equations.Units.PASCAL;
import static org.meniscus.equations.Units.SPEED;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.equations.internal.Iapws95;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.message.Message;

/**
 * Pure liquid water: free of air and with the isotopes of standard mean ocean water, unless a correction is applied.
 * Pressures are absolute. Each result carries its equation's own uncertainty.
 *
 * <p>Outside its range an equation tells {@code warnings} so. Where it has no meaning it throws
 * {@link InvalidValueException}.
 */
public final class Water {
    private static final Supplier<Message> TEMPERATURE = MESSAGES.later("argument.water-temperature");

    private static final Supplier<Message> TANAKA = MESSAGES.later("name.tanaka");
    private static final Range OPEN_VESSEL = new Range(TEMPERATURE, -10, 100, CELSIUS);
    private static final Range TANAKA_TEMPERATURE = new Range(TEMPERATURE, 0, 40, CELSIUS);
    private static final Range TANAKA_ANY_PRESSURE =
            new Range(MESSAGES.later("argument.pressure"), 2, 10_000, KILOPASCAL);
    private static final Range ATMOSPHERIC = Atmosphere.ANYWHERE;
    private static final OwnUncertainty TANAKA_ERROR = OwnUncertainty.relative("tanaka-2001", "Tanaka equation", 0.42);

    /** In kg/m³. */
    private static final double OCEAN_WATER_MAXIMUM = 999.974950;

    private static final double TAP_WATER_MAXIMUM = 999.972;
    private static final OwnUncertainty ISOTOPES = OwnUncertainty.relative("tap-water", "isotopes of tap water", 1.7);

    private static final Supplier<Message> AIR = MESSAGES.later("name.correction-for-dissolved-air");
    private static final Range AIR_TEMPERATURE = new Range(TEMPERATURE, 0, 25, CELSIUS);

    /** The straight line changes its sign at 43.5 °C. */
    private static final Range AIR_ANY_TEMPERATURE = new Range(TEMPERATURE, -10, 43, CELSIUS);

    private static final Supplier<Message> WAGNER = MESSAGES.later("name.wagner-pruss");
    private static final Range LIQUID = new Range(TEMPERATURE, -20, 373.946, CELSIUS);
    private static final Range WAGNER_TEMPERATURE = new Range(TEMPERATURE, 0.01, 373.946, CELSIUS);
    private static final OwnUncertainty WAGNER_ERROR =
            OwnUncertainty.relative("wagner-pruss", "Wagner-Pruss equation", 125);

    private static final Supplier<Message> MARCZAK = MESSAGES.later("name.marczak");
    private static final Range MARCZAK_TEMPERATURE = new Range(TEMPERATURE, 0, 95, CELSIUS);
    private static final OwnUncertainty MARCZAK_ERROR =
            OwnUncertainty.absolute("marczak-1997", "Marczak equation", 0.02, SPEED);

    private static final Supplier<Message> IAPWS = MESSAGES.later("name.iapws-95-for-the-liquid");
    private static final Range IAPWS_TEMPERATURE = new Range(TEMPERATURE, 0, 350, CELSIUS);
    private static final Range IAPWS_ANY_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 0, 1000, MEGAPASCAL);
    private static final Range IAPWS_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 0, 100, MEGAPASCAL);
    private static final Range MODERATE_TEMPERATURE = new Range(TEMPERATURE, 0, 150, CELSIUS);
    private static final Range MODERATE_PRESSURE = new Range(MESSAGES.later("argument.pressure"), 0, 10, MEGAPASCAL);
    private static final Step IAPWS_DENSITY = Iapws95.WATER.densityStep((temperature, pressure) -> 1000);
    private static final Step IAPWS_SOUND_SPEED = Iapws95.WATER.soundSpeedStep();
    private static final OwnUncertainty DENSITY_AT_ONE_ATMOSPHERE = iapwsError("density", 0.5);
    private static final OwnUncertainty DENSITY_TO_10_MPA = iapwsError("density", 5);
    private static final OwnUncertainty DENSITY_ELSEWHERE = iapwsError("density", 500);
    private static final OwnUncertainty SPEED_AT_ONE_ATMOSPHERE = iapwsError("sound speed", 25);
    private static final OwnUncertainty SPEED_ELSEWHERE = iapwsError("sound speed", 500);

    private Water() {}

    /**
     * The density by Tanaka, Girard, Davis, Peuto and Bignell, Metrologia 38 (2001) 301, with its correction for
     * pressure. It holds from 0 °C to 40 °C, near atmospheric pressure.
     */
    public static Quantity tanakaDensity(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        OPEN_VESSEL.require(TANAKA, temperature);
        TANAKA_ANY_PRESSURE.require(TANAKA, pressure);
        requireLiquid(temperature, pressure);
        TANAKA_TEMPERATURE.warnOutside(TANAKA, temperature, warnings);
        ATMOSPHERIC.warnOutside(TANAKA, pressure, warnings);

        Quantity t = temperature.in(CELSIUS);
        Quantity expansion = t.minus(3.983035)
                .pow(2)
                .times(t.plus(301.797))
                .dividedBy(t.plus(69.34881).times(522528.9));
        Quantity compression = t.polynomial(50.74e-11, -0.326e-11, 0.00416e-11)
                .times(pressure.in(PASCAL).minus(101_325));
        return TANAKA_ERROR.addedTo(expansion
                .polynomial(OCEAN_WATER_MAXIMUM, -OCEAN_WATER_MAXIMUM)
                .times(compression.plus(1))
                .withUnit(DENSITY));
    }

    /** What saturation with air adds to the density, from Tanaka's paper: a negative amount. It holds to 25 °C. */
    public static Quantity dissolvedAirCorrection(Quantity temperature, Consumer<String> warnings) {
        AIR_ANY_TEMPERATURE.require(AIR, temperature);
        AIR_TEMPERATURE.warnOutside(AIR, temperature, warnings);
        return temperature.in(CELSIUS).polynomial(-4.612e-3, 0.106e-3).withUnit(DENSITY);
    }

    /** The density of purified tap water, whose isotopes are lighter, from that of standard mean ocean water. */
    public static Quantity tapWaterDensity(Quantity oceanWaterDensity) {
        return ISOTOPES.addedTo(oceanWaterDensity.times(TAP_WATER_MAXIMUM / OCEAN_WATER_MAXIMUM));
    }

    /** Wagner and Pruss, J. Phys. Chem. Ref. Data 22 (1993) 783. It holds from the triple to the critical point. */
    public static Quantity vapourPressure(Quantity temperature, Consumer<String> warnings) {
        LIQUID.require(WAGNER, temperature);
        WAGNER_TEMPERATURE.warnOutside(WAGNER, temperature, warnings);
        return WAGNER_ERROR.addedTo(saturationPressure(temperature));
    }

    /** Marczak, J. Acoust. Soc. Am. 102 (1997) 2776. It holds from 0 °C to 95 °C, at 101 325 Pa. */
    public static Quantity marczakSoundSpeed(Quantity temperature, Consumer<String> warnings) {
        OPEN_VESSEL.require(MARCZAK, temperature);
        MARCZAK_TEMPERATURE.warnOutside(MARCZAK, temperature, warnings);
        return MARCZAK_ERROR.addedTo(temperature
                .in(CELSIUS)
                .polynomial(1.402385e3, 5.038813, -5.799136e-2, 3.287156e-4, -1.398845e-6, 2.787860e-9)
                .withUnit(SPEED));
    }

    /** The same, for a pressure that must be near 101 325 Pa. */
    public static Quantity marczakSoundSpeed(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Atmosphere.require(MARCZAK, pressure, warnings);
        return marczakSoundSpeed(temperature, warnings);
    }

    /**
     * The liquid's density by IAPWS R6-95, from 0 °C to 350 °C and to 100 MPa. The equation's uncertainty is that of
     * the region in which the estimates lie.
     */
    public static Quantity iapws95Density(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Quantity density = liquidDensity(temperature, pressure, warnings);
        if (!MODERATE_TEMPERATURE.contains(temperature) || !MODERATE_PRESSURE.contains(pressure)) {
            return DENSITY_ELSEWHERE.addedTo(density);
        }
        return (ATMOSPHERIC.contains(pressure) ? DENSITY_AT_ONE_ATMOSPHERE : DENSITY_TO_10_MPA).addedTo(density);
    }

    /** The speed of sound in the liquid by IAPWS R6-95; see {@link #iapws95Density}. */
    public static Quantity iapws95SoundSpeed(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Quantity speed =
                Quantity.apply(IAPWS_SOUND_SPEED, SPEED, temperature, liquidDensity(temperature, pressure, warnings));
        boolean ambient = ATMOSPHERIC.contains(pressure) && MODERATE_TEMPERATURE.contains(temperature);
        return (ambient ? SPEED_AT_ONE_ATMOSPHERE : SPEED_ELSEWHERE).addedTo(speed);
    }

    /** The Wagner-Pruss equation alone, without range or uncertainty. */
    static Quantity saturationPressure(Quantity temperature) {
        Quantity reduced = temperature.in(KELVIN).dividedBy(647.096);
        // Rounding must not take the critical point itself beyond the end of the curve.
        Quantity theta = reduced.polynomial(1, -1).max(Quantity.constant(0));
        Quantity whole = theta.polynomial(0, -7.85951783, 0, -11.7866497, -15.9618719);
        Quantity halves =
                theta.polynomial(1.84408259, 0, 22.6807411, 0, 0, 0, 1.80122502).times(theta.pow(1.5));
        return whole.plus(halves).dividedBy(reduced).exp().times(22.064e6).withUnit(PASCAL);
    }

    private static Quantity liquidDensity(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        LIQUID.require(IAPWS, temperature);
        IAPWS_ANY_PRESSURE.require(IAPWS, pressure);
        requireLiquid(temperature, pressure);
        IAPWS_TEMPERATURE.warnOutside(IAPWS, temperature, warnings);
        IAPWS_PRESSURE.warnOutside(IAPWS, pressure, warnings);
        return Quantity.apply(IAPWS_DENSITY, DENSITY, temperature, pressure);
    }

    private static void requireLiquid(Quantity temperature, Quantity pressure) {
        double boiling = saturationPressure(temperature).value();
        if (pressure.value() < boiling) {
            throw new InvalidValueException(MESSAGES.get(
                    "water-boils",
                    KILOPASCAL.append(Rounded.digits(boiling, 5, KILOPASCAL)),
                    Rounded.exact(pressure.value(), KILOPASCAL)));
        }
    }

    private static OwnUncertainty iapwsError(String property, double ppm) {
        return OwnUncertainty.relative("iapws-95-" + property.replace(' ', '-'), "IAPWS-95 " + property, ppm);
    }
}
