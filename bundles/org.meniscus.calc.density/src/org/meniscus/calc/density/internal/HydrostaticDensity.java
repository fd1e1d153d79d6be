package org.meniscus.calc.density.internal;

import static org.meniscus.calc.density.internal.DensityMessages.MESSAGES;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meniscus.api.Conversion;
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
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The density of a liquid, from the weight that a sinker loses in it. */
@Component
@Plugin("hydrostatic-density")
public final class HydrostaticDensity implements Calculator {
    private static final String REPEATS_PLOT = "Density of each weighing";
    private static final Quantity TWENTY_CELSIUS = Quantity.constant(20, Unit.of("°C"));
    private static final double LIGHTEST = 650;
    private static final double HEAVIEST = 2000;

    private static final Parameter EXPANSION = Parameter.quantity(
                    "sinker-expansion", "Cubic expansion coefficient of the sinker", "1/K")
            .withLimits(-1e-6, 1e-3)
            .measured()
            .plausible(0, 3e-4);
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature of the liquid", "°C")
            .withLimits(-100, 200)
            .systematic()
            .measured()
            .plausible(-40, 100);
    private static final Parameter AIR_DENSITY = Parameter.quantity("air-density", "Air density", "kg/m3")
            .withLimits(0, 5)
            .systematic()
            .optional()
            .withHelp("Otherwise it is found by CIPM-2007 from air-temperature, pressure and humidity.")
            .measured()
            .plausible(0.5, 1.5)
            .ofKind(QuantityKinds.AIR_DENSITY);
    private static final Parameter WEIGHTS = Parameter.quantity("weights-mass", "True mass of the weights", "g")
            .withLimits(0, Double.POSITIVE_INFINITY)
            .withHelp("Of the substitution weights; not their conventional mass. Zero for a direct weighing.")
            .measured()
            .plausible(0, 50_000)
            .meaning(Meaning.of(QuantityKinds.MASS).converting(Conversion.toMass("weights-density")));
    private static final Parameter DIFFERENCE = Parameter.quantity("difference", "Indicated difference", "g")
            .systematic()
            .withHelp("The immersed sinker minus the weights.")
            .measured()
            .plausible(-10_000, 10_000);
    private static final Parameter SUSPENSION = Parameter.quantity(
                    "suspension-correction", "Correction for the suspension", "mg")
            .optional()
            .withHelp(
                    "Added to the immersed sinker's apparent mass, for the meniscus on the wire and the gradient of gravity.")
            .measured()
            .plausible(-10_000, 10_000);

    private static final TableDeclaration SERIES = TableDeclaration.of("series", "Separate measurements")
            .optional()
            .withHelp("Any inputs as columns. Each row gives its own results.");
    private static final TableDeclaration REPEATS = TableDeclaration.of(
                    "repeats",
                    "Repeated weighings of one liquid",
                    DIFFERENCE.optional(),
                    TEMPERATURE.optional(),
                    AIR_DENSITY,
                    WeighingAir.TEMPERATURE.optional(),
                    WeighingAir.PRESSURE.optional(),
                    WeighingAir.HUMIDITY.optional())
            .optional()
            .withHelp("One row for each weighing. The result is their mean, and the budget has their repeatability.");

