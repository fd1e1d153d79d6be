package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Unit;

/** The steadiest run of consecutive scans in a log. A scan in which a reading is missing is in no run. */
final class StableWindow {
    static final Parameter POINTS = Parameter.integer("points", "Scans in the stable window")
            .withLimits(5, 1000)
            .withDefault("30");
    static final Parameter LIMIT = Parameter.quantity("stability-limit", "Limit for a cell's standard deviation", "µV")
            .positive()
            .exact()
            .withDefault("20 µV");

    /** In standard uncertainties. */
    private static final double SIGNIFICANT = 3;

    private final int points;
    private final double limit;
    private final List<double[]> cells;

    /** For each first scan, the largest of the cells' standard deviations; NaN if a reading is missing. */
    private final double[] spreads;

    /** @param others the other channels that must be there; NaN stands for a missing reading */
    StableWindow(Inputs inputs, List<double[]> cells, List<double[]> others) {
        this.cells = cells;
        points = inputs.integer(POINTS);
        limit = inputs.quantity(LIMIT).value();
        spreads = IntStream.rangeClosed(0, cells.get(0).length - points)
                .mapToDouble(start -> others.stream().allMatch(channel -> isComplete(channel, start))
                        ? cells.stream()
                                .mapToDouble(cell -> spread(cell, start))
                                .reduce(0, Math::max)
                        : Double.NaN)
                .toArray();
    }

    /** The first scan of every window that is below the limit. */
    IntStream stable() {
        return IntStream.range(0, spreads.length).filter(start -> spreads[start] < limit);
    }

    /** The first scan of the window whose worst cell varies least. */
    int steadiest(Readings log, List<Parameter> names) {
        int best = IntStream.range(0, spreads.length)
                .filter(start -> !Double.isNaN(spreads[start]))
                .reduce((a, b) -> spreads[b] <= spreads[a] ? b : a)
                .orElseThrow(() -> log.problem(MESSAGES.get("no-complete-window", points, log.rowCount())));
        if (spreads[best] >= limit) {
            int worst = IntStream.range(0, cells.size())
                    .filter(cell -> spread(cells.get(cell), best) == spreads[best])
                    .findFirst()
                    .orElseThrow();
            throw log.problem(MESSAGES.get(
                    "never-settles",
                    points,
                    log.number(best),
                    names.get(worst),
                    PhParameters.text(spreads[best], 3, Apparatus.MICROVOLT),
                    Rounded.exact(limit, Apparatus.MICROVOLT)));
        }
        return best;
    }

    int points() {
        return points;
    }

    double largestSpread(int start) {
        return spreads[start];
    }

    /** A straight line's change across the window, if that is significant and more than half the limit. */
    OptionalDouble drift(double[] times, double[] cell, int start) {
        Unit second = Unit.of("s");
        int end = start + points;
        PolynomialFit line = PolynomialFit.ordinary(
                "drift",
                Arrays.copyOfRange(times, start, end),
                second,
                Arrays.copyOfRange(cell, start, end),
                Apparatus.VOLT,
                1);
        Quantity change = line.at(Quantity.constant(times[end - 1], second))
                .minus(line.at(Quantity.constant(times[start], second)));
        return Math.abs(change.value()) > Math.max(limit / 2, SIGNIFICANT * change.standardUncertainty())
                ? OptionalDouble.of(change.value())
                : OptionalDouble.empty();
    }

    double mean(double[] channel, int start) {
        return Arrays.stream(channel, start, start + points).sum() / points;
    }

    double spread(double[] channel, int start) {
        return isComplete(channel, start)
                ? Sample.of(Arrays.copyOfRange(channel, start, start + points)).standardDeviation()
                : Double.NaN;
    }

    private boolean isComplete(double[] channel, int start) {
        return Arrays.stream(channel, start, start + points).noneMatch(Double::isNaN);
    }
}
