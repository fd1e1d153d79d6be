package org.meniscus.calc.statistics.internal;

import static org.meniscus.calc.statistics.internal.StatisticsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Anova;
import org.meniscus.uncertainty.Anova.Group;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** Separates the scatter between groups of readings, such as days or instruments, from that within them. */
@Component
@Plugin("anova")
public final class AnovaCalculator implements Calculator {
    private static final Parameter GROUP = Parameter.text("group", "Group").optional();
    private static final Parameter VALUE =
            Parameter.anyQuantity("value", "Reading").optional();
    private static final Parameter SIZE =
            Parameter.integer("n", "Readings in the group").withLimits(1, 1e9).optional();
    private static final Parameter GROUP_MEAN =
            Parameter.anyQuantity("mean", "Mean of the group").optional();
    private static final Parameter DEVIATION = Parameter.anyQuantity("s", "Standard deviation of one reading")
            .exact()
            .optional();
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings", "Readings in groups", GROUP, VALUE, SIZE, GROUP_MEAN, DEVIATION)
            .withHelp("One row for each reading, with group and value; or one for each group, with n, mean and s.");

    private static final Parameter MEAN = Parameter.anyQuantity("mean", "Mean, with a group effect");
    private static final Parameter POOLED =
            Parameter.anyQuantity("mean-without-group-effect", "Mean, without a group effect");
    private static final Parameter WITHIN =
            Parameter.anyQuantity("within", "Standard deviation within groups").intermediate();
    private static final Parameter BETWEEN = Parameter.anyQuantity("between", "Standard deviation between groups")
            .intermediate();
    private static final Parameter F =
            Parameter.quantity("F", "F", "1").intermediate().plausible(0, 1e12);
    private static final Parameter P =
            Parameter.quantity("p", "p value", "1").intermediate().plausible(0, 1);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Analysis of variance", "General", "One-way analysis of variance with a random group effect.")
            .sources("JCGM 100:2008, Guide to the expression of uncertainty in measurement, H.5")
            .ranges("Readings that scatter normally, and equally in every group.")
            .tables(READINGS)
            .results(MEAN, POOLED, WITHIN, BETWEEN, F, P)
            .examples(Example.of("gum-h5", "A voltage standard over ten days (GUM H.5)", "days.csv"))
            .correction(
                    MESSAGES.get("corrected-digits"),
                    job -> job.hasLargeOffset(VALUE) || job.hasLargeOffset(GROUP_MEAN))
            .build();

    private static final double SIGNIFICANCE = 0.05;

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings table = inputs.table(READINGS);
        boolean summarised = table.has(GROUP_MEAN);
        if (summarised == table.has(VALUE)) {
            throw table.problem(MESSAGES.get("anova-columns"));
        }
        UncertainColumn column = UncertainColumn.read(table, summarised ? GROUP_MEAN : VALUE);
        if (column.own().isPresent()) {
            throw table.problem(MESSAGES.get("anova-row-uncertainty"));
        }
        List<Group> summaries = summarised ? summaries(table, column) : List.of();
        List<double[]> groups = summarised ? List.of() : groups(table, column);
        Anova anova = analysed(table, () -> summarised ? Anova.of(summaries) : Anova.ofReadings(groups));
        if (column.spansHalfATurn()) {
            outputs.warn(MESSAGES.get("angles-far-apart"));
        }
        double[] weights = new double[table.rowCount()];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = summarised ? summaries.get(row).size() : 1;
        }
        Unit unit = column.unit();
        outputs.result(
                MEAN.withUnit(unit),
                mean(
                        anova,
                        anova.termWithGroupEffect().named((summarised ? summaries : groups).size() + " groups"),
                        column,
                        weights));
        outputs.result(
                POOLED.withUnit(unit),
                mean(anova, anova.termWithoutGroupEffect().named("as one sample"), column, weights));
        outputs.result(
                WITHIN.withUnit(unit.fitting(anova.withinStandardDeviation())),
                column.constant(anova.withinStandardDeviation()));
        outputs.result(
                BETWEEN.withUnit(unit.fitting(anova.withinStandardDeviation())),
                column.constant(anova.betweenStandardDeviation()));
        outputs.table(sources(anova, unit));
        test(anova, outputs);
    }

    private static List<double[]> groups(Readings table, UncertainColumn column) {
        Map<String, List<Double>> byName = new LinkedHashMap<>();
        List<String> names = table.texts(GROUP);
        for (int row = 0; row < names.size(); row++) {
            byName.computeIfAbsent(names.get(row), name -> new ArrayList<>()).add(column.values()[row]);
        }
        return byName.values().stream()
                .map(values -> values.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
    }

    private static List<Group> summaries(Readings table, UncertainColumn means) {
        double[] sizes = table.values(SIZE);
        double[] deviations =
                table.values(DEVIATION.withUnit(means.unit().difference()).withLimits(0, Double.POSITIVE_INFINITY));
        List<Group> groups = new ArrayList<>();
        for (int row = 0; row < sizes.length; row++) {
            if (sizes[row] != Math.rint(sizes[row])) {
                throw table.problem(row, SIZE, MESSAGES.get("count-not-whole"));
            }
            groups.add(new Group((int) sizes[row], means.values()[row], deviations[row]));
        }
        return groups;
    }

    private static Anova analysed(Readings table, Supplier<Anova> analysis) {
        try {
            return analysis.get();
        } catch (InvalidValueException e) {
            throw table.problem(Message.of(e));
        }
    }

    /** What the rows share does not show in their scatter, and does not average out. */
    private static Quantity mean(Anova anova, Term term, UncertainColumn column, double[] weights) {
        Quantity mean = Input.ofSi("readings", anova.mean(), column.unit(), List.of(term));
        for (UncertainColumn.SharedError each : column.shared()) {
            double share = IntStream.range(0, weights.length)
                            .mapToDouble(row -> weights[row] * each.shares().applyAsDouble(row))
                            .sum()
                    / (anova.betweenDegreesOfFreedom() + anova.withinDegreesOfFreedom() + 1);
            mean = mean.plus(each.error().times(share));
        }
        return mean;
    }

    private static Table sources(Anova anova, Unit unit) {
        double[] dof = {anova.betweenDegreesOfFreedom(), anova.withinDegreesOfFreedom()};
        double[] roots = {Math.sqrt(anova.betweenMeanSquare()), anova.withinStandardDeviation()};
        return Table.of(
                "Sources of variance",
                List.of(
                        Column.ofTexts("source", List.of("between groups", "within groups")),
                        Column.ofValues("dof", Unit.ONE, dof, 0),
                        Column.ofValues("root mean square", unit.fitting(roots[1]), roots, roots[1] / 10)));
    }

    private static void test(Anova anova, Outputs outputs) {
        if (!Double.isFinite(anova.f())) {
            outputs.warn(MESSAGES.get("no-scatter"));
            return;
        }
        outputs.result(F, Quantity.constant(anova.f()));
        outputs.result(P, Quantity.constant(anova.pValue()));
        outputs.state(
                MESSAGES.get("group-effect"),
                anova.pValue() < SIGNIFICANCE
                        ? MESSAGES.get(
                                "effect-significant",
                                StatisticText.number(anova.f()),
                                StatisticText.number(anova.pValue()))
                        : MESSAGES.get(
                                "effect-not-significant",
                                StatisticText.number(anova.f()),
                                StatisticText.number(anova.pValue())));
    }
}
