package org.meniscus.report.dcc.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class DccReportMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(DccReportMessages.class, "report.dcc");

    private DccReportMessages() {}
}
