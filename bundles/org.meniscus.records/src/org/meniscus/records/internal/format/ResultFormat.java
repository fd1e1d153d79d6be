package org.meniscus.records.internal.format;

import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.StatementRule;
import org.meniscus.engine.EvaluatedResult;
import org.meniscus.engine.StatedBasis;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Unit;

/** A result with what Monte Carlo and the conformity decision gave for it. */
final class ResultFormat {
    private ResultFormat() {}

    static JsonValue write(Result result, BudgetFormat.Writer budgets) {
        JsonValue node = JsonValue.object()
                .put("name", result.name())
                .put("label", result.label())
                .put("intermediate", result.isIntermediate())
                .put("unit", result.unit().toString())
                .put("budget", budgets.write(result.budget()))
                .put("coverage", result.coverage().probability())
                .put("k", result.coverageFactor());
        result.row().ifPresent(row -> node.put("row", row));
        if (!result.statementRule().equals(StatementRule.DEFAULT)) {
            node.put("statement", write(result.statementRule()).put("u", result.standardUncertainty()));
        }
        result.capability().ifPresent(least -> node.put("capability", least));
        result.monteCarlo().ifPresent(figures -> node.put("monteCarlo", write(figures)));
        result.conformity().ifPresent(verdict -> node.put("conformity", write(verdict)));
        return MeasurandFormat.put(node, result.measurand());
    }

    static Result result(JsonValue node, BudgetFormat.Reader budgets) {
        Unit unit = budgets.unit(node);
        Budget budget = budgets.budget(node.get("budget"), unit);
        return new EvaluatedResult(
                node.text("name"),
                node.text("label"),
                node.find("row").stream().mapToInt(row -> (int) row.number()).findFirst(),
                node.flag("intermediate"),
                unit,
                budget,
                new Coverage(node.number("coverage")),
                node.number("k"),
                node.find("capability").stream()
                        .mapToDouble(least -> least.number())
                        .findFirst(),
                node.find("monteCarlo").map(ResultFormat::figures),
                node.find("conformity").map(ResultFormat::conformity),
                MeasurandFormat.get(node, budgets),
                node.find("statement")
                        .map(ResultFormat::basis)
                        .orElseGet(() -> new StatedBasis(StatementRule.DEFAULT, budget.standardUncertainty())));
    }

    private static JsonValue write(MonteCarloFigures figures) {
        return JsonValue.object()
                .put("trials", figures.trials())
                .put("seed", figures.seed())
                .put("outsideDomain", figures.outsideDomain())
                .put("mean", figures.mean())
                .put("u", figures.standardUncertainty())
                .put("low", figures.shortest().low())
                .put("high", figures.shortest().high())
                .put("symmetricLow", figures.symmetric().low())
                .put("symmetricHigh", figures.symmetric().high())
                .put("validates", figures.validates())
                .put("tolerance", figures.tolerance());
    }

    private static MonteCarloFigures figures(JsonValue node) {
        return new MonteCarloFigures(
                node.whole("trials"),
                node.whole("seed"),
                node.whole("outsideDomain"),
                node.number("mean"),
                node.number("u"),
                new MonteCarlo.Interval(node.number("low"), node.number("high")),
                new MonteCarlo.Interval(node.number("symmetricLow"), node.number("symmetricHigh")),
                node.flag("validates"),
                node.number("tolerance"));
    }

    private static JsonValue write(Conformity verdict) {
        return JsonValue.object()
                .put("lower", verdict.lower())
                .put("upper", verdict.upper())
                .put("guardBand", verdict.guardBand())
                .put("accepted", verdict.accepted())
                .put("probability", verdict.probability());
    }

    private static Conformity conformity(JsonValue node) {
        return new Conformity(
                node.number("lower"),
                node.number("upper"),
                node.number("guardBand"),
                node.flag("accepted"),
                node.number("probability"));
    }

    private static JsonValue write(StatementRule rule) {
        JsonValue node = JsonValue.object()
                .put("from", rule.basis().name())
                .put("truncated", rule.truncatesDegrees())
                .put("up", rule.roundsUp());
        rule.fixedFactor().ifPresent(k -> node.put("k", k));
        return node;
    }

    private static StatedBasis basis(JsonValue node) {
        StatementRule rule = new StatementRule(
                StatementRule.Basis.valueOf(node.text("from")),
                node.find("k").stream().mapToDouble(k -> k.number()).findFirst(),
                node.flag("truncated"),
                node.flag("up"));
        return new StatedBasis(rule, node.number("u"));
    }
}
