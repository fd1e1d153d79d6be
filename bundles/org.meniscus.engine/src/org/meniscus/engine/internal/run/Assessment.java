package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.Optional;
import java.util.stream.Collectors;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.StatementRule.Basis;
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
        Basis basis = result.statementRule().basis();
        boolean doubtful = basis == Basis.FIRST_ORDER
                && !result.isIntermediate()
                && sampled
                && warnIfNonLinear(model, outcome.isPresent());
        outcome.ifPresent(this::report);
        if (result.isRaisedToCapability()) {
            collected.findings.add(result.capabilityStatement());
        }
        Optional<Conformity> conformity = settings.toleranceOf(result.name()).map(this::decide);
        if (conformity.isPresent() && !validated && (doubtful || outcome.isPresent())) {
            warn(
                    basis == Basis.FIRST_ORDER
                            ? MESSAGES.get("conformity-first-order")
                            : MESSAGES.get("conformity-not-from-trials"));
        }
        return result.with(outcome.map(MonteCarloViews::figures), conformity);
    }

    private boolean warnIfNonLinear(Quantity model, boolean simulated) {
        SecondOrder terms = SecondOrder.of(model);
        if (terms.isSignificant()) {
            String inputs = terms.inputs().stream().limit(5).map(Input::name).collect(Collectors.joining(", "));
            Message warning = nonLinear(inputs, terms);
            warn(simulated ? warning : MESSAGES.get("check-with-monte-carlo", warning));
        }
        return terms.isSignificant();
    }

    /** The figures are left out for rows, so that they can share one warning. */
    private Message nonLinear(String inputs, SecondOrder terms) {
        if (row > 0 || !Double.isFinite(terms.standardUncertainty())) {
            return MESSAGES.get("non-linear", inputs);
        }
        Unit unit = result.unit().fitting(terms.standardUncertainty());
        return MESSAGES.get(
                "non-linear-by",
                inputs,
                unit.append(Rounded.digits(terms.standardUncertainty(), 3, unit)),
                unit.append(Rounded.digits(result.budget().standardUncertainty(), 3, unit)));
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

    private void warn(Message message) {
        collected.warnings.add(result.row(), message.at(result.label()));
    }
}
