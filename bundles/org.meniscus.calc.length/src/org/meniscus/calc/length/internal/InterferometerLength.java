package org.meniscus.calc.length.internal;

import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.equations.AirRefractiveIndex;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** A length from the fringes counted by a Michelson interferometer in air. */
@Component
@Plugin("interferometer-length")
public final class InterferometerLength implements Calculator {
    private static final String CIDDOR = "ciddor";
    private static final String PLOT = "Deviation against nominal length";
    private static final Quantity TWENTY = Quantity.constant(20, Unit.of("°C"));

    private static final Parameter FRINGES = Parameter.quantity("fringes", "Fringes counted", "1")
            .withHelp("With the fraction of a fringe.")
            .measured()
            .plausible(-1e9, 1e9);
    private static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength in vacuum", "nm")
            .positive()
            .measured()
            .plausible(150, 11_000);
    private static final Parameter AIR = Parameter.quantity("air-temperature", "Air temperature", "°C")
            .measured()
            .plausible(-40, 100);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Air pressure", "hPa")
            .positive()
            .measured()
            .plausible(100, 1500);
    private static final Parameter HUMIDITY = Parameter.quantity("humidity", "Relative humidity", "%")
            .withLimits(0, 100)
            .measured();
    private static final Parameter CO2 = Parameter.quantity("co2", "Mole fraction of carbon dioxide", "ppm")
            .withLimits(0, 10_000)
            .withDefault("450 ppm")
            .withHelp("Used by ciddor only.")
            .measured()
            .withDefaultSpread(100)
            .plausible(200, 5000);
    private static final Parameter EQUATION =
            Parameter.choice("equation", "Equation for air", CIDDOR, "edlen").withDefault(CIDDOR);
    private static final Parameter CORRECTION = Parameter.quantity("correction", "Correction", "nm")
            .optional()
            .withHelp("Added, for the dead path, alignment and Abbe offset.")
            .measured()
            .plausible(-1e6, 1e6);
    private static final Parameter MATERIAL = Parameter.quantity(
                    "material-temperature", "Temperature of the object", "°C")
            .expected()
            .withHelp("With the expansion, it refers the length to 20 °C.")
            .measured()
            .plausible(-40, 100);
    private static final Parameter EXPANSION = Parameter.quantity("expansion", "Linear expansion of the object", "1/K")
            .withLimits(-1e-3, 1e-3)
            .optional()
            .measured()
            .plausible(-1e-5, 3e-4);
    private static final Parameter NOMINAL =
            Parameter.quantity("nominal", "Nominal length", "mm").exact().optional();
    private static final Parameter INDEX = Parameter.quantity("refractive-index", "Refractive index of air", "1")
            .intermediate()
            .positive()
            .plausible(1, 1.001)
            .meaning(Meaning.of("air-refractive-index")
                    .at(ConditionRule.input(Condition.TEMPERATURE, "air-temperature"))
                    .atInputs(Condition.PRESSURE, Condition.WAVELENGTH));
    private static final Parameter LENGTH = Parameter.quantity("length", "Length", "mm")
            .plausible(-1e5, 1e5)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.fixed(Condition.TEMPERATURE, "20 °C").onlyWith("expansion")));
    private static final Parameter DEVIATION = Parameter.quantity("deviation", "Deviation from nominal", "µm")
            .plausible(-1e4, 1e4)
            .ofKind(QuantityKinds.DIFFERENCE);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Length with an interferometer",
                    "Length",
                    "Each fringe is half a wavelength in air, whose refractive index is calculated from its conditions.")
            .sources(
                    "An unsigned training report written at CSIR-NPL, New Delhi (2019), section 5.4.3",
                    "Ciddor, Appl. Opt. 35 (1996) 1566",
                    "Birch and Downs, Metrologia 31 (1994) 315")
            .ranges("350 nm to 1600 nm, 0 °C to 40 °C, 600 hPa to 1200 hPa, humidity up to 85 %")
            .inputs(
                    FRINGES,
                    WAVELENGTH,
                    AIR,
                    PRESSURE,
                    HUMIDITY,
                    CO2,
                    EQUATION,
                    CORRECTION,
                    MATERIAL,
                    EXPANSION,
                    NOMINAL)
            .results(INDEX, LENGTH, DEVIATION)
            .plots(PLOT)
            .examples(Example.of("line-scale", "Four intervals of a steel scale", "counts.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity wavelength = inputs.quantity(WAVELENGTH);
        Quantity t = inputs.quantity(AIR);
        Quantity p = inputs.quantity(PRESSURE);
        Quantity h = inputs.quantity(HUMIDITY);
        Quantity index = inputs.text(EQUATION).equals(CIDDOR)
                ? AirRefractiveIndex.ciddor1996(wavelength, t, p, h, inputs.quantity(CO2), outputs.warnings())
                : AirRefractiveIndex.modifiedEdlen(wavelength, t, p, h, outputs.warnings());
        outputs.result(INDEX, index);

        Quantity length = inputs.quantity(FRINGES).times(wavelength).dividedBy(index.times(2));
        if (inputs.has(CORRECTION)) {
            length = length.plus(inputs.quantity(CORRECTION));
        }
        boolean referred = inputs.has(MATERIAL) || inputs.has(EXPANSION);
        if (referred) {
            length = length.dividedBy(inputs.quantity(EXPANSION)
                    .times(inputs.quantity(MATERIAL).minus(TWENTY))
                    .plus(1));
        }
        if (inputs.has(NOMINAL)) {
            outputs.nominal(length, inputs.quantity(NOMINAL).value());
        }
        outputs.result(referred ? LENGTH.renamed(LENGTH.name(), "Length at 20 °C") : LENGTH, length);
        if (inputs.has(NOMINAL)) {
            Quantity nominal = inputs.quantity(NOMINAL);
            Quantity deviation = length.minus(nominal);
            outputs.nominal(deviation, nominal.value());
            outputs.point(
                    PLOT,
                    "Deviation",
                    NOMINAL,
                    nominal.value(),
                    DEVIATION.label(),
                    outputs.result(DEVIATION, deviation));
        }
    }
}
