package org.meniscus.report.html.internal;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Statement;
import org.meniscus.layout.document.Block;
import org.meniscus.layout.document.Document;
import org.meniscus.layout.document.Grid;

/** Turns a document into markup. */
final class HtmlPage {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private final Markup out = new Markup();

    private HtmlPage() {}

    static String of(Document document) {
        HtmlPage page = new HtmlPage();
        page.out.open("html", "lang", "en-GB");
        page.head(document);
        page.out.open("body").open("main");
        page.cover(document);
        page.sheet("body", document, document.body()).close();
        page.sheet("annex", document, document.annex()).element("p", Document.END, "class", "end");
        return page.out.close().close().close().close().toString();
    }

    private void cover(Document document) {
        out.open("section", "class", "sheet cover");
        letterhead(document.issuer());
        out.open("div", "class", "title").element("h1", document.title());
        out.element("p", document.subject(), "class", "subject");
        if (!document.number().isEmpty()) {
            out.element("p", "No. " + document.number(), "class", "number");
        }
        out.close().open("div", "class", "content");
        document.cover().forEach(this::block);
        out.close().open("footer");
        statements("approval", document.approval());
        out.element("p", document.terms()).close().close();
    }

    /** Leaves the sheet open. */
    private Markup sheet(String kind, Document document, List<Block> blocks) {
        out.open("section", "class", "sheet " + kind);
        out.open("div", "class", "running")
                .element("span", document.reference())
                .element("b", document.stamp())
                .close();
        blocks.forEach(this::block);
        return out;
    }

    private void head(Document document) {
        out.open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", (document.stamp() + " " + document.reference() + ": " + document.subject()).strip())
                .style(StyleSheet.of(document))
                .close();
    }

    private void letterhead(LabProfile lab) {
        out.open("header");
        lab.logo().ifPresent(logo -> {
            String data =
                    "data:" + lab.logoType() + ";base64," + Base64.getEncoder().encodeToString(logo);
            out.empty("img", "src", data, "alt", "Logo");
        });
        out.open("div");
        if (!lab.name().isEmpty()) {
            out.element("strong", lab.name());
        }
        Stream.of(lab.address(), lab.accreditation())
                .filter(text -> !text.isEmpty())
                .forEach(text -> out.element("p", text));
        out.close().close();
    }

    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            out.element("h" + (heading.level() + 1), heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            out.element("p", paragraph.text());
        } else if (block instanceof Block.Fields fields) {
            statements("fields", fields.lines());
        } else if (block instanceof Block.Note note) {
            out.element("p", note.text(), "class", "note");
        } else if (block instanceof Block.Notice notice) {
            out.open("div", "class", "notice " + name(notice.level()), "role", "note");
            out.element("strong", notice.title());
            notice.lines().forEach(line -> out.element("p", line));
            out.close();
        } else if (block instanceof Block.Figure figure) {
            out.open("figure").element("figcaption", figure.chart().title());
            Svg.draw(out, figure.chart());
            out.close();
        } else if (block instanceof Grid grid) {
            table(grid);
        } else {
            throw new IllegalArgumentException("No way to print " + block);
        }
    }

    private void statements(String kind, List<Statement> lines) {
        out.open("dl", "class", kind);
        lines.forEach(line -> out.open("div")
                .element("dt", line.label())
                .element("dd", line.text())
                .close());
        out.close();
    }

    private void table(Grid grid) {
        out.open("table", "class", name(grid.size()) + (grid.fits() ? "" : " tight"));
        out.open("thead").open("tr");
        grid.heads().forEach(head -> out.element("th", head.text(), "scope", "col", "class", kind(head, head.text())));
        out.close().close().open("tbody");
        for (Grid.Row row : grid.rows()) {
            out.open("tr", "class", row.tone() == Grid.Tone.PLAIN ? "" : name(row.tone()));
            for (int i = 0; i < row.cells().size(); i++) {
                String cell = row.cells().get(i);
                out.element("td", cell, "class", kind(grid.heads().get(i), cell));
            }
            out.close();
        }
        out.close().close();
    }

    private static String kind(Grid.Head head, String cell) {
        return ((head.numeric() ? "n" : "") + (Grid.longestWord(cell) > Grid.LONGEST_WORD ? " long" : "")).strip();
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
