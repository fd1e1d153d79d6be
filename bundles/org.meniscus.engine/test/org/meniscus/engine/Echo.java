package org.meniscus.engine;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;

/** Gives each input back as a result of the same name, to show how the engine read it. */
@Plugin("echo")
final class Echo implements Calculator {
    static final Parameter PRESSURE =
            Parameter.quantity("air-pressure", "Air pressure", "hPa").positive().withDefault("101325 Pa");
    static final Parameter HUMIDITY =
            Parameter.quantity("humidity", "Humidity", "%").withLimits(0, 100).optional();
    static final Parameter GRADIENT =
            Parameter.quantity("gradient", "Gradient", "ΔK").optional();
    static final Parameter STEP =
            Parameter.quantity("step", "Step", "mg").exact().optional();
    static final Parameter EQUATION =
            Parameter.choice("equation", "Equation", "cipm-2007", "oiml-r111").optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("Echo", "Tests", "Each input is a result.")
                .inputs(PRESSURE, HUMIDITY, GRADIENT, STEP, EQUATION)
                .otherInputs()
                .build();
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        for (String name : inputs.otherNames()) {
            if (!name.matches("[uU] .*")) {
                outputs.result(Parameter.anyQuantity(name, name), inputs.other(name));
            }
        }
        for (Parameter parameter : new Parameter[] {PRESSURE, HUMIDITY, GRADIENT}) {
            if (inputs.has(parameter)) {
                outputs.result(parameter, inputs.quantity(parameter));
            }
        }
        if (inputs.has(EQUATION)) {
            outputs.state("Equation", inputs.text(EQUATION));
        }
        if (inputs.quantity(PRESSURE).value() < 60_000) {
            outputs.warn("The pressure is low.");
        }
    }
}
