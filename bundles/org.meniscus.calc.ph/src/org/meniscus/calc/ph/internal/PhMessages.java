package org.meniscus.calc.ph.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class PhMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(PhMessages.class, "calc.ph");

    private PhMessages() {}
}
