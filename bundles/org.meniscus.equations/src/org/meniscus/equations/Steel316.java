package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.KELVIN;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * AISI 316 stainless steel, by the fit in NIST's Cryogenic Material Properties (Marquardt, Le and Radebaugh, 2000).
 * It holds from 23 K to 300 K. Each result carries its own uncertainty.
 */
public final class Steel316 {
    private static final Supplier<Message> FIT = MESSAGES.later("name.nist-fit-for-aisi-316");
    private static final Range ANY_TEMPERATURE =
            new Range(MESSAGES.later("argument.steel-temperature"), 4, 400, KELVIN);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.steel-temperature"), 23, 300, KELVIN);

    /** The fit's stated 5 %, taken as a limit. */
    private static final OwnUncertainty EXPANSION =
            OwnUncertainty.relative("aisi-316-expansion", "expansion of AISI 316", 29_000);

    private static final OwnUncertainty COMPRESSIBILITY =
            OwnUncertainty.relative("aisi-316-compressibility", "compressibility of AISI 316", 58_000);

    private Steel316() {}

    /** (L − L293)/L293, where L293 is the length at 293 K. */
    public static Quantity expansion(Quantity temperature, Consumer<String> warnings) {
        return EXPANSION.addedTo(
                kelvins(temperature, warnings).polynomial(-295.54e-5, -0.39811e-5, 9.2683e-8, -2.0261e-10, 1.7127e-13));
    }

    /** The derivative of {@link #expansion} by the temperature. */
    public static Quantity expansionCoefficient(Quantity temperature, Consumer<String> warnings) {
        return EXPANSION.addedTo(kelvins(temperature, warnings)
                .polynomial(-0.39811e-5, 2 * 9.2683e-8, 3 * -2.0261e-10, 4 * 1.7127e-13)
                .withUnit(Unit.of("1/K")));
    }

    /** By volume: an estimate from elastic moduli at room temperature, within 10 %. */
    public static Quantity compressibility() {
        return COMPRESSIBILITY.addedTo(Quantity.constant(6.3e-12, Unit.of("1/Pa")));
    }

    private static Quantity kelvins(Quantity temperature, Consumer<String> warnings) {
        ANY_TEMPERATURE.require(FIT, temperature);
        TEMPERATURE.warnOutside(FIT, temperature, warnings);
        return temperature.in(KELVIN);
    }
}
