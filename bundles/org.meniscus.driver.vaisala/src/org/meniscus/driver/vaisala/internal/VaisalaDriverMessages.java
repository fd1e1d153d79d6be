package org.meniscus.driver.vaisala.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class VaisalaDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(VaisalaDriverMessages.class, "driver.vaisala");

    private VaisalaDriverMessages() {}
}
