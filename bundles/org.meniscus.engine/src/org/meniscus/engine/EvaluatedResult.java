package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.report.StatementRule;
import org.meniscus.engine.internal.run.MonteCarloViews;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A result as the engine gives it, or as a record gives it back. */
public record EvaluatedResult(
        String name,
        String label,
        OptionalInt row,
        boolean isIntermediate,
        Unit unit,
        Budget budget,
        Coverage coverage,
        double coverageFactor,
        OptionalDouble capability,
        Optional<MonteCarloFigures> monteCarlo,
        Optional<Conformity> conformity,
        Measurand measurand,
        StatedBasis basis)
        implements Result {

    public EvaluatedResult with(Optional<MonteCarloFigures> figures, Optional<Conformity> verdict) {
        return new EvaluatedResult(
                name,
                label,
                row,
                isIntermediate,
                unit,
                budget,
                coverage,
                coverageFactor,
                capability,
                figures,
                verdict,
                measurand,
                basis);
    }

    public EvaluatedResult withMeasurand(Measurand what) {
        return new EvaluatedResult(
                name,
                label,
                row,
                isIntermediate,
                unit,
                budget,
                coverage,
                coverageFactor,
                capability,
                monteCarlo,
                conformity,
                what,
                basis);
    }

    public EvaluatedResult withCapability(OptionalDouble least) {
        return new EvaluatedResult(
                name,
                label,
                row,
                isIntermediate,
                unit,
                budget,
                coverage,
                coverageFactor,
                least,
                monteCarlo,
                conformity,
                measurand,
                basis);
    }

    @Override
    public StatementRule statementRule() {
        return basis.rule();
    }

    @Override
    public double standardUncertainty() {
        return basis.standardUncertainty();
    }

    @Override
    public List<Statement> summary() {
        double u = budget.standardUncertainty();
        Unit spread = unit.fitting(u > 0 ? u : standardUncertainty());
        List<Statement> lines = new ArrayList<>();
        lines.add(new Statement(
                MESSAGES.get("combined-uncertainty"), Message.plain(spread.append(Rounded.digits(u, 3, spread)))));
        if (statementRule().basis() == StatementRule.Basis.SECOND_ORDER) {
            lines.add(new Statement(
                    MESSAGES.get("second-order-uncertainty"),
                    Message.plain(spread.append(Rounded.digits(standardUncertainty(), 3, spread)))));
        }
        lines.add(new Statement(
                MESSAGES.get("effective-dof"), Message.plain(Rounded.degreesOfFreedom(budget.degreesOfFreedom()))));
        lines.add(new Statement(
                MESSAGES.get("coverage-factor"),
                MESSAGES.get("k-for-coverage", String.format(Locale.ROOT, "%.2f", coverageFactor), coverage)));
        if (isRaisedToCapability()) {
            lines.add(new Statement(
                    MESSAGES.get("calculated-expanded-uncertainty"), Message.plain(text(calculatedUncertainty()))));
            lines.add(new Statement(
                    MESSAGES.get("expanded-uncertainty"), MESSAGES.get("as-capability", text(expandedUncertainty()))));
        } else {
            lines.add(new Statement(
                    MESSAGES.get("expanded-uncertainty"),
                    Message.plain(spread.append(Rounded.digits(expandedUncertainty(), 2, spread)))));
        }
        monteCarlo.ifPresent(figures -> lines.addAll(MonteCarloViews.summary(this, figures)));
        return lines;
    }

    /** What a report says about an uncertainty that was raised to the capability. */
    public Statement capabilityStatement() {
        return new Statement(
                Message.plain(heading()),
                MESSAGES.get("raised-to-capability", text(expandedUncertainty()), text(calculatedUncertainty())));
    }

    private String text(double expanded) {
        Unit spread = unit.fitting(expanded);
        return spread.append(Rounded.digits(expanded, 2, spread));
    }
}
