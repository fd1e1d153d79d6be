package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.report.StatementRule;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Turns what Monte Carlo gave for a result into figures, words and a histogram. */
public final class MonteCarloViews {
    /** An interval whose two sides differ by more than this share of its width is called skew. */
    private static final double SKEW = 0.1;

    private MonteCarloViews() {}

    static MonteCarloFigures figures(MonteCarlo.Outcome outcome) {
        return new MonteCarloFigures(
                outcome.trials(),
                outcome.seed(),
                outcome.trialsOutsideDomain(),
                outcome.mean(),
                outcome.standardUncertainty(),
                outcome.shortest(),
                outcome.symmetric(),
                outcome.validates(),
                outcome.tolerance());
    }

    public static List<Statement> summary(Result result, MonteCarloFigures figures) {
        Unit unit = result.unit();
        Unit spread = unit.fitting(figures.standardUncertainty());
        Message trials = figures.outsideDomain() == 0
                ? MESSAGES.get("trials-and-seed", figures.trials(), figures.seed())
                : MESSAGES.get("trials-outside-domain", figures.trials(), figures.outsideDomain(), figures.seed());
        return List.of(
                new Statement(MESSAGES.get("monte-carlo-trials"), trials),
                new Statement(MESSAGES.get("monte-carlo-mean"), Message.plain(figures.meanText(unit))),
                new Statement(
                        MESSAGES.get("monte-carlo-uncertainty"),
                        Message.plain(spread.append(Rounded.digits(figures.standardUncertainty(), 3, spread)))),
                new Statement(
                        MESSAGES.get("shortest-interval", result.coverage()),
                        Message.plain(figures.text(figures.shortest(), unit))),
                new Statement(
                        MESSAGES.get("symmetric-interval", result.coverage()),
                        Message.plain(figures.text(figures.symmetric(), unit))),
                new Statement(
                        MESSAGES.get("first-order"),
                        figures.validates()
                                ? MESSAGES.get("first-order-validated", Rounded.exact(figures.tolerance(), spread))
                                : MESSAGES.get(
                                        "first-order-not-validated", Rounded.exact(figures.tolerance(), spread))));
    }

    static List<Message> warnings(Result result, MonteCarlo.Outcome outcome) {
        List<Message> warnings = new ArrayList<>(outcome.notices());
        if (result.isIntermediate()) {
            return warnings;
        }
        String shortest = figures(outcome).text(outcome.shortest(), result.unit());
        if (result.statementRule().basis() == StatementRule.Basis.MONTE_CARLO) {
            double above = outcome.symmetric().high() - result.value();
            double below = result.value() - outcome.symmetric().low();
            if (above + below > 0 && Math.abs(above - below) > SKEW * (above + below)) {
                warnings.add(MESSAGES.get("skew-interval", result.coverage(), shortest));
            }
        } else if (!outcome.validates() && !agreesToSecondOrder(result, outcome)) {
            warnings.add(MESSAGES.get("monte-carlo-disagrees", result.coverage(), shortest));
        }
        return warnings;
    }

    /** The trials' own validation is of first order, which such a result does not state. */
    private static boolean agreesToSecondOrder(Result result, MonteCarlo.Outcome outcome) {
        double expanded = result.calculatedUncertainty();
        return result.statementRule().basis() == StatementRule.Basis.SECOND_ORDER
                && Math.abs(result.value() - expanded - outcome.symmetric().low()) <= outcome.tolerance()
                && Math.abs(result.value() + expanded - outcome.symmetric().high()) <= outcome.tolerance();
    }

    public static String histogramTitle(Result result) {
        return "Monte Carlo: " + result.heading();
    }

    /** Empty for a result that does not vary. */
    static Optional<Plot> histogram(Result result, MonteCarlo.Outcome outcome) {
        MonteCarlo.Histogram bins = outcome.histogram();
        Unit unit = result.unit();
        double low = unit.fromSi(bins.low());
        double width = (unit.fromSi(bins.high()) - low) / bins.counts().size();
        if (!(width > 0)) {
            return Optional.empty();
        }
        double[] centres = new double[bins.counts().size()];
        double[] shares = new double[centres.length];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = low + (i + 0.5) * width;
            shares[i] = 100.0 * bins.counts().get(i) / outcome.trials();
        }
        String axis = result.label() + (unit.equals(Unit.ONE) ? "" : " / " + unit.symbol());
        return Optional.of(Plot.of(histogramTitle(result), axis, "Share of the trials / %")
                .with(Series.of("Trials", Series.Style.BARS, centres, shares))
                .withMarker("shortest interval", unit.fromSi(outcome.shortest().low()))
                .withMarker("shortest interval", unit.fromSi(outcome.shortest().high()))
                .withMarker("y − U", unit.fromSi(result.value() - result.expandedUncertainty()))
                .withMarker("y + U", unit.fromSi(result.value() + result.expandedUncertainty())));
    }
}
