package org.meniscus.acquisition.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class AcquisitionMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(AcquisitionMessages.class, "acquisition");

    private AcquisitionMessages() {}
}
