package org.meniscus.plugins.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class PluginsMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(PluginsMessages.class, "plugins");

    private PluginsMessages() {}
}
