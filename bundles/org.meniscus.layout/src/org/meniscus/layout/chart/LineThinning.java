package org.meniscus.layout.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meniscus.api.Series;
import org.meniscus.layout.chart.Shape.Point;

/**
 * Thins a line to what can be seen. Of each run of points in one column of the picture it keeps the ends and the
 * extremes, so that no spike is lost. A missing value breaks the line.
 */
final class LineThinning {
    private final Series series;
    private final PlotFrame frame;
    private final List<List<Point>> pieces = new ArrayList<>();

    private LineThinning(Series series, PlotFrame frame) {
        this.series = series;
        this.frame = frame;
    }

    static List<List<Point>> pieces(Series series, PlotFrame frame) {
        LineThinning trace = new LineThinning(series, frame);
        // A line that turns back may change column at every point, so its runs are given a least length.
        int least = trace.turnsBack() ? (int) (series.size() / (4 * frame.width())) : 0;
        int last = -2;
        for (int i = 0; i < series.size(); i++) {
            if (SeriesShapes.isDrawable(series, i)) {
                if (i > last + 1) {
                    trace.pieces.add(new ArrayList<>());
                }
                last = trace.addRun(i, least);
                i = last;
            }
        }
        return trace.pieces;
    }

    /** Returns the index of the run's last point. */
    private int addRun(int first, int least) {
        int last = first;
        int column = column(first);
        int[] kept = {first, first, first, first, first, first};
        for (int i = first + 1; i < series.size(); i++) {
            if (SeriesShapes.isDrawable(series, i)) {
                if (i - first >= least && column(i) != column) {
                    break;
                }
                last = i;
                kept[1] = series.y(i) < series.y(kept[1]) ? i : kept[1];
                kept[2] = series.y(i) > series.y(kept[2]) ? i : kept[2];
                kept[3] = series.x(i) < series.x(kept[3]) ? i : kept[3];
                kept[4] = series.x(i) > series.x(kept[4]) ? i : kept[4];
            }
        }
        kept[5] = last;
        List<Point> piece = pieces.get(pieces.size() - 1);
        Arrays.stream(kept)
                .sorted()
                .distinct()
                .forEach(i -> piece.add(new Point(frame.x(series.x(i)), frame.y(series.y(i)))));
        return last;
    }

    private int column(int index) {
        return (int) frame.x(series.x(index));
    }

    private boolean turnsBack() {
        boolean rises = false;
        boolean falls = false;
        double previous = Double.NaN;
        for (int i = 0; i < series.size(); i++) {
            if (SeriesShapes.isDrawable(series, i)) {
                rises |= series.x(i) > previous;
                falls |= series.x(i) < previous;
                previous = series.x(i);
            }
        }
        return rises && falls;
    }
}
