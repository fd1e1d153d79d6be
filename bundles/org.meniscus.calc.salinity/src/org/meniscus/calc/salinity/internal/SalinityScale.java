package org.meniscus.calc.salinity.internal;

import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Turns a corrected reading into a salinity. */
interface SalinityScale {
    /** As it appears in a result's label. */
    String name();

    /** For the certificate. */
    Message meaning();

    Quantity salinity(Route route, Quantity reading, SalinitySample sample, MessageSink warnings);
}
