package org.meniscus.files.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class FilesMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(FilesMessages.class, "files");

    private FilesMessages() {}
}
