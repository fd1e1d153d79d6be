package org.meniscus.calc.hydrometer.internal;

import static org.meniscus.calc.hydrometer.internal.HydrometerMessages.MESSAGES;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The density that each mark of a hydrometer stands for, from weighings in air and in one liquid. */
@Component
@Plugin("hydrometer-cuckow")
public final class CuckowCalibration implements Calculator {
    private static final String CORRECTIONS = "Corrections";
    /** What a balance is adjusted to indicate. */
    private static final Quantity CONVENTIONAL_DENSITY = Quantity.constant(8000, Unit.of("kg/m3"));

    private static final Parameter AIR_WEIGHING = Parameter.quantity("air-weighing", "Weighing in air", "g")
            .positive()
            .systematic()
            .withHelp("As indicated.")
            .measured()
            .plausible(1, 1000)
            .ofKind(QuantityKinds.BALANCE_INDICATION);
    private static final Parameter LIQUID_WEIGHING = Parameter.quantity(
                    "liquid-weighing", "Weighing in the liquid", "g")
            .withHelp(
                    "As indicated, immersed to the mark. The suspension and any immersed ballast are tared, so it can be negative.")
            .measured()
            .plausible(-1000, 1000)
            .ofKind(QuantityKinds.BALANCE_INDICATION);
    private static final Parameter LIQUID_DENSITY = HydrometerScale.density("liquid-density", "Density of the liquid")
            .systematic()
            .withHelp("At the temperature of the weighing, unless liquid-density-temperature is given.")
            .measured()
            .meaning(Meaning.of(QuantityKinds.DENSITY)
                    .at(
                            ConditionRule.input(Condition.TEMPERATURE, "liquid-density-temperature")
                                    .onlyWith("liquid-expansion")
                                    .passedOn()
                                    .within("0.005 K", "0.05 K"),
                            ConditionRule.input(Condition.TEMPERATURE, "temperature")
                                    .within("0.005 K", "0.05 K"),
                            ConditionRule.fixed(Condition.PRESSURE, "101325 Pa").ifStated()));
    private static final Parameter AIR_DENSITY = Parameter.quantity("air-density", "Air density", "kg/m3")
            .withLimits(0, 5)
            .systematic()
            .withHelp("At the weighing in air.")
            .measured()
            .plausible(0.5, 1.5)
            .ofKind(QuantityKinds.AIR_DENSITY);
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature of the liquid", "°C")
            .withLimits(-50, 150)
            .systematic()
            .measured()
            .plausible(0, 100);
    private static final Parameter GLASS_EXPANSION = Parameter.quantity(
                    "glass-expansion", "Cubic expansion coefficient of the glass", "1/K")
            .withLimits(0, 1e-3)
            .measured()
            .plausible(0, 3e-4);
    private static final Parameter DIAMETER = Parameter.quantity("stem-diameter", "Diameter of the stem", "mm")
            .withLimits(0.1, 50)
            .systematic()
            .measured()
            .plausible(1, 30);
    private static final Parameter TENSION = tension("surface-tension", "Surface tension of the liquid")
            .measured()
            .plausible(10, 100);
    private static final Parameter SERVICE_TENSION = tension("service-surface-tension", "Surface tension in service")
            .withHelp("That for which the hydrometer is graduated.");
    private static final Parameter GRAVITY = Parameter.quantity("gravity", "Acceleration due to gravity", "m/s2")
            .withLimits(9.7, 9.9)
            .withDefault("9.80665 m/s2")
            .measured()
            .withDefaultSpread(0.015);
    private static final Parameter REFERENCE_TEMPERATURE = Parameter.quantity(
                    "reference-temperature", "Reference temperature of the hydrometer", "°C")
            .withLimits(0, 100)
            .exact()
            .withDefault("20 °C");
    private static final Parameter LATER_AIR = Parameter.quantity(
                    "liquid-weighing-air-density", "Air density at the weighing in the liquid", "kg/m3")
            .withLimits(0, 5)
            .optional()
            .withHelp("Otherwise the same as air-density.")
            .measured()
            .plausible(0.5, 1.5)
            .ofKind(QuantityKinds.AIR_DENSITY);
    private static final Parameter KNOWN_AT = Parameter.quantity(
                    "liquid-density-temperature", "Temperature at which the liquid's density holds", "°C")
            .optional()
            .withHelp("With liquid-expansion. They bring the thermometer's effect on the liquid into the budget.")
            .plausible(0, 100);
    private static final Parameter LIQUID_EXPANSION = Parameter.quantity(
                    "liquid-expansion", "Cubic expansion coefficient of the liquid", "1/K")
            .withLimits(-1e-3, 1e-2)
            .optional()
            .measured()
            .plausible(-1e-4, 3e-3);
    private static final Parameter SETTING = Parameter.quantity(
                    "mark-setting", "Correction for setting the mark", "kg/m3")
            .optional()
            .withHelp(
                    "Added to the density, for how well the mark lies in the surface. Usually zero, with an uncertainty.")
            .measured()
            .plausible(-20, 20);

    private static final TableDeclaration POINTS = TableDeclaration.of(
                    "points",
                    "Scale points",
                    Stream.of(
                                    HydrometerScale.POINT,
                                    LIQUID_WEIGHING,
                                    DIAMETER,
                                    TEMPERATURE,
                                    LIQUID_DENSITY,
                                    TENSION,
                                    SERVICE_TENSION,
                                    AIR_WEIGHING,
                                    AIR_DENSITY)
                            .map(Parameter::optional)
                            .toArray(Parameter[]::new))
            .optional()
            .withHelp("One row for each mark, with whatever differs between them. One mark needs no table.");

