package org.meniscus.calc.pulseecho.internal;

import static org.meniscus.calc.pulseecho.internal.PulseechoMessages.MESSAGES;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.SavedJob;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** An ultrasonic flowmeter's own speed of sound against that of a transfer standard in the same fluid. */
@Component
@Plugin("flowmeter-check")
public final class FlowmeterCheck implements Calculator {
    private static final String PLOT = "Error against speed of sound";

    private static final Parameter REFERENCE = Parameter.quantity(
                    "reference", "Transfer standard's speed of sound", "m/s")
            .positive()
            .withHelp("Such as {record: ID, result: sound-speed}.")
            .measured()
            .plausible(100, 7000)
            .ofKind(QuantityKinds.SOUND_SPEED);
    private static final Parameter MEASURED = Parameter.quantity("measured", "Flowmeter's speed of sound", "m/s")
            .positive()
            .optional()
            .withHelp("Or give the transit times and the path.")
            .measured()
            .plausible(100, 7000);
    private static final Parameter UPSTREAM = Parameter.quantity("time-upstream", "Transit time upstream", "µs")
            .positive()
            .optional()
            .measured()
            .plausible(0.5, 1e5);
    private static final Parameter DOWNSTREAM = Parameter.quantity("time-downstream", "Transit time downstream", "µs")
            .positive()
            .optional()
            .measured()
            .plausible(0.5, 1e5);
    private static final Parameter DEAD = Parameter.quantity("dead-time", "Time outside the fluid", "µs")
            .withDefault("0 µs")
            .withHelp("What the transducers and the electronics add to each transit time.")
            .measured()
            .withDefaultSpread(1)
            .plausible(-1000, 1000);
    private static final Parameter PATH = Parameter.quantity("path", "Acoustic path that the flowmeter uses", "mm")
            .positive()
            .optional()
            .plausible(2, 20_000);
    private static final Parameter WARMER = Parameter.quantity(
                    "temperature-difference", "Flowmeter's temperature less the standard's", "ΔK")
            .optional()
            .withHelp("It needs the temperature-coefficient.")
            .measured()
            .plausible(-50, 50);

    private static final Parameter SPEED = Parameter.quantity("sound-speed", MEASURED.label(), "m/s")
            .intermediate()
            .positive()
            .plausible(100, 7000)
            .ofKind(QuantityKinds.SOUND_SPEED);
    private static final Parameter FLOW = Parameter.quantity("path-velocity", "Flow velocity along the path", "m/s")
            .intermediate()
            .plausible(-150, 150);
    private static final Parameter ERROR =
            Parameter.quantity("error", "Error", "m/s").plausible(-300, 300).ofKind(QuantityKinds.ERROR);
    private static final Parameter FACTOR = Parameter.quantity("path-factor", "Implied factor on the path", "1")
            .positive()
            .plausible(0.5, 2);
    private static final Parameter CORRECTION = Parameter.quantity(
                    "path-correction", "Implied correction of the path", "mm")
            .plausible(-2000, 2000)
            .ofKind(QuantityKinds.CORRECTION);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Check of an ultrasonic flowmeter",
                    EchoDelay.FIELD,
                    "The error is the flowmeter's speed of sound minus that of the transfer standard. The implied correction"
                            + " is the one that would remove it if the acoustic path were its only cause.")
            .sources(EchoDelay.SOURCE)
            .ranges("One straight path in the fluid, and a flow much slower than sound")
            .inputs(REFERENCE, MEASURED, UPSTREAM, DOWNSTREAM, DEAD, PATH, WARMER, Fluid.BY_TEMPERATURE)
            .results(SPEED, FLOW, ERROR, PathCalibration.EN, FACTOR, CORRECTION)
            .plots(PLOT)
            .examples(Example.of("flowmeter-in-methane", "A flowmeter in liquid methane (simulated)", "times.csv"))
            .correction(MESSAGES.get("corrected-significance"), SavedJob::losesCheck)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        if (inputs.has(MEASURED) == (inputs.has(UPSTREAM) || inputs.has(DOWNSTREAM))) {
            throw inputs.problem(MEASURED, MESSAGES.get("speed-given-twice"));
        }
        Quantity measured = inputs.has(MEASURED) ? inputs.quantity(MEASURED) : fromTimes(inputs, outputs);
        Quantity reference = inputs.quantity(REFERENCE);
        if (inputs.has(WARMER)) {
            reference = reference.plus(inputs.quantity(Fluid.BY_TEMPERATURE).times(inputs.quantity(WARMER)));
        }
        Quantity excess = measured.minus(reference);
        outputs.nominal(excess, reference.value());
        Result error = outputs.result(ERROR, excess);
        outputs.stateEn(MESSAGES.get("flowmeter-error"), error);
        outputs.point(PLOT, "Error", REFERENCE, reference.value(), ERROR.label(), error);

        Quantity factor = reference.dividedBy(measured);
        outputs.result(FACTOR, factor);
        if (inputs.has(PATH)) {
            outputs.result(CORRECTION, inputs.quantity(PATH).times(factor.minus(1)));
        }
    }

    private static Quantity fromTimes(Inputs inputs, Outputs outputs) {
        Quantity against = speed(inputs, UPSTREAM);
        Quantity with = speed(inputs, DOWNSTREAM);
        Quantity speed = with.plus(against).dividedBy(2);
        outputs.result(SPEED, speed);
        outputs.result(FLOW, with.minus(against).dividedBy(2));
        return speed;
    }

    private static Quantity speed(Inputs inputs, Parameter transit) {
        Quantity time = inputs.quantity(transit).minus(inputs.quantity(DEAD));
        if (time.value() <= 0) {
            throw inputs.problem(transit, MESSAGES.get("within-dead-time"));
        }
        return inputs.quantity(PATH).dividedBy(time);
    }
}
