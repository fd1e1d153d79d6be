package org.meniscus.calc.sound.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class SoundMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(SoundMessages.class, "calc.sound");

    private SoundMessages() {}
}
