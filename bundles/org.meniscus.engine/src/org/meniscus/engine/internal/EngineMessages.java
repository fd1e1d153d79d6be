package org.meniscus.engine.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class EngineMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(EngineMessages.class, "engine");

    private EngineMessages() {}
}
