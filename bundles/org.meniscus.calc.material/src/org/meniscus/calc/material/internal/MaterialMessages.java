package org.meniscus.calc.material.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class MaterialMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(MaterialMessages.class, "calc.material");

    private MaterialMessages() {}
}
