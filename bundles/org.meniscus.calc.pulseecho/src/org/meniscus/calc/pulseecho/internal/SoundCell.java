package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.equations.Steel316;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** What a job says about the cell, for both its calibration and its use. */
final class SoundCell {
    private static final String STEEL = "aisi-316";

    static final Parameter SHORT = Parameter.quantity("path-short", "Distance to the near reflector", "mm")
            .positive()
            .plausible(1, 2000);
    static final Parameter TEMPERATURE =
            Parameter.quantity("temperature", "Temperature", "K").measured().plausible(1, 1000);
    static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "MPa")
            .positive()
            .withDefault("101325 Pa")
            .measured()
            .withDefaultSpread(0.001)
            .plausible(1e-4, 1000);
    static final Parameter CALIBRATION_TEMPERATURE = Parameter.quantity(
                    "calibration-temperature", "Temperature that the paths hold for", "°C")
            .withDefault("20 °C")
            .plausible(-270, 700);

    private static final Parameter RADIUS = Parameter.quantity("source-radius", "Radius of the source", "mm")
            .positive()
            .optional()
            .withHelp("With the frequency, it corrects for diffraction.")
            .plausible(0.2, 100);
    private static final Parameter MATERIAL =
            Parameter.choice("material", "Material of the cell", STEEL, "other").withDefault(STEEL);
    private static final List<Parameter> EXPANSION = List.of(
            Parameter.quantity("expansion", "Linear expansion at 20 °C", "1/K")
                    .withLimits(-1e-3, 1e-3)
                    .measured()
                    .optional()
                    .withHelp("For another material."),
            Parameter.quantity("expansion-2", "Coefficient of (t − 20 °C)² in L/L20", "1/K2")
                    .plausible(-1e-5, 1e-5)
                    .optional(),
            Parameter.quantity("expansion-3", "Coefficient of (t − 20 °C)³ in L/L20", "1/K3")
                    .plausible(-1e-7, 1e-7)
                    .optional());
    private static final Parameter COMPRESSIBILITY = Parameter.quantity(
                    "compressibility", "Compressibility of the material", "1/Pa")
            .withLimits(0, 1e-8)
            .optional()
            .withHelp("By volume. Another material needs it.")
            .measured();
    private static final Parameter REPEATABILITY = Parameter.quantity("repeatability", "Relative repeatability", "%")
            .withLimits(0, 10)
            .exact()
            .optional()
            .withHelp("A standard uncertainty, from earlier measurements.");

    static final Parameter[] INPUTS = {
        CALIBRATION_TEMPERATURE,
        RADIUS,
        TraceDelay.FREQUENCY,
        REPEATABILITY,
        MATERIAL,
        EXPANSION.get(0),
        EXPANSION.get(1),
        EXPANSION.get(2),
        COMPRESSIBILITY
    };

    private static final Quantity ATMOSPHERE = Quantity.constant(101_325, Unit.of("Pa"));
    private static final Quantity ROOM = Quantity.constant(20, Unit.of("°C"));

    private final Inputs inputs;
    private final Outputs outputs;
    private final boolean steel;

    SoundCell(Inputs inputs, Outputs outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        steel = inputs.text(MATERIAL).equals(STEEL);
        for (Parameter coefficient : EXPANSION) {
            if (steel && inputs.has(coefficient)) {
                throw inputs.problem(coefficient, MESSAGES.get("expansion-built-in"));
            }
        }
    }

    /** A length at this temperature over that at the calibration temperature. */
    Quantity expansion(Quantity temperature) {
        return length(temperature).dividedBy(length(inputs.quantity(CALIBRATION_TEMPERATURE)));
    }

    /** A length at this pressure over that at one atmosphere. */
    Quantity compression(Quantity pressure) {
        Quantity beta =
                steel && !inputs.has(COMPRESSIBILITY) ? Steel316.compressibility() : inputs.quantity(COMPRESSIBILITY);
        return beta.times(pressure.minus(ATMOSPHERE)).polynomial(1, -1 / 3.0);
    }

    Quantity diffraction(Quantity speed, Quantity near, Quantity far) {
        if (!inputs.has(RADIUS)) {
            outputs.warn(MESSAGES.get("no-diffraction"));
            return Quantity.constant(0, Unit.of("s"));
        }
        return Diffraction.delay(inputs.quantity(TraceDelay.FREQUENCY), inputs.quantity(RADIUS), speed, near, far);
    }

    /** With the stated repeatability as an effect of its own, new at each call. */
    Quantity scattered(Quantity value) {
        if (!inputs.has(REPEATABILITY)) {
            return value;
        }
        Term term = Term.normal(inputs.quantity(REPEATABILITY).value());
        return value.times(Input.ofSi("stated repeatability", 0, Unit.of("%"), List.of(term))
                .plus(1));
    }

    private Quantity length(Quantity temperature) {
        if (steel) {
            return Steel316.expansion(temperature, outputs.warnings()).plus(1);
        }
        Quantity length = Quantity.constant(1);
        for (int i = 0; i < EXPANSION.size(); i++) {
            if (i == 0 || inputs.has(EXPANSION.get(i))) {
                length = length.plus(inputs.quantity(EXPANSION.get(i))
                        .times(temperature.minus(ROOM).pow(i + 1)));
            }
        }
        return length;
    }
}
