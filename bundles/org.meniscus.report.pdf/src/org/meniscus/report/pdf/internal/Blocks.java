package org.meniscus.report.pdf.internal;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.chart.Chart;
import org.meniscus.layout.chart.Shape.Anchor;
import org.meniscus.layout.document.Block;
import org.meniscus.layout.document.Grid;
import org.meniscus.report.pdf.internal.Strip.Cell;

/** Sets the blocks of one part of a document. */
final class Blocks {
    /** A list or a table of no more lines is not broken between pages. */
    static final int FEW = 15;

    private static final double LABEL = 150;
    private static final double GUTTER = 10;

    private final Styles styles;
    private final Style text;
    private final List<Strip> strips = new ArrayList<>();

    /** @param text for paragraphs and lists */
    Blocks(Styles styles, Style text) {
        this.styles = styles;
        this.text = text;
    }

    List<Strip> of(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            // What follows a table explains it or sums it up.
            if (i > 0
                    && blocks.get(i - 1) instanceof Grid
                    && (blocks.get(i) instanceof Block.Fields || blocks.get(i) instanceof Block.Note)) {
                strips.add(strips.remove(strips.size() - 1).kept());
            }
            add(blocks.get(i));
        }
        return strips;
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.Paragraph paragraph) {
            gap(4);
            strips.addAll(Strip.lines(text, Anchor.START, paragraph.text()));
        } else if (block instanceof Block.Note note) {
            gap(5);
            strips.addAll(Strip.lines(styles.small.coloured(Styles.MUTED), Anchor.START, note.text()));
        } else if (block instanceof Block.Fields fields) {
            fields(fields.lines());
        } else if (block instanceof Block.Notice notice) {
            notice(notice);
        } else if (block instanceof Block.Figure figure) {
            figure(figure.chart());
        } else if (block instanceof Grid grid) {
            gap(6);
            strips.addAll(new PdfTable(styles, grid).strips());
        } else {
            throw new IllegalArgumentException("No way to print " + block);
        }
    }

    private void heading(Block.Heading heading) {
        boolean section = heading.level() == 1;
        Style style = new Style(styles.bold, section ? 10.5 : 9, section ? Styles.ACCENT : Styles.INK);
        gap(section ? 15 : 10);
        strips.addAll(Strip.allKept(Strip.lines(style, Anchor.START, heading.text())));
        if (section) {
            strips.add(Strip.of(2, (canvas, top) -> canvas.rule(top + 1, 0.5, Styles.ACCENT))
                    .kept());
        }
    }

    private void fields(List<Statement> lines) {
        gap(3);
        for (int i = 0; i < lines.size(); i++) {
            Statement line = lines.get(i);
            // Larger type is for the cover, which has room for more air.
            gap(Math.max(1, 2.5 * (text.size() - styles.small.size())));
            List<Strip> row = Strip.row(
                    List.of(
                            new Cell(text.coloured(Styles.MUTED), Pages.LEFT, LABEL, Anchor.START, line.label()),
                            new Cell(
                                    text,
                                    Pages.LEFT + LABEL + GUTTER,
                                    Pages.WIDTH - LABEL - GUTTER,
                                    Anchor.START,
                                    line.text())),
                    false);
            strips.addAll(lines.size() <= FEW && i < lines.size() - 1 ? Strip.allKept(row) : row);
        }
    }

    private void notice(Block.Notice notice) {
        int colour = switch (notice.level()) {
            case ALERT -> Styles.ALERT;
            case WARNING -> 0x8a5300;
            case OMISSION -> Styles.MUTED;
        };
        int ground = switch (notice.level()) {
            case ALERT -> 0xfdf1f0;
            case WARNING -> 0xfff8e8;
            case OMISSION -> Styles.TINT;
        };
        List<Strip> box = new ArrayList<>(List.of(Strip.gap(3).kept()));
        box.addAll(Strip.allKept(inset(styles.text.in(styles.bold).coloured(colour), "", notice.title())));
        String bullet = notice.lines().size() > 1 ? "•" : "";
        notice.lines().forEach(line -> box.addAll(inset(styles.text, bullet, line)));
        box.add(box.remove(box.size() - 1).kept());
        box.add(notice.level() == Block.Notice.Level.OMISSION ? Strip.gap(3).kept() : Strip.gap(3));
        gap(6);
        box.forEach(strip -> strips.add(strip.on(ground, 3, colour)));
    }

    private static List<Strip> inset(Style style, String bullet, String text) {
        double indent = bullet.isEmpty() ? GUTTER : 2 * GUTTER;
        return Strip.row(
                List.of(
                        new Cell(style, Pages.LEFT + GUTTER, GUTTER, Anchor.START, bullet),
                        new Cell(style, Pages.LEFT + indent, Pages.WIDTH - indent - GUTTER, Anchor.START, text)),
                false);
    }

    private void figure(Chart chart) {
        gap(10);
        strips.addAll(Strip.allKept(Strip.lines(styles.small.in(styles.bold), Anchor.START, chart.title())));
        gap(3);
        strips.add(Strip.of(
                chart.height() * Pages.WIDTH / chart.width(),
                (canvas, top) -> canvas.chart(chart, styles.regular, top)));
    }

    /** Space belongs to what follows it. */
    private void gap(double height) {
        strips.add(Strip.gap(height).kept());
    }
}
