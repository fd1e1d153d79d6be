package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The silver-silver chloride electrode. */
public final class SilverChloride {
    private static final Supplier<Message> EQUATION = MESSAGES.later("name.bates-bower");
    private static final Range LIQUID = new Range(MESSAGES.later("argument.temperature"), -5, 100, CELSIUS);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 90, CELSIUS);
    private static final OwnUncertainty ERROR =
            OwnUncertainty.absolute("bates-bower", "Bates-Bower equation", 0.06, Unit.of("mV"));

    private SilverChloride() {}

    /**
     * Its standard potential in water, against hydrogen at 101 325 Pa, with the equation's own uncertainty: Bates and
     * Bower, J. Res. NBS 53 (1954) 283, eq. 4. Outside 0 °C to 90 °C it tells {@code warnings} so.
     */
    public static Quantity standardPotential(Quantity temperature, Consumer<String> warnings) {
        LIQUID.require(EQUATION, temperature);
        TEMPERATURE.warnOutside(EQUATION, temperature, warnings);
        return ERROR.addedTo(temperature
                .in(CELSIUS)
                .polynomial(0.23659, -4.8564e-4, -3.4205e-6, 5.869e-9)
                .withUnit(Unit.of("V")));
    }
}
