package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.equations.SilverChloride;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** A batch of Ag/AgCl electrodes, each measured in dilute hydrochloric acid. */
final class Electrodes {
    static final String PLOT = "Standard potential of each electrode";

    private static final Parameter NAME = Parameter.text("electrode", "Electrode");
    private static final Quantity ACID_DENSITY = Quantity.constant(1000, Unit.of("kg/m3"));

    static final TableDeclaration TABLE = TableDeclaration.of(
                    "electrodes",
                    "Electrodes in dilute HCl",
                    NAME,
                    Apparatus.POTENTIAL,
                    Apparatus.TEMPERATURE,
                    Apparatus.PRESSURE)
            .withHelp("One row for each electrode.")
            .optional();
    static final Parameter MOLALITY = Parameter.quantity("dilute-hcl-molality", "Molality of the dilute HCl", "mol/kg")
            .withLimits(1e-3, 0.2)
            .withDefault("0.01 mol/kg")
            .measured();
    static final Parameter ACTIVITY = Parameter.quantity("activity-coefficient", "Its mean activity coefficient", "1")
            .withLimits(0.7, 1)
            .optional()
            .withHelp("Needed with the table electrodes. It is about 0.904 at 0.01 mol/kg and 25 °C.")
            .measured();
    static final Parameter LIMIT = Parameter.quantity(
                    "electrode-limit", "Limit for an electrode's distance from the rest", "µV")
            .positive()
            .exact()
            .withDefault("100 µV");
    static final Parameter EACH = Parameter.quantity("electrode-potential", "Standard potential E°", "V")
            .intermediate()
            .withHelp("Of each electrode.")
            .plausible(0.1, 0.35)
            .meaning(Meaning.of("standard-potential-in-hcl")
                    .at(ConditionRule.input(Condition.TEMPERATURE, "temperature", "thermometer-correction")));

    private final Inputs inputs;
    private final Readings rows;
    private final List<String> names;
    private final List<Cell> cells;
    private final List<Quantity> potentials;

    Electrodes(Inputs inputs, Apparatus apparatus) {
        this.inputs = inputs;
        rows = inputs.table(TABLE);
        names = rows.texts(NAME);
        if (Set.copyOf(names).size() < Math.max(2, names.size())) {
            throw rows.problem(MESSAGES.get("too-few-electrodes"));
        }
        cells = apparatus.cells(rows, ACID_DENSITY);
        Quantity activity = Apparatus.lg(inputs.quantity(MOLALITY).times(inputs.quantity(ACTIVITY)));
        potentials = cells.stream()
                .map(cell -> cell.potential().plus(cell.slope().times(activity).times(2)))
                .toList();
    }

    /** Any one of them may be used with the result, so it is not divided by √n. */
    Term spread() {
        return Term.typeA(Repeats.sample(potentials).standardDeviation(), names.size() - 1)
                .named(names.size() + " electrodes");
    }

    /** @param spread the input that stands for {@link #spread} */
    void report(Quantity spread, Outputs outputs) {
        Quantity mean = Quantity.mean(potentials);
        outputs.result(StandardPotential.IN_ACID, mean.plus(spread));
        for (int row = 0; row < names.size(); row++) {
            Parameter own = EACH.renamed(EACH.name(), EACH.label() + Result.BEFORE_GROUP + names.get(row));
            outputs.result(own, rows.number(row) - 1, potentials.get(row));
        }
        double published = SilverChloride.standardPotential(Apparatus.meanTemperature(cells), outputs.warnings())
                .value();
        outputs.state(
                MESSAGES.get("electrode-deviation"),
                PhParameters.text(spread.standardUncertainty(), 3, Apparatus.MICROVOLT));
        outputs.state(MESSAGES.get("against-bates-bower"), microvolts(mean.value() - published));
        double[] values = Repeats.values(potentials);
        check(values, outputs);
        double[] numbers =
                IntStream.range(0, values.length).mapToDouble(rows::number).toArray();
        double[] deviations = Arrays.stream(values)
                .map(value -> Apparatus.MICROVOLT.fromSi(value - mean.value()))
                .toArray();
        outputs.plot(Plot.of(PLOT, "Row", Plot.axis("E° less the mean", Apparatus.MICROVOLT))
                .with(Series.of("Electrode", Series.Style.POINTS, numbers, deviations))
                .withLevel("Mean", 0));
    }

    /** Against the median of the others, which one bad electrode does not drag along. */
    private void check(double[] values, Outputs outputs) {
        double limit = inputs.quantity(LIMIT).value();
        List<String> far = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int own = i;
            double[] rest = IntStream.range(0, values.length)
                    .filter(j -> j != own)
                    .mapToDouble(j -> values[j])
                    .sorted()
                    .toArray();
            double distance = values[i] - (rest[(rest.length - 1) / 2] + rest[rest.length / 2]) / 2;
            if (!Conformity.isAtMost(Math.abs(distance), limit)) {
                far.add(names.get(i) + " (" + microvolts(distance) + ")");
            }
        }
        String apart = Rounded.exact(limit, Apparatus.MICROVOLT);
        outputs.check(
                MESSAGES.get("electrodes-agree"),
                far.isEmpty(),
                far.isEmpty()
                        ? MESSAGES.get("no-electrode-apart", apart)
                        : MESSAGES.get("electrodes-apart", apart, String.join(", ", far)));
    }

    private static String microvolts(double volts) {
        return Math.round(Apparatus.MICROVOLT.fromSi(volts)) + " µV";
    }
}
