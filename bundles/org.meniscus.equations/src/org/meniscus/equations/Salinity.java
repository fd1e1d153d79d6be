package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.MEGAPASCAL;
import static org.meniscus.equations.Units.PASCAL;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The salinity scales of seawater. Practical salinity is a number near 35 without a unit. Reference and Absolute
 * Salinity are mass fractions, near 35 g/kg.
 */
public final class Salinity {
    private static final Supplier<Message> PSS = MESSAGES.later("name.pss-78");
    private static final double REFERENCE_PER_PRACTICAL = 35.16504e-3 / 35;
    private static final Unit CONDUCTIVITY = Unit.of("mS/cm");
    private static final Range ANY_CONDUCTIVITY =
            new Range(MESSAGES.later("argument.conductivity"), 0.001, 100, CONDUCTIVITY);
    private static final Range ANY_PRACTICAL =
            new Range(MESSAGES.later("argument.practical-salinity"), -2, 70, Unit.ONE);
    private static final Range PRACTICAL = new Range(MESSAGES.later("argument.practical-salinity"), 2, 42, Unit.ONE);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -2, 35, CELSIUS);
    private static final Range PRESSURE = new Range(MESSAGES.later("argument.pressure"), 0.05, 100.2, MEGAPASCAL);
    private static final OwnUncertainty COMPOSITION =
            OwnUncertainty.relative("reference-composition", "Reference Composition", 200);

    private Salinity() {}

    /**
     * Practical salinity by PSS-78 (UNESCO Technical Papers in Marine Science 44), from the conductivity, the
     * temperature on ITS-90 and the absolute pressure. The scale is a definition, so it adds no uncertainty.
     */
    public static Quantity pss78(
            Quantity conductivity, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        ANY_CONDUCTIVITY.require(PSS, conductivity);
        Seawater.requireLiquid(PSS, temperature, pressure);
        TEMPERATURE.warnOutside(PSS, temperature, warnings);
        PRESSURE.warnOutside(PSS, pressure, warnings);

        Quantity t68 = temperature.in(CELSIUS).times(1.00024);
        Quantity decibars = pressure.in(PASCAL).minus(101_325).dividedBy(1e4);
        Quantity ratio = conductivity.in(CONDUCTIVITY).dividedBy(42.9140);
        Quantity ofPressure = decibars.polynomial(0, 2.070e-5, -6.370e-10, 3.989e-15)
                .dividedBy(t68.polynomial(1, 3.426e-2, 4.464e-4)
                        .plus(t68.polynomial(4.215e-1, -3.107e-3).times(ratio)))
                .plus(1);
        Quantity ofTemperature = t68.polynomial(0.6766097, 2.00564e-2, 1.104259e-4, -6.9698e-7, 1.0031e-9);
        Quantity root = ratio.dividedBy(ofPressure.times(ofTemperature)).sqrt();
        Quantity above15 = t68.minus(15);
        Quantity salinity = root.polynomial(0.0080, -0.1692, 25.3851, 14.0941, -7.0261, 2.7081)
                .plus(root.polynomial(0.0005, -0.0056, -0.0066, -0.0375, 0.0636, -0.0144)
                        .times(above15.dividedBy(above15.polynomial(1, 0.0162))));
        requirePractical(PSS, salinity);
        PRACTICAL.warnOutside(PSS, salinity, warnings);
        return salinity;
    }

    /** Reference Salinity, by its definition. TEOS-10 was fitted on this scale, so this is what its equations take. */
    public static Quantity reference(Quantity practicalSalinity) {
        requirePractical(MESSAGES.later("name.reference-salinity"), practicalSalinity);
        return practicalSalinity.times(REFERENCE_PER_PRACTICAL);
    }

    /** The inverse of {@link #reference}. */
    public static Quantity practical(Quantity referenceSalinity) {
        Seawater.ANY_SALINITY.require(MESSAGES.later("name.practical-salinity"), referenceSalinity);
        return referenceSalinity.dividedBy(REFERENCE_PER_PRACTICAL);
    }

    /** The practical salinity of seawater of Reference Composition, with the uncertainty that {@link #absolute} adds. */
    public static Quantity practicalOfAbsolute(Quantity absoluteSalinity) {
        // The composition's error is taken off again, so it cancels in a salinity that came through absolute.
        return practical(absoluteSalinity.times(2).minus(absolute(absoluteSalinity)));
    }

    /** The true mass fraction of salt in seawater of Reference Composition: the same estimate, but less certain. */
    public static Quantity absolute(Quantity referenceSalinity) {
        Seawater.ANY_SALINITY.require(MESSAGES.later("name.absolute-salinity"), referenceSalinity);
        return COMPOSITION.addedTo(referenceSalinity);
    }

    /** 35 g/kg is the number 0.035, which no range could tell from nearly fresh water. */
    static void requirePractical(Supplier<Message> equation, Quantity salinity) {
        ANY_PRACTICAL.require(equation, salinity);
        if (salinity.unit().toSi(1) != 1) {
            throw new InvalidValueException(
                    MESSAGES.get("salinity-with-unit", salinity.unit().symbol()));
        }
    }
}
