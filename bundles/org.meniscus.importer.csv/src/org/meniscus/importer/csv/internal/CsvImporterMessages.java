package org.meniscus.importer.csv.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class CsvImporterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(CsvImporterMessages.class, "importer.csv");

    private CsvImporterMessages() {}
}