    private static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(400, 4000)
            .meaning(Meaning.of(QuantityKinds.DENSITY)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "reference-temperature")));
    private static final Parameter CORRECTION = Parameter.quantity("correction", "Correction", "kg/m3")
            .withHelp("The density minus the scale point: add it to a reading.")
            .plausible(-200, 200)
            .meaning(Meaning.of(QuantityKinds.CORRECTION)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "reference-temperature")));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Hydrometer by Cuckow's method",
                    "Density",
                    "The hydrometer is weighed in air, and immersed to each mark in a liquid of known density. The results hold at its reference temperature and for the surface tension in service.")
            .sources("Bakovets and Konicheva, Journal of the Belarusian State University. Physics (2022) no. 3, 113")
            .ranges("Hydrometers of constant mass, in a liquid that wets the stem completely.")
            .tables(POINTS)
            .inputs(
                    HydrometerScale.POINT,
                    AIR_WEIGHING,
                    LIQUID_WEIGHING,
                    LIQUID_DENSITY,
                    AIR_DENSITY,
                    TEMPERATURE,
                    GLASS_EXPANSION,
                    DIAMETER,
                    TENSION,
                    SERVICE_TENSION)
            .inputs(GRAVITY, REFERENCE_TEMPERATURE, SETTING, KNOWN_AT, LIQUID_EXPANSION, LATER_AIR)
            .results(DENSITY, CORRECTION)
            .plots(CORRECTIONS)
            .examples(Example.of(
                    "hydrometer-in-nonane",
                    "A hydrometer for 800 to 820 kg/m³, weighed in nonane (simulated)",
                    "points.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        if (inputs.has(KNOWN_AT) != inputs.has(LIQUID_EXPANSION)) {
            throw inputs.problem(
                    inputs.has(KNOWN_AT) ? KNOWN_AT : LIQUID_EXPANSION, MESSAGES.get("expansion-incomplete"));
        }
        if (!inputs.has(POINTS)) {
            calibrate(inputs, inputs::quantity, outputs::result, outputs);
            return;
        }
        Readings table = inputs.table(POINTS);
        List<Result> corrections = table.eachRow(row -> {
            Readings point = table.only(row);
            RowGroup mark = new RowGroup(HydrometerScale.name(point), point);
            return calibrate(
                    inputs,
                    column -> point.quantities(column).get(0),
                    (parameter, value) -> mark.result(outputs, parameter, value),
                    outputs);
        });
        if (corrections.size() > 1) {
            outputs.plot(HydrometerScale.plot(
                    CORRECTIONS,
                    "Correction",
                    table.unit(HydrometerScale.POINT),
                    table.values(HydrometerScale.POINT),
                    corrections));
        }
    }

    /** @return the correction */
    private static Result calibrate(
            Inputs inputs,
            Function<Parameter, Quantity> reading,
            BiFunction<Parameter, Quantity, Result> give,
            Outputs outputs) {
        Quantity point = reading.apply(HydrometerScale.POINT);
        Quantity density = density(inputs, reading);
        outputs.nominal(density, point.value());
        give.apply(DENSITY.withUnit(point.unit()), density);
        HydrometerScale.warnIfFar(density, point.value(), point.unit(), outputs);
        Quantity correction = density.minus(point);
        outputs.nominal(correction, point.value());
        return give.apply(CORRECTION.withUnit(point.unit()), correction);
    }

    private static Quantity density(Inputs inputs, Function<Parameter, Quantity> reading) {
        Quantity air = reading.apply(AIR_DENSITY);
        Quantity dry = apparent(reading.apply(AIR_WEIGHING), air);
        Quantity wet =
                apparent(reading.apply(LIQUID_WEIGHING), inputs.has(LATER_AIR) ? inputs.quantity(LATER_AIR) : air);
        Quantity perTension = reading.apply(DIAMETER).times(Math.PI).dividedBy(inputs.quantity(GRAVITY));
        Quantity displaced = dry.minus(wet).plus(perTension.times(reading.apply(TENSION)));
        if (wet.value() >= dry.value()) {
            throw new InvalidValueException(MESSAGES.get("heavier-in-liquid"));
        }
        Quantity t = reading.apply(TEMPERATURE);
        Quantity liquid = reading.apply(LIQUID_DENSITY);
        if (inputs.has(KNOWN_AT)) {
            liquid = liquid.dividedBy(inputs.quantity(LIQUID_EXPANSION)
                    .times(t.minus(inputs.quantity(KNOWN_AT)))
                    .plus(1));
        }
        Quantity volume = displaced
                .dividedBy(liquid.minus(air))
                .times(inputs.quantity(GLASS_EXPANSION)
                        .times(inputs.quantity(REFERENCE_TEMPERATURE).minus(t))
                        .plus(1));
        Quantity density = dry.plus(perTension.times(reading.apply(SERVICE_TENSION)))
                .dividedBy(volume)
                .plus(air);
        return inputs.has(SETTING) ? density.plus(inputs.quantity(SETTING)) : density;
    }

    private static Quantity apparent(Quantity indication, Quantity air) {
        return indication.times(air.dividedBy(CONVENTIONAL_DENSITY).negate().plus(1));
    }

    /** The limit catches a value in mN/m that was written as one in N/m. */
    private static Parameter tension(String name, String label) {
        return Parameter.quantity(name, label, "mN/m").withLimits(0, 150).systematic();
    }
}
