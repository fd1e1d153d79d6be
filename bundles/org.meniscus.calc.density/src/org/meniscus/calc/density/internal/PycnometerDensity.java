package org.meniscus.calc.density.internal;

import static org.meniscus.calc.density.internal.DensityMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.Series.Style;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** The density of a liquid, from the weight of a known volume of it. */
@Component
@Plugin("pycnometer-density")
public final class PycnometerDensity implements Calculator {
    private static final String WATER = "water";
    private static final String DENSITIES = "Density of each sample";
    private static final Quantity ONE_ATMOSPHERE = Quantity.constant(101_325, Unit.of("Pa"));

    private static final Parameter SAMPLE = Parameter.text("sample", "Sample").optional();
    private static final Parameter WEIGHT = Parameter.quantity("weight", "Weight of the liquid", "g")
            .positive()
            .systematic()
            .withHelp("The balance's indication, full less empty.")
            .measured()
            .plausible(0.1, 20_000);
    private static final Parameter TEMPERATURE = Parameter.quantity(
                    "water-temperature", "Temperature of the liquid", "°C")
            .withLimits(-100, 200)
            .systematic()
            .measured()
            .plausible(-40, 100);
    private static final TableDeclaration RUNS = TableDeclaration.of(
                    "runs",
                    "Fillings",
                    SAMPLE,
                    WEIGHT,
                    TEMPERATURE.optional(),
                    WeighingAir.TEMPERATURE.optional(),
                    WeighingAir.HUMIDITY.optional(),
                    WeighingAir.PRESSURE.optional())
            .withHelp(
                    "One row for each filling; rows with the same sample are averaged. The conditions are columns or inputs.");

    private static final Parameter VOLUME = Parameter.quantity("volume", "Volume of the pycnometer", "mL")
            .positive()
            .withHelp("At its reference temperature.")
            .measured()
            .plausible(0.1, 10_000)
            .meaning(Meaning.of(QuantityKinds.VOLUME)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "reference-temperature")
                            .passedOn()));
    private static final Parameter REFERENCE_TEMPERATURE = Parameter.quantity(
                    "reference-temperature", "Reference temperature of the pycnometer", "°C")
            .exact()
            .withLimits(0, 100)
            .withDefault("20 °C");
    private static final Parameter EXPANSION = Parameter.quantity(
                    "expansion", "Cubic expansion coefficient of the pycnometer", "1/K")
            .withLimits(0, 1e-3)
            .measured()
            .plausible(0, 3e-4);
    private static final Parameter WEIGHTS_DENSITY = Parameter.quantity(
                    "weights-density", "Density of the balance's weights", "kg/m3")
            .withLimits(2000, 25_000)
            .withDefault("8000 kg/m3");
    private static final Parameter COMPARE_WITH = Parameter.choice("compare-with", "Compared with", WATER, "none")
            .withDefault(WATER)
            .withHelp("Pure water at the temperature of each run, by Tanaka's equation.");

    private static final Parameter EXCESS = Parameter.quantity("excess-density", "Excess over pure water", "kg/m3")
            .intermediate()
            .plausible(-600, 13_000)
            .ofKind(QuantityKinds.DIFFERENCE);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Density by pycnometer",
                    "Density",
                    "The weight of the liquid is corrected for air buoyancy (CIPM-2007) and divided by the pycnometer's volume at the liquid's temperature. Each result is the mean over a sample's fillings.")
            .sources("Unsigned training report written at CSIR-NPL, New Delhi, in 2019, section 5.2")
            .ranges(
                    "Air from 15 °C to 27 °C and from 600 hPa to 1100 hPa. The comparison with water holds from 0 °C to 40 °C.")
            .tables(RUNS)
            .inputs(
                    VOLUME,
                    EXPANSION,
                    REFERENCE_TEMPERATURE,
                    TEMPERATURE,
                    WeighingAir.TEMPERATURE,
                    WeighingAir.PRESSURE,
                    WeighingAir.HUMIDITY)
            .inputs(COMPARE_WITH, Liquid.EXPANSION, Liquid.STATED_AT, WEIGHTS_DENSITY, WeighingAir.CO2)
            .results(Liquid.DENSITY, Liquid.HOLDS_AT, EXCESS)
            .plots(DENSITIES)
            .examples(Example.of("tap-water", "Eight samples of tap water, five fillings each", "runs.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        List<Result> densities = new ArrayList<>();
        List<Quantity> waters = new ArrayList<>();
        for (RowGroup sample : inputs.table(RUNS).groups(SAMPLE)) {
            Readings runs = sample.readings();
            List<Quantity> found = runs.eachRow(
                    row -> density(inputs, column -> runs.quantities(column).get(row), outputs));
            Liquid liquid = Liquid.of(found, runs.quantities(TEMPERATURE), inputs, outputs);
            Result density =
                    sample.result(outputs, Liquid.DENSITY, sample.mean(outputs, liquid.densities(), Liquid.UNIT));
            sample.result(outputs, Liquid.HOLDS_AT, liquid.temperature());
            densities.add(density);
            if (inputs.text(COMPARE_WITH).equals(WATER)) {
                compare(sample, found, outputs);
                waters.add(water(liquid.temperature(), outputs));
            }
        }
        double[] numbers =
                IntStream.rangeClosed(1, densities.size()).asDoubleStream().toArray();
        Unit unit = densities.get(0).unit();
        Plot plot = Plot.of(DENSITIES, "Sample, in the order of the table", Plot.axis("Density", unit))
                .with(Series.ofResults("Sample", numbers, densities, unit));
        outputs.plot(
                waters.isEmpty()
                        ? plot
                        : plot.with(
                                Series.of("Pure water", Style.POINTS, numbers, unit.fromSi(Repeats.values(waters)))));
    }

    private static Quantity density(Inputs inputs, Function<Parameter, Quantity> reading, Outputs outputs) {
        Quantity weight = reading.apply(WEIGHT);
        Quantity rise = reading.apply(TEMPERATURE).minus(inputs.quantity(REFERENCE_TEMPERATURE));
        Quantity air = WeighingAir.density(reading, outputs);
        Quantity volume = inputs.quantity(VOLUME)
                .times(inputs.quantity(EXPANSION).times(rise).plus(1));
        return WeighingAir.apparent(weight, inputs.quantity(WEIGHTS_DENSITY), air)
                .dividedBy(volume)
                .plus(air);
    }

    private static void compare(RowGroup sample, List<Quantity> densities, Outputs outputs) {
        Readings runs = sample.readings();
        List<Quantity> excesses = runs.eachRow(row ->
                densities.get(row).minus(water(runs.quantities(TEMPERATURE).get(row), outputs)));
        Result excess = sample.result(outputs, EXCESS, Repeats.mean(excesses, Liquid.UNIT));
        Message verdict =
                excess.value() > 0 ? MESSAGES.get("denser-than-water") : MESSAGES.get("less-dense-than-water");
        outputs.state(
                sample.own(MESSAGES.get("against-pure-water")),
                !excess.isWithin(excess.expandedUncertainty()) ? verdict : MESSAGES.get("same-as-water"));
    }

    private static Quantity water(Quantity temperature, Outputs outputs) {
        return Water.tanakaDensity(temperature, ONE_ATMOSPHERE, outputs.warnings());
    }
}
