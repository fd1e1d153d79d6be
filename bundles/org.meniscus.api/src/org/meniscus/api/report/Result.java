package org.meniscus.api.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.meniscus.api.Measurand;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.osgi.annotation.versioning.ProviderType;

/** A measurement result. Numbers are unrounded and in SI units. Implemented by the platform only. */
@ProviderType
public interface Result {
    /** In the label of a row's result, what follows this names the sample or the point that the row stands for. */
    String BEFORE_GROUP = " – ";

    /** The name in job files and JSON. The results of a table's rows share it. */
    String name();

    /** The name on certificates. */
    String label();

    /** The row of the table that it belongs to, counted from one. */
    OptionalInt row();

    /** Whether it is a step on the way, whose budget a report may leave out. */
    boolean isIntermediate();

    /** What it is, and the conditions at which it holds. */
    default Measurand measurand() {
        return Measurand.UNSTATED;
    }

    /** The unit to show it in. */
    Unit unit();

    /** By the law of propagation, also where Monte Carlo was run. */
    Budget budget();

    Coverage coverage();

    /** k, as the {@link #statementRule} gives it; by default for that probability and the effective degrees of freedom. */
    double coverageFactor();

    /** Present if the job asked for Monte Carlo. */
    Optional<MonteCarloFigures> monteCarlo();

    /** Present if the job gave limits for it. The verdict in words is among the calculation's checks. */
    Optional<Conformity> conformity();

    /** What a report prints under the budget: the combined uncertainty, the degrees of freedom, k and what Monte Carlo gave. */
    List<Statement> summary();

    default double value() {
        return budget().value();
    }

    /** How its expanded uncertainty was arrived at. */
    default StatementRule statementRule() {
        return StatementRule.DEFAULT;
    }

    /** The standard uncertainty by the rule's way of propagating, without regard to the lab's capability. */
    default double standardUncertainty() {
        return budget().standardUncertainty();
    }

    /** The least expanded uncertainty that the lab may state for this value, if it has declared one. */
    OptionalDouble capability();

    /**
     * The expanded uncertainty to state, and to base a verdict on: the calculated one, but never less than the lab's declared
     * capability. It is rounded only where the rule rounds up.
     */
    default double expandedUncertainty() {
        double expanded = Math.max(calculatedUncertainty(), capability().orElse(0));
        return statementRule().roundsUp() ? Rounded.up(expanded, unit()) : expanded;
    }

    /** The stated uncertainty for k = 2, whatever the job's coverage. It is what En and goals for u are reckoned with. */
    default double uncertaintyAtKTwo() {
        if (coverageFactor() == 2) {
            return expandedUncertainty();
        }
        double widening = Math.max(1, coverage().factor(Double.POSITIVE_INFINITY) / 2);
        return Math.max(2 * standardUncertainty(), capability().orElse(0) / widening);
    }

    /** Whether the value lies within ± {@code limit}, in SI units. Binary rounding does not decide it. */
    default boolean isWithin(double limit) {
        return Math.abs(value()) <= limit + budget().roundingError();
    }

    /** The expanded uncertainty that the calculation gives, k·u. */
    default double calculatedUncertainty() {
        return coverageFactor() * standardUncertainty();
    }

    /** Whether the stated uncertainty is the lab's capability. One of the calculation's findings then says so. */
    default boolean isRaisedToCapability() {
        return !Conformity.isAtMost(capability().orElse(0), calculatedUncertainty());
    }

    /** The value with its expanded uncertainty. A statistic without a budget, such as En, has six digits. */
    default Rounded rounded() {
        if (isIntermediate() && budget().lines().isEmpty()) {
            return Rounded.figure(value(), unit());
        }
        return Rounded.of(value(), expandedUncertainty(), unit());
    }

    /** The label, with the row if there is one. */
    default String heading() {
        return row().isPresent() ? label() + ", row " + row().getAsInt() : label();
    }
}
