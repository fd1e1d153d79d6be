package org.meniscus.transport.tcp.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class TcpTransportMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(TcpTransportMessages.class, "transport.tcp");

    private TcpTransportMessages() {}
}
