package org.meniscus.driver.sartorius.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class SartoriusDriverMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(SartoriusDriverMessages.class, "driver.sartorius");

    private SartoriusDriverMessages() {}
}
