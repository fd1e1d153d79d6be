package org.meniscus.calc.air.internal;

import org.meniscus.api.Condition;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.equations.AirDensity;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** The density of moist air. */
@Component
@Plugin("air-density")
public final class AirDensityCalculator implements Calculator {
    private static final String CIPM = "cipm-2007";

    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Air temperature", "°C")
            .measured()
            .plausible(-40, 60);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Air pressure", "hPa")
            .positive()
            .withHelp("Absolute, in the room: not reduced to sea level.")
            .measured()
            .plausible(300, 1500);
    private static final Parameter HUMIDITY = Parameter.quantity("humidity", "Relative humidity", "%")
            .withLimits(0, 100)
            .measured();
    private static final Parameter CO2 = Parameter.quantity("co2", "Mole fraction of carbon dioxide", "ppm")
            .withLimits(0, 10_000)
            .withDefault("400 ppm")
            .withHelp("Used by cipm-2007 only.")
            .measured()
            .withDefaultSpread(100)
            .plausible(200, 5000);
    private static final Parameter EQUATION =
            Parameter.choice("equation", "Equation", CIPM, "oiml-r111").withDefault(CIPM);
    private static final Parameter DENSITY = Parameter.quantity("density", "Air density", "kg/m3")
            .positive()
            .plausible(0.3, 2)
            .meaning(Meaning.of(QuantityKinds.AIR_DENSITY)
                    .atInputs(Condition.TEMPERATURE, Condition.PRESSURE, "humidity"));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Density of moist air",
                    "Mass",
                    "The density is calculated from the air's temperature, pressure and humidity."
                            + " Its uncertainty includes that of the equation.")
            .sources(
                    "Picard, Davis, Gläser and Fujii, Metrologia 45 (2008) 149 (CIPM-2007)",
                    "OIML R 111-1:2004, annex E")
            .ranges(
                    "cipm-2007: 15 °C to 27 °C, 600 hPa to 1100 hPa",
                    "oiml-r111: 10 °C to 30 °C, 900 hPa to 1100 hPa, humidity up to 80 %")
            .inputs(TEMPERATURE, PRESSURE, HUMIDITY, CO2, EQUATION)
            .results(DENSITY)
            .examples(Example.of("weighing-room-air", "Air density during four weighings", "conditions.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity temperature = inputs.quantity(TEMPERATURE);
        Quantity pressure = inputs.quantity(PRESSURE);
        Quantity humidity = inputs.quantity(HUMIDITY);
        outputs.result(
                DENSITY,
                inputs.text(EQUATION).equals(CIPM)
                        ? AirDensity.cipm2007(temperature, pressure, humidity, inputs.quantity(CO2), outputs.warnings())
                        : AirDensity.oimlR111(temperature, pressure, humidity, outputs.warnings()));
    }
}
