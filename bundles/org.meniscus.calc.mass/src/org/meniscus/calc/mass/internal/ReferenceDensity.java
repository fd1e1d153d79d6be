package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.CALIBRATION_AIR;
import static org.meniscus.calc.mass.internal.MassParameters.MILLIGRAM;
import static org.meniscus.calc.mass.internal.MassParameters.REFERENCE_DENSITY;
import static org.meniscus.calc.mass.internal.MassParameters.REFERENCE_MASS;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;

/** The reference's density, correlated with its mass as its own calibration made them. */
final class ReferenceDensity {
    /** A certificate's rounded uncertainty may fall this far below the part that the density has in it. */
    private static final double ROUNDING = 1.05;

    /** In kg/m³: the air at 2400 m, as far from conventional air as a laboratory is likely to be. */
    private static final double THIN_AIR = 0.9;

    private ReferenceDensity() {}

    static Input of(Inputs inputs) {
        Input mass = certified(inputs);
        Input density = inputs.quantity(REFERENCE_DENSITY);
        if (!inputs.has(CALIBRATION_AIR) || areRelated(mass, density)) {
            return density;
        }
        double u = mass.standardUncertainty();
        double part = part(inputs, density, inputs.quantity(CALIBRATION_AIR).value());
        if (Math.abs(part) > ROUNDING * u) {
            throw inputs.problem(
                    CALIBRATION_AIR, MESSAGES.get("density-exceeds-certificate", milligrams(part), milligrams(u)));
        }
        return part == 0 ? density : correlated(density, mass, part);
    }

    /** The reference's mass as the job gives it, which may be its true mass. */
    static Input certified(Inputs inputs) {
        return inputs.converted(REFERENCE_MASS).budget().lines().stream()
                .map(Budget.Line::input)
                .filter(input -> input.name().equals(REFERENCE_MASS.name()))
                .findFirst()
                .orElseThrow();
    }

    /** A true mass is converted with this density, so that the conversion and the buoyancy share its effects. */
    static Quantity conventionalMass(Inputs inputs, Input density) {
        return isTrueMass(inputs)
                ? MassParameters.TO_CONVENTIONAL.formula().apply(certified(inputs), List.of(density))
                : certified(inputs);
    }

    private static boolean isTrueMass(Inputs inputs) {
        return !(inputs.converted(REFERENCE_MASS) instanceof Input);
    }

    /** Warns if the covariance that is left out could be a third of a result's variance. */
    static void review(Inputs inputs, ComparisonAir air, Quantity result, Outputs outputs) {
        Input mass = certified(inputs);
        Input density = inputs.quantity(REFERENCE_DENSITY);
        if (inputs.has(CALIBRATION_AIR) || areRelated(mass, density)) {
            return;
        }
        double here = Math.abs(part(inputs, density, air.meanDensity().value()));
        double there = Math.min(mass.standardUncertainty(), Math.abs(part(inputs, density, THIN_AIR)));
        if (2 * here * there > Math.pow(result.standardUncertainty(), 2) / 3) {
            outputs.warn(MESSAGES.get("calibration-air-unknown", milligrams(here), CALIBRATION_AIR));
        }
    }

    /** Whether a record, or the job's own correlations, have said already how the two are related. */
    private static boolean areRelated(Input mass, Input density) {
        return mass.budget().correlation(density.budget()) != 0;
    }

    /** The signed contribution of the density to a mass that is found in this air. */
    private static double part(Inputs inputs, Input density, double air) {
        // A true mass is corrected for all of the air, and a conventional one for what that has over 1.2 kg/m³.
        double counted = isTrueMass(inputs) ? air + 1.2 : air;
        return Buoyancy.perDensity(certified(inputs).value(), density.value(), counted) * density.standardUncertainty();
    }

    /** Its uncertainty stays as it is, but a part of it becomes the effect that is in the mass. */
    private static Input correlated(Input density, Input mass, double part) {
        // The certificate's term stands first, and drift has nothing to do with the density.
        Term first = mass.terms().get(0);
        Input certified = first.standardUncertainty() >= Math.abs(part) ? mass.withTerms(List.of(first)) : mass;
        double r = Math.max(-1, Math.min(1, part / certified.standardUncertainty()));
        List<Term> terms = new ArrayList<>();
        density.terms().forEach(term -> terms.add(term.times(Math.sqrt(1 - r * r))));
        double scale = r * density.standardUncertainty() / certified.standardUncertainty();
        certified.terms().forEach(term -> terms.add(term.times(scale).named("shared with " + REFERENCE_MASS)));
        return density.withTerms(terms);
    }

    private static String milligrams(double size) {
        return MILLIGRAM.append(Rounded.digits(Math.abs(size), 2, MILLIGRAM));
    }
}
