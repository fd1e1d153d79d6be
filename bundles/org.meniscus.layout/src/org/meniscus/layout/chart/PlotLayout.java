package org.meniscus.layout.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Plot;
import org.meniscus.api.Plot.Rule;
import org.meniscus.api.Series;
import org.meniscus.layout.chart.Axis.Tick;
import org.meniscus.layout.chart.PlotView.Area;
import org.meniscus.layout.chart.Shape.Anchor;

/** Lays out a plot: its frame, scales, series and rules. */
final class PlotLayout {
    private static final double GAP = 6;
    private static final double BELOW = 2 * Pen.LINE_HEIGHT + 2 * GAP;

    private final Plot plot;
    private final double width;
    private final double height;
    private final Optional<Area> range;
    private final List<Rule> levels;
    private final List<Rule> markers;
    private final List<Shape> shapes = new ArrayList<>();

    PlotLayout(Plot plot, double width, double height, Optional<Area> range) {
        this.range = range;
        this.plot = plot;
        this.width = width;
        this.height = height;
        levels = ascending(plot.levels(), range.map(part -> new Axis(part.bottom(), part.top())));
        markers = ascending(plot.markers(), range.map(part -> new Axis(part.left(), part.right())));
    }

    PlotView view() {
        Extent xs = new Extent();
        Extent ys = new Extent();
        range.ifPresentOrElse(
                part -> {
                    xs.add(part.left());
                    ys.add(part.bottom());
                },
                () -> plot.series().forEach(series -> SeriesShapes.measure(series, xs, ys)));
        levels.forEach(level -> ys.add(level.position()));
        markers.forEach(marker -> xs.add(marker.position()));
        Axis across = range.map(part -> new Axis(part.left(), part.right())).orElseGet(() -> new Axis(xs, false));
        boolean bars = plot.series().stream().anyMatch(series -> series.style() == Series.Style.BARS);
        Axis up = range.map(part -> new Axis(part.bottom(), part.top())).orElseGet(() -> new Axis(ys, bars));

        int mostLines = (int) (height / 4 / Pen.LINE_HEIGHT);
        Legend legend = new Legend(plot, Pen.LINE_HEIGHT + GAP, width, mostLines);
        double bottom = height - BELOW;
        double right = width - rightMargin();
        // The flags' height depends on the left margin, and that on the ticks, so these are chosen for the least room.
        double leastRoom = bottom - legend.height() - GAP - Math.min(markers.size(), mostLines) * Pen.LINE_HEIGHT;
        List<Tick> yTicks = ys.isEmpty() ? List.of() : up.stacked(leastRoom);
        double left = Math.min(width / 2, Pen.LINE_HEIGHT + 2 * GAP + Axis.widest(yTicks));
        Flags flags = new Flags(markers, new PlotFrame(across, up, left, 0, right, bottom), mostLines);
        double top = legend.height() + GAP + flags.height();
        PlotFrame frame = new PlotFrame(across, up, left, top, right, bottom);

        shapes.addAll(legend.shapes());
        addScales(frame, xs.isEmpty() ? List.of() : across.sideBySide(frame.width()), yTicks);
        addSeries(frame, true);
        addLevels(frame);
        shapes.addAll(flags.shapes(frame));
        addSeries(frame, false);
        addBox(frame);
        if (xs.isEmpty() && ys.isEmpty()) {
            shapes.add(Pen.text(left + frame.width() / 2, top + frame.height() / 2, "No data", Anchor.MIDDLE));
        }
        return new PlotView(
                new Chart(plot.title(), width, height, shapes),
                new Area(left, right, bottom, top),
                new Area(across.low(), across.high(), up.low(), up.high()));
    }

    private static List<Rule> ascending(List<Rule> rules, Optional<Axis> within) {
        return rules.stream()
                .filter(rule -> Extent.isDrawable(rule.position()))
                .filter(rule ->
                        within.isEmpty() || Cropping.isWithin(within.get().fraction(rule.position())))
                .sorted(Comparator.comparingDouble(Rule::position))
                .toList();
    }

