package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.osgi.service.component.annotations.Component;

/** The standard potential of Ag/AgCl electrodes in synthetic seawater, by extrapolation to no acid. */
@Component
@Plugin("harned-standard-potential")
public final class StandardPotential implements Calculator {
    static final Parameter IN_SEAWATER = Parameter.quantity(
                    "standard-potential", "Standard potential in seawater, E°*", "V")
            .withLimits(0.1, 0.35)
            .measured()
            .plausible(0.15, 0.3)
            .meaning(Meaning.of("standard-potential-in-seawater")
                    .at(
                            ConditionRule.result(Condition.TEMPERATURE, "temperature")
                                    .within("0.03 K", "0.2 K"),
                            ConditionRule.input("chloride-molality", "chloride-molality")
                                    .within("0.002 mol/kg", "0.02 mol/kg")));
    static final Parameter IN_ACID = IN_SEAWATER
            .renamed("standard-potential-hcl", "Standard potential in dilute HCl, E°")
            .meaning(Meaning.of("standard-potential-in-hcl")
                    .at(
                            ConditionRule.input(Condition.TEMPERATURE, "temperature", "thermometer-correction")
                                    .within("0.03 K", "0.2 K"),
                            ConditionRule.result(Condition.TEMPERATURE, "temperature")
                                    .within("0.03 K", "0.2 K")));
    static final Parameter MEAN_TEMPERATURE = Parameter.quantity("temperature", "Temperature of the cells", "°C")
            .intermediate()
            .plausible(-5, 65);

    private static final String PLOT = "Extrapolation to no acid";
    private static final int CURVE_POINTS = 50;

    private static final Parameter ACID =
            PhParameters.CHLORIDE.renamed("hcl-molality", "Molality of HCl").ofKind("hcl-molality");
    private static final Parameter CHLORIDE =
            PhParameters.CHLORIDE.optional().withHelp("In all, with that of the HCl.");
    private static final TableDeclaration SOLUTIONS = TableDeclaration.of(
                    "solutions",
                    "HCl in synthetic seawater",
                    ACID,
                    CHLORIDE,
                    Apparatus.POTENTIAL,
                    Apparatus.TEMPERATURE,
                    Apparatus.PRESSURE)
            .withHelp(
                    "One row for each cell: at least four, with three different molalities of HCl. Rows with the same molalities are one solution.");
    private static final Parameter SPREAD = Parameter.quantity(
                    "electrode-spread", "Standard deviation of the electrodes", "µV")
            .positive()
            .exact()
            .optional()
            .withHelp("In place of the table electrodes.");
    private static final Parameter APPARENT = Parameter.quantity(
                    "apparent-potential", "Apparent standard potential E′", "V")
            .intermediate()
            .withHelp("Of each solution.")
            .plausible(0.1, 0.35)
            .ofKind("apparent-standard-potential");

    private static final Declaration DECLARATION = Declaration.builder(
                    "Standard potential of Ag/AgCl electrodes in seawater",
                    PhParameters.FIELD,
                    "Harned cells with HCl in synthetic seawater give apparent standard potentials, which a quadratic extrapolates to no acid. The uncertainty includes the spread of the electrodes.")
            .sources(PhParameters.PAPER + ", eqs. 6, S5 and S6")
            .ranges("One temperature and one ionic strength, with about 0.01 mol/kg to 0.05 mol/kg of HCl.")
            .tables(SOLUTIONS, Electrodes.TABLE)
            .inputs(CHLORIDE, Apparatus.TEMPERATURE, Apparatus.PRESSURE, Apparatus.HEIGHT, Apparatus.DENSITY)
            .inputs(Apparatus.OFFSET, Apparatus.GAIN, Apparatus.THERMOMETER, Apparatus.BAROMETER)
            .inputs(Electrodes.ACTIVITY, Electrodes.MOLALITY, Electrodes.LIMIT, SPREAD)
            .results(IN_SEAWATER, IN_ACID, MEAN_TEMPERATURE, APPARENT, Electrodes.EACH)
            .plots(PLOT, Electrodes.PLOT)
            .examples(Example.of(
                    "agcl-in-seawater",
                    "Six electrodes at 25 °C, of which one is off (simulated)",
                    "solutions.csv",
                    "electrodes.csv"))
            .correction(MESSAGES.get("corrected-solutions"), job -> job.repeats(ACID))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Apparatus apparatus = new Apparatus(inputs, outputs);
        Readings rows = inputs.table(SOLUTIONS);
        List<Cell> cells = apparatus.cells(rows, inputs.quantity(Apparatus.DENSITY));

