package org.meniscus.report.pdf.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.GregorianCalendar;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.meniscus.api.report.Calculation;
import org.meniscus.layout.chart.Shape.Anchor;
import org.meniscus.layout.document.Document;
import org.meniscus.layout.document.Printable;

/** Puts a certificate's pages together, each with its heading and its number. */
final class PdfFile {
    private static final double HEAD = 38;
    private static final double FOOT = 812;

    private PdfFile() {}

    static void write(Calculation calculation, OutputStream out) throws IOException {
        Document document = Document.certificate(calculation);
        try (PDDocument pdf = new PDDocument()) {
            Styles styles = new Styles(pdf);
            Cover cover = new Cover(pdf, styles, document);
            List<List<Strip>> pages = new ArrayList<>(Pages.of(cover.top(), cover.foot()));
            pages.addAll(Pages.of(new Blocks(styles, styles.text).of(document.body()), List.of()));
            List<Strip> annex = new ArrayList<>(new Blocks(styles, styles.small).of(document.annex()));
            annex.add(annex.remove(annex.size() - 1).kept());
            annex.add(Strip.gap(14).kept());
            annex.addAll(Strip.lines(styles.note, Anchor.MIDDLE, Document.END));
            pages.addAll(Pages.of(annex, List.of()));
            for (int i = 0; i < pages.size(); i++) {
                try (Canvas canvas = new Canvas(pdf)) {
                    margins(canvas, styles, document, i + 1, pages.size());
                    double y = Pages.TOP;
                    for (Strip strip : pages.get(i)) {
                        strip.painter().paint(canvas, y);
                        y += strip.height();
                    }
                }
            }
            describe(pdf, document, calculation);
            pdf.save(out);
        }
    }

    private static void margins(Canvas canvas, Styles styles, Document document, int page, int pages)
            throws IOException {
        Style stamp = styles.note.in(styles.bold).coloured(Styles.ALERT);
        canvas.text(stamp, Pages.RIGHT, HEAD, Anchor.END, document.stamp());
        if (page > 1) {
            double room = Pages.WIDTH - stamp.width(document.stamp()) - 20;
            String issuer = styles.note.cut(document.issuer().name(), room);
            canvas.text(styles.note.coloured(Styles.ACCENT), Pages.LEFT, HEAD, Anchor.START, issuer);
            canvas.rule(HEAD + 5, 0.4, Styles.RULE);
        }
        canvas.text(styles.note, Pages.LEFT, FOOT, Anchor.START, styles.note.cut(document.reference(), 380));
        canvas.text(styles.note, Pages.RIGHT, FOOT, Anchor.END, "Page " + page + " of " + pages);
    }

    private static void describe(PDDocument pdf, Document document, Calculation calculation) {
        PDDocumentInformation information = pdf.getDocumentInformation();
        information.setTitle(
                Printable.of(document.stamp() + " " + document.reference()).strip());
        information.setSubject(Printable.of(document.subject()));
        information.setAuthor(Printable.of(document.issuer().name()));
        information.setCreator("Meniscus");
        information.setCreationDate(GregorianCalendar.from(calculation.time().atZone(calculation.timeZone())));
        pdf.getDocumentCatalog().setLanguage("en-GB");
        // Otherwise the id comes from the clock, and two prints of one record differ.
        pdf.setDocumentId(calculation.time().toEpochMilli());
    }
}
