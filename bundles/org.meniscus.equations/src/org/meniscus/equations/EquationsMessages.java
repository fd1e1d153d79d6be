package org.meniscus.equations;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class EquationsMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(EquationsMessages.class, "equations");

    private EquationsMessages() {}
}
