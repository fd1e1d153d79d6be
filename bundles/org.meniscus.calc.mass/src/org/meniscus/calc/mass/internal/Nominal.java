package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.CLASS;
import static org.meniscus.calc.mass.internal.MassParameters.DEVIATION;
import static org.meniscus.calc.mass.internal.MassParameters.NOMINAL_MASS;
import static org.meniscus.calc.mass.internal.MassParameters.REFERENCE_MASS;

import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** The test weights' nominal mass, and the limit on their deviation from it if they are to meet a class. */
record Nominal(double mass, Optional<Limit> limit) {
    /** @param scheme the kind of weighing cycle */
    record Limit(String accuracyClass, double maximumError, String scheme) {}

    private static final Unit KILOGRAM = Unit.of("kg");

    /** Empty if it is neither given nor evident from the reference, and no class needs it. */
    static Optional<Nominal> of(Inputs inputs, String scheme, Outputs outputs) {
        if (inputs.has(NOMINAL_MASS)) {
            Input given = inputs.quantity(NOMINAL_MASS);
            MaximumErrors row = MaximumErrors.nearest(given.value());
            if (inputs.has(CLASS) && Math.abs(given.value() / row.nominal() - 1) > 1e-12) {
                throw inputs.problem(
                        NOMINAL_MASS,
                        MESSAGES.get("not-a-nominal-mass", Rounded.exact(given.value(), given.unit()), row));
            }
            return Optional.of(new Nominal(given.value(), limit(inputs, row, scheme)));
        }
        double reference = inputs.converted(REFERENCE_MASS).value();
        MaximumErrors row = MaximumErrors.nearest(reference);
        if (row.admits(reference)) {
            outputs.state(MESSAGES.get("nominal-mass"), MESSAGES.get("nominal-of-reference", row));
            return Optional.of(new Nominal(row.nominal(), limit(inputs, row, scheme)));
        }
        if (inputs.has(CLASS)) {
            throw inputs.problem(CLASS, MESSAGES.get("reference-not-nominal", row));
        }
        outputs.state(MESSAGES.get("nominal-mass"), MESSAGES.get("nominal-unknown"));
        return Optional.empty();
    }

    /** Has the lab's capability for the next result chosen by the nominal mass, also where a series renames that result. */
    static void chooseCapability(Optional<Nominal> nominal, Quantity value, Outputs outputs, Parameter... declared) {
        nominal.ifPresent(known -> outputs.nominal(value, known.mass()));
        outputs.capabilityAs(value, declared);
    }

    /** Gives the deviation, and the verdict on the class. */
    void judge(TestWeight weight, Quantity conventionalMass, Outputs outputs) {
        Quantity difference = conventionalMass.minus(Quantity.constant(mass, KILOGRAM));
        chooseCapability(Optional.of(this), difference, outputs, DEVIATION);
        Result deviation = outputs.result(weight.own(DEVIATION), difference);
        limit.ifPresent(each -> new ClassVerdict(mass, each, weight).give(deviation, outputs));
    }

    private static Optional<Limit> limit(Inputs inputs, MaximumErrors row, String scheme) {
        if (!inputs.has(CLASS)) {
            return Optional.empty();
        }
        String name = inputs.text(CLASS);
        double error = row.of(name)
                .orElseThrow(() -> inputs.problem(
                        CLASS, MESSAGES.get("not-in-class", name, row, String.join(", ", row.classes()))));
        return Optional.of(new Limit(name, error, scheme));
    }
}
