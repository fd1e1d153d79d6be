package org.meniscus.tables.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class TablesMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(TablesMessages.class, "tables");

    private TablesMessages() {}
}
