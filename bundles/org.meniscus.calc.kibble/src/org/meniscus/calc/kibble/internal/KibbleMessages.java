package org.meniscus.calc.kibble.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class KibbleMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(KibbleMessages.class, "calc.kibble");

    private KibbleMessages() {}
}
