package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.KELVIN;
import static org.meniscus.equations.Units.KILOPASCAL;
import static org.meniscus.equations.Units.NANOMETRE;
import static org.meniscus.equations.Units.PASCAL;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The phase refractive index of moist air, as in the NIST Engineering Metrology Toolbox. The wavelength is that in
 * vacuum, and below 0 °C the humidity is relative to ice. Each result carries its equation's own uncertainty.
 *
 * <p>Outside the range in which that uncertainty holds an equation tells {@code warnings} so. Where it has no meaning
 * it throws {@link org.meniscus.uncertainty.InvalidValueException}.
 */
public final class AirRefractiveIndex {
    private static final Range ANY_WAVELENGTH = new Range(MESSAGES.later("argument.wavelength"), 300, 1700, NANOMETRE);
    private static final Range WAVELENGTH = new Range(MESSAGES.later("argument.wavelength"), 350, 1600, NANOMETRE);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.air-temperature"), 0, 40, CELSIUS);
    private static final Range PRESSURE = new Range(MESSAGES.later("argument.pressure"), 60, 120, KILOPASCAL);
    private static final Range HUMIDITY = new Range(MESSAGES.later("argument.humidity"), 0, 85, Unit.of("%"));

    private static final Supplier<Message> CIDDOR = MESSAGES.later("name.ciddor");
    private static final OwnUncertainty CIDDOR_ERROR =
            OwnUncertainty.absolute("ciddor-1996", "Ciddor equation", 1.5e-8, Unit.ONE);
    private static final OwnUncertainty EDLEN_ERROR =
            OwnUncertainty.absolute("edlen", "Edlén equation", 1.5e-8, Unit.ONE);

    private AirRefractiveIndex() {}

    /**
     * Ciddor, Appl. Opt. 35 (1996) 1566.
     *
     * @param co2 the mole fraction of carbon dioxide, customarily 0.00045
     */
    public static Quantity ciddor1996(
            Quantity wavelength,
            Quantity temperature,
            Quantity pressure,
            Quantity humidity,
            Quantity co2,
            Consumer<String> warnings) {
        check(CIDDOR, wavelength, temperature, pressure, humidity, warnings);
        AirDensity.ANY_CO2.require(CIDDOR, co2);

        Quantity s = wavenumberSquared(wavelength);
        Quantity t = temperature.in(CELSIUS);
        Quantity p = pressure.in(PASCAL);
        Quantity vapour = vapourPressure(temperature, humidity)
                .times(AirDensity.enhancement(t, p))
                .dividedBy(p);
        Quantity pOverT = p.dividedBy(temperature.in(KELVIN));
        Quantity amount = pOverT.dividedBy(AirDensity.compressibility(pOverT, t, vapour));
        Quantity ofDryAir = resonance(5_792_105, 238.0185, s)
                .plus(resonance(167_917, 57.362, s))
                .times(co2.minus(450e-6).polynomial(1, 0.534))
                .times(vapour.polynomial(1, -1))
                .times(1e-8 * 288.15 * 0.9995922115 / 101_325);
        Quantity ofVapour = s.polynomial(295.235, 2.6422, -0.032380, 0.004028)
                .times(vapour)
                .times(1.022e-8 * 0.018015 / (AirDensity.GAS_CONSTANT * 0.00985938));
        return CIDDOR_ERROR.addedTo(ofDryAir.plus(ofVapour).times(amount).plus(1));
    }

    /** Edlén's equation after Birch and Downs, Metrologia 31 (1994) 315, for 450 ppm of carbon dioxide. */
    public static Quantity modifiedEdlen(
            Quantity wavelength,
            Quantity temperature,
            Quantity pressure,
            Quantity humidity,
            Consumer<String> warnings) {
        check(MESSAGES.later("name.edlen"), wavelength, temperature, pressure, humidity, warnings);

        Quantity s = wavenumberSquared(wavelength);
        Quantity t = temperature.in(CELSIUS);
        Quantity p = pressure.in(PASCAL);
        Quantity ofDryAir = resonance(2_406_147, 130, s)
                .plus(resonance(15_998, 38.9, s))
                .plus(8342.54)
                .times(p.times(1e-8 / 96_095.43))
                .times(t.polynomial(0.601e-8, -0.00972e-8).times(p).plus(1))
                .dividedBy(t.polynomial(1, 0.003661));
        Quantity ofVapour = s.polynomial(3.7345, -0.0401)
                .times(vapourPressure(temperature, humidity))
                .times(292.75e-10)
                .dividedBy(temperature.in(KELVIN));
        return EDLEN_ERROR.addedTo(ofDryAir.minus(ofVapour).plus(1));
    }

    /** In Pa. Over ice it is the sublimation pressure of Wagner, Saul and Pruss (1994). */
    static Quantity vapourPressure(Quantity temperature, Quantity humidity) {
        if (temperature.value() >= 273.15) {
            return humidity.times(Water.saturationPressure(temperature).in(PASCAL));
        }
        Quantity theta = temperature.in(KELVIN).dividedBy(273.16);
        return theta.pow(-1.5)
                .polynomial(-13.928169, 13.928169)
                .plus(theta.pow(-1.25).polynomial(34.7078238, -34.7078238))
                .exp()
                .times(humidity.times(611.657));
    }

    /** In 1/µm². */
    private static Quantity wavenumberSquared(Quantity wavelength) {
        return wavelength.in(NANOMETRE).dividedBy(1000).pow(2).reciprocal();
    }

    private static Quantity resonance(double strength, double position, Quantity s) {
        return Quantity.constant(strength).dividedBy(s.polynomial(position, -1));
    }

    private static void check(
            Supplier<Message> equation,
            Quantity wavelength,
            Quantity temperature,
            Quantity pressure,
            Quantity humidity,
            Consumer<String> warnings) {
        ANY_WAVELENGTH.require(equation, wavelength);
        AirDensity.requireMoistAir(equation, temperature, pressure, humidity);
        WAVELENGTH.warnOutside(equation, wavelength, warnings);
        TEMPERATURE.warnOutside(equation, temperature, warnings);
        PRESSURE.warnOutside(equation, pressure, warnings);
        HUMIDITY.warnOutside(equation, humidity, warnings);
    }
}