    private double rightMargin() {
        double widest = levels.stream()
                .mapToDouble(level -> Pen.width(levelLabel(level)))
                .max()
                .orElse(0);
        return widest + 2 * GAP;
    }

    private String levelLabel(Rule level) {
        return Pen.fit(level.label(), width / 4);
    }

    private void addScales(PlotFrame frame, List<Tick> xTicks, List<Tick> yTicks) {
        for (Tick tick : yTicks) {
            double y = frame.y(tick.value());
            shapes.add(Pen.line(frame.left(), y, frame.right(), y, Pen.GRID));
            shapes.add(Pen.text(frame.left() - GAP, y, tick.label(), Anchor.END));
        }
        for (Tick tick : xTicks) {
            double x = frame.x(tick.value());
            double half = Pen.width(tick.label()) / 2;
            shapes.add(Pen.line(x, frame.top(), x, frame.bottom(), Pen.GRID));
            shapes.add(Pen.line(x, frame.bottom(), x, frame.bottom() + 3, Pen.MUTED));
            double centre = Math.max(half, Math.min(x, width - half));
            shapes.add(Pen.text(centre, frame.bottom() + GAP + Pen.FONT / 2, tick.label(), Anchor.MIDDLE));
        }
        double x = frame.left() + frame.width() / 2;
        double y = frame.top() + frame.height() / 2;
        String xLabel = Pen.fit(plot.xLabel(), 2 * Math.min(x, width - x));
        String yLabel = Pen.fit(plot.yLabel(), 2 * Math.min(y, height - y));
        shapes.add(Pen.text(x, height - Pen.LINE_HEIGHT / 2 - 1, xLabel, Anchor.MIDDLE));
        shapes.add(new Shape.Text(Pen.FONT, y, yLabel, Pen.INK, Pen.FONT, Anchor.MIDDLE, -90));
    }

    /** Bars are drawn before all else, which they would hide. */
    private void addSeries(PlotFrame frame, boolean bars) {
        for (int i = 0; i < plot.series().size(); i++) {
            Series series = plot.series().get(i);
            if (bars == (series.style() == Series.Style.BARS)) {
                shapes.addAll(
                        range.isPresent()
                                ? Cropping.of(series, frame, Pen.series(i))
                                : SeriesShapes.of(series, frame, Pen.series(i)));
            }
        }
    }

    private void addLevels(PlotFrame frame) {
        double[] heights = levels.stream()
                .mapToDouble(level -> frame.bottom() - frame.y(level.position()))
                .toArray();
        double[] labels = spread(heights, frame.height());
        for (int i = 0; i < heights.length; i++) {
            double y = frame.bottom() - heights[i];
            shapes.add(new Shape.Line(frame.left(), y, frame.right(), y, Pen.MUTED, 1, true));
            shapes.add(
                    Pen.text(frame.right() + GAP, frame.bottom() - labels[i], levelLabel(levels.get(i)), Anchor.START));
        }
    }

    /** Moves ascending positions apart, within 0 to the end, so that their labels do not overlap. */
    private static double[] spread(double[] wanted, double end) {
        double gap = Math.min(Pen.FONT + 1, end / Math.max(1, wanted.length));
        double[] placed = wanted.clone();
        for (int i = 1; i < placed.length; i++) {
            placed[i] = Math.max(placed[i], placed[i - 1] + gap);
        }
        for (int i = placed.length - 1; i >= 0; i--) {
            placed[i] = Math.min(placed[i], i == placed.length - 1 ? end : placed[i + 1] - gap);
        }
        return placed;
    }

    private void addBox(PlotFrame frame) {
        Shape.Point start = new Shape.Point(frame.left(), frame.top());
        List<Shape.Point> corners = List.of(
                start,
                new Shape.Point(frame.right(), frame.top()),
                new Shape.Point(frame.right(), frame.bottom()),
                new Shape.Point(frame.left(), frame.bottom()),
                start);
        shapes.add(new Shape.Polyline(corners, Pen.MUTED, 1));
    }
}
