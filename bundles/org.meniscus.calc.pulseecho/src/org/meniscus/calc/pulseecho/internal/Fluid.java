package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Methane;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** How the speed of sound in the sample changes with its temperature and pressure, and what it should be. */
final class Fluid {
    static final String PLOT = "Deviation from the equation against pressure";
    static final Parameter DEVIATION = Parameter.quantity("deviation", "Deviation from the equation", "%")
            .intermediate()
            .plausible(-20, 20);

    private static final String UNKNOWN = "other";
    private static final Parameter FLUID = Parameter.choice("fluid", "Fluid", UNKNOWN, "methane", "water")
            .withDefault(UNKNOWN)
            .withHelp("Its equation of state gives the two coefficients, and a speed to compare with.");

    static final Parameter BY_TEMPERATURE = Parameter.quantity(
                    "temperature-coefficient", "∂w/∂T of the fluid", "m/(s K)")
            .optional()
            .measured()
            .plausible(-100, 100);
    private static final Parameter BY_PRESSURE = Parameter.quantity(
                    "pressure-coefficient", "∂w/∂p of the fluid", "m/(s MPa)")
            .optional()
            .measured()
            .plausible(-500, 500);
    static final Parameter[] INPUTS = {FLUID, BY_TEMPERATURE, BY_PRESSURE};

    private final Inputs inputs;
    private final Outputs outputs;
    private final Input temperature;
    private final Input pressure;
    private final Optional<Quantity> equation;

    Fluid(Inputs inputs, Outputs outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        temperature = inputs.quantity(SoundCell.TEMPERATURE);
        pressure = inputs.quantity(SoundCell.PRESSURE);
        equation = switch (inputs.text(FLUID)) {
            case "methane" ->
                Optional.of(Methane.SETZMANN_WAGNER.soundSpeed(temperature, pressure, outputs.warnings()));
            case "water" -> Optional.of(Water.iapws95SoundSpeed(temperature, pressure, outputs.warnings()));
            default -> Optional.empty();
        };
    }

    Quantity byTemperature() {
        return slope(BY_TEMPERATURE, temperature).orElseGet(() -> inputs.quantity(BY_TEMPERATURE));
    }

    /**
     * The speed at the temperature and pressure as they are stated, from that at their true values. The estimate stays
     * as it is, and the budget gains the two terms.
     */
    Quantity atStatedConditions(Quantity speed) {
        return speed.minus(offset(BY_TEMPERATURE, temperature)).minus(offset(BY_PRESSURE, pressure));
    }

    /** A slipped cycle, a multiple or a wrong path shows as a speed that this fluid cannot have. */
    void compare(Quantity speed) {
        if (equation.isEmpty()) {
            return;
        }
        Result deviation =
                outputs.result(DEVIATION, speed.dividedBy(equation.get()).minus(1));
        outputs.point(
                PLOT,
                "Deviation from the equation",
                SoundCell.PRESSURE,
                pressure.value(),
                DEVIATION.label(),
                deviation);
        if (Math.abs(deviation.value()) > 0.005) {
            outputs.warn(MESSAGES.get("far-from-pure-fluid", inputs.text(FLUID)));
        }
    }

    private Quantity offset(Parameter coefficient, Input condition) {
        Optional<Quantity> slope = slope(coefficient, condition);
        if (slope.isEmpty() && condition.standardUncertainty() > 0) {
            outputs.warn(MESSAGES.get("fluid-effect-missing", condition.name(), coefficient.name()));
        }
        return slope.map(known -> known.times(condition.minus(
                        Quantity.constant(condition.value(), condition.unit().coherent()))))
                .orElse(Quantity.constant(0, Unit.of("m/s")));
    }

    private Optional<Quantity> slope(Parameter coefficient, Input condition) {
        if (inputs.has(coefficient)) {
            return Optional.of(inputs.quantity(coefficient));
        }
        return equation.stream()
                .flatMap(speed -> speed.budget().lines().stream())
                .filter(line -> line.input().equals(condition))
                .map(line -> Quantity.constant(
                        line.sensitivity(), coefficient.unit().orElseThrow().coherent()))
                .findFirst();
    }
}
