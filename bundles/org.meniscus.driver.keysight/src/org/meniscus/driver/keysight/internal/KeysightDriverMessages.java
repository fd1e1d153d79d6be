package org.meniscus.driver.keysight.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class KeysightDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(KeysightDriverMessages.class, "driver.keysight");

    private KeysightDriverMessages() {}
}
