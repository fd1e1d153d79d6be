package org.meniscus.report.xlsx.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class XlsxReportMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(XlsxReportMessages.class, "report.xlsx");

    private XlsxReportMessages() {}
}
