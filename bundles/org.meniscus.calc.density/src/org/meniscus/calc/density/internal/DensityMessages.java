package org.meniscus.calc.density.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class DensityMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(DensityMessages.class, "calc.density");

    private DensityMessages() {}
}
