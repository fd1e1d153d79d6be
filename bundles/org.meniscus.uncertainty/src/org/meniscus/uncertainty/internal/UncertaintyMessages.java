package org.meniscus.uncertainty.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class UncertaintyMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(UncertaintyMessages.class, "uncertainty");

    private UncertaintyMessages() {}
}
