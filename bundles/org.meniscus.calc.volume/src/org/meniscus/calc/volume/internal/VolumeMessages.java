package org.meniscus.calc.volume.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class VolumeMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(VolumeMessages.class, "calc.volume");

    private VolumeMessages() {}
}
