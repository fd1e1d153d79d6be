package org.meniscus.driver.antonpaar.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class AntonPaarDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(AntonPaarDriverMessages.class, "driver.antonpaar");

    private AntonPaarDriverMessages() {}
}
