package org.meniscus.layout.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Series;
import org.meniscus.layout.chart.Shape.Point;

/** Draws the part of a series that lies within a frame. */
final class Cropping {
    private final PlotFrame frame;
    private final List<Shape> shapes = new ArrayList<>();

    private Cropping(PlotFrame frame) {
        this.frame = frame;
    }

    static List<Shape> of(Series series, PlotFrame frame, int colour) {
        Cropping cropping = new Cropping(frame);
        SeriesShapes.of(cropping.near(series), frame, colour).forEach(cropping::add);
        return cropping.shapes;
    }

    /** Leaves out what is far away, so that the rest is not thinned. Bars stay, since their count gives their width. */
    private Series near(Series series) {
        if (series.style() == Series.Style.BARS) {
            return series;
        }
        int count = 0;
        int[] kept = new int[series.size()];
        for (int i = 0; i < kept.length; i++) {
            if (isNear(series, i)) {
                kept[count++] = i;
            }
        }
        double[][] columns = new double[3][count];
        for (int i = 0; i < count; i++) {
            columns[0][i] = series.x(kept[i]);
            columns[1][i] = series.y(kept[i]);
            columns[2][i] = series.error(kept[i]);
        }
        return Series.of(series.name(), series.style(), columns[0], columns[1]).withErrors(columns[2]);
    }

    /** Two points of a line beyond the same edge are joined outside the frame, so those between them can go. */
    private boolean isNear(Series series, int index) {
        if (series.style() == Series.Style.LINE) {
            return index == 0 || index == series.size() - 1 || !staysOutside(series, index);
        }
        return side(series.x(index)) == 0 && isWithin(frame.up().fraction(series.y(index)));
    }

    private boolean staysOutside(Series series, int index) {
        return Math.abs(side(series.x(index - 1)) + side(series.x(index)) + side(series.x(index + 1))) == 3;
    }

    private int side(double x) {
        return x < frame.across().low() ? -1 : x > frame.across().high() ? 1 : 0;
    }

    static boolean isWithin(double fraction) {
        return fraction >= 0 && fraction <= 1;
    }

    private void add(Shape shape) {
        if (shape instanceof Shape.Line line) {
            cut(new Point(line.x1(), line.y1()), new Point(line.x2(), line.y2()))
                    .ifPresent(ends ->
                            shapes.add(Pen.line(ends[0].x(), ends[0].y(), ends[1].x(), ends[1].y(), line.colour())));
        } else if (shape instanceof Shape.Polyline line) {
            addPieces(line);
        } else if (shape instanceof Shape.Rectangle box) {
            double top = Math.max(box.y(), frame.top());
            double height = Math.min(box.y() + box.height(), frame.bottom()) - top;
            if (height > 0 && box.width() > 0) {
                shapes.add(new Shape.Rectangle(box.x(), top, box.width(), height, box.colour()));
            }
        } else if (shape instanceof Shape.Dot dot) {
            Point centre = new Point(dot.x(), dot.y());
            cut(centre, centre).ifPresent(ends -> shapes.add(dot));
        }
    }

    private void addPieces(Shape.Polyline line) {
        List<List<Point>> pieces = new ArrayList<>();
        for (int i = 1; i < line.points().size(); i++) {
            cut(line.points().get(i - 1), line.points().get(i)).ifPresent(ends -> {
                List<Point> last = pieces.isEmpty() ? List.of() : pieces.get(pieces.size() - 1);
                if (!last.isEmpty() && last.get(last.size() - 1).equals(ends[0])) {
                    last.add(ends[1]);
                } else {
                    pieces.add(new ArrayList<>(List.of(ends)));
                }
            });
        }
        pieces.forEach(piece -> shapes.add(new Shape.Polyline(List.copyOf(piece), line.colour(), line.width())));
    }

    /** The ends of the part of a stroke that is inside the frame (Liang and Barsky). */
    private Optional<Point[]> cut(Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double[] towards = {-dx, dx, -dy, dy};
        double[] room = {
            from.x() - frame.left(), frame.right() - from.x(), from.y() - frame.top(), frame.bottom() - from.y()
        };
        double enter = 0;
        double leave = 1;
        for (int edge = 0; edge < room.length; edge++) {
            if (towards[edge] < 0) {
                enter = Math.max(enter, room[edge] / towards[edge]);
            } else if (towards[edge] > 0) {
                leave = Math.min(leave, room[edge] / towards[edge]);
            } else if (room[edge] < 0) {
                return Optional.empty();
            }
        }
        Point start = new Point(from.x() + enter * dx, from.y() + enter * dy);
        Point end = leave == 1 ? to : new Point(from.x() + leave * dx, from.y() + leave * dy);
        return enter <= leave ? Optional.of(new Point[] {start, end}) : Optional.empty();
    }
}
