package org.meniscus.driver.radwag.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class RadwagDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(RadwagDriverMessages.class, "driver.radwag");

    private RadwagDriverMessages() {}
}
