package org.meniscus.testkit.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class TestkitMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(TestkitMessages.class, "testkit");

    private TestkitMessages() {}
}
