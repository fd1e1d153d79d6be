package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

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
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The speed of sound from the delay between the echoes of two reflectors. */
@Component
@Plugin("pulse-echo")
public final class PulseEcho implements Calculator {
    private static final String PLOT = "Speed of sound against pressure";
    private static final String SYMMETRIC = "symmetric";

    private static final TableDeclaration TRACE = TableDeclaration.of(
                    "trace", "Trace, or inputs row by row", TraceDelay.TIME.optional())
            .optional()
            .withHelp("Without a delay, a trace as for echo-delay.");
    private static final Parameter LONG = Parameter.quantity("path-long", "Distance to the far reflector", "mm")
            .positive()
            .optional()
            .measured()
            .plausible(1, 2000)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "calibration-temperature")
                            .passedOn()));
    private static final Parameter DIFFERENCE = Parameter.quantity("path-difference", "Path difference", "mm")
            .positive()
            .optional()
            .withHelp("In place of path-long: the result of path-calibration.")
            .measured()
            .plausible(0.5, 2000)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "calibration-temperature")
                            .passedOn()));
    private static final Parameter GRADIENT = Parameter.quantity("gradient", "Temperature gradient", "K/m")
            .optional()
            .withHelp("From the source towards the far reflector.")
            .measured()
            .plausible(-100, 100);
    private static final Parameter SHAPE = Parameter.choice(
                    "gradient-shape", "Shape of the gradient", SYMMETRIC, "linear")
            .withDefault(SYMMETRIC)
            .withHelp("symmetric: alike to both sides of the source. linear: one slope along the whole cell.");

    private static final Parameter FOUND = Parameter.quantity("delay", TraceDelay.DELAY.label(), "µs")
            .intermediate()
            .positive()
            .plausible(0.01, 10_000);
    private static final Parameter UNCORRECTED = step("uncorrected-speed", "Uncorrected speed")
            .positive()
            .plausible(50, 7000)
            .ofKind("uncorrected-sound-speed");
    private static final Parameter EXPANSION =
            step("expansion-correction", "Correction for thermal expansion").plausible(-200, 200);
    private static final Parameter COMPRESSION =
            step("compression-correction", "Correction for compression").plausible(-200, 200);
    private static final Parameter UNEVEN =
            step("gradient-correction", "Correction for the gradient").plausible(-200, 200);
    private static final Parameter DIFFRACTION =
            step("diffraction-correction", "Correction for diffraction").plausible(-200, 200);
    private static final Parameter ADDED = Parameter.quantity(
                    "diffraction-delay", "Diffraction's part in the delay", "ns")
            .intermediate()
            .plausible(-1e4, 1e4);
    private static final Parameter SPEED = Parameter.quantity("sound-speed", "Speed of sound", "m/s")
            .positive()
            .plausible(50, 7000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Speed of sound by double pulse-echo",
                    EchoDelay.FIELD,
                    "Twice the difference of the paths, corrected for the cell's expansion and compression, is divided by"
                            + " the delay between the echoes, corrected for diffraction and any temperature gradient.")
            .sources(EchoDelay.SOURCE, "Marquardt, Le and Radebaugh, NIST Cryogenic Material Properties (2000)")
            .ranges("A cell of AISI 316: 23 K to 300 K")
            .inputs(TraceDelay.DELAY, SoundCell.SHORT, LONG, DIFFERENCE, SoundCell.TEMPERATURE, SoundCell.PRESSURE)
            .inputs(Fluid.INPUTS)
            .inputs(GRADIENT, SHAPE)
            .inputs(SoundCell.INPUTS)
            .inputs(TraceDelay.INPUTS)
            .tables(TRACE)
            .results(FOUND, UNCORRECTED, EXPANSION, COMPRESSION, UNEVEN, DIFFRACTION, ADDED, SPEED, Fluid.DEVIATION)
            .plots(PLOT, Fluid.PLOT)
            .plots(TraceDelay.PLOTS)
            .procedures(Example.procedure("sound-isotherm", "Speeds of sound along one isotherm of liquid methane"))
            .examples(
                    Example.of("pulse-echo-isotherm", "Liquid methane at 120 K (simulated delays)", "delays.csv"),
                    Example.of("pulse-echo-budget", "The two budgets of Cavuoto's Table 2", "states.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        SoundCell cell = new SoundCell(inputs, outputs);
        Fluid fluid = new Fluid(inputs, outputs);
        Quantity difference = difference(inputs);
        Quantity delay = delay(inputs, outputs);
        Quantity expansion = cell.expansion(inputs.quantity(SoundCell.TEMPERATURE));
        Quantity scale = expansion.times(cell.compression(inputs.quantity(SoundCell.PRESSURE)));
        Quantity near = inputs.quantity(SoundCell.SHORT).times(scale);
        Quantity path = difference.times(scale);
        Quantity far = near.plus(path);

        Quantity uncorrected = difference.times(2).dividedBy(delay);
        Quantity expanded = uncorrected.times(expansion);
        Quantity compressed = uncorrected.times(scale);
        outputs.result(UNCORRECTED, uncorrected);
        outputs.result(EXPANSION, expanded.minus(uncorrected));
        outputs.result(COMPRESSION, compressed.minus(expanded));

        Quantity evened = delay;
        if (inputs.has(GRADIENT)) {
            Quantity squares =
                    far.pow(2).plus(near.pow(2).times(inputs.text(SHAPE).equals(SYMMETRIC) ? -1 : 1));
            Quantity slope = fluid.byTemperature().times(inputs.quantity(GRADIENT));
            evened = delay.plus(slope.times(squares).dividedBy(compressed.pow(2)));
        }
        Quantity time = evened;
        Quantity plane = path.times(2).dividedBy(time);
        outputs.result(UNEVEN, inputs.has(GRADIENT) ? plane.minus(compressed) : Quantity.constant(0, Unit.of("m/s")));

        Quantity added = cell.diffraction(
                Diffraction.settled(plane, w -> path.times(2).dividedBy(time.plus(cell.diffraction(w, near, far)))),
                near,
                far);
        Quantity speed = path.times(2).dividedBy(time.plus(added));
        outputs.result(DIFFRACTION, speed.minus(plane));
        outputs.result(ADDED, added);

        Quantity measured = cell.scattered(speed);
        Result result = outputs.result(SPEED, fluid.atStatedConditions(measured));
        outputs.point(
                PLOT,
                "Speed of sound",
                SoundCell.PRESSURE,
                inputs.quantity(SoundCell.PRESSURE).value(),
                SPEED.label(),
                result);
        fluid.compare(measured);
    }

    private static Quantity difference(Inputs inputs) {
        if (inputs.has(LONG) == inputs.has(DIFFERENCE)) {
            throw inputs.problem(LONG, MESSAGES.get("path-given-twice"));
        }
        if (inputs.has(DIFFERENCE)) {
            return inputs.quantity(DIFFERENCE);
        }
        // Beside a path difference, the near path serves only the corrections. Here it counts in full.
        Quantity difference = inputs.quantity(LONG).minus(inputs.quantity(SoundCell.SHORT.measured()));
        if (difference.value() <= 0) {
            throw inputs.problem(LONG, MESSAGES.get("long-path-too-short"));
        }
        return difference;
    }

    private static Quantity delay(Inputs inputs, Outputs outputs) {
        if (inputs.has(TraceDelay.DELAY)) {
            return inputs.quantity(TraceDelay.DELAY);
        }
        if (!inputs.has(TRACE) || !inputs.table(TRACE).has(TraceDelay.TIME)) {
            throw inputs.problem(TraceDelay.DELAY, MESSAGES.get("delay-missing"));
        }
        Quantity delay = TraceDelay.of(inputs, inputs.table(TRACE), outputs);
        outputs.result(FOUND, delay);
        return delay;
    }

    private static Parameter step(String name, String label) {
        return Parameter.quantity(name, label, "m/s").intermediate();
    }
}
