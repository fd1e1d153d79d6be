package org.meniscus.calc.statistics.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class StatisticsMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(StatisticsMessages.class, "calc.statistics");

    private StatisticsMessages() {}
}
