package org.meniscus.calc.hydrometer.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class HydrometerMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(HydrometerMessages.class, "calc.hydrometer");

    private HydrometerMessages() {}
}
