package org.meniscus.driver.textline.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class TextLineDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(TextLineDriverMessages.class, "driver.textline");

    private TextLineDriverMessages() {}
}
