package org.meniscus.calc.length.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class LengthMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(LengthMessages.class, "calc.length");

    private LengthMessages() {}
}
