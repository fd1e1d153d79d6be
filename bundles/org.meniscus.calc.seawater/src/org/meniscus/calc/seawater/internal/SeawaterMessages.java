package org.meniscus.calc.seawater.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class SeawaterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(SeawaterMessages.class, "calc.seawater");

    private SeawaterMessages() {}
}
