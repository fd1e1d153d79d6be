package org.meniscus.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meniscus.api.report.BudgetRow;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** Words and rounds the rows of a budget. */
public final class BudgetRows {
    private record Row(List<String> cells, boolean isTerm, double share) implements BudgetRow {}

    /** One more than a result has, so that an assessor who adds up the lines gets its digits. */
    private static final int DIGITS = 3;

    private final double variance;
    private final Unit contributionUnit;
    private final List<BudgetRow> rows = new ArrayList<>();

    private BudgetRows(Result result) {
        double u = result.budget().standardUncertainty();
        variance = u * u;
        contributionUnit = result.unit().fitting(u);
    }

    public static List<BudgetRow> of(Result result) {
        BudgetRows table = new BudgetRows(result);
        result.budget().lines().forEach(table::addInput);
        double correlated = result.budget().correlationVariance();
        if (correlated != 0) {
            table.add(false, correlated, "correlations", "", "", "", "", "", "");
        }
        return List.copyOf(table.rows);
    }

    private void addInput(Budget.Line line) {
        Input input = line.input();
        double u = input.standardUncertainty();
        List<Term> terms = input.terms();
        Unit spreadUnit = input.unit().fitting(u);
        boolean ratio = spreadUnit.hasDimensionOf(contributionUnit) && !spreadUnit.hasDimensionOf(Unit.ONE);
        Unit sensitivityUnit = ratio ? Unit.ONE : contributionUnit.per(spreadUnit);
        String evaluation = terms.size() == 1 ? evaluation(terms.get(0)) + note(terms.get(0)) : "subtotal";
        add(
                false,
                line.contribution() * line.contribution(),
                input.name(),
                input.unit().append((u == 0 ? input.written() : Rounded.of(input.value(), u, input.unit())).value()),
                u == 0 ? "" : amount(u, spreadUnit),
                terms.isEmpty() ? "exact" : evaluation,
                u == 0 ? "" : Rounded.degreesOfFreedom(input.degreesOfFreedom()),
                amount(line.sensitivity(), sensitivityUnit),
                amount(line.contribution(), contributionUnit));
        if (terms.size() > 1) {
            terms.forEach(term -> addTerm(term, line.sensitivity(), spreadUnit));
        }
    }

    private void addTerm(Term term, double sensitivity, Unit spreadUnit) {
        double contribution = term.standardUncertainty() == 0 ? 0 : Math.abs(sensitivity) * term.standardUncertainty();
        add(
                true,
                contribution * contribution,
                term.name().isEmpty() ? "as stated" : term.name(),
                "",
                amount(term.standardUncertainty(), spreadUnit),
                evaluation(term),
                Rounded.degreesOfFreedom(term.degreesOfFreedom()),
                "",
                amount(contribution, contributionUnit));
    }

    private void add(boolean isTerm, double part, String... cells) {
        double share = variance == 0 ? 0 : part / variance;
        List<String> all = new ArrayList<>(List.of(cells));
        all.add(variance == 0 ? "" : String.format(Locale.ROOT, "%.1f %%", 100 * share));
        rows.add(new Row(List.copyOf(all), isTerm, share));
    }

    private static String evaluation(Term term) {
        return (term.isTypeA() ? "A, " : "B, ") + term.distribution().label();
    }

    private static String note(Term term) {
        return term.name().isEmpty() ? "" : " (" + term.name() + ")";
    }

    private static String amount(double si, Unit unit) {
        return unit.append(Rounded.digits(si, DIGITS, unit));
    }
}
