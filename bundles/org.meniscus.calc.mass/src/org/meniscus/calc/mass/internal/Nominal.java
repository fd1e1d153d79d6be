package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.CLASS;
import static org.meniscus.calc.mass.internal.MassParameters.DEVIATION;
import static org.meniscus.calc.mass.internal.MassParameters.MILLIGRAM;
import static org.meniscus.calc.mass.internal.MassParameters.NOMINAL_MASS;
import static org.meniscus.calc.mass.internal.MassParameters.REFERENCE_MASS;

import java.util.Optional;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The test weights' nominal mass, and the limit on their deviation from it if they are to meet a class. */
record Nominal(double mass, Optional<Limit> limit) {
    record Limit(String accuracyClass, double maximumError) {}

    private static final Unit KILOGRAM = Unit.of("kg");

    /** Empty if it is neither given nor evident from the reference, and no class needs it. */
    static Optional<Nominal> of(Inputs inputs, Outputs outputs) {
        if (inputs.has(NOMINAL_MASS)) {
            Input given = inputs.quantity(NOMINAL_MASS);
            MaximumErrors row = MaximumErrors.nearest(given.value());
            if (inputs.has(CLASS) && Math.abs(given.value() / row.nominal() - 1) > 1e-12) {
                throw inputs.problem(
                        NOMINAL_MASS,
                        MESSAGES.get("not-a-nominal-mass", Rounded.exact(given.value(), given.unit()), row));
            }
            return Optional.of(new Nominal(given.value(), limit(inputs, row)));
        }
        double reference = inputs.converted(REFERENCE_MASS).value();
        MaximumErrors row = MaximumErrors.nearest(reference);
        if (row.admits(reference)) {
            outputs.state(MESSAGES.get("nominal-mass"), MESSAGES.get("nominal-of-reference", row));
            return Optional.of(new Nominal(row.nominal(), limit(inputs, row)));
        }
        if (inputs.has(CLASS)) {
            throw inputs.problem(CLASS, MESSAGES.get("reference-not-nominal", row));
        }
        outputs.state(MESSAGES.get("nominal-mass"), MESSAGES.get("nominal-unknown"));
        return Optional.empty();
    }

    /** Gives the deviation, and the verdict on the class. */
    void judge(TestWeight weight, Quantity conventionalMass, Outputs outputs) {
        Budget deviation = outputs.result(
                        weight.own(DEVIATION), conventionalMass.minus(Quantity.constant(mass, KILOGRAM)))
                .budget();
        limit.ifPresent(each -> check(
                weight.own(MESSAGES.get("class", each.accuracyClass())), deviation, each.maximumError(), outputs));
    }

    private static Optional<Limit> limit(Inputs inputs, MaximumErrors row) {
        if (!inputs.has(CLASS)) {
            return Optional.empty();
        }
        String name = inputs.text(CLASS);
        double error = row.of(name)
                .orElseThrow(() -> inputs.problem(
                        CLASS, MESSAGES.get("not-in-class", name, row, String.join(", ", row.classes()))));
        return Optional.of(new Limit(name, error));
    }

    /** The requirement is on U at 95.45 %, so the verdict does not follow the coverage that the job reports at. */
    private static void check(Message name, Budget budget, double maximumError, Outputs outputs) {
        double expanded = Coverage.DEFAULT.factor(budget.degreesOfFreedom()) * budget.standardUncertainty();
        double deviation = Math.abs(budget.value());
        outputs.check(
                name,
                expanded <= maximumError / 3 && deviation <= maximumError - expanded,
                MESSAGES.get(
                        "class-limits",
                        Rounded.exact(maximumError, MILLIGRAM),
                        compare(Message.plain("U (95.45 %)"), expanded, Message.plain("MPE/3"), maximumError / 3),
                        compare(
                                MESSAGES.get("absolute-deviation"),
                                deviation,
                                MESSAGES.get("reduced-limit"),
                                maximumError - expanded)));
    }

    /** Prints as many digits as it takes to show a failure. */
    private static Message compare(Message name, double value, Message limitName, double limit) {
        int digits = 3;
        while (digits < 9 && value > limit && text(value, digits).equals(text(limit, digits))) {
            digits++;
        }
        String shown = text(value, digits);
        return value <= limit
                ? MESSAGES.get("within-limit", name, shown, limitName, text(limit, digits))
                : MESSAGES.get("beyond-limit", name, shown, limitName, text(limit, digits));
    }

    private static String text(double mass, int digits) {
        return MILLIGRAM.append(Rounded.digits(mass, digits, MILLIGRAM));
    }
}
