package org.meniscus.calc.salinity.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class SalinityMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(SalinityMessages.class, "calc.salinity");

    private SalinityMessages() {}
}
