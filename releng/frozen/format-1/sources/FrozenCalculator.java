package org.example.frozen.calculator;

import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;

/** A net mass. It gives its warnings, findings, checks and refusals as plain strings. */
public final class FrozenCalculator implements Calculator {
    private static final Parameter GROSS =
            Parameter.quantity("gross", "Gross mass", "g").positive();
    private static final Parameter TARE = Parameter.quantity("tare", "Tare", "g");
    private static final Parameter NET = Parameter.quantity("net", "Net mass", "g");

    @Override
    public Declaration declaration() {
        return Declaration.builder("Net mass", "Mass", "The gross mass less the tare.")
                .sources("The definition of a net mass")
                .inputs(GROSS, TARE)
                .results(NET)
                .plots("Loads")
                .build();
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity gross = inputs.quantity(GROSS);
        Quantity tare = inputs.quantity(TARE);
        if (tare.value() < 0) {
            throw new InputException("A container can't weigh less than {0} g.");
        }
        if (tare.value() == 0) {
            throw inputs.problem(TARE, "Weigh the empty container.");
        }
        if (tare.value() >= gross.value()) {
            throw new InputException(TARE.name(), "The tare is 100 % of the gross mass, or more.");
        }
        Result net = outputs.result(NET, gross.minus(tare));
        // The braces, quotes and per cent signs would not survive being taken for a message's pattern.
        outputs.warn("The container's lid {0} is 5 % of the tare; it's not corrected for buoyancy.");
        outputs.warnIfExact(net, GROSS, TARE);
        outputs.state("Container", "It's the jar {1}, 100 %s glass");
        outputs.check("Positive", net.value() > 0, "The net mass is above zero.");
        outputs.check("Light container", tare.value() < net.value(), "The tare should be below the net mass.");
        double[] loads = {1000 * tare.value(), 1000 * gross.value()};
        outputs.plot(Plot.of("Loads", "Weighing", "Load / g")
                .with(Series.of("Load", Series.Style.POINTS, new double[] {1, 2}, loads)));
    }
}
