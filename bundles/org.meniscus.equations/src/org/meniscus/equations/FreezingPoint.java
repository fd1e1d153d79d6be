package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;

import java.util.function.Consumer;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.MessageSink;

/** Where seawater freezes: Fofonoff and Millard, UNESCO Technical Papers in Marine Science 44 (1983), section 5. */
final class FreezingPoint {
    /** In kelvin, so that an ice bath and the equation's own error give no warning. */
    private static final double MARGIN = 0.01;

    private FreezingPoint() {}

    /** In °C, at a pressure in decibars above the atmosphere's. */
    static double celsius(double practicalSalinity, double decibars) {
        double s = Math.max(0, practicalSalinity);
        return (-0.0575 + 1.710523e-3 * Math.sqrt(s) - 2.154996e-4 * s) * s - 7.53e-4 * decibars;
    }

    static void warnBelow(
            Quantity absoluteSalinity, Quantity temperature, Quantity pressure, Consumer<String> warnings) {
        double practical = absoluteSalinity.value() * 1000 * 35 / 35.16504;
        if (temperature.value() - 273.15 < celsius(practical, (pressure.value() - 101_325) / 1e4) - MARGIN) {
            MessageSink.send(warnings, MESSAGES.get("below-freezing"));
        }
    }
}
