package org.meniscus.driver.oscilloscope.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class OscilloscopeDriverMessages {
    static final MessageCatalogue MESSAGES =
            MessageCatalogue.of(OscilloscopeDriverMessages.class, "driver.oscilloscope");

    private OscilloscopeDriverMessages() {}
}
