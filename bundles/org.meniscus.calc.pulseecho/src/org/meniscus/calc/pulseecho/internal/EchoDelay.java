package org.meniscus.calc.pulseecho.internal;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.osgi.service.component.annotations.Component;

/** The delay between two echoes in an oscilloscope's trace. */
@Component
@Plugin("echo-delay")
public final class EchoDelay implements Calculator {
    static final String FIELD = "Speed of sound";
    static final String SOURCE =
            "Cavuoto, Lago and Giuliano Albo, A new transfer standard for speed of sound measurements in liquids at cryogenic temperatures";

    private static final TableDeclaration TRACE = TableDeclaration.of("trace", "Trace", TraceDelay.TIME)
            .withHelp("Evenly spaced times, and a column in V for each channel.");
    private static final Parameter DELAY = Parameter.quantity("delay", TraceDelay.DELAY.label(), "µs")
            .positive()
            .plausible(0.01, 10_000);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Delay between two echoes",
                    FIELD,
                    "The delay is the peak of the cross-correlation of the two echoes, interpolated between the samples."
                            + " Its uncertainty comes from what is left when one echo is fitted to the other.")
            .sources(SOURCE)
            .ranges("Two separate echoes of one burst, with at least 3 samples to a cycle")
            .inputs(TraceDelay.FREQUENCY.withHelp("Roughly. Without it, it is found from the trace."))
            .inputs(TraceDelay.INPUTS)
            .tables(TRACE)
            .results(DELAY)
            .plots(TraceDelay.PLOTS)
            .examples(Example.of("echo-trace", "Two echoes in water (simulated)", "trace.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        outputs.result(DELAY, TraceDelay.of(inputs, inputs.table(TRACE), outputs));
    }
}
