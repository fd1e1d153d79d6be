package org.meniscus.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Turns what Monte Carlo gave for a result into figures, words and a histogram. */
public final class MonteCarloViews {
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
        String outside = figures.outsideDomain() == 0 ? "" : ", " + figures.outsideDomain() + " outside the domain";
        return List.of(
                new Statement("Monte Carlo trials", figures.trials() + outside + ", seed " + figures.seed()),
                new Statement("Monte Carlo mean", figures.meanText(unit)),
                new Statement(
                        "Monte Carlo standard uncertainty",
                        spread.append(Rounded.digits(figures.standardUncertainty(), 3, spread))),
                new Statement("Shortest " + result.coverage() + " interval", figures.text(figures.shortest(), unit)),
                new Statement("Symmetric " + result.coverage() + " interval", figures.text(figures.symmetric(), unit)),
                new Statement(
                        "First order (JCGM 101, clause 8)",
                        (figures.validates() ? "validated" : "not validated") + ", with a tolerance of "
                                + Rounded.exact(figures.tolerance(), spread)));
    }

    static List<String> warnings(Result result, MonteCarlo.Outcome outcome) {
        List<String> warnings = new ArrayList<>(outcome.notes());
        if (!outcome.validates() && !result.isIntermediate()) {
            warnings.add("Monte Carlo does not validate the first-order interval (JCGM 101, clause 8). "
                    + "Its shortest " + result.coverage() + " interval is "
                    + figures(outcome).text(outcome.shortest(), result.unit()) + ".");
        }
        return warnings;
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
        return Optional.of(Plot.of("Monte Carlo: " + result.heading(), axis, "Share of the trials / %")
                .with(Series.of("Trials", Series.Style.BARS, centres, shares))
                .withMarker("shortest interval", unit.fromSi(outcome.shortest().low()))
                .withMarker("shortest interval", unit.fromSi(outcome.shortest().high()))
                .withMarker("y − U", unit.fromSi(result.value() - result.expandedUncertainty()))
                .withMarker("y + U", unit.fromSi(result.value() + result.expandedUncertainty())));
    }
}
