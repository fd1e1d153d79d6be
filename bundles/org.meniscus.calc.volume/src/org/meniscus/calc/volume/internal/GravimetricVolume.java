package org.meniscus.calc.volume.internal;

import static org.meniscus.calc.volume.internal.VolumeMessages.MESSAGES;

import java.util.List;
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
import org.meniscus.equations.AirDensity;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The volume that a vessel contains or delivers, from the weight of the water. */
@Component
@Plugin("gravimetric-volume")
public final class GravimetricVolume implements Calculator {
    private static final Unit MILLILITRE = Unit.of("mL");
    private static final String TAP = "purified-tap";
    private static final String SATURATED = "saturated";
    private static final String RUNS_PLOT = "Volume of each run";

    private static final Parameter SAMPLE =
            Parameter.text("sample", "Vessel or mark").optional();
    private static final Parameter WEIGHT = Parameter.quantity("weight", "Weight of the water", "g")
            .positive()
            .systematic()
            .withHelp("The balance's indication, full less empty.")
            .measured()
            .plausible(1e-5, 5e6);
    private static final Parameter WATER_TEMPERATURE = Parameter.quantity(
                    "water-temperature", "Water temperature", "°C")
            .systematic()
            .measured()
            .plausible(0, 100);
    private static final Parameter AIR_TEMPERATURE = Parameter.quantity(
                    "air-temperature", "Temperature of the air", "°C")
            .systematic()
            .measured()
            .plausible(-10, 50);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Pressure of the air", "hPa")
            .systematic()
            .positive()
            .measured()
            .plausible(500, 1200);
    private static final Parameter HUMIDITY = Parameter.quantity("humidity", "Humidity of the air", "%")
            .systematic()
            .measured()
            .plausible(0, 100);
    private static final TableDeclaration RUNS = TableDeclaration.of(
                    "runs",
                    "Fillings",
                    SAMPLE,
                    WEIGHT,
                    WATER_TEMPERATURE.optional(),
                    AIR_TEMPERATURE.optional(),
                    HUMIDITY.optional(),
                    PRESSURE.optional())
            .withHelp(
                    "One row for each filling. The conditions are columns or inputs. With a column sample, each sample gets its own result.");

    private static final Parameter REFERENCE_TEMPERATURE = Parameter.quantity(
                    "reference-temperature", "Reference temperature", "°C")
            .withDefault("20 °C")
            .withLimits(0, 100)
            .exact();
    private static final Parameter EXPANSION = Parameter.quantity(
                    "expansion", "Cubic expansion coefficient of the vessel", "1/K")
            .withLimits(0, 1e-3)
            .measured()
            .plausible(0, 6e-4);
    private static final Parameter WEIGHTS_DENSITY = Parameter.quantity(
                    "weights-density", "Density of the balance's weights", "kg/m3")
            .withDefault("8000 kg/m3")
            .withLimits(2000, 25_000);
    private static final Parameter CO2 = Parameter.quantity("co2", "Carbon dioxide in the air", "ppm")
            .withDefault("400 ppm")
            .measured()
            .withDefaultSpread(100)
            .plausible(200, 5000);
    private static final Parameter WATER_PRESSURE = Parameter.quantity("water-pressure", "Pressure of the water", "hPa")
            .withDefault("1013.25 hPa")
            .withHelp("For its compressibility, which changes the volume by 4.6 parts in a million for each 100 hPa.")
            .measured()
            .withDefaultSpread(10)
            .plausible(500, 20_000);
    private static final Parameter ISOTOPES = Parameter.choice("isotopes", "Isotopes of the water", "smow", TAP)
            .withDefault("smow")
            .withHelp("Standard mean ocean water, or purified tap water, which is 3 parts in a million lighter.");
    private static final Parameter DISSOLVED_AIR = Parameter.choice(
                    "dissolved-air", "Air in the water", "none", SATURATED)
            .withDefault("none");
    private static final Parameter PURITY = Parameter.quantity(
                    "water-density-correction", "Correction to the water's density", "kg/m3")
            .optional()
            .withHelp("Added to it, for impurities.")
            .measured()
            .plausible(-5, 5);
    private static final Parameter EVAPORATION = Parameter.quantity("evaporation", "Water lost by evaporation", "mg")
            .optional()
            .withHelp("Added to each weight.")
            .measured()
            .plausible(-1e4, 1e4);
    private static final Parameter MENISCUS = Parameter.quantity(
                    "meniscus-correction", "Correction for the meniscus", "mL")
            .optional()
            .withHelp("Added to the volume, for a bias in setting the meniscus. Usually zero, with an uncertainty.")
            .measured()
            .plausible(-1000, 1000);

