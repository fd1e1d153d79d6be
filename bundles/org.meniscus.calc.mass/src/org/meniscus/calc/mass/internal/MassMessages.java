package org.meniscus.calc.mass.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class MassMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(MassMessages.class, "calc.mass");

    private MassMessages() {}
}
