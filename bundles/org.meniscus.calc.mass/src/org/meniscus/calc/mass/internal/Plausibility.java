package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.A1;
import static org.meniscus.calc.mass.internal.MassParameters.NOMINAL_MASS;

import java.util.Arrays;
import java.util.List;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;

/** Warns of input that gives a result, but probably not the one that was meant. */
final class Plausibility {
    // Masses this close may share a nominal value: class M allows 1.6 % at 100 mg, and 0.2 mg at 1 mg.
    private static final double NEAR_FRACTION = 0.05;
    private static final double NEAR_KILOGRAMS = 0.5e-6;

    private Plausibility() {}

    static void review(Inputs inputs, Readings readings, List<TestWeight> weights, Outputs outputs) {
        Input reference = ReferenceDensity.certified(inputs);
        String mass = Rounded.exact(reference.value(), reference.unit());
        double near = Math.max(NEAR_FRACTION * reference.value(), NEAR_KILOGRAMS);
        // A tared comparator reads near zero.
        Arrays.stream(readings.values(A1))
                .filter(value -> Math.abs(value) > near && Math.abs(value - reference.value()) > near)
                .findFirst()
                .ifPresent(value -> outputs.warn(
                        MESSAGES.get("reference-reading-far", Rounded.exact(value, readings.unit(A1)), mass)));
        for (TestWeight weight : weights) {
            if (Math.abs(weight.meanDifference()) > near) {
                outputs.warn(MESSAGES.get("difference-too-large", weight.name()));
            }
        }
        if (inputs.has(NOMINAL_MASS) && Math.abs(inputs.quantity(NOMINAL_MASS).value() - reference.value()) > near) {
            outputs.warn(MESSAGES.get("nominal-far", mass));
        }
    }
}
