package org.meniscus.layout.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meniscus.api.Series;
import org.meniscus.layout.chart.Shape.Point;

/** Draws one series. */
final class SeriesShapes {
    static final double RADIUS = 3;
    static final double STROKE = 1.4;

    /** A longer series has its dots, bars and error bars merged where they would hide each other. */
    private static final int DENSE = 1000;

    private static final double DENSE_RADIUS = 1.8;
    private static final double CELL = 3;
    private static final double CAP = 3;

    private final Series series;
    private final PlotFrame frame;
    private final int colour;
    private final boolean dense;
    private final List<Shape> shapes = new ArrayList<>();

    private SeriesShapes(Series series, PlotFrame frame, int colour) {
        this.series = series;
        this.frame = frame;
        this.colour = colour;
        dense = series.size() > DENSE;
    }

    static List<Shape> of(Series series, PlotFrame frame, int colour) {
        SeriesShapes drawing = new SeriesShapes(series, frame, colour);
        switch (series.style()) {
            case LINE -> drawing.line();
            case BARS -> drawing.bars();
            default -> drawing.dots();
        }
        drawing.errorBars();
        return drawing.shapes;
    }

    static boolean isDrawable(Series series, int index) {
        return Extent.isDrawable(series.x(index)) && Extent.isDrawable(series.y(index));
    }

    static IntStream drawable(Series series) {
        return IntStream.range(0, series.size()).filter(i -> isDrawable(series, i));
    }

    /** Widens the extents to hold all that the series draws. */
    static void measure(Series series, Extent across, Extent up) {
        boolean bars = series.style() == Series.Style.BARS;
        double half = bars ? barWidth(series) / 2 : 0;
        for (int i = 0; i < series.size(); i++) {
            if (isDrawable(series, i)) {
                across.add(series.x(i), half);
                up.add(series.y(i), error(series, i));
            }
        }
        if (bars) {
            up.add(0);
        }
    }

    private static double error(Series series, int index) {
        double error = Math.abs(series.error(index));
        return Extent.isDrawable(Math.abs(series.y(index)) + error) ? error : 0;
    }

    private static double barWidth(Series series) {
        Extent centres = new Extent();
        int count = 0;
        for (int i = 0; i < series.size(); i++) {
            centres.add(series.x(i));
            count += Extent.isDrawable(series.x(i)) ? 1 : 0;
        }
        if (centres.high() > centres.low()) {
            return (centres.high() - centres.low()) / (count - 1);
        }
        return centres.isWhole() ? 1 : Math.abs(centres.low()) / 10;
    }

    private void line() {
        for (List<Point> piece : LineThinning.pieces(series, frame)) {
            Point first = piece.get(0);
            shapes.add(
                    piece.stream().allMatch(first::equals)
                            ? new Shape.Dot(first.x(), first.y(), DENSE_RADIUS, colour)
                            : new Shape.Polyline(List.copyOf(piece), colour, dense ? 1 : STROKE));
        }
    }

    private void dots() {
        BitSet taken = new BitSet();
        int columns = (int) (frame.right() / CELL) + 1;
        drawable(series).forEach(i -> {
            double x = frame.x(series.x(i));
            double y = frame.y(series.y(i));
            int cell = (int) (y / CELL) * columns + (int) (x / CELL);
            if (!dense || !taken.get(cell)) {
                taken.set(cell);
                shapes.add(new Shape.Dot(x, y, dense ? DENSE_RADIUS : RADIUS, colour));
            }
        });
    }

    private void bars() {
        double half = barWidth(series) / 2;
        if (dense) {
            envelope(drawable(series), i -> 0, series::y, Pen.lighter(colour));
            return;
        }
        drawable(series).forEach(i -> {
            double left = Math.max(frame.left(), frame.x(series.x(i) - half));
            double right = Math.min(frame.right(), frame.x(series.x(i) + half));
            double top = frame.y(Math.max(0, series.y(i)));
            double bottom = frame.y(Math.min(0, series.y(i)));
            shapes.add(new Shape.Rectangle(left, top, right - left, bottom - top, Pen.lighter(colour)));
        });
    }

    private void errorBars() {
        IntStream uncertain = IntStream.range(0, series.size())
                .filter(i -> series.error(i) != 0 && isDrawable(series, i) && error(series, i) > 0);
        IntToDoubleFunction low = i -> series.y(i) - error(series, i);
        IntToDoubleFunction high = i -> series.y(i) + error(series, i);
        if (dense) {
            envelope(uncertain, low, high, Pen.lighter(colour));
            return;
        }
        uncertain.forEach(i -> {
            double x = frame.x(series.x(i));
            double bottom = frame.y(low.applyAsDouble(i));
            double top = frame.y(high.applyAsDouble(i));
            shapes.add(Pen.line(x, bottom, x, top, colour));
            shapes.add(Pen.line(x - CAP, top, x + CAP, top, colour));
            shapes.add(Pen.line(x - CAP, bottom, x + CAP, bottom, colour));
        });
    }

    /** One upright stroke for each column of the picture, behind the rest of the series. */
    private void envelope(IntStream indices, IntToDoubleFunction from, IntToDoubleFunction to, int shade) {
        Map<Integer, Extent> columns = new TreeMap<>();
        indices.forEach(i -> {
            Extent column = columns.computeIfAbsent((int) frame.x(series.x(i)), key -> new Extent());
            column.add(frame.y(from.applyAsDouble(i)));
            column.add(frame.y(to.applyAsDouble(i)));
        });
        List<Shape> strokes = new ArrayList<>();
        columns.forEach((x, reach) -> strokes.add(Pen.line(x + 0.5, reach.low(), x + 0.5, reach.high(), shade)));
        shapes.addAll(0, strokes);
    }
}
