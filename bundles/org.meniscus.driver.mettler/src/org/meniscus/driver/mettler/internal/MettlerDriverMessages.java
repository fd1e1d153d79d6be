package org.meniscus.driver.mettler.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class MettlerDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(MettlerDriverMessages.class, "driver.mettler");

    private MettlerDriverMessages() {}
}
