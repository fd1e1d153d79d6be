package org.meniscus.layout.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meniscus.api.Plot.Rule;
import org.meniscus.layout.chart.Shape.Anchor;

/** Markers as flags above the frame, clear of the data. Each line ends at its own label, which tells close ones apart. */
final class Flags {
    private record Flag(double x, String label, double from, double to, int tier) {}

    private static final double GAP = 3;

    private final List<Flag> flags = new ArrayList<>();

    /** @param frame only its left and right matter */
    Flags(List<Rule> markers, PlotFrame frame, int mostTiers) {
        double middle = frame.left() + frame.width() / 2;
        // Labels point inwards and the innermost come first, so that no line crosses a lower label.
        List<Rule> outwards = markers.stream()
                .sorted(Comparator.comparingDouble(marker -> Math.abs(frame.x(marker.position()) - middle)))
                .toList();
        for (Rule marker : outwards) {
            double x = frame.x(marker.position());
            String label = Pen.fit(marker.label(), frame.width() / 2 - 2 * GAP);
            double length = label.isEmpty() ? 0 : Pen.width(label) + 2 * GAP;
            double from = x <= middle ? x : x - length;
            int below = flags.stream()
                    .filter(other -> other.from() <= from + length && from <= other.to())
                    .mapToInt(Flag::tier)
                    .max()
                    .orElse(0);
            flags.add(new Flag(x, label, from, from + length, label.isEmpty() ? 0 : Math.min(below + 1, mostTiers)));
        }
    }

    double height() {
        return Pen.LINE_HEIGHT * flags.stream().mapToInt(Flag::tier).max().orElse(0);
    }

    List<Shape> shapes(PlotFrame frame) {
        List<Shape> shapes = new ArrayList<>();
        for (Flag flag : flags) {
            double top = frame.top() - flag.tier() * Pen.LINE_HEIGHT;
            double y = top + Pen.LINE_HEIGHT / 2 - 1;
            shapes.add(new Shape.Line(flag.x(), top, flag.x(), frame.bottom(), Pen.MUTED, 1, true));
            shapes.add(
                    flag.from() < flag.x()
                            ? Pen.text(flag.x() - GAP, y, flag.label(), Anchor.END)
                            : Pen.text(flag.x() + GAP, y, flag.label(), Anchor.START));
        }
        return shapes;
    }
}
