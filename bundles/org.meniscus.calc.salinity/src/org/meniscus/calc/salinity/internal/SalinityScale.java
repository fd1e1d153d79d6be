package org.meniscus.calc.salinity.internal;

import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Turns a corrected reading into a salinity. */
interface SalinityScale {
    /** As it appears in a result's label. */
    String name();

    /** For the certificate. */
    Message meaning();

    /** @param conditions those under which this reading was taken */
    Quantity salinity(Route route, Quantity reading, Function<Parameter, Quantity> conditions, MessageSink warnings);
}
