package org.meniscus.calc.densitymeter.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class DensitymeterMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(DensitymeterMessages.class, "calc.densitymeter");

    private DensitymeterMessages() {}
}
