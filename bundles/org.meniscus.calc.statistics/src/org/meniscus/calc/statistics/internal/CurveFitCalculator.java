package org.meniscus.calc.statistics.internal;

import static org.meniscus.calc.statistics.internal.StatisticsMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.osgi.service.component.annotations.Component;

/** A calibration curve by least squares, read forwards and backwards. */
@Component
@Plugin("curve-fit")
public final class CurveFitCalculator implements Calculator {
    static final Parameter X = Parameter.anyQuantity("x", "x");
    static final Parameter Y = Parameter.anyQuantity("y", "y")
            .withHelp("In °C it is a temperature; give a correction in Δ°C or K. A column 'u y' or 'U y' makes the "
                    + "fit a weighted one.");
    static final TableDeclaration POINTS = TableDeclaration.of("points", "Calibration points", X, Y);

    static final Parameter DEGREE =
            Parameter.integer("degree", "Degree").withDefault("1").withLimits(0, 15);
    static final Parameter ORIGIN = Parameter.anyQuantity("origin", "Origin of x")
            .optional()
            .exact()
            .withHelp("The polynomial is in x − origin. By default it is the zero of x's unit, such as 0 °C.");
    static final Parameter AT = Parameter.anyQuantity("at", "x to predict y at").optional();
    static final Parameter OBSERVED =
            Parameter.anyQuantity("observed", "Observed y to find x for").optional();
    static final Parameter OBSERVATIONS = Parameter.integer("observations", "Readings in the observed y")
            .withDefault("1")
            .withLimits(1, 1e6)
            .withHelp("How many new readings the observed y is the mean of. Only an unweighted fit uses it.");

    static final Parameter PREDICTION = Parameter.anyQuantity("prediction", "Predicted y");
    static final Parameter INVERSE = Parameter.anyQuantity("inverse-prediction", "x for the observed y");
    static final Parameter B0 = Parameter.anyQuantity("b0", "b0").withHelp("The curve's value at the origin.");
    private static final Parameter B1 =
            Parameter.anyQuantity("b1", "b1").withHelp("Its slope there. b2, b3, … follow, up to the degree.");

    private static final Declaration DECLARATION = Declaration.builder(
                    "Calibration curve",
                    "General",
                    "A polynomial fitted by least squares. Its uncertainty comes from the residuals or, in a weighted "
                            + "fit, from the stated uncertainties of the points.")
            .sources(
                    "JCGM 100:2008, Guide to the expression of uncertainty in measurement, H.3",
                    "EURACHEM/CITAC, Quantifying uncertainty in analytical measurement, 3rd edition, A5")
            .ranges("Within the range of the points, whose x has no random error that matters.")
            .tables(POINTS)
            .inputs(DEGREE, ORIGIN, AT, OBSERVED, OBSERVATIONS)
            .results(PREDICTION, INVERSE, B0, B1)
            .plots(FitPlots.FIT, FitPlots.RESIDUALS)
            .examples(Example.of("gum-h3", "Calibration of a thermometer (GUM H.3)", "readings.csv"))
            .correction(MESSAGES.get("corrected-digits"), job -> job.hasLargeOffset(X) || job.hasLargeOffset(Y))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        for (Parameter single : List.of(DEGREE, ORIGIN, AT, OBSERVED, OBSERVATIONS)) {
            if (inputs.table(POINTS).has(single)) {
                throw inputs.problem(single, MESSAGES.get("column-not-input"));
            }
        }
        new Calibration(inputs, outputs).report();
    }
}
