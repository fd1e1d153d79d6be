package org.meniscus.install;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class InstallMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(InstallMessages.class, "install");

    private InstallMessages() {}
}
