package org.meniscus.driver.scpi.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class ScpiDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(ScpiDriverMessages.class, "driver.scpi");

    private ScpiDriverMessages() {}
}
