package org.meniscus.driver.lauda.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class LaudaDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(LaudaDriverMessages.class, "driver.lauda");

    private LaudaDriverMessages() {}
}
