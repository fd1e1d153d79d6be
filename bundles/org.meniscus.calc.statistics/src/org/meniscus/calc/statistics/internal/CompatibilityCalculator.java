package org.meniscus.calc.statistics.internal;

import static org.meniscus.calc.statistics.internal.StatisticsMessages.MESSAGES;

import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** Whether two results for one measurand agree within their uncertainty. */
@Component
@Plugin("compatibility")
public final class CompatibilityCalculator implements Calculator {
    private static final Parameter A =
            Parameter.anyQuantity("a", "First result").measured();
    private static final Parameter B =
            Parameter.anyQuantity("b", "Second result").measured().meaning(Meaning.like("a"));
    private static final Parameter DIFFERENCE =
            Parameter.anyQuantity("difference", "Difference a − b").ofKind(QuantityKinds.DIFFERENCE);
    private static final Parameter EN =
            Parameter.quantity("En", "En", "1").intermediate().plausible(-1e4, 1e4);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Compatibility of two results",
                    "General",
                    "En is the difference over its expanded uncertainty at k = 2, allowing for correlation. The "
                            + "results are compatible if |En| is at most 1.")
            .sources("JCGM 100:2008, Guide to the expression of uncertainty in measurement, 5.2")
            .inputs(A, B)
            .results(DIFFERENCE, EN)
            .examples(Example.of("two-laboratories", "Two calibrations of one weight (simulated)"))
            .build();

    /** Variances that cancel leave rounding errors of about the root of a double's precision. */
    private static final double CANCELLED = 1e-7;

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Input a = inputs.quantity(A);
        Input b = inputs.quantity(B);
        if (!Kinds.match(a.unit(), b.unit())) {
            throw inputs.problem(
                    B,
                    a.unit().equals(Unit.ONE) ? MESSAGES.get("unlike-a-number") : MESSAGES.get("unlike-a", a.unit()));
        }
        Quantity difference = a.minus(b);
        double u = difference.standardUncertainty();
        if (u <= CANCELLED * a.standardUncertainty()) {
            throw inputs.problem(
                    A,
                    a.standardUncertainty() == 0
                            ? MESSAGES.get("en-undefined-exact")
                            : MESSAGES.get("en-undefined-correlated"));
        }
        Result stated = outputs.result(DIFFERENCE.withUnit(a.unit().difference()), difference);
        Unit unit = stated.unit();
        double expanded = stated.uncertaintyAtKTwo();
        double en = stated.value() / expanded;
        outputs.result(EN, Quantity.constant(en));
        double correlation = a.budget().correlation(b.budget());
        if (correlation != 0) {
            outputs.state(MESSAGES.get("correlation"), StatisticText.number(correlation));
        }
        boolean passed = stated.isWithin(expanded);
        outputs.check(
                MESSAGES.get("compatibility"),
                passed,
                passed
                        ? MESSAGES.get("compatible", StatisticText.number(en), StatisticText.spread(expanded, unit))
                        : MESSAGES.get("incompatible", StatisticText.number(en), StatisticText.spread(expanded, unit)));
    }
}
