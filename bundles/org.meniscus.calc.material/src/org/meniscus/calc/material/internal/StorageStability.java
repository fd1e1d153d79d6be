package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** How fast a material changes in storage, and what that adds to its uncertainty over a time. */
final class StorageStability {
    static final String PLOT = "Stability";
    static final Unit MONTH = Unit.of("month");

    private static final Coverage TEST_LEVEL = new Coverage(0.95);
    private static final Parameter TIME =
            Parameter.quantity("time", "Time in storage", "month").plausible(0, 1200);

    static final TableDeclaration TABLE = TableDeclaration.of(
                    "stability", "Stability study", TIME, CertifiedProperty.VALUE)
            .withHelp("One row for each result, at least three.")
            .optional();
    static final Parameter STATED = Parameter.anyQuantity("slope", "Rate of change in storage")
            .optional()
            .withHelp("In place of the table stability, with its uncertainty and degrees of freedom.")
            .measured();

    private final CertifiedProperty measurand;
    private final Input slope;
    private final double criticalT;

    /** How long the study lasted, in seconds; unknown for a stated slope. */
    private final OptionalDouble duration;

    private StorageStability(CertifiedProperty measurand, Input slope, OptionalDouble duration) {
        this.measurand = measurand;
        this.slope = slope;
        this.duration = duration;
        criticalT = TEST_LEVEL.factor(slope.degreesOfFreedom());
    }

    static StorageStability of(CertifiedProperty measurand, Inputs inputs, Outputs outputs) {
        if (inputs.has(TABLE) == inputs.has(STATED)) {
            throw inputs.problem(STATED, MESSAGES.get("stability-twice"));
        }
        Unit rate = measurand.unit().difference().per(MONTH);
        if (inputs.has(STATED)) {
            Input slope = inputs.quantity(STATED);
            if (!slope.hasDimensionOf(rate) || slope.standardUncertainty() == 0) {
                throw inputs.problem(STATED, MESSAGES.get("stability-unit", rate));
            }
            return new StorageStability(measurand, slope, OptionalDouble.empty());
        }
        Readings study = inputs.table(TABLE);
        double[] times = study.values(TIME);
        double[] values = measurand.values(study);
        DoubleSummaryStatistics span = Arrays.stream(times).summaryStatistics();
        if (times.length < 3 || span.getMin() == span.getMax()) {
            throw study.problem(MESSAGES.get("too-few-stability-results"));
        }
        Unit unit = study.unit(CertifiedProperty.VALUE);
        PolynomialFit line = PolynomialFit.ordinary("stability", times, MONTH, values, unit, 1);
        Quantity fitted = line.coefficients(Quantity.constant(0, MONTH)).get(1);
        if (line.residualStandardDeviation() <= 8 * Math.ulp(values[0])) {
            outputs.warn(MESSAGES.get("exact-line"));
        }
        double[] ends = MONTH.fromSi(new double[] {span.getMin(), span.getMax()});
        double[] heights = Arrays.stream(ends)
                .map(end -> line.at(Quantity.constant(end, MONTH)).value())
                .toArray();
        outputs.plot(Plot.of(PLOT, Plot.axis(TIME.label(), MONTH), Plot.axis("Measured value", unit))
                .with(Series.of("Results", Series.Style.POINTS, MONTH.fromSi(times), unit.fromSi(values)))
                .with(Series.of("Straight line", Series.Style.LINE, ends, unit.fromSi(heights))));
        Term term = Term.typeA(fitted.standardUncertainty(), line.degreesOfFreedom())
                .named(times.length + " results");
        return new StorageStability(
                measurand,
                Input.ofSi(STATED.name(), fitted.value(), rate, List.of(term)),
                OptionalDouble.of(span.getMax() - span.getMin()));
    }

    Input slope() {
        return slope;
    }

    /** A correction of zero, whose uncertainty is u_stab: eq. 8, or eq. 9 if there is a trend. */
    Quantity correction(Quantity time) {
        Quantity unknown = slope.minus(
                        Quantity.constant(slope.value(), slope.unit().coherent()))
                .times(time);
        if (!hasTrend()) {
            return unknown;
        }
        Term drift =
                Term.rectangular(Math.abs(slope.value()) * time.value() / 2).named("half of that over the shelf life");
        return unknown.plus(measurand.correction("drift", drift));
    }

    /** u_stab over the time that it is for, in SI units. */
    double uncertaintyRate() {
        return Math.hypot(slope.standardUncertainty(), hasTrend() ? slope.value() / Math.sqrt(12) : 0);
    }

    /** Whether a time in seconds is known to reach beyond the study. */
    boolean isBeyondStudy(double time) {
        return time > duration.orElse(time) * (1 + 1e-9);
    }

    void describe(Result certified, double shelfLife, Outputs outputs) {
        outputs.state(
                MESSAGES.get("trend"),
                hasTrend()
                        ? MESSAGES.get(
                                "trend-significant",
                                Rounded.digits(Math.abs(slope.value()) / slope.standardUncertainty(), 3, Unit.ONE),
                                Rounded.digits(criticalT, 3, Unit.ONE),
                                Rounded.degreesOfFreedom(slope.degreesOfFreedom()))
                        : MESSAGES.get(
                                "trend-not-significant",
                                Rounded.digits(Math.abs(slope.value()) / slope.standardUncertainty(), 3, Unit.ONE),
                                Rounded.digits(criticalT, 3, Unit.ONE),
                                Rounded.degreesOfFreedom(slope.degreesOfFreedom())));
        if (isBeyondStudy(shelfLife)) {
            outputs.warn(MESSAGES.get("shelf-life-extrapolated"));
        }
        double drift = Math.abs(slope.value()) * shelfLife;
        if (hasTrend() && !Conformity.isAtMost(drift, certified.expandedUncertainty())) {
            outputs.warn(MESSAGES.get("drift-exceeds-uncertainty", measurand.text(drift)));
        }
    }

    private boolean hasTrend() {
        return Math.abs(slope.value()) > criticalT * slope.standardUncertainty();
    }
}
