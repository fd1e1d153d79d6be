package org.meniscus.report.pdf.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
final class PdfReportMessages {
    static final MessageCatalogue MESSAGES = MessageCatalogue.of(PdfReportMessages.class, "report.pdf");

    private PdfReportMessages() {}
}
