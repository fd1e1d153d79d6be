package org.meniscus.calc.ph.internal.buffer;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.List;
import java.util.function.Supplier;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;

/** Turns a balance's indications into masses, and back. */
final class BuoyancyCorrection {
    private static final String INDICATIONS = "indications";

    static final Parameter WEIGHTS = Parameter.choice("weights", "The weights are", INDICATIONS, "masses")
            .withDefault(INDICATIONS)
            .withHelp(
                    "Indications are corrected for air buoyancy, which needs the densities. Masses are corrected already.");
    static final Parameter AIR = Parameter.quantity("air-density", "Density of the air", "kg/m3")
            .withLimits(0.5, 1.5)
            .optional()
            .measured()
            .ofKind(QuantityKinds.AIR_DENSITY);
    static final Parameter STANDARDS =
            density("weights-density", "Density of the balance's weights").withDefault("8000 kg/m3");
    static final Parameter UNCERTAINTY = Parameter.quantity(
                    "indication-uncertainty", "Standard uncertainty of one indication", "mg")
            .positive()
            .exact()
            .optional()
            .withHelp("Each weight is the difference of two independent indications, and so gets √2 times this.");

    private final Inputs inputs;
    private final Outputs outputs;

    BuoyancyCorrection(Inputs inputs, Outputs outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
    }

    static Parameter density(String name, String label) {
        return Parameter.quantity(name, label, "kg/m3").withLimits(500, 25_000).optional();
    }

    /** @param density is asked for only if the weight is an indication */
    Quantity mass(Input weight, String of, Supplier<Quantity> density) {
        List<Term> more = inputs.has(UNCERTAINTY)
                ? List.of(
                        Term.normal(Math.sqrt(2) * inputs.quantity(UNCERTAINTY).value())
                                .named("two indications"))
                : List.of();
        Input named = PhParameters.renamed(weight, "weight of " + of, more);
        if (named.standardUncertainty() == 0 && !inputs.isDeclaredExact(UNCERTAINTY)) {
            outputs.warn(MESSAGES.get("exact-weight"));
        }
        return named.times(buoyancy(density));
    }

    Quantity weight(Quantity mass, Supplier<Quantity> density) {
        return mass.dividedBy(buoyancy(density));
    }

    private Quantity buoyancy(Supplier<Quantity> density) {
        if (!inputs.text(WEIGHTS).equals(INDICATIONS)) {
            return Quantity.constant(1);
        }
        Quantity air = inputs.quantity(AIR);
        return air.dividedBy(inputs.quantity(STANDARDS))
                .polynomial(1, -1)
                .dividedBy(air.dividedBy(density.get()).polynomial(1, -1));
    }
}