    private static final Parameter THETA = Parameter.quantity(
                    "gost-theta", "Residual systematic error Θ (GOST)", "kg/m3")
            .intermediate()
            .withHelp(
                    "The root sum of squares of the expanded uncertainties (k = 2) due to the sinker and the temperature.")
            .plausible(0, 100);
    private static final Parameter DEVIATION = Parameter.quantity(
                    "gost-s", "Standard deviation S of one weighing (GOST)", "kg/m3")
            .intermediate()
            .plausible(0, 100);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Density by hydrostatic weighing",
                    "Density",
                    "A sinker in the liquid is compared with weights in air. The density is its loss of apparent mass over its volume at the liquid's temperature.")
            .sources("Bakovets and Konicheva, Journal of the Belarusian State University. Physics (2022) no. 3, 113")
            .ranges("Liquids from 650 kg/m³ to 2000 kg/m³, near 20 °C and atmospheric pressure.")
            .tables(SERIES, REPEATS, KnownLiquids.OWN)
            .inputs(
                    Sinker.MASS,
                    Sinker.VOLUME,
                    EXPANSION,
                    TEMPERATURE,
                    AIR_DENSITY,
                    WEIGHTS,
                    Sinker.WEIGHTS_DENSITY,
                    DIFFERENCE)
            .inputs(Liquid.EXPANSION, Liquid.STATED_AT, SUSPENSION)
            .inputs(
                    WeighingAir.TEMPERATURE.optional(),
                    WeighingAir.PRESSURE.optional(),
                    WeighingAir.HUMIDITY.optional(),
                    WeighingAir.CO2)
            .inputs(Sinker.DENSITY, Sinker.DRY_WEIGHTS, Sinker.DRY_DIFFERENCE, Sinker.DRY_AIR)
            .results(Liquid.DENSITY, Liquid.HOLDS_AT, THETA, DEVIATION)
            .plots(REPEATS_PLOT)
            .procedures(
                    Example.procedure("hydrostatic-weighing", "Hydrostatic weighing in a bath, once that is stable"))
            .examples(Example.of(
                    "silicon-sphere", "Nonane, by ten weighings of a silicon sphere (simulated)", "repeats.csv"))
            .correction(MESSAGES.get("corrected-density"), job -> job.isLinked(WEIGHTS) && job.restsOnRecord())
            .correction(MESSAGES.get("corrected-theta"), job -> job.has(Sinker.DENSITY))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Liquid liquid = inputs.has(REPEATS) ? repeated(inputs, outputs) : single(inputs, outputs);
        Result density = outputs.result(Liquid.DENSITY, Repeats.mean(liquid.densities(), Liquid.UNIT));
        if (density.value() < LIGHTEST || density.value() > HEAVIEST) {
            outputs.warn(MESSAGES.get("outside-method-range"));
        }
        outputs.result(Liquid.HOLDS_AT, liquid.temperature());
        outputs.result(THETA, figure(theta(density.budget())));
        if (liquid.densities().size() > 1) {
            outputs.result(DEVIATION, figure(Repeats.sample(liquid.densities()).standardDeviation()));
            outputs.plot(new RowGroup("", inputs.table(REPEATS))
                    .plot(REPEATS_PLOT, "Density", density.unit(), liquid.densities()));
        }
        outputs.state(
                MESSAGES.get("known-liquids"),
                KnownLiquids.fitting(density, liquid.temperature().value(), inputs));
    }

    private static Liquid single(Inputs inputs, Outputs outputs) {
        Quantity density = density(inputs, inputs::quantity, inputs.has(AIR_DENSITY), outputs);
        return Liquid.of(List.of(density), List.of(inputs.quantity(TEMPERATURE)), inputs, outputs);
    }

    private static Liquid repeated(Inputs inputs, Outputs outputs) {
        Readings table = inputs.table(REPEATS);
        if (!table.has(DIFFERENCE)) {
            throw table.problem(MESSAGES.get("difference-missing"));
        }
        boolean airGiven = table.has(AIR_DENSITY) || inputs.has(AIR_DENSITY);
        List<Quantity> densities = table.eachRow(
                row -> density(inputs, column -> table.quantities(column).get(row), airGiven, outputs));
        return Liquid.of(densities, table.quantities(TEMPERATURE), inputs, outputs);
    }

    private static Quantity density(
            Inputs inputs, Function<Parameter, Quantity> reading, boolean airGiven, Outputs outputs) {
        Quantity air = airGiven ? reading.apply(AIR_DENSITY) : airFromConditions(inputs, reading, outputs);
        Sinker sinker = Sinker.of(inputs, air);
        Quantity immersed = Sinker.apparentMass(inputs, inputs.converted(WEIGHTS), reading.apply(DIFFERENCE), air);
        if (inputs.has(SUSPENSION)) {
            immersed = immersed.plus(inputs.quantity(SUSPENSION));
        }
        if (immersed.value() >= sinker.mass().value()) {
            throw new InvalidValueException(MESSAGES.get("sinker-too-heavy"));
        }
        Quantity expansion =
                inputs.quantity(EXPANSION).times(reading.apply(TEMPERATURE).minus(TWENTY_CELSIUS));
        return sinker.mass().minus(immersed).dividedBy(sinker.volume().times(expansion.plus(1)));
    }

    private static Quantity airFromConditions(Inputs inputs, Function<Parameter, Quantity> reading, Outputs outputs) {
        if (!inputs.has(WeighingAir.PRESSURE)
                && !(inputs.has(REPEATS) && inputs.table(REPEATS).has(WeighingAir.PRESSURE))) {
            throw inputs.problem(AIR_DENSITY, MESSAGES.get("air-density-missing"));
        }
        return WeighingAir.density(reading, outputs);
    }

    private static double theta(Budget budget) {
        List<String> names = Stream.of(
                        Sinker.MASS,
                        Sinker.VOLUME,
                        Sinker.DENSITY,
                        Sinker.DRY_WEIGHTS,
                        Sinker.DRY_DIFFERENCE,
                        Sinker.DRY_AIR,
                        TEMPERATURE)
                .map(Parameter::name)
                .toList();
        return 2
                * budget.lines().stream()
                        .filter(line -> names.contains(line.input().name()))
                        .mapToDouble(Budget.Line::contribution)
                        .reduce(0, Math::hypot);
    }

    private static Quantity figure(double density) {
        return Quantity.constant(density, Liquid.UNIT);
    }
}
