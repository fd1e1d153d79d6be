package org.meniscus.engine.internal.run;

import java.util.Optional;
import java.util.stream.Collectors;
import org.meniscus.api.report.Check;
import org.meniscus.engine.EvaluatedResult;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.SecondOrder;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** What the platform adds to any calculator's result: whether first order holds, Monte Carlo, and conformity. */
final class Assessment {
    /** The second-order terms cost several budgets, so a long table is sampled beyond this row. */
    private static final int ROWS_ALWAYS_CHECKED = 1000;

    private static final int THEN_EVERY = 100;
    private static final int ROWS_WITH_HISTOGRAM = 10;

    private final JobSettings settings;
    private final CollectedOutputs collected;
    private final EvaluatedResult result;
    private final int row;

    Assessment(JobSettings settings, CollectedOutputs collected, EvaluatedResult result) {
        this.settings = settings;
        this.collected = collected;
        this.result = result;
        row = result.row().orElse(0);
    }

    EvaluatedResult complete(Quantity model, Optional<MonteCarlo.Outcome> outcome) {
        boolean validated = outcome.filter(MonteCarlo.Outcome::validates).isPresent();
        boolean sampled = row <= ROWS_ALWAYS_CHECKED || row % THEN_EVERY == 0;
        boolean doubtful = !result.isIntermediate() && sampled && warnIfNonLinear(model, outcome.isPresent());
        outcome.ifPresent(this::report);
        if (result.isRaisedToCapability()) {
            collected.findings.add(result.capabilityStatement());
        }
        Optional<Conformity> conformity = settings.toleranceOf(result.name()).map(this::decide);
        if (conformity.isPresent() && !validated && (doubtful || outcome.isPresent())) {
            warn("The guard band and the probability of conformity rest on the first-order uncertainty.");
        }
        return result.with(outcome.map(MonteCarloViews::figures), conformity);
    }

    private boolean warnIfNonLinear(Quantity model, boolean simulated) {
        SecondOrder terms = SecondOrder.of(model);
        if (terms.isSignificant()) {
            String inputs = terms.inputs().stream().limit(5).map(Input::name).collect(Collectors.joining(", "));
            warn("First-order propagation is not to be trusted here, because it neglects large second-order terms in "
                    + inputs + size(terms) + (simulated ? "." : ". Check the result with Monte Carlo."));
        }
        return terms.isSignificant();
    }

    /** Left out for rows, so that they can share one warning. */
    private String size(SecondOrder terms) {
        if (row > 0 || !Double.isFinite(terms.standardUncertainty())) {
            return "";
        }
        Unit unit = result.unit().fitting(terms.standardUncertainty());
        return ": with them u is " + unit.append(Rounded.digits(terms.standardUncertainty(), 3, unit)) + ", not "
                + unit.append(Rounded.digits(result.budget().standardUncertainty(), 3, unit));
    }

    private void report(MonteCarlo.Outcome outcome) {
        MonteCarloViews.warnings(result, outcome).forEach(this::warn);
        if (!result.isIntermediate() && row <= ROWS_WITH_HISTOGRAM) {
            MonteCarloViews.histogram(result, outcome).ifPresent(collected.plots::add);
        }
    }

    private Conformity decide(Tolerance tolerance) {
        Conformity conformity = tolerance.assess(result);
        Check check = tolerance.check(result, conformity);
        collected.checks.add(row == 0 ? check : check.ofRow(row));
        return conformity;
    }

    private void warn(String message) {
        collected.warnings.add(result.row(), Message.plain(message).at(result.label()));
    }
}
