package org.meniscus.calc.thermometer.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class ThermometerMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(ThermometerMessages.class, "calc.thermometer");

    private ThermometerMessages() {}
}
