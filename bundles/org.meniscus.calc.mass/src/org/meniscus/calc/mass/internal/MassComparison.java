package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.AIR_DENSITY;
import static org.meniscus.calc.mass.internal.MassParameters.BUOYANCY_CORRECTION;
import static org.meniscus.calc.mass.internal.MassParameters.COMPARATOR_CORRECTION;
import static org.meniscus.calc.mass.internal.MassParameters.CONVENTIONAL_MASS;
import static org.meniscus.calc.mass.internal.MassParameters.DEVIATION;
import static org.meniscus.calc.mass.internal.MassParameters.DIFFERENCE;
import static org.meniscus.calc.mass.internal.MassParameters.MASS;
import static org.meniscus.calc.mass.internal.MassParameters.READINGS;
import static org.meniscus.calc.mass.internal.MassParameters.RESOLUTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The calibration of weights by substitution against a reference weight of the same nominal mass. */
@Component
@Plugin("mass-comparison")
public final class MassComparison implements Calculator {
    private static final Declaration DECLARATION = Declaration.builder(
                    "Calibration of a weight",
                    "Mass",
                    "The weight is compared with a reference weight by substitution, in cycles that cancel linear"
                            + " drift, and corrected for air buoyancy. Its conventional mass is that of a weight of"
                            + " density 8000 kg/m³ which it balances at 20 °C in air of density 1.2 kg/m³.")
            .sources(
                    "OIML R 111-1:2004, Table 1 and annexes C and E",
                    "Picard, Davis, Gläser and Fujii, Metrologia 45 (2008) 149 (CIPM-2007)")
            .ranges(
                    "Weights of the same nominal mass; the class check covers 1 mg to 5000 kg",
                    "Air by cipm-2007: 15 °C to 27 °C, 600 hPa to 1100 hPa",
                    "Air by oiml-r111: 10 °C to 30 °C, 900 hPa to 1100 hPa, humidity up to 80 %")
            .inputs(MassParameters.inputs())
            .tables(READINGS)
            .results(CONVENTIONAL_MASS, MASS, DIFFERENCE, DEVIATION, BUOYANCY_CORRECTION, AIR_DENSITY)
            .plots(Worksheet.PLOT)
            .procedures(Example.procedure("abba-weighing", "An ABBA weighing, with the air of each cycle"))
            .examples(
                    Example.of("weight-200g", "A 200 g brass weight, from ten ABBA cycles", "readings.csv"),
                    Example.of(
                            "three-weights-1kg",
                            "Three 1 kg weights in one series, with the air of each cycle (simulated)",
                            "readings.csv"))
            .correction(
                    MESSAGES.get("corrected-density"),
                    job -> job.isLinked(MassParameters.REFERENCE_MASS)
                            && job.isUncertain(MassParameters.REFERENCE_DENSITY)
                            && job.restsOnRecord())
            .correction(MESSAGES.get("corrected-class"), job -> job.has(MassParameters.CLASS))
            .build();

    private record Calibrated(TestWeight weight, Quantity difference, Quantity conventionalMass) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings readings = inputs.table(READINGS);
        Cycle cycle = Cycle.of(inputs, readings, outputs);
        ComparisonAir air = ComparisonAir.of(inputs, readings, outputs);
        Input referenceDensity = ReferenceDensity.of(inputs);
        Quantity reference = ReferenceDensity.conventionalMass(inputs, referenceDensity);
        List<TestWeight> weights = TestWeight.all(inputs, readings, cycle, air, reference, referenceDensity);
        List<Term> repeatability = Repeatability.terms(inputs, readings, weights, outputs);
        Optional<Nominal> nominal = Nominal.of(inputs, cycle.kind(), outputs);
        Plausibility.review(inputs, readings, weights, outputs);

        List<Calibrated> results = new ArrayList<>();
        List<List<Term>> rounding = rounding(inputs.quantity(RESOLUTION).value(), weights.size());
        for (TestWeight weight : weights) {
            Quantity difference = difference(weight, repeatability.get(results.size()), rounding.get(results.size()));
            Quantity mass = reference.plus(weight.buoyancyCorrection()).plus(difference);
            if (inputs.has(COMPARATOR_CORRECTION)) {
                mass = mass.plus(inputs.quantity(COMPARATOR_CORRECTION));
            }
            if (mass.value() <= 0) {
                throw readings.problem(MESSAGES.get("mass-not-positive"));
            }
            ReferenceDensity.review(inputs, air, mass, outputs);
            results.add(new Calibrated(weight, difference, mass));
        }
        report(results, ReferenceDensity.certified(inputs).unit(), nominal, outputs);
        outputs.result(AIR_DENSITY, air.meanDensity());
        Worksheet.show(readings, weights, air, inputs.quantity(RESOLUTION).value(), outputs);
    }

    /** Rounding the indications of A and of B gives d/√6 together. Where there are several B, they share that of A. */
    private static List<List<Term>> rounding(double resolution, int weights) {
        if (weights == 1) {
            return List.of(List.of(Term.triangular(resolution)));
        }
        Term shared = Term.rectangular(resolution / 2).named("reference");
        List<List<Term>> terms = new ArrayList<>();
        for (int i = 0; i < weights; i++) {
            terms.add(List.of(shared, Term.rectangular(resolution / 2).named("test weight")));
        }
        return terms;
    }

    private static Quantity difference(TestWeight weight, Term repeatability, List<Term> rounding) {
        Unit unit = MassParameters.MILLIGRAM;
        return Input.ofSi(weight.own(DIFFERENCE).name(), weight.meanDifference(), unit, List.of(repeatability))
                .plus(Input.ofSi(weight.own(RESOLUTION).name(), 0, unit, rounding));
    }

    private static void report(List<Calibrated> results, Unit unit, Optional<Nominal> nominal, Outputs outputs) {
        for (Calibrated each : results) {
            Nominal.chooseCapability(nominal, each.conventionalMass(), outputs, CONVENTIONAL_MASS);
            outputs.result(each.weight().own(CONVENTIONAL_MASS).withUnit(unit), each.conventionalMass());
        }
        for (Calibrated each : results) {
            Parameter mass = each.weight().own(MASS).withUnit(unit);
            Quantity inVacuum =
                    Buoyancy.mass(each.conventionalMass(), each.weight().density());
            Nominal.chooseCapability(nominal, inVacuum, outputs, MASS, CONVENTIONAL_MASS);
            outputs.result(mass, inVacuum);
        }
        results.forEach(each -> outputs.result(each.weight().own(DIFFERENCE), each.difference()));
        nominal.ifPresent(
                value -> results.forEach(each -> value.judge(each.weight(), each.conventionalMass(), outputs)));
        results.forEach(each -> outputs.result(
                each.weight().own(BUOYANCY_CORRECTION), each.weight().buoyancyCorrection()));
    }
}
