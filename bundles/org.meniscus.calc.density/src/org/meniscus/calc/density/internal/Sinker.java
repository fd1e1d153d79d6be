package org.meniscus.calc.density.internal;

import static org.meniscus.calc.density.internal.DensityMessages.MESSAGES;

import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.uncertainty.Quantity;

/**
 * The body that is weighed in the liquid.
 *
 * @param volume at 20 °C
 */
record Sinker(Quantity mass, Quantity volume) {
    static final Parameter MASS = Parameter.quantity("sinker-mass", "True mass of the sinker", "g")
            .positive()
            .optional()
            .withHelp("With sinker-volume. The other form takes sinker-density and a weighing in air instead.")
            .measured()
            .plausible(0.1, 50_000)
            .meaning(Meaning.of(QuantityKinds.MASS).converting(Conversion.toMassByVolume("sinker-volume")));
    static final Parameter VOLUME = Parameter.quantity("sinker-volume", "Volume of the sinker at 20 °C", "cm3")
            .positive()
            .optional()
            .measured()
            .plausible(0.05, 10_000)
            .meaning(Meaning.of(QuantityKinds.VOLUME)
                    .at(ConditionRule.fixed(Condition.TEMPERATURE, "20 °C").referredBy("sinker-expansion", -1)));
    static final Parameter DENSITY = Parameter.quantity("sinker-density", "Density of the sinker at 20 °C", "kg/m3")
            .withLimits(500, 25_000)
            .optional()
            .measured()
            .meaning(Meaning.of(QuantityKinds.DENSITY)
                    .at(ConditionRule.fixed(Condition.TEMPERATURE, "20 °C").referredBy("sinker-expansion", 1)));
    static final Parameter DRY_WEIGHTS = Parameter.quantity(
                    "dry-weights-mass", "True mass of the weights, sinker in air", "g")
            .withLimits(0, Double.POSITIVE_INFINITY)
            .optional()
            .measured()
            .plausible(0, 50_000)
            .meaning(Meaning.of(QuantityKinds.MASS).converting(Conversion.toMass("weights-density")));
    static final Parameter DRY_DIFFERENCE = Parameter.quantity(
                    "dry-difference", "Indicated difference, sinker in air", "g")
            .optional()
            .withHelp("The sinker in air minus the weights.")
            .measured()
            .plausible(-10_000, 10_000);
    static final Parameter DRY_AIR = Parameter.quantity("dry-air-density", "Air density, sinker in air", "kg/m3")
            .withLimits(0, 5)
            .optional()
            .withHelp("Otherwise it is taken for the same as at the weighing in the liquid.")
            .measured()
            .plausible(0.5, 1.5)
            .ofKind(QuantityKinds.AIR_DENSITY);
    static final Parameter WEIGHTS_DENSITY = Parameter.quantity("weights-density", "Density of the weights", "kg/m3")
            .withLimits(2000, 25_000)
            .measured()
            .sharedWith("weights-mass", "test-density")
            .sharedWith("dry-weights-mass", "test-density");

    /** What a balance is adjusted to indicate. */
    private static final Quantity CONVENTIONAL_DENSITY = Quantity.constant(8000, Liquid.UNIT);

    /** @param air its density at the weighing in the liquid */
    static Sinker of(Inputs inputs, Quantity air) {
        if (!inputs.has(DENSITY)) {
            return new Sinker(inputs.converted(MASS), inputs.converted(VOLUME));
        }
        if (inputs.has(MASS) || inputs.has(VOLUME)) {
            throw inputs.problem(DENSITY, MESSAGES.get("sinker-given-twice"));
        }
        Quantity density = inputs.converted(DENSITY);
        Quantity dryAir = inputs.has(DRY_AIR) ? inputs.quantity(DRY_AIR) : air;
        Quantity apparent =
                apparentMass(inputs, inputs.converted(DRY_WEIGHTS), inputs.quantity(DRY_DIFFERENCE), dryAir);
        if (apparent.value() <= 0) {
            throw inputs.problem(DRY_DIFFERENCE, MESSAGES.get("sinker-weightless"));
        }
        Quantity volume = apparent.dividedBy(density.minus(dryAir));
        return new Sinker(volume.times(density), volume);
    }

    /** The load on the balance, over g, from a comparison with weights that stand in air. */
    static Quantity apparentMass(Inputs inputs, Quantity weights, Quantity difference, Quantity air) {
        return WeighingAir.apparent(weights, inputs.quantity(WEIGHTS_DENSITY), air)
                .plus(WeighingAir.apparent(difference, CONVENTIONAL_DENSITY, air));
    }
}
