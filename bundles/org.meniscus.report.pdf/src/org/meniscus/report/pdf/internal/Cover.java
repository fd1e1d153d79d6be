package org.meniscus.report.pdf.internal;

import static org.meniscus.report.pdf.internal.PdfReportMessages.MESSAGES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.meniscus.api.InputException;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.chart.Shape.Anchor;
import org.meniscus.layout.document.Document;
import org.meniscus.report.pdf.internal.Strip.Cell;

/** Sets the first page: the letterhead, the title, the particulars and the approval. */
final class Cover {
    private static final double LOGO_HEIGHT = 62;
    private static final double LOGO_WIDTH = 142;
    private static final double GUTTER = 18;

    private final PDDocument pdf;
    private final Styles styles;
    private final Document document;

    Cover(PDDocument pdf, Styles styles, Document document) {
        this.pdf = pdf;
        this.styles = styles;
        this.document = document;
    }

    List<Strip> top() {
        List<Strip> strips = new ArrayList<>(letterhead(document.issuer()));
        strips.add(Strip.of(14, (canvas, top) -> {
            canvas.rule(top + 11, 1.4, Styles.ACCENT);
            canvas.rule(top + 13.6, 0.4, Styles.ACCENT);
        }));
        strips.add(Strip.gap(26));
        strips.addAll(centred(document.title(), 27, Styles.ACCENT));
        strips.add(Strip.gap(3));
        strips.addAll(centred(document.subject(), 13.5, Styles.INK));
        if (!document.number().isEmpty()) {
            strips.add(Strip.gap(7));
            strips.addAll(
                    Strip.lines(styles.text.in(styles.bold).sized(11), Anchor.MIDDLE, "No. " + document.number()));
        }
        strips.add(Strip.gap(12));
        strips.addAll(new Blocks(styles, styles.text.sized(10)).of(document.cover()));
        return strips;
    }

    List<Strip> foot() {
        List<Strip> strips = new ArrayList<>(List.of(Strip.gap(22)));
        strips.addAll(Strip.row(places(styles.text.sized(10), Statement::text), true));
        List<Cell> labels = places(styles.note, Statement::label);
        strips.add(Strip.of(5, (canvas, top) -> {
            for (Cell label : labels) {
                canvas.line(label.x(), label.x() + label.width(), top + 2, 0.5, Styles.INK);
            }
        }));
        strips.addAll(Strip.row(labels, false));
        strips.add(Strip.of(18, (canvas, top) -> canvas.rule(top + 13, 0.5, Styles.ACCENT)));
        strips.addAll(Strip.lines(styles.note, Anchor.START, document.terms()));
        return strips;
    }

    private List<Strip> letterhead(LabProfile lab) {
        if (lab.logo().isEmpty()) {
            return address(lab, 0);
        }
        PDImageXObject logo = image(lab.logo().orElseThrow());
        double scale = Math.min(LOGO_HEIGHT / logo.getHeight(), LOGO_WIDTH / logo.getWidth());
        double width = scale * logo.getWidth();
        double height = scale * logo.getHeight();
        List<Strip> address = address(lab, width + GUTTER);
        double margin = Math.max(0, height - Strip.height(address)) / 2;
        List<Strip> strips = new ArrayList<>();
        strips.add(Strip.of(margin, (canvas, top) -> canvas.image(logo, Pages.LEFT, top, width, height)));
        strips.addAll(address);
        strips.add(Strip.gap(margin));
        return strips;
    }

    private PDImageXObject image(byte[] bytes) {
        try {
            return PDImageXObject.createFromByteArray(pdf, bytes, "logo");
        } catch (IOException | RuntimeException e) {
            throw new InputException(MESSAGES.get("damaged-logo"));
        }
    }

    private List<Strip> address(LabProfile lab, double indent) {
        List<Strip> strips = new ArrayList<>();
        for (String text : List.of(lab.name(), lab.address(), lab.accreditation())) {
            if (!text.isEmpty()) {
                boolean isName = strips.isEmpty() && !lab.name().isEmpty();
                Style style = isName ? styles.display(text, 15, Styles.ACCENT) : styles.small.coloured(Styles.MUTED);
                Cell cell = new Cell(style, Pages.LEFT + indent, Pages.WIDTH - indent, Anchor.START, text);
                strips.addAll(Strip.row(List.of(cell), false));
                strips.add(Strip.gap(2));
            }
        }
        return strips;
    }

    private List<Strip> centred(String text, double size, int colour) {
        return Strip.lines(styles.display(text, size, colour), Anchor.MIDDLE, text);
    }

    private List<Cell> places(Style style, Function<Statement, String> part) {
        double step = (Pages.WIDTH + GUTTER) / document.approval().size();
        List<Cell> cells = new ArrayList<>();
        for (Statement place : document.approval()) {
            cells.add(
                    new Cell(style, Pages.LEFT + step * cells.size(), step - GUTTER, Anchor.START, part.apply(place)));
        }
        return cells;
    }
}
