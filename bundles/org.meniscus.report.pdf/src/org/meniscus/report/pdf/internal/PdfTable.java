package org.meniscus.report.pdf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meniscus.layout.chart.Shape.Anchor;
import org.meniscus.layout.document.Grid;
import org.meniscus.layout.document.Grid.Tone;
import org.meniscus.report.pdf.internal.Strip.Cell;

/** Sets a table across the page. The type is made smaller before a number is broken. */
final class PdfTable {
    private static final double PADDING = 4;
    private static final double INDENT = 8;
    private static final double LONGEST_WORD = 110;
    private static final double SMALLEST = 0.75;

    private final Styles styles;
    private final Grid grid;
    private final boolean compact;
    private final double[] least;
    private final double[] most;
    private final double[] widths;
    private double scale = 1;

    PdfTable(Styles styles, Grid grid) {
        this.styles = styles;
        this.grid = grid;
        compact = grid.size() == Grid.Size.COMPACT;
        least = new double[grid.heads().size()];
        most = new double[least.length];
        measure();
        double room = Math.max(Pages.WIDTH / 2, Pages.WIDTH - 2 * (compact ? PADDING : 1.5 * PADDING) * least.length);
        scale = Math.max(SMALLEST, Math.min(1, room / sum(least)));
        widths = share(room / scale);
    }

    List<Strip> strips() {
        List<Strip> heading = new ArrayList<>(List.of(Strip.gap(3)));
        heading.addAll(row(grid.heads().stream().map(Grid.Head::text).toList(), column -> head(), Tone.PLAIN, true));
        heading.add(Strip.gap(2));
        heading.replaceAll(strip -> strip.on(Styles.TINT, 0, 0).kept());
        heading.add(rule(0.6, Styles.MUTED).kept());
        List<Strip> strips = new ArrayList<>(heading);
        int count = grid.rows().size();
        double air = compact ? 1.4 : 4;
        for (int i = 0; i < count; i++) {
            Grid.Row row = grid.rows().get(i);
            boolean last = i == count - 1;
            boolean detailNext = !last && grid.rows().get(i + 1).tone() == Tone.DETAIL;
            List<Strip> slices = new ArrayList<>(List.of(Strip.gap(air).kept()));
            slices.addAll(Strip.allKept(row(row.cells(), column -> style(row.tone(), column), row.tone(), false)));
            if (!detailNext) {
                slices.add(Strip.gap(air).kept());
                Strip rule = last ? rule(0.6, Styles.MUTED) : rule(0.3, Styles.RULE);
                // No page starts or ends with a lone row.
                slices.add(!last && (count <= Blocks.FEW || i == 0 || i == count - 2) ? rule.kept() : rule);
            }
            slices.forEach(slice -> strips.add(slice.under(heading)));
        }
        return strips;
    }

    private void measure() {
        for (int column = 0; column < least.length; column++) {
            Grid.Head head = grid.heads().get(column);
            least[column] = Math.min(LONGEST_WORD, head().longestWord(head.text()));
            most[column] = head().width(head.text());
            for (Grid.Row row : grid.rows()) {
                Style style = style(row.tone(), column);
                String cell = row.cells().get(column);
                double indent = indent(row.tone(), column);
                double whole = style.width(cell);
                double unbroken = head.numeric() ? whole : Math.min(LONGEST_WORD, style.longestWord(cell));
                least[column] = Math.max(least[column], indent + unbroken);
                most[column] = Math.max(most[column], indent + whole);
            }
        }
    }

    /** Each column gets what it needs. The rest goes first to those that need little more to stay on one line. */
    private double[] share(double room) {
        double[] shares = Arrays.stream(least)
                .map(width -> width * Math.min(1, room / sum(least)))
                .toArray();
        int[] byWant = IntStream.range(0, shares.length)
                .boxed()
                .sorted((a, b) -> Double.compare(most[a] - least[a], most[b] - least[b]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < byWant.length; i++) {
            double fair = Math.max(0, room - sum(shares)) / (byWant.length - i);
            shares[byWant[i]] += Math.min(fair, most[byWant[i]] - least[byWant[i]]);
        }
        double spare = Math.max(0, room - sum(shares)) / shares.length;
        return Arrays.stream(shares).map(width -> scale * (width + spare)).toArray();
    }

    private List<Strip> row(List<String> texts, IntFunction<Style> style, Tone tone, boolean atFoot) {
        List<Cell> cells = new ArrayList<>();
        double padding = (Pages.WIDTH - sum(widths)) / (2 * widths.length);
        double x = Pages.LEFT + padding;
        for (int column = 0; column < widths.length; column++) {
            double indent = indent(tone, column);
            Anchor anchor = grid.heads().get(column).numeric() ? Anchor.END : Anchor.START;
            cells.add(new Cell(style.apply(column), x + indent, widths[column] - indent, anchor, texts.get(column)));
            x += widths[column] + 2 * padding;
        }
        return Strip.row(cells, atFoot);
    }

    private Style head() {
        return new Style(styles.bold, scale * (compact ? 7 : 7.5), Styles.INK);
    }

    private Style style(Tone tone, int column) {
        Style plain = styles.text.sized(scale * (compact ? 7.5 : 9));
        return switch (tone) {
            case PLAIN -> plain;
            case STRONG -> column == 1 ? plain.in(styles.bold).sized(scale * 11) : plain.sized(scale * 10);
            case DETAIL -> plain.coloured(Styles.MUTED);
            case FAILED -> (column < 2 ? plain.in(styles.bold) : plain).coloured(Styles.ALERT);
        };
    }

    private double indent(Tone tone, int column) {
        return tone == Tone.DETAIL && column == 0 ? scale * INDENT : 0;
    }

    private static Strip rule(double width, int colour) {
        return Strip.of(width, (canvas, top) -> canvas.rule(top + width / 2, width, colour));
    }

    private static double sum(double[] numbers) {
        return Arrays.stream(numbers).sum();
    }
}
