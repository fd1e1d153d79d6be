package org.meniscus.transport.serial.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class SerialTransportMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(SerialTransportMessages.class, "transport.serial");

    private SerialTransportMessages() {}
}
