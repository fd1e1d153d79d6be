package org.meniscus.calc.pulseecho.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class PulseechoMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(PulseechoMessages.class, "calc.pulseecho");

    private PulseechoMessages() {}
}
