package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.KELVIN;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The pH of seawater on the total scale, in moles per kilogram of solution. Salinities are practical ones. Each result
 * carries its equation's own uncertainty.
 *
 * <p>Outside its range an equation tells {@code warnings} so. Where it has no meaning it throws
 * {@link InvalidValueException}.
 */
public final class SeawaterPh {
    private static final Supplier<Message> SALINITY = MESSAGES.later("argument.practical-salinity");
    private static final Range ANY_SALINITY = new Range(SALINITY, 0, 50, Unit.ONE);
    private static final Range OCEAN = new Range(SALINITY, 20, 40, Unit.ONE);
    private static final Range FRESH_TO_OCEAN = new Range(SALINITY, 0, 40, Unit.ONE);
    private static final Range ANY_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -5, 60, CELSIUS);
    private static final Range DYE_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 5, 35, CELSIUS);
    private static final Range TRIS_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 45, CELSIUS);

    private static final OwnUncertainty LIU_ERROR =
            OwnUncertainty.absolute("liu-2011", "Liu equation", 0.005, Unit.ONE);
    private static final OwnUncertainty MUELLER_ERROR =
            OwnUncertainty.absolute("mueller-rehder-2018", "Müller-Rehder equation", 0.005, Unit.ONE);
    private static final OwnUncertainty TRIS_ERROR =
            OwnUncertainty.absolute("delvalls-dickson", "DelValls-Dickson equation", 0.002, Unit.ONE);

    private SeawaterPh() {}

    /**
     * With purified m-cresol purple, by Liu, Patsavas and Byrne, Environ. Sci. Technol. 45 (2011) 4862. It holds for
     * salinities from 20 to 40, and from 5 °C to 35 °C.
     *
     * @param ratio the dye's absorbance at 578 nm over that at 434 nm
     */
    public static Quantity liu2011(Quantity ratio, Quantity salinity, Quantity temperature, Consumer<String> warnings) {
        check(MESSAGES.later("name.liu"), salinity, OCEAN, temperature, DYE_TEMPERATURE, warnings);
        Quantity kelvins = temperature.in(KELVIN);
        return LIU_ERROR.addedTo(ofTemperature(
                        kelvins,
                        salinity.polynomial(-246.64209, 0.315971, 2.8855e-4),
                        salinity.polynomial(7229.23864, -7.098137, -0.057034),
                        salinity.polynomial(44.493382, -0.052711),
                        Quantity.constant(-0.0781344))
                .plus(dyeTerm(ratio, salinity, kelvins)));
    }

    /** As {@link #liu2011}, but down to fresh water: Müller and Rehder, Front. Mar. Sci. 5 (2018) 177. */
    public static Quantity muellerRehder2018(
            Quantity ratio, Quantity salinity, Quantity temperature, Consumer<String> warnings) {
        check(MESSAGES.later("name.mueller-rehder"), salinity, FRESH_TO_OCEAN, temperature, DYE_TEMPERATURE, warnings);
        Quantity kelvins = temperature.in(KELVIN);
        // The root has no derivative at zero, so an exact zero is kept out of the budget.
        boolean fresh = salinity.value() == 0 && salinity.standardUncertainty() == 0;
        Quantity root = fresh ? Quantity.constant(0) : salinity.sqrt();
        return MUELLER_ERROR.addedTo(ofTemperature(
                        kelvins,
                        root.polynomial(1.08071477e3, -1.35394946e-1, 0, -1.98063716e2, 6.31924397e1, -5.18141866),
                        root.polynomial(-2.66457425e4, 0, 0, 5.08796578e3, -1.62454827e3, 1.33276788e2),
                        root.polynomial(-1.89671212e2, 0, 0, 3.49038762e1, -1.11336508e1, 9.12761930e-1),
                        root.polynomial(
                                3.27430677e-1,
                                -7.51448528e-4,
                                3.94838229e-4,
                                -6.00237876e-2,
                                1.90997693e-2,
                                -1.56396488e-3))
                .plus(dyeTerm(ratio, salinity, kelvins)));
    }

    /**
     * Of synthetic seawater with 0.04 mol/kg each of TRIS and its hydrochloride, by DelValls and Dickson, Deep-Sea Res.
     * I 45 (1998) 1541, eq. 18. It holds for salinities from 20 to 40, and from 0 °C to 45 °C.
     */
    public static Quantity trisBuffer(Quantity salinity, Quantity temperature, Consumer<String> warnings) {
        check(MESSAGES.later("name.delvalls-dickson"), salinity, OCEAN, temperature, TRIS_TEMPERATURE, warnings);
        return TRIS_ERROR.addedTo(ofTemperature(
                temperature.in(KELVIN),
                salinity.polynomial(-366.27059, 0.53993607, 0.00016329),
                salinity.polynomial(11911.08, -18.2499, -0.039336),
                salinity.polynomial(64.52243, -0.084041),
                Quantity.constant(-0.11149858)));
    }

    /** a + b/T + c·ln T + d·T. */
    private static Quantity ofTemperature(Quantity kelvins, Quantity a, Quantity b, Quantity c, Quantity d) {
        return a.plus(b.dividedBy(kelvins)).plus(c.times(kelvins.ln())).plus(d.times(kelvins));
    }

    /** lg[(R − e1)/(1 − R·e3/e2)], with Liu's ratios of the molar absorptivities. */
    private static Quantity dyeTerm(Quantity ratio, Quantity salinity, Quantity kelvins) {
        Quantity e1 = kelvins.polynomial(-0.007762, 4.5174e-5);
        Quantity e3PerE2 = kelvins.polynomial(-0.020813, 2.60262e-4)
                .plus(salinity.minus(35).times(1.0436e-4));
        double number = ratio.in(Unit.ONE).value();
        if (number <= e1.value() || number * e3PerE2.value() >= 1) {
            throw new InvalidValueException(MESSAGES.get(
                    "impossible-ratio",
                    Rounded.digits(number, 4, Unit.ONE),
                    Rounded.digits(e1.value(), 3, Unit.ONE),
                    Rounded.digits(1 / e3PerE2.value(), 3, Unit.ONE)));
        }
        return ratio.minus(e1).dividedBy(ratio.times(e3PerE2).negate().plus(1)).log10();
    }

    private static void check(
            Supplier<Message> equation,
            Quantity salinity,
            Range salinities,
            Quantity temperature,
            Range temperatures,
            Consumer<String> warnings) {
        ANY_SALINITY.require(equation, salinity);
        Salinity.requirePractical(equation, salinity);
        ANY_TEMPERATURE.require(equation, temperature);
        salinities.warnOutside(equation, salinity, warnings);
        temperatures.warnOutside(equation, temperature, warnings);
    }
}
