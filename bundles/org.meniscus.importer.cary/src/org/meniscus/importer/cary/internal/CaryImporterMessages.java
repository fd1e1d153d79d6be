package org.meniscus.importer.cary.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class CaryImporterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(CaryImporterMessages.class, "importer.cary");

    private CaryImporterMessages() {}
}
