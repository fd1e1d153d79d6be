package org.meniscus.records.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class RecordsMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(RecordsMessages.class, "records");

    private RecordsMessages() {}
}
