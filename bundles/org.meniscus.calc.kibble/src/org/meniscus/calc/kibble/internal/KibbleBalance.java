package org.meniscus.calc.kibble.internal;

import static org.meniscus.calc.kibble.internal.KibbleMessages.MESSAGES;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** A mass from the two phases of a Kibble balance. */
@Component
@Plugin("kibble-balance")
public final class KibbleBalance implements Calculator {
    private static final String PLOT = "Mass against velocity";

    private static final Parameter VOLTAGE = Parameter.quantity("voltage", "Induced voltage", "V")
            .withHelp("In the moving phase.")
            .measured()
            .plausible(-100, 100);
    private static final Parameter VELOCITY = Parameter.quantity("velocity", "Velocity of the coil", "mm/s")
            .withHelp("In the moving phase.")
            .measured()
            .plausible(-1000, 1000);
    private static final Parameter CURRENT = Parameter.quantity("current", "Current", "mA")
            .withHelp("In the weighing phase: with the mass on, minus with the mass off.")
            .measured()
            .plausible(-5000, 5000);
    private static final Parameter GRAVITY = Parameter.quantity("gravity", "Local acceleration of free fall", "m/s2")
            .withLimits(9.7, 9.9)
            .measured();
    private static final Parameter AIR = Parameter.quantity("air-density", "Air density", "kg/m3")
            .withLimits(0, 10)
            .optional()
            .withHelp("With the density, it corrects for buoyancy. Leave both out in vacuum.")
            .measured()
            .plausible(0, 1.5)
            .ofKind(QuantityKinds.AIR_DENSITY);
    private static final Parameter DENSITY = Parameter.quantity("density", "Density of the mass", "kg/m3")
            .withLimits(100, 25_000)
            .optional()
            .measured()
            .ofKind(QuantityKinds.DENSITY);
    private static final Parameter CORRECTION = Parameter.quantity("correction", "Relative correction", "ppm")
            .withLimits(-1e5, 1e5)
            .optional()
            .withHelp("For alignment, and for what the current does to the magnet.")
            .measured();
    private static final Parameter FLUX = Parameter.quantity("flux-integral", "Flux integral Bl", "T m")
            .intermediate()
            .plausible(-5000, 5000);
    private static final Parameter MASS =
            Parameter.quantity("mass", "Mass", "g").plausible(-20_000, 20_000).ofKind(QuantityKinds.MASS);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Mass with a Kibble balance",
                    "Mass",
                    "The coil's flux integral is its induced voltage over its velocity. Times the current that holds the"
                            + " mass, that is the weight: m = U·I/(g·v).")
            .sources("An unsigned training report written at CSIR-NPL, New Delhi (2019), section 5.5")
            .ranges("The flux integral must be the same in both phases")
            .inputs(VOLTAGE, VELOCITY, CURRENT, GRAVITY, AIR, DENSITY, CORRECTION)
            .results(FLUX, MASS)
            .plots(PLOT)
            .examples(Example.of("kibble-100g", "A mass of 100 g at four velocities", "runs.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity velocity = inputs.quantity(VELOCITY);
        if (velocity.value() == 0) {
            throw inputs.problem(VELOCITY, MESSAGES.get("coil-at-rest"));
        }
        Quantity flux = inputs.quantity(VOLTAGE).dividedBy(velocity);
        Quantity mass = flux.times(inputs.quantity(CURRENT)).dividedBy(inputs.quantity(GRAVITY));
        if (mass.value() <= 0) {
            throw inputs.problem(CURRENT, MESSAGES.get("mass-not-positive"));
        }
        if (inputs.has(AIR) || inputs.has(DENSITY)) {
            mass = mass.dividedBy(
                    inputs.quantity(AIR).dividedBy(inputs.quantity(DENSITY)).polynomial(1, -1));
        } else {
            outputs.warn(MESSAGES.get("weighed-in-vacuum"));
        }
        if (inputs.has(CORRECTION)) {
            mass = mass.times(inputs.quantity(CORRECTION).plus(1));
        }
        outputs.result(FLUX, flux);
        outputs.point(PLOT, "Mass", VELOCITY, velocity.value(), MASS.label(), outputs.result(MASS, mass));
    }
}
