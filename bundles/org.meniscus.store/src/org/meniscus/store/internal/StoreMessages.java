package org.meniscus.store.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** The store's message catalogue. */
final class StoreMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(StoreMessages.class, "store");

    private StoreMessages() {}
}
