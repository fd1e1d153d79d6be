package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;

/** One-way analysis of variance with a random group effect (GUM H.5). Results are in the readings' unit. */
public final class Anova {
    /** The summary of one group. The standard deviation is that of one reading, and is ignored for a group of one. */
    public record Group(int size, double mean, double standardDeviation) {
        public Group {
            if (size < 1 || !Double.isFinite(mean) || !Double.isFinite(standardDeviation) || standardDeviation < 0) {
                throw new InvalidValueException(MESSAGES.get("bad-group"));
            }
        }

        public static Group of(double... readings) {
            if (readings.length == 1) {
                return new Group(1, readings[0], 0);
            }
            Sample sample = Sample.of(readings);
            return new Group(sample.size(), sample.mean(), sample.standardDeviation());
        }
    }

    private final int groups;
    private final double count;
    private final double squaredSizes;
    private final double mean;
    private final double betweenSquares;
    private final double withinSquares;

    private Anova(List<Group> all, double origin) {
        groups = all.size();
        count = all.stream().mapToDouble(Group::size).sum();
        if (groups < 2 || count == groups) {
            throw new InvalidValueException(MESSAGES.get("too-few-groups"));
        }
        squaredSizes = all.stream().mapToDouble(group -> square(group.size())).sum();
        // Means that agree to many digits are compared by their differences, which are exact.
        double first = all.get(0).mean();
        double offset = all.stream()
                        .mapToDouble(group -> group.size() * (group.mean() - first))
                        .sum()
                / count;
        mean = origin + (first + offset);
        betweenSquares = all.stream()
                .mapToDouble(group -> group.size() * square(group.mean() - first - offset))
                .sum();
        withinSquares = all.stream()
                .mapToDouble(group -> (group.size() - 1) * square(group.standardDeviation()))
                .sum();
    }

    /** The groups may differ in size. */
    public static Anova of(List<Group> groups) {
        return new Anova(groups, 0);
    }

    /** From the readings of each group. This keeps the digits that a group's mean loses if they share a large offset. */
    public static Anova ofReadings(List<double[]> groups) {
        double origin =
                groups.stream().flatMapToDouble(Arrays::stream).findFirst().orElse(0);
        return new Anova(
                groups.stream()
                        .map(group -> Group.of(
                                Arrays.stream(group).map(each -> each - origin).toArray()))
                        .toList(),
                origin);
    }

    /** The mean of all the readings. */
    public double mean() {
        return mean;
    }

    public double betweenDegreesOfFreedom() {
        return groups - 1;
    }

    public double withinDegreesOfFreedom() {
        return count - groups;
    }

    public double betweenMeanSquare() {
        return betweenSquares / betweenDegreesOfFreedom();
    }

    public double withinMeanSquare() {
        return withinSquares / withinDegreesOfFreedom();
    }

    /** The ratio of the mean squares. It is not finite if nothing varies within the groups. */
    public double f() {
        return betweenMeanSquare() / withinMeanSquare();
    }

    /** How often a larger F would occur without a group effect. */
    public double pValue() {
        return Beta.regularizedBeta(
                withinSquares / (withinSquares + betweenSquares),
                withinDegreesOfFreedom() / 2,
                betweenDegreesOfFreedom() / 2);
    }

    /** The size of each group; for unequal groups, the n0 that takes its place in the expected mean square. */
    public double effectiveGroupSize() {
        return (count - squaredSizes / count) / betweenDegreesOfFreedom();
    }

    /** The pooled standard deviation of one reading. */
    public double withinStandardDeviation() {
        return Math.sqrt(withinMeanSquare());
    }

    /** The standard deviation of the group effect; zero if F is below one. */
    public double betweenStandardDeviation() {
        return Math.sqrt(Math.max(0, betweenMeanSquare() - withinMeanSquare()) / effectiveGroupSize());
    }

    /** A new term for the uncertainty of the mean, with all the readings taken as one sample. */
    public Term termWithoutGroupEffect() {
        return Term.typeA(Math.sqrt((betweenSquares + withinSquares) / (count - 1) / count), count - 1);
    }

    /**
     * A new term for the uncertainty of the mean, with the degrees of freedom between the groups. For equal groups it
     * is the standard deviation of the mean of their means, but never less than the scatter within them accounts for.
     */
    public Term termWithGroupEffect() {
        double variance =
                square(betweenStandardDeviation()) * squaredSizes / square(count) + withinMeanSquare() / count;
        return Term.typeA(Math.sqrt(variance), betweenDegreesOfFreedom());
    }

    private static double square(double x) {
        return x * x;
    }
}
