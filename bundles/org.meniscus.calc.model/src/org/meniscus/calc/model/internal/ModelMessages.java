package org.meniscus.calc.model.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class ModelMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(ModelMessages.class, "calc.model");

    private ModelMessages() {}
}
