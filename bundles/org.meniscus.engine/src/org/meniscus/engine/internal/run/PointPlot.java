package org.meniscus.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Unit;

/** A plot of results with their expanded uncertainties, gathered one point at a time from all the rows of a job. */
final class PointPlot {
    /** For each series. More could not be told apart, and would swell every report. */
    private static final int MOST_POINTS = 500;

    private record Point(double position, Result result) {}

    private final String title;
    private final String plotted;
    private final Parameter axis;
    private final Map<String, List<Point>> series = new LinkedHashMap<>();

    PointPlot(String title, String plotted, Parameter axis) {
        this.plotted = plotted;
        this.title = title;
        this.axis = axis;
    }

    void add(String name, double position, Result result) {
        series.computeIfAbsent(name, key -> new ArrayList<>()).add(new Point(position, result));
    }

    /** Empty if there is only one point. */
    Optional<Plot> plot() {
        if (series.values().stream().mapToInt(List::size).sum() < 2) {
            return Optional.empty();
        }
        int longest = series.values().stream().mapToInt(List::size).max().orElseThrow();
        int stride = (longest + MOST_POINTS - 1) / MOST_POINTS;
        Unit x = axis.unit().orElse(Unit.ONE);
        Unit y = series.values().iterator().next().get(0).result().unit();
        Plot plot = Plot.of(
                stride == 1 ? title : title + " (one point in " + stride + ")",
                label(axis.label(), x),
                label(plotted, y));
        for (Map.Entry<String, List<Point>> each : series.entrySet()) {
            List<Point> shown = IntStream.iterate(0, i -> i < each.getValue().size(), i -> i + stride)
                    .mapToObj(each.getValue()::get)
                    .toList();
            plot = plot.with(Series.of(
                            each.getKey(),
                            Series.Style.POINTS,
                            shown.stream()
                                    .mapToDouble(point -> x.fromSi(point.position()))
                                    .toArray(),
                            shown.stream()
                                    .mapToDouble(
                                            point -> y.fromSi(point.result().value()))
                                    .toArray())
                    .withErrors(shown.stream()
                            .mapToDouble(point ->
                                    y.difference().fromSi(point.result().expandedUncertainty()))
                            .toArray()));
        }
        return Optional.of(plot);
    }

    private static String label(String name, Unit unit) {
        String symbol = unit.symbol();
        return unit.equals(Unit.ONE) ? name : name + " / " + (symbol.contains("/") ? "(" + symbol + ")" : symbol);
    }
}
