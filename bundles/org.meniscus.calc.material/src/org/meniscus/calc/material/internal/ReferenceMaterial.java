package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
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
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** A reference material's certified value, from its characterisation, homogeneity and stability. */
@Component
@Plugin("reference-material")
public final class ReferenceMaterial implements Calculator {
    private static final String PLOT = "Uncertainty against shelf life";
    private static final String GOA_ON = "goa-on";
    private static final int CURVE_POINTS = 40;

    /** The standard uncertainties of seawater pH that the Global Ocean Acidification Observing Network asks for. */
    private static final double CLIMATE = 0.003;

    private static final double WEATHER = 0.02;

    private static final Parameter CHARACTERISATION = Parameter.anyQuantity(
                    "characterisation", "Value from the characterisation")
            .measured();
    private static final Parameter TARGET = Parameter.anyQuantity("target-uncertainty", "Target standard uncertainty")
            .positive()
            .exact()
            .optional()
            .withHelp("For the longest shelf life. With the GOA-ON goals it is that for climate, unless it is given.");
    private static final Parameter GOALS = Parameter.choice("goals", "Quality goals", GOA_ON, "none")
            .optional()
            .withHelp("By default goa-on, if the measurand starts with the word pH.");

    private static final Parameter CERTIFIED =
            Parameter.anyQuantity("certified-value", "Certified value").meaning(Meaning.like("characterisation"));
    private static final Parameter U_CHAR = component("u-char", "characterisation");
    private static final Parameter U_HOM = component("u-hom", "inhomogeneity");
    private static final Parameter U_STAB = component("u-stab", "instability");
    private static final Parameter SLOPE =
            StorageStability.STATED.intermediate().withHelp("");
    private static final Parameter LONGEST = Parameter.quantity(
                    "longest-shelf-life", "Longest shelf life that meets the target", "month")
            .intermediate()
            .plausible(0, 1e6);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Certification of a reference material",
                    "Reference materials",
                    "The certified value is that of the characterisation. Its uncertainty also covers the differences between bottles and the change over the shelf life, with any trend that a t test finds.")
            .sources(
                    "Capitaine, Stoica, Wagener and Fisicaro, Mar. Chem. 252 (2023) 104244, eqs. 5 and 7 to 9, after ISO Guide 35")
            .ranges("Any measurand whose change in storage is linear. Transport and use after opening are not covered.")
            .tables(Homogeneity.TABLE, StorageStability.TABLE)
            .inputs(
                    Validity.MEASURAND,
                    CHARACTERISATION,
                    Validity.BATCH,
                    Validity.START,
                    Validity.SHELF_LIFE,
                    Validity.STORAGE)
            .inputs(Homogeneity.STATED, StorageStability.STATED, Homogeneity.RULE, TARGET, GOALS)
            .results(CERTIFIED, U_CHAR, U_HOM, U_STAB, SLOPE, LONGEST)
            .plots(Homogeneity.PLOT, StorageStability.PLOT, PLOT)
            .examples(
                    Example.of("tris-certificate", "A TRIS buffer at 25 °C, from published components"),
                    Example.of(
                            "density-material",
                            "A density standard with replicates and a stability study (simulated)",
                            "homogeneity.csv",
                            "stability.csv"))
            .correction(
                    MESSAGES.get("corrected-inhomogeneity"),
                    job -> job.rows(Homogeneity.TABLE) > 0
                            && !job.repeats(Homogeneity.BOTTLE)
                            && !job.has(Homogeneity.RULE))
            .correction(MESSAGES.get("corrected-digits"), job -> job.hasLargeOffset(CertifiedProperty.VALUE))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        String name = inputs.has(Validity.MEASURAND) ? inputs.text(Validity.MEASURAND) : CERTIFIED.label();
        CertifiedProperty measurand = new CertifiedProperty(name, inputs.quantity(CHARACTERISATION));
        NamedConditions.review(inputs.measurand(CHARACTERISATION), inputs, outputs);
        Validity.state(inputs, outputs);
        Quantity inhomogeneity = Homogeneity.correction(measurand, inputs, outputs);
        StorageStability stability = StorageStability.of(measurand, inputs, outputs);
        Input shelfLife = inputs.quantity(Validity.SHELF_LIFE);
        Quantity instability = stability.correction(Quantity.constant(shelfLife.value(), Unit.of("s")));
        Quantity fresh = measurand.characterisation().plus(inhomogeneity);
        Result certified = outputs.result(
                CERTIFIED.renamed(CERTIFIED.name(), measurand.name()).withUnit(measurand.unit()),
                fresh.plus(instability));
        giveComponent(U_CHAR, measurand.characterisation(), measurand, outputs);
        giveComponent(U_HOM, inhomogeneity, measurand, outputs);
        giveComponent(U_STAB, instability, measurand, outputs);
        outputs.result(SLOPE.withUnit(stability.slope().unit()), stability.slope());
        stability.describe(certified, shelfLife.value(), outputs);

        boolean ocean = hasOceanGoals(measurand, inputs);
        if (ocean) {
            checkGoal(MESSAGES.get("climate-goal"), CLIMATE, certified, outputs);
            checkGoal(MESSAGES.get("weather-goal"), WEATHER, certified, outputs);
        }
        Plot plot = plot(measurand, fresh.standardUncertainty(), stability, shelfLife.value());
        if (inputs.has(TARGET) || ocean) {
            double target = inputs.has(TARGET) ? target(measurand, inputs) : CLIMATE;
            giveLongest(target, fresh.standardUncertainty(), stability, outputs);
            if (inputs.has(TARGET)) {
                check(MESSAGES.get("target-uncertainty"), target, certified, measurand::text, outputs);
            }
            plot = plot.withLevel("Target", measurand.unit().difference().fromSi(target));
        }
        outputs.plot(plot);
    }

    private static Parameter component(String name, String cause) {
        return Parameter.anyQuantity(name, "Standard uncertainty from " + cause).intermediate();
    }

    private static void giveComponent(
            Parameter component, Quantity cause, CertifiedProperty measurand, Outputs outputs) {
        Unit unit = measurand.unit().difference();
        outputs.result(component.withUnit(unit), Quantity.constant(unit.fromSi(cause.standardUncertainty()), unit));
    }

    private static boolean hasOceanGoals(CertifiedProperty measurand, Inputs inputs) {
        boolean number = measurand.unit().equals(Unit.ONE);
        if (!inputs.has(GOALS)) {
            return number && measurand.name().matches("(?s)pH(_?T)?\\b.*");
        }
        boolean asked = inputs.text(GOALS).equals(GOA_ON);
        if (asked && !number) {
            throw inputs.problem(GOALS, MESSAGES.get("goals-need-ph"));
        }
        return asked;
    }

    /** A target in °C or K is a difference, however it was written. */
    private static double target(CertifiedProperty measurand, Inputs inputs) {
        Input target = inputs.quantity(TARGET);
        if (!target.hasDimensionOf(measurand.unit())) {
            throw inputs.problem(TARGET, MESSAGES.get("target-unit", measurand.unit()));
        }
        return target.unit().difference().toSi(target.unit().fromSi(target.value()));
    }

    private static void checkGoal(Message name, double goal, Result certified, Outputs outputs) {
        check(name, goal, certified, u -> Rounded.digits(u, 3, Unit.ONE), outputs);
    }

    private static void check(
            Message name, double goal, Result certified, DoubleFunction<String> text, Outputs outputs) {
        double u = certified.uncertaintyAtKTwo() / 2;
        outputs.check(
                name,
                Conformity.isAtMost(u, goal),
                MESSAGES.get("uncertainty-and-goal", text.apply(u), text.apply(goal)));
    }

    private static void giveLongest(double target, double fresh, StorageStability stability, Outputs outputs) {
        if (fresh >= target || stability.uncertaintyRate() == 0) {
            outputs.state(
                    Message.plain(LONGEST.label()),
                    fresh >= target ? MESSAGES.get("no-shelf-life") : MESSAGES.get("shelf-life-unlimited"));
            return;
        }
        double longest = Math.sqrt(target * target - fresh * fresh) / stability.uncertaintyRate();
        outputs.result(LONGEST, Quantity.constant(longest, Unit.of("s")));
        if (stability.isBeyondStudy(longest)) {
            outputs.state(Message.plain(LONGEST.label()), MESSAGES.get("longest-extrapolated"));
        }
    }

    private static Plot plot(CertifiedProperty measurand, double fresh, StorageStability stability, double shelfLife) {
        Unit unit = measurand.unit().difference();
        double[] times = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> 2 * shelfLife * i / CURVE_POINTS)
                .toArray();
        double[] u = Arrays.stream(times)
                .map(time -> Math.hypot(fresh, stability.uncertaintyRate() * time))
                .toArray();
        return Plot.of(PLOT, Plot.axis("Shelf life", StorageStability.MONTH), Plot.axis("Standard uncertainty", unit))
                .with(Series.of(
                        "Certified value", Series.Style.LINE, StorageStability.MONTH.fromSi(times), unit.fromSi(u)))
                .withMarker("Chosen", StorageStability.MONTH.fromSi(shelfLife));
    }
}
