package org.meniscus.importer.keysight.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class KeysightImporterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(KeysightImporterMessages.class, "importer.keysight");

    private KeysightImporterMessages() {}
}
