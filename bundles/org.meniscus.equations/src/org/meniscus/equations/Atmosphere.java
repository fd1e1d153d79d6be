package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.KILOPASCAL;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;

/** Holds a pressure against an equation that is for one atmosphere and has no term for any other. */
public final class Atmosphere {
    static final Range ANYWHERE = new Range(MESSAGES.later("argument.pressure"), 50, 150, KILOPASCAL);

    /** Within this, the speed of sound in water changes by less than 0.01 m/s. */
    private static final Range NEAR = new Range(MESSAGES.later("argument.pressure"), 96, 106, KILOPASCAL);

    private Atmosphere() {}

    /** Warns beyond 96 kPa to 106 kPa, and refuses beyond 50 kPa to 150 kPa. */
    public static void require(String equation, Quantity pressure, Consumer<String> warnings) {
        require(() -> Message.plain(equation), pressure, warnings);
    }

    /** The same with the equation's name from a message catalogue. */
    public static void require(Supplier<Message> equation, Quantity pressure, Consumer<String> warnings) {
        ANYWHERE.require(equation, pressure);
        NEAR.warnOutside(equation, pressure, warnings);
    }
}