    private static final Parameter VOLUME = Parameter.quantity("volume", "Volume", "mL")
            .withHelp("At the reference temperature.")
            .positive()
            .plausible(1e-5, 5e6)
            .meaning(Meaning.of(QuantityKinds.VOLUME)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "reference-temperature")));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Volume by weighing water",
                    "Volume",
                    "The weight of the water is corrected for air buoyancy (CIPM-2007), divided by its density (Tanaka) and referred to the vessel's reference temperature. The result is the mean over the fillings.")
            .sources(
                    "Unsigned training report written at CSIR-NPL, New Delhi, in 2019, section 5.2",
                    "Tanaka, Girard, Davis, Peuto and Bignell, Metrologia 38 (2001) 301")
            .ranges("Pure water from 0 °C to 40 °C, and air from 15 °C to 27 °C and from 600 hPa to 1100 hPa.")
            .tables(RUNS)
            .inputs(EXPANSION, REFERENCE_TEMPERATURE, WATER_TEMPERATURE, AIR_TEMPERATURE, PRESSURE, HUMIDITY)
            .inputs(MENISCUS, EVAPORATION, PURITY, ISOTOPES, DISSOLVED_AIR, WATER_PRESSURE, WEIGHTS_DENSITY, CO2)
            .results(VOLUME)
            .plots(RUNS_PLOT)
            .examples(
                    Example.of("measure-18ml", "An 18 mL measure, filled five times with distilled water", "runs.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        for (RowGroup sample : inputs.table(RUNS).groups(SAMPLE)) {
            Readings runs = sample.readings();
            List<Quantity> volumes = runs.eachRow(row -> volume(inputs, runs, row, outputs));
            Result result = sample.result(outputs, VOLUME, sample.mean(outputs, volumes, MILLILITRE));
            if (volumes.size() > 1) {
                describeRuns(sample, volumes, result.unit(), outputs);
            }
        }
    }

    private static Quantity volume(Inputs inputs, Readings runs, int row, Outputs outputs) {
        Quantity weight = corrected(runs.quantities(WEIGHT).get(row), inputs, EVAPORATION);
        Quantity t = runs.quantities(WATER_TEMPERATURE).get(row);
        Quantity air = AirDensity.cipm2007(
                runs.quantities(AIR_TEMPERATURE).get(row),
                runs.quantities(PRESSURE).get(row),
                runs.quantities(HUMIDITY).get(row),
                inputs.quantity(CO2),
                outputs.warnings());
        Quantity buoyancy =
                air.dividedBy(inputs.quantity(WEIGHTS_DENSITY)).negate().plus(1);
        Quantity contraction = inputs.quantity(EXPANSION)
                .times(inputs.quantity(REFERENCE_TEMPERATURE).minus(t))
                .plus(1);
        return corrected(
                weight.times(buoyancy)
                        .dividedBy(water(inputs, t, outputs).minus(air))
                        .times(contraction),
                inputs,
                MENISCUS);
    }

    private static Quantity water(Inputs inputs, Quantity t, Outputs outputs) {
        Quantity density = Water.tanakaDensity(t, inputs.quantity(WATER_PRESSURE), outputs.warnings());
        if (inputs.text(ISOTOPES).equals(TAP)) {
            density = Water.tapWaterDensity(density);
        }
        if (inputs.text(DISSOLVED_AIR).equals(SATURATED)) {
            density = density.plus(Water.dissolvedAirCorrection(t, outputs.warnings()));
        }
        return corrected(density, inputs, PURITY);
    }

    private static Quantity corrected(Quantity value, Inputs inputs, Parameter correction) {
        return inputs.has(correction) ? value.plus(inputs.quantity(correction)) : value;
    }

    private static void describeRuns(RowGroup sample, List<Quantity> volumes, Unit unit, Outputs outputs) {
        double s = Repeats.sample(volumes).standardDeviation();
        Unit small = unit.fitting(s);
        outputs.state(sample.own(MESSAGES.get("filling-deviation")), small.append(Rounded.digits(s, 3, small)));
        outputs.plot(sample.plot(RUNS_PLOT, "Volume", unit, volumes));
    }
}
