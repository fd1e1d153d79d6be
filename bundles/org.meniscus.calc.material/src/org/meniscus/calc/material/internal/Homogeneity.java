package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.Anova;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** How much the bottles of a batch differ. */
final class Homogeneity {
    static final String PLOT = "Homogeneity";

    private static final String LABEL = "inhomogeneity";
    private static final String OF_MEAN = "of-the-mean";
    private static final String OF_BOTTLE = "of-one-bottle";
    static final Parameter BOTTLE =
            Parameter.text("bottle", "Bottle or other unit").optional();

    static final TableDeclaration TABLE = TableDeclaration.of(
                    "homogeneity", "Homogeneity study", BOTTLE, CertifiedProperty.VALUE)
            .withHelp("One row for each result. Rows of the same bottle are replicates.")
            .optional();
    static final Parameter STATED = Parameter.anyQuantity(LABEL, "Correction for inhomogeneity")
            .optional()
            .withHelp("In place of the table homogeneity: zero, with its uncertainty.")
            .measured();
    static final Parameter RULE = Parameter.choice(
                    "bottle-scatter", "Standard deviation taken without replicates", OF_MEAN, OF_BOTTLE)
            .withDefault(OF_BOTTLE)
            .withHelp(
                    "s, which holds for one bottle; or s/√N, as Capitaine et al. take it, which holds for the batch's mean.");

    private Homogeneity() {}

    /** A correction of zero, whose uncertainty is u_hom. */
    static Quantity correction(CertifiedProperty measurand, Inputs inputs, Outputs outputs) {
        if (inputs.has(TABLE) == inputs.has(STATED)) {
            throw inputs.problem(STATED, MESSAGES.get("homogeneity-twice"));
        }
        if (inputs.has(STATED)) {
            Input stated = inputs.quantity(STATED);
            if (stated.value() != 0 || !stated.hasDimensionOf(measurand.unit())) {
                Unit unit = measurand.unit().difference();
                throw inputs.problem(
                        STATED, MESSAGES.get("homogeneity-not-zero", unit.append("0"), unit.append("0.001")));
            }
            return stated;
        }
        Readings study = inputs.table(TABLE);
        double[] values = measurand.values(study);
        List<double[]> bottles = study.has(BOTTLE)
                ? study.groups(BOTTLE).stream()
                        .map(group -> group.readings().values(CertifiedProperty.VALUE))
                        .toList()
                : Arrays.stream(values).mapToObj(value -> new double[] {value}).toList();
        if (bottles.size() < 2) {
            throw study.problem(MESSAGES.get("too-few-bottles"));
        }
        outputs.plot(plot(bottles, Sample.of(values).mean(), study.unit(CertifiedProperty.VALUE), measurand.name()));
        Term term = bottles.size() < values.length
                ? byAnova(bottles, measurand, outputs)
                : single(values, measurand, inputs, outputs);
        return measurand.correction(LABEL, term);
    }

    private static Term single(double[] values, CertifiedProperty measurand, Inputs inputs, Outputs outputs) {
        Sample sample = Sample.of(values);
        outputs.state(MESSAGES.get("deviation-of-bottles", values.length), measurand.text(sample.standardDeviation()));
        if (inputs.text(RULE).equals(OF_MEAN)) {
            outputs.warn(MESSAGES.get("mean-of-batch"));
            return sample.term().named("s/√N");
        }
        return Term.typeA(sample.standardDeviation(), values.length - 1).named("s");
    }

    /** The larger of the effect that was found and the one that the repeatability could hide. */
    private static Term byAnova(List<double[]> bottles, CertifiedProperty measurand, Outputs outputs) {
        Anova anova = Anova.ofReadings(bottles);
        double between = anova.betweenStandardDeviation();
        double hidden = Math.sqrt(anova.withinMeanSquare() / anova.effectiveGroupSize())
                * Math.pow(2 / anova.withinDegreesOfFreedom(), 0.25);
        outputs.state(
                MESSAGES.get("analysis-of-variance", bottles.size()),
                "F = " + Rounded.digits(anova.f(), 3, Unit.ONE) + ", p = "
                        + Rounded.digits(anova.pValue(), 2, Unit.ONE));
        outputs.state(MESSAGES.get("within-bottle"), measurand.text(anova.withinStandardDeviation()));
        outputs.state(MESSAGES.get("between-bottles"), measurand.text(between));
        outputs.state(MESSAGES.get("hidden-inhomogeneity"), measurand.text(hidden));
        return between >= hidden
                ? Term.typeA(between, anova.betweenDegreesOfFreedom()).named("between bottles")
                : Term.typeA(hidden, anova.withinDegreesOfFreedom()).named("hidden by the repeatability");
    }

    private static Plot plot(List<double[]> bottles, double mean, Unit unit, String name) {
        double[] numbers = IntStream.range(0, bottles.size())
                .flatMap(i -> IntStream.range(0, bottles.get(i).length).map(replicate -> i + 1))
                .asDoubleStream()
                .toArray();
        double[] values = bottles.stream().flatMapToDouble(Arrays::stream).toArray();
        return Plot.of(PLOT, "Bottle, in the order of the table", Plot.axis(name, unit))
                .with(Series.of("Results", Series.Style.POINTS, numbers, unit.fromSi(values)))
                .withLevel("Mean", unit.fromSi(mean));
    }
}
