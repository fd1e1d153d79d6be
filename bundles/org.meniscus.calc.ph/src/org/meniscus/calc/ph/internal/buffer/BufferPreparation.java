package org.meniscus.calc.ph.internal.buffer;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.calc.ph.internal.WaterFraction;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** A buffer's composition from its weighings, or the weighings for a composition. */
@Component
@Plugin("buffer-preparation")
public final class BufferPreparation implements Calculator {
    private static final String PLOT = "Deviation of each component from its target";
    private static final Unit PERCENT = Unit.of("%");

    /** How far a planned molality may miss its target without a warning, as a fraction of it. */
    private static final double CLOSE = 1e-3;

    private static final Parameter WEIGHT =
            Parameter.quantity("weight", "Weight of the stock", "g").positive().plausible(1e-4, 1e5);
    private static final TableDeclaration WEIGHINGS = TableDeclaration.of("weighings", "Weighings", Stock.NAME, WEIGHT)
            .withHelp("How much of each stock went into the buffer. Without this table, the weights are worked out.")
            .optional();
    private static final Parameter TOTAL = Parameter.quantity("total-weight", "Weight of the whole buffer", "g")
            .positive()
            .withHelp("As weighed, or the size of the batch to plan.")
            .plausible(0.1, 1e6)
            .ofKind(QuantityKinds.BALANCE_INDICATION);
    private static final Parameter DENSITY = BuoyancyCorrection.density("buffer-density", "Density of the buffer")
            .measured();

