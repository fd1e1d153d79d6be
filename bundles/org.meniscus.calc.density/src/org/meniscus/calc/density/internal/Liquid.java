package org.meniscus.calc.density.internal;

import static org.meniscus.calc.density.internal.DensityMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/**
 * The densities found in several runs, with the temperature at which their mean holds.
 *
 * @param densities each referred to that temperature, if the liquid's expansion is known
 */
record Liquid(List<Quantity> densities, Quantity temperature) {
    static final Unit UNIT = Unit.of("kg/m3");
    static final Parameter EXPANSION = Parameter.quantity(
                    "liquid-expansion", "Cubic expansion coefficient of the liquid", "1/K")
            .expected()
            .withLimits(-1e-3, 1e-2)
            .withHelp(
                    "Refers every run to one temperature, and so brings the thermometer's effect on the liquid into the budget.")
            .measured()
            .plausible(-1e-4, 3e-3);
    static final Parameter STATED_AT = Parameter.quantity(
                    "density-temperature", "Temperature to state the density at", "°C")
            .optional()
            .exact()
            .withHelp("Needs liquid-expansion. Otherwise it is the mean of the readings.");

    static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(400, 14_000)
            .meaning(Meaning.of(QuantityKinds.DENSITY)
                    .at(ConditionRule.result(Condition.TEMPERATURE, "density-temperature")));
    static final Parameter HOLDS_AT = Parameter.quantity("density-temperature", "Temperature at which it holds", "°C")
            .intermediate()
            .plausible(-100, 200);

    /** In kelvin. Over this much, the curvature of water's density is worth 0.005 kg/m³. */
    private static final double LINEAR_WITHIN = 1;

    static Liquid of(List<Quantity> densities, List<Quantity> temperatures, Inputs inputs, Outputs outputs) {
        Quantity mean = Quantity.mean(temperatures);
        if (!inputs.has(EXPANSION)) {
            if (inputs.has(STATED_AT)) {
                throw inputs.problem(STATED_AT, MESSAGES.get("expansion-missing"));
            }
            return new Liquid(densities, mean);
        }
        // Rounded to a millikelvin, so that the certificate can state it exactly.
        Quantity stated = inputs.has(STATED_AT)
                ? inputs.quantity(STATED_AT)
                : Quantity.constant(
                        Math.rint(mean.value() * 1000) / 1000, mean.unit().coherent());
        List<Quantity> referred = new ArrayList<>();
        for (int run = 0; run < densities.size(); run++) {
            Quantity rise = temperatures.get(run).minus(stated);
            if (Math.abs(rise.value()) > LINEAR_WITHIN) {
                outputs.warn(MESSAGES.get("referred-far"));
            }
            referred.add(densities
                    .get(run)
                    .times(inputs.quantity(EXPANSION).times(rise).plus(1)));
        }
        return new Liquid(referred, stated);
    }
}
