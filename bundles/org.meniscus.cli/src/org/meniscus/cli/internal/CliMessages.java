package org.meniscus.cli.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class CliMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(CliMessages.class, "cli");

    private CliMessages() {}
}
