package org.meniscus.lab.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** The catalogue of this bundle's messages. */
public final class LabMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(LabMessages.class, "lab");

    private LabMessages() {}
}
