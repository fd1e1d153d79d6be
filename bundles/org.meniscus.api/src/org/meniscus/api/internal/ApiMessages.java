package org.meniscus.api.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class ApiMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(ApiMessages.class, "api");

    private ApiMessages() {}
}
