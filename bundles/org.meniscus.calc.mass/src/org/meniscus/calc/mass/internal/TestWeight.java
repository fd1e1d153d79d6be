package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.OWN_DENSITIES;
import static org.meniscus.calc.mass.internal.MassParameters.TEST_DENSITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;

/**
 * One test weight's part in a comparison.
 *
 * @param mark its column's name; empty if it is the only test weight
 * @param position see {@link Cycle#position}
 * @param indicated each cycle's difference from the reference
 * @param corrected the same with that cycle's buoyancy correction, so that changing air does not count as scatter
 */
record TestWeight(
        String mark,
        double position,
        Input density,
        Quantity buoyancyCorrection,
        double[] indicated,
        double[] corrected) {

    static List<TestWeight> all(
            Inputs inputs,
            Readings readings,
            Cycle cycle,
            ComparisonAir air,
            Quantity referenceMass,
            Input referenceDensity) {

        List<TestWeight> weights = new ArrayList<>();
        for (int i = 0; i < cycle.weightCount(); i++) {
            boolean several = cycle.weightCount() > 1;
            boolean own = several && i < OWN_DENSITIES.size() && inputs.has(OWN_DENSITIES.get(i));
            Input density = inputs.quantity(own ? OWN_DENSITIES.get(i) : TEST_DENSITY);
            UnaryOperator<Quantity> correction =
                    in -> Buoyancy.correction(referenceMass, referenceDensity, density, in);
            double[] indicated = cycle.differences(readings, i);
            double[] corrected = indicated.clone();
            for (int row = 0; row < corrected.length; row++) {
                corrected[row] += correction
                        .apply(Quantity.constant(air.densities()[row], Buoyancy.DENSITY))
                        .value();
            }
            weights.add(new TestWeight(
                    several ? cycle.columns().get(i).name() : "",
                    cycle.position(i),
                    density,
                    correction.apply(air.meanDensity()),
                    indicated,
                    corrected));
        }
        return weights;
    }

    double meanDifference() {
        return Arrays.stream(indicated).average().orElseThrow();
    }

    /** The parameter under this weight's name, such as {@code conventional-mass-B1}. */
    Parameter own(Parameter parameter) {
        return mark.isEmpty() ? parameter : parameter.renamed(parameter.name() + "-" + mark, own(parameter.label()));
    }

    String own(String label) {
        return mark.isEmpty() ? label : label + ", " + mark;
    }

    Message own(Message label) {
        return mark.isEmpty() ? label : Message.join(", ", List.of(label, Message.plain(mark)));
    }

    /** For use in a sentence. */
    Message name() {
        return mark.isEmpty() ? MESSAGES.get("the-test-weight") : Message.plain(mark);
    }
}
