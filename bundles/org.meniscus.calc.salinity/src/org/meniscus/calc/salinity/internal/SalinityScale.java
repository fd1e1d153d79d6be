package org.meniscus.calc.salinity.internal;

import java.util.function.Consumer;
import org.meniscus.uncertainty.Quantity;

/** Turns a corrected reading into a salinity. */
interface SalinityScale {
    /** As it appears in a result's label. */
    String name();

    /** For the certificate. */
    String meaning();

    Quantity salinity(Route route, Quantity reading, SalinitySample sample, Consumer<String> warnings);
}
