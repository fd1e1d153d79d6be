package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.DENSITY;
import static org.meniscus.equations.Units.GRAM_PER_KILOGRAM;
import static org.meniscus.equations.Units.MEGAPASCAL;
import static org.meniscus.equations.Units.NANOMETRE;
import static org.meniscus.equations.Units.SPEED;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.equations.internal.ChenMillero;
import org.meniscus.equations.internal.Teos10;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/**
 * Properties of seawater, and its salinity from them. Pressures are absolute; {@link Salinity} describes the scales.
 * Each result carries its equation's own uncertainty.
 *
 * <p>Outside its range an equation tells {@code warnings} so. Where it has no meaning it throws
 * {@link InvalidValueException}.
 */
public final class Seawater {
    /** A little below zero, since readings of pure water scatter to both sides. */
    static final Range ANY_SALINITY =
            new Range(MESSAGES.later("argument.absolute-salinity"), -2, 70, GRAM_PER_KILOGRAM);

    private static final Supplier<Message> PRACTICAL = MESSAGES.later("argument.practical-salinity");
    private static final Range ANY_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -12, 60, CELSIUS);
    private static final Range ANY_PRESSURE =
            new Range(MESSAGES.later("argument.absolute-pressure"), 0.02, 120, MEGAPASCAL);
    private static final Range PRESSURE = new Range(MESSAGES.later("argument.pressure"), 0.05, 100.2, MEGAPASCAL);

    private static final Supplier<Message> TEOS = MESSAGES.later("name.teos-10");
    private static final Range TEOS_SALINITY =
            new Range(MESSAGES.later("argument.absolute-salinity"), 0, 42, GRAM_PER_KILOGRAM);
    private static final Range TEOS_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -2, 40, CELSIUS);
    private static final Range NEAR_SURFACE = new Range(MESSAGES.later("argument.pressure"), 0, 1, MEGAPASCAL);
    private static final Step SALINITY_OF_DENSITY = Teos10.DENSITY.inverse();
    private static final Step SALINITY_OF_SPEED = Teos10.SOUND_SPEED.inverse();
    private static final OwnUncertainty TEOS_DENSITY = OwnUncertainty.relative("teos-10-density", "TEOS-10 density", 4);
    private static final OwnUncertainty TEOS_SPEED =
            OwnUncertainty.absolute("teos-10-sound-speed", "TEOS-10 sound speed", 0.05, SPEED);

    private static final Supplier<Message> UNESCO = MESSAGES.later("name.unesco");
    private static final Range UNESCO_SALINITY = new Range(PRACTICAL, 0, 40, Unit.ONE);
    private static final Range UNESCO_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 40, CELSIUS);
    private static final OwnUncertainty UNESCO_ERROR =
            OwnUncertainty.absolute("unesco", "UNESCO equation", 0.16, SPEED);

    private static final Supplier<Message> COPPENS = MESSAGES.later("name.coppens");
    private static final Unit KILOMETRE = Unit.of("km");
    private static final Range ANY_DEPTH = new Range(MESSAGES.later("argument.depth"), 0, 12, KILOMETRE);
    private static final Range COPPENS_DEPTH = new Range(MESSAGES.later("argument.depth"), 0, 4, KILOMETRE);
    private static final Range COPPENS_SALINITY = new Range(PRACTICAL, 0, 45, Unit.ONE);
    private static final Range COPPENS_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 35, CELSIUS);
    private static final OwnUncertainty COPPENS_ERROR =
            OwnUncertainty.absolute("coppens-1981", "Coppens equation", 0.05, SPEED);

    private static final Supplier<Message> QUAN = MESSAGES.later("name.quan-fry");
    private static final Range ANY_WAVELENGTH = new Range(MESSAGES.later("argument.wavelength"), 200, 1100, NANOMETRE);
    private static final Range QUAN_WAVELENGTH = new Range(MESSAGES.later("argument.wavelength"), 400, 700, NANOMETRE);
    private static final Range QUAN_SALINITY = new Range(PRACTICAL, 0, 35, Unit.ONE);
    private static final Range QUAN_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 30, CELSIUS);
    private static final OwnUncertainty QUAN_ERROR =
            OwnUncertainty.absolute("quan-fry", "Quan-Fry equation", 1.5e-5, Unit.ONE);

    private Seawater() {}

    /** IOC, SCOR and IAPSO, Manuals and Guides 56 (2010). It holds to 42 g/kg, 40 °C and 100 MPa. */
    public static Quantity teos10Density(
            Quantity absoluteSalinity, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        checkTeos(temperature, pressure, warnings);
        checkTeos(absoluteSalinity, warnings);
        FreezingPoint.warnBelow(absoluteSalinity, temperature, pressure, warnings);
        return TEOS_DENSITY.addedTo(Quantity.apply(Teos10.DENSITY, DENSITY, absoluteSalinity, temperature, pressure));
    }

    /** See {@link #teos10Density}. */
    public static Quantity teos10SoundSpeed(
            Quantity absoluteSalinity, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        checkTeos(temperature, pressure, warnings);
        checkTeos(absoluteSalinity, warnings);
        FreezingPoint.warnBelow(absoluteSalinity, temperature, pressure, warnings);
        return TEOS_SPEED.addedTo(Quantity.apply(Teos10.SOUND_SPEED, SPEED, absoluteSalinity, temperature, pressure));
    }

    /** The Absolute Salinity at which {@link #teos10Density} is the one given. */
    public static Quantity teos10SalinityFromDensity(
            Quantity density, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        new Range(MESSAGES.later("argument.density"), 950, 1150, DENSITY).require(TEOS, density);
        checkTeos(temperature, pressure, warnings);
        return solved(
                SALINITY_OF_DENSITY,
                MESSAGES.later("argument.density"),
                warnings,
                TEOS_DENSITY.removedFrom(density),
                temperature,
                pressure);
    }

    /** The Absolute Salinity at which {@link #teos10SoundSpeed} is the one given. */
    public static Quantity teos10SalinityFromSoundSpeed(
            Quantity soundSpeed, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        new Range(MESSAGES.later("argument.speed-of-sound"), 1300, 1850, SPEED).require(TEOS, soundSpeed);
        checkTeos(temperature, pressure, warnings);
        return solved(
                SALINITY_OF_SPEED,
                MESSAGES.later("argument.speed-of-sound"),
                warnings,
                TEOS_SPEED.removedFrom(soundSpeed),
                temperature,
                pressure);
    }

    /** Chen and Millero's equation as refitted by Wong and Zhu, J. Acoust. Soc. Am. 97 (1995) 1732. */
    public static Quantity unescoSoundSpeed(
            Quantity practicalSalinity, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        Salinity.requirePractical(UNESCO, practicalSalinity);
        requireLiquid(UNESCO, temperature, pressure);
        UNESCO_SALINITY.warnOutside(UNESCO, practicalSalinity, warnings);
        UNESCO_TEMPERATURE.warnOutside(UNESCO, temperature, warnings);
        PRESSURE.warnOutside(UNESCO, pressure, warnings);
        warnAtDepth(UNESCO, pressure, warnings);
        return UNESCO_ERROR.addedTo(
                Quantity.apply(ChenMillero.SOUND_SPEED, SPEED, practicalSalinity, temperature, pressure));
    }

    /** Coppens, J. Acoust. Soc. Am. 69 (1981) 862. In a laboratory the depth is zero. */
    public static Quantity coppensSoundSpeed(
            Quantity practicalSalinity, Quantity temperature, Quantity depth, Consumer<String> warnings) {
        Salinity.requirePractical(COPPENS, practicalSalinity);
        ANY_TEMPERATURE.require(COPPENS, temperature);
        ANY_DEPTH.require(COPPENS, depth);
        COPPENS_SALINITY.warnOutside(COPPENS, practicalSalinity, warnings);
        COPPENS_TEMPERATURE.warnOutside(COPPENS, temperature, warnings);
        COPPENS_DEPTH.warnOutside(COPPENS, depth, warnings);

        Quantity t = temperature.in(CELSIUS).dividedBy(10);
        Quantity s = practicalSalinity.minus(35);
        Quantity d = depth.in(KILOMETRE);
        Quantity atSurface = t.polynomial(1449.05, 45.7, -5.21, 0.23)
                .plus(t.polynomial(1.333, -0.126, 0.009).times(s));
        Quantity perKilometre = t.polynomial(16.23, 0.253)
                .plus(t.polynomial(0.213, -0.1).times(d))
                .plus(s.polynomial(0, 0.016, 0.0002).times(t));
        return COPPENS_ERROR.addedTo(atSurface.plus(perKilometre.times(d)).withUnit(SPEED));
    }

    /** The refractive index relative to air, at atmospheric pressure: Quan and Fry, Appl. Opt. 34 (1995) 3477. */
    public static Quantity quanFryIndex(
            Quantity practicalSalinity, Quantity temperature, Quantity wavelength, Consumer<String> warnings) {
        Salinity.requirePractical(QUAN, practicalSalinity);
        QUAN_SALINITY.warnOutside(QUAN, practicalSalinity, warnings);
        IndexLine line = quanFry(temperature, wavelength, warnings);
        return QUAN_ERROR.addedTo(line.ofWater().plus(line.perSalinity().times(practicalSalinity)));
    }

    /** The practical salinity at which {@link #quanFryIndex} is the one given. */
    public static Quantity quanFrySalinity(
            Quantity index, Quantity temperature, Quantity wavelength, Consumer<String> warnings) {
        IndexLine line = quanFry(temperature, wavelength, warnings);
        Quantity salinity = QUAN_ERROR.removedFrom(index).minus(line.ofWater()).dividedBy(line.perSalinity());
        if (!ANY_SALINITY.contains(salinity.dividedBy(1000))) {
            throw notSeawater(MESSAGES.later("argument.refractive-index"), index);
        }
        QUAN_SALINITY.warnOutside(QUAN, salinity, warnings);
        return salinity;
    }

    static void requireLiquid(Supplier<Message> equation, Quantity temperature, Quantity pressure) {
        ANY_TEMPERATURE.require(equation, temperature);
        ANY_PRESSURE.require(equation, pressure);
    }

    private record IndexLine(Quantity ofWater, Quantity perSalinity) {}

    private static IndexLine quanFry(Quantity temperature, Quantity wavelength, Consumer<String> warnings) {
        ANY_TEMPERATURE.require(QUAN, temperature);
        ANY_WAVELENGTH.require(QUAN, wavelength);
        QUAN_TEMPERATURE.warnOutside(QUAN, temperature, warnings);
        QUAN_WAVELENGTH.warnOutside(QUAN, wavelength, warnings);
        Quantity t = temperature.in(CELSIUS);
        Quantity wavenumber = wavelength.in(NANOMETRE).reciprocal();
        return new IndexLine(
                wavenumber
                        .polynomial(1.31405, 15.868, -4382, 1.1455e6)
                        .plus(t.times(t.times(-2.02e-6).minus(wavenumber.times(0.00423)))),
                t.polynomial(1.779e-4, -1.05e-6, 1.6e-8).plus(wavenumber.times(0.01155)));
    }

    private static Quantity solved(
            Step inverse, Supplier<Message> property, Consumer<String> warnings, Quantity... arguments) {
        Quantity salinity;
        try {
            salinity = Quantity.apply(inverse, Unit.ONE, arguments);
        } catch (InvalidValueException noRoot) {
            throw notSeawater(property, arguments[0]);
        }
        if (!ANY_SALINITY.contains(salinity)) {
            throw notSeawater(property, arguments[0]);
        }
        TEOS_SALINITY.warnOutside(TEOS, salinity, warnings);
        FreezingPoint.warnBelow(salinity, arguments[1], arguments[2], warnings);
        return salinity;
    }

    private static InvalidValueException notSeawater(Supplier<Message> property, Quantity value) {
        return new InvalidValueException(
                MESSAGES.get("no-such-seawater", property.get(), Rounded.exact(value.value(), value.unit())));
    }

    private static void checkTeos(Quantity salinity, Consumer<String> warnings) {
        ANY_SALINITY.require(TEOS, salinity);
        TEOS_SALINITY.warnOutside(TEOS, salinity, warnings);
    }

    private static void checkTeos(Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        requireLiquid(TEOS, temperature, pressure);
        TEOS_TEMPERATURE.warnOutside(TEOS, temperature, warnings);
        PRESSURE.warnOutside(TEOS, pressure, warnings);
        warnAtDepth(TEOS, pressure, warnings);
    }

    private static void warnAtDepth(Supplier<Message> equation, Quantity pressure, Consumer<String> warnings) {
        if (!NEAR_SURFACE.contains(pressure)) {
            MessageSink.send(warnings, MESSAGES.get("uncertainty-at-depth", equation.get()));
        }
    }
}
