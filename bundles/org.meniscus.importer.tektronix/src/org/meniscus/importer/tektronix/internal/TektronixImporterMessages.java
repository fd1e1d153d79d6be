package org.meniscus.importer.tektronix.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class TektronixImporterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(TektronixImporterMessages.class, "importer.tektronix");

    private TektronixImporterMessages() {}
}
