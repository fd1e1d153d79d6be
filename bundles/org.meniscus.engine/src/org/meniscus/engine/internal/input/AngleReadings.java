package org.meniscus.engine.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.meniscus.uncertainty.Unit;

/** Repeated readings of an angle that lie on both sides of the end of the circle, such as 359.9° and 0.1°. */
final class AngleReadings {
    private static final double TURN = 2 * Math.PI;
    private static final double ROUNDING = 1e-12;

    private AngleReadings() {}

    /**
     * The readings without the jump, if they then lie within a quarter of a turn. Their mean is in the range that they
     * use: from 0 to 360°, or from −180° to 180° if one is negative.
     *
     * @param values in SI units
     */
    static Optional<double[]> joined(double[] values, Unit unit) {
        DoubleSummaryStatistics given = Arrays.stream(values).summaryStatistics();
        if (unit.anglePower() != 1 || !unit.hasDimensionOf(Unit.ONE) || given.getMax() - given.getMin() <= TURN / 2) {
            return Optional.empty();
        }
        double middle = (given.getMin() + given.getMax()) / 2;
        double[] joined = Arrays.stream(values)
                .map(each -> each < middle ? each + TURN : each)
                .toArray();
        DoubleSummaryStatistics found = Arrays.stream(joined).summaryStatistics();
        if (found.getMax() - found.getMin() > TURN / 4) {
            return Optional.empty();
        }
        double end = given.getMin() < 0 && given.getMax() < 0.75 * TURN ? TURN / 2 + ROUNDING : TURN - ROUNDING;
        return Optional.of(
                found.getAverage() > end
                        ? Arrays.stream(joined).map(each -> each - TURN).toArray()
                        : joined);
    }
}
