package org.meniscus.calc.water.internal;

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
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** The density, speed of sound and vapour pressure of pure water. */
@Component
@Plugin("water-properties")
public final class WaterProperties implements Calculator {
    private static final String IAPWS = "iapws-95";
    private static final String TANAKA = "tanaka";
    private static final String MARCZAK = "marczak";
    private static final String DENSITY_PLOT = "Density against temperature";
    private static final String SPEED_PLOT = "Speed of sound against temperature";

    /** In K. The vapour pressure curve of the liquid starts here. */
    private static final double TRIPLE_POINT = 273.16 - 1e-9;

    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Water temperature", "°C")
            .measured()
            .plausible(-40, 400);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "kPa")
            .positive()
            .withDefault("101325 Pa")
            .measured()
            .withDefaultSpread(1)
            .plausible(0.5, 1e6);
    private static final Parameter EQUATION = Parameter.choice("equation", "Equation", IAPWS, TANAKA, MARCZAK)
            .withDefault(IAPWS)
            .withHelp("tanaka gives only the density, and marczak only the speed of sound.");
    private static final Parameter AIR = Parameter.quantity("air-saturation", "Saturation with air", "%")
            .withLimits(0, 100)
            .optional()
            .withHelp("Corrects the density. Without it the water is free of air.")
            .measured();
    private static final Parameter ISOTOPES = Parameter.choice("isotopes", "Isotopes", "smow", "tap")
            .withDefault("smow")
            .withHelp("For the density: standard mean ocean water, or purified tap water.");
    private static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(300, 1300)
            .meaning(Meaning.of(QuantityKinds.DENSITY).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter SPEED = Parameter.quantity("sound-speed", "Speed of sound", "m/s")
            .positive()
            .plausible(200, 3000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter VAPOUR = Parameter.quantity("vapour-pressure", "Vapour pressure", "Pa")
            .intermediate()
            .positive()
            .plausible(10, 2.3e7);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Properties of pure water",
                    "Water and salinity",
                    "The properties of liquid water are calculated from its temperature and pressure."
                            + " Their uncertainties include that of the equation.")
            .sources(
                    "IAPWS R6-95 (IAPWS-95)",
                    "Tanaka, Girard, Davis, Peuto and Bignell, Metrologia 38 (2001) 301",
                    "Marczak, J. Acoust. Soc. Am. 102 (1997) 2776",
                    "Wagner and Pruss, J. Phys. Chem. Ref. Data 22 (1993) 783")
            .ranges(
                    "iapws-95: the liquid, 0 °C to 350 °C, up to 100 MPa",
                    "tanaka: 0 °C to 40 °C, 50 kPa to 150 kPa",
                    "marczak: 0 °C to 95 °C, at atmospheric pressure")
            .inputs(TEMPERATURE, PRESSURE, EQUATION, AIR, ISOTOPES)
            .results(DENSITY, SPEED, VAPOUR)
            .plots(DENSITY_PLOT, SPEED_PLOT)
            .examples(Example.of("water-table", "Water from 4 °C to 40 °C", "temperatures.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity t = inputs.quantity(TEMPERATURE);
        Quantity p = inputs.quantity(PRESSURE);
        switch (inputs.text(EQUATION)) {
            case TANAKA -> density(inputs, outputs, Water.tanakaDensity(t, p, outputs.warnings()));
            case MARCZAK -> speed(outputs, t, Water.marczakSoundSpeed(t, p, outputs.warnings()));
            default -> {
                density(inputs, outputs, Water.iapws95Density(t, p, outputs.warnings()));
                speed(outputs, t, Water.iapws95SoundSpeed(t, p, outputs.warnings()));
            }
        }
        if (t.value() >= TRIPLE_POINT) {
            outputs.result(VAPOUR, Water.vapourPressure(t, outputs.warnings()));
        }
    }

    private static void density(Inputs inputs, Outputs outputs, Quantity standard) {
        Quantity t = inputs.quantity(TEMPERATURE);
        Quantity density = inputs.text(ISOTOPES).equals("tap") ? Water.tapWaterDensity(standard) : standard;
        if (inputs.has(AIR)) {
            density = density.plus(
                    Water.dissolvedAirCorrection(t, outputs.warnings()).times(inputs.quantity(AIR)));
        }
        outputs.point(
                DENSITY_PLOT, "Density", TEMPERATURE, t.value(), DENSITY.label(), outputs.result(DENSITY, density));
    }

    private static void speed(Outputs outputs, Quantity t, Quantity speed) {
        outputs.point(
                SPEED_PLOT, "Speed of sound", TEMPERATURE, t.value(), SPEED.label(), outputs.result(SPEED, speed));
    }
}