        List<Quantity> apparent = rows.eachRow(row -> apparent(rows, row, cells.get(row)));
        double[] acid = rows.values(ACID);
        if (acid.length <= Extrapolation.DEGREE + 1
                || Arrays.stream(acid).distinct().count() <= Extrapolation.DEGREE) {
            throw rows.problem(MESSAGES.get("too-few-molalities"));
        }
        Extrapolation fit = Extrapolation.of(acid, apparent, solutions(rows), outputs);
        Optional<Electrodes> electrodes =
                inputs.has(Electrodes.TABLE) ? Optional.of(new Electrodes(inputs, apparatus)) : Optional.empty();
        Input spread =
                Input.ofSi("spread of the electrodes", 0, Apparatus.MICROVOLT, spread(electrodes, inputs, outputs));

        // The three terms of eq. 6: the uncertainty of E′, the extrapolation and the electrodes.
        Quantity standard = fit.curve()
                .at(Extrapolation.NO_ACID)
                .plus(Input.ofSi("extrapolation", 0, Apparatus.MICROVOLT, List.of(fit.scatter())))
                .plus(spread);
        Result result = outputs.result(IN_SEAWATER, standard);
        outputs.result(MEAN_TEMPERATURE, Apparatus.meanTemperature(cells));
        List<Result> points = rows.eachRow(row -> outputs.result(APPARENT, rows.number(row) - 1, apparent.get(row)));
        outputs.plot(plot(acid, points, fit.curve(), result));
        electrodes.ifPresent(batch -> batch.report(spread, outputs));
    }

    /** The rows of each solution. */
    private static List<List<Integer>> solutions(Readings rows) {
        double[] acid = rows.values(ACID);
        double[] chloride = rows.values(CHLORIDE);
        return List.copyOf(IntStream.range(0, acid.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> List.of(acid[row], chloride[row]), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Eq. S6. */
    private static Quantity apparent(Readings rows, int row, Cell cell) {
        Quantity acid = rows.quantities(ACID).get(row);
        Quantity chloride = rows.quantities(CHLORIDE).get(row);
        if (acid.value() > chloride.value()) {
            throw rows.problem(row, ACID, MESSAGES.get("acid-exceeds-chloride"));
        }
        return cell.potential().plus(cell.slope().times(Apparatus.lg(acid).plus(Apparatus.lg(chloride))));
    }

    private static List<Term> spread(Optional<Electrodes> electrodes, Inputs inputs, Outputs outputs) {
        if (electrodes.isPresent()) {
            return List.of(electrodes.get().spread());
        }
        if (inputs.has(SPREAD)) {
            return List.of(Term.normal(inputs.quantity(SPREAD).value()));
        }
        outputs.warn(MESSAGES.get("no-electrode-spread"));
        return List.of();
    }

    private static Plot plot(double[] acid, List<Result> points, PolynomialFit fit, Result intercept) {
        double highest = Arrays.stream(acid).max().orElseThrow();
        double[] x = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> i * highest / CURVE_POINTS)
                .toArray();
        double[] y = Arrays.stream(x)
                .map(b -> fit.at(Quantity.constant(b, PhParameters.MOLALITY)).value())
                .toArray();
        return Plot.of(PLOT, Plot.axis(ACID.label(), PhParameters.MOLALITY), Plot.axis("Potential", Apparatus.VOLT))
                .with(Series.ofResults("E′", acid, points, Apparatus.VOLT))
                .with(Series.of("Quadratic", Series.Style.LINE, x, y))
                .with(Series.ofResults("E°*", new double[] {0}, List.of(intercept), Apparatus.VOLT));
    }
}