    private static final Parameter CHLORIDE =
            PhParameters.CHLORIDE.withLimits(0, Double.POSITIVE_INFINITY).plausible(0, 7);
    private static final Parameter IONIC_STRENGTH = Parameter.quantity("ionic-strength", "Ionic strength", "mol/kg")
            .plausible(0, 10)
            .ofKind("ionic-strength");
    private static final Parameter SEAWATER_FRACTION =
            PhParameters.WATER_FRACTION.renamed("water-fraction", "Mass fraction of water in the seawater matrix");
    private static final Parameter BUFFER_FRACTION = PhParameters.WATER_FRACTION
            .renamed("water-fraction-buffer", "Mass fraction of water in the whole buffer")
            .intermediate()
            .ofKind("buffer-water-fraction");
    private static final Parameter CONTENT = Parameter.quantity("amount-content", "Amount content", "mol/kg")
            .intermediate()
            .withHelp("One for each component, as amount-content-NaCl.")
            .plausible(0, 30)
            .ofKind("amount-content");
    private static final Parameter MOLALITY = Parameter.quantity("molality", "Molality", "mol/kg")
            .intermediate()
            .withHelp("One for each component, as molality-NaCl.")
            .plausible(0, 30)
            .ofKind("molality");
    private static final Parameter TO_WEIGH = Parameter.quantity("weight", "Weight to take", "g")
            .withHelp("Of each stock, when planning.")
            .plausible(0, 1e6)
            .ofKind(QuantityKinds.BALANCE_INDICATION);
    private static final Parameter WATER = Parameter.quantity(
                    "water-mass", "Mass of water that makes up the batch", "g")
            .intermediate()
            .plausible(0, 1e6)
            .ofKind(QuantityKinds.MASS);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Preparation of a buffer in synthetic seawater",
                    PhParameters.FIELD,
                    "The buffer is mixed by weight from stock solutions, with the reagents' purity, air buoyancy and IUPAC's atomic weights taken into account.")
            .sources(PhParameters.PAPER + ", eqs. 3, 10 to 12 and S1 to S4")
            .ranges("Mixtures of " + String.join(", ", Solute.formulas()) + " and water.")
            .tables(Stock.TABLE, WEIGHINGS)
            .inputs(
                    TOTAL,
                    BuoyancyCorrection.WEIGHTS,
                    BuoyancyCorrection.UNCERTAINTY,
                    BuoyancyCorrection.AIR,
                    DENSITY,
                    BuoyancyCorrection.STANDARDS)
            .inputs(PhParameters.SALINITY.optional().withHelp("The nominal one, for the published water fractions."))
            .results(CHLORIDE, SEAWATER_FRACTION, IONIC_STRENGTH, BUFFER_FRACTION)
            .results(
                    Stream.of(WaterFraction.values()).map(WaterFraction::result).toArray(Parameter[]::new))
            .results(CONTENT, MOLALITY, TO_WEIGH, WATER)
            .plots(PLOT)
            .examples(
                    Example.of(
                            "tris-preparation",
                            "A TRIS buffer's composition from its weighings",
                            "stocks.csv",
                            "weighings.csv"),
                    Example.of("tris-recipe", "What to weigh for 5 kg of TRIS buffer (simulated stocks)", "stocks.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        BuoyancyCorrection balance = new BuoyancyCorrection(inputs, outputs);
        List<Stock> stocks = Stock.read(inputs, balance);
        Composition buffer = inputs.has(WEIGHINGS)
                ? prepared(stocks, balance, inputs, outputs)
                : planned(stocks, balance, inputs, outputs);
        if (inputs.table(Stock.TABLE).has(Stock.TARGET)) {
            compare(stocks, buffer, outputs);
        }
    }

    private static Composition prepared(
            List<Stock> stocks, BuoyancyCorrection balance, Inputs inputs, Outputs outputs) {
        List<Quantity> masses = masses(stocks, inputs.table(WEIGHINGS), balance);
        Quantity total = balance.mass(inputs.quantity(TOTAL), "the buffer", () -> inputs.quantity(DENSITY));
        if (Quantity.sum(masses).value() > total.value() * (1 + CLOSE)) {
            throw inputs.problem(TOTAL, MESSAGES.get("stocks-too-heavy"));
        }
        Composition buffer = new Composition(stocks, masses, total);
        outputs.result(CHLORIDE, buffer.chlorideMolality());
        outputs.result(SEAWATER_FRACTION, buffer.seawaterFraction());
        outputs.result(IONIC_STRENGTH, buffer.ionicStrength());
        outputs.result(BUFFER_FRACTION, buffer.waterFraction());
        if (inputs.has(PhParameters.SALINITY)) {
            Stream.of(WaterFraction.values()).forEach(each -> outputs.result(each.result(), each.of(inputs)));
        }
        buffer.contents().forEach((solute, content) -> outputs.result(of(CONTENT, solute), content));
        buffer.contents().keySet().forEach(solute -> outputs.result(of(MOLALITY, solute), buffer.molality(solute)));
        return buffer;
    }

    private static List<Quantity> masses(List<Stock> stocks, Readings weighings, BuoyancyCorrection balance) {
        List<String> known = stocks.stream().map(Stock::name).toList();
        List<String> weighed = weighings.texts(Stock.NAME);
        for (int row = 0; row < weighed.size(); row++) {
            if (!known.contains(weighed.get(row))) {
                throw weighings.problem(row, Stock.NAME, MESSAGES.get("unknown-stock", String.join(", ", known)));
            }
            if (weighed.indexOf(weighed.get(row)) < row) {
                throw weighings.problem(row, Stock.NAME, MESSAGES.get("stock-twice"));
            }
        }
        List<Quantity> masses = new ArrayList<>();
        for (Stock stock : stocks) {
            if (!weighed.contains(stock.name())) {
                throw weighings.problem(MESSAGES.get("stock-not-weighed", stock.name()));
            }
            Input weight = weighings.only(weighed.indexOf(stock.name())).mean(WEIGHT);
            masses.add(balance.mass(weight, "stock " + stock.name(), stock::density));
        }
        return masses;
    }

    /** A stock of several components is dosed to meet the sum of their targets. */
    private static Composition planned(List<Stock> stocks, BuoyancyCorrection balance, Inputs inputs, Outputs outputs) {
        if (!inputs.table(Stock.TABLE).has(Stock.TARGET)) {
            throw inputs.table(Stock.TABLE).problem(MESSAGES.get("weighings-missing"));
        }
        Quantity total =
                inputs.quantity(TOTAL).dividedBy(balance.weight(Quantity.constant(1), () -> inputs.quantity(DENSITY)));
        List<Quantity> perWater = new ArrayList<>();
        Quantity bufferPerWater = Quantity.constant(1);
        for (Stock stock : stocks) {
            Quantity share = Quantity.sum(List.copyOf(stock.targets().values()))
                    .dividedBy(Quantity.sum(List.copyOf(stock.contents().values())));
            perWater.add(share);
            for (Map.Entry<Solute, Quantity> each : stock.contents().entrySet()) {
                bufferPerWater = bufferPerWater.plus(
                        share.times(each.getValue()).times(each.getKey().molarMass()));
            }
        }
        Quantity water = total.dividedBy(bufferPerWater);
        List<Quantity> masses = perWater.stream().map(water::times).toList();
        Quantity added = total.minus(Quantity.sum(masses));
        if (added.value() < 0) {
            throw inputs.table(Stock.TABLE).problem(MESSAGES.get("stocks-too-dilute"));
        }
        for (int i = 0; i < stocks.size(); i++) {
            Stock stock = stocks.get(i);
            Parameter result = TO_WEIGH.renamed(TO_WEIGH.name(), TO_WEIGH.label() + Result.BEFORE_GROUP + stock.name());
            outputs.result(result, stock.row(), balance.weight(masses.get(i), stock::density));
        }
        outputs.result(WATER, added);
        return new Composition(stocks, masses, total);
    }

    private static void compare(List<Stock> stocks, Composition buffer, Outputs outputs) {
        Map<Solute, Quantity> targets = new LinkedHashMap<>();
        stocks.forEach(stock -> targets.putAll(stock.targets()));
        List<Solute> solutes = List.copyOf(targets.keySet());
        double[] wanted = Repeats.values(List.copyOf(targets.values()));
        double[] found = Repeats.values(solutes.stream().map(buffer::molality).toList());
        double[] differences = new double[wanted.length];
        Plot plot = Plot.of(PLOT, "Component", Plot.axis("Deviation", PERCENT)).withLevel("Target", 0);
        for (int i = 0; i < wanted.length; i++) {
            differences[i] = found[i] - wanted[i];
            double deviation = differences[i] / wanted[i];
            String formula = solutes.get(i).formula;
            plot = plot.with(
                    Series.of(formula, Series.Style.POINTS, new double[] {i + 1}, new double[] {100 * deviation}));
            if (Math.abs(deviation) > CLOSE) {
                outputs.warn(MESSAGES.get("target-missed", formula, PhParameters.text(deviation, 2, PERCENT)));
            }
        }
        outputs.plot(plot);
        outputs.table(Table.of(
                "Molalities and their targets",
                List.of(
                        Column.ofTexts(
                                "component",
                                solutes.stream().map(solute -> solute.formula).toList()),
                        Column.ofValues("molality", PhParameters.MOLALITY, found, 1e-5),
                        Column.ofValues("target", PhParameters.MOLALITY, wanted, 1e-5),
                        Column.ofValues("difference", PhParameters.MOLALITY, differences, 1e-5))));
    }

    private static Parameter of(Parameter result, Solute solute) {
        return result.renamed(result.name() + "-" + solute.formula, result.label() + " of " + solute.formula);
    }
}
