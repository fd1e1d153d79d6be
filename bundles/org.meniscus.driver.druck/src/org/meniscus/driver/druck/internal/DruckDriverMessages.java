package org.meniscus.driver.druck.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class DruckDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(DruckDriverMessages.class, "driver.druck");

    private DruckDriverMessages() {}
}
