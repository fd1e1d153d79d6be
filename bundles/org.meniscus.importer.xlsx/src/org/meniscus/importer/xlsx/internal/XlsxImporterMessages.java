package org.meniscus.importer.xlsx.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class XlsxImporterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(XlsxImporterMessages.class, "importer.xlsx");

    private XlsxImporterMessages() {}
}
