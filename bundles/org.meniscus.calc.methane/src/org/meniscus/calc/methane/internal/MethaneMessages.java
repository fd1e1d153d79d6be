package org.meniscus.calc.methane.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class MethaneMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(MethaneMessages.class, "calc.methane");

    private MethaneMessages() {}
}
