package org.meniscus.procedure;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.Quantity;

/** Gives the mean of a column, plus an offset. The column is of temperatures, or of a waveform's voltages. */
@Plugin("average")
final class Average implements Calculator {
    private static final Parameter T =
            Parameter.quantity("t", "Temperature", "°C").optional();
    private static final Parameter SIGNAL =
            Parameter.quantity("signal", "Signal", "V").optional();
    private static final Parameter OFFSET =
            Parameter.anyQuantity("offset", "Offset").optional();
    private static final Parameter MEAN = Parameter.anyQuantity("mean", "Mean");
    private static final TableDeclaration TABLE = TableDeclaration.of("points", "Points", T, SIGNAL);

    @Override
    public Declaration declaration() {
        return Declaration.builder("Average", "Tests", "The mean.")
                .inputs(OFFSET)
                .tables(TABLE)
                .results(MEAN)
                .build();
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings readings = inputs.table(TABLE);
        List<Quantity> values = readings.quantities(readings.has(T) ? T : SIGNAL);
        Quantity mean = values.stream().reduce(Quantity::plus).orElseThrow().times(1.0 / values.size());
        if (inputs.has(OFFSET)) {
            outputs.warn("There is an offset.");
        }
        outputs.result(MEAN, inputs.has(OFFSET) ? mean.plus(inputs.quantity(OFFSET)) : mean);
    }
}
