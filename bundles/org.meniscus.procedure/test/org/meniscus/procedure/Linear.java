package org.meniscus.procedure;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.Quantity;

/** y = a·x + b. With a table of readings, x is their mean with its scatter. */
@Plugin("linear")
final class Linear implements Calculator {
    private static final Parameter A = Parameter.anyQuantity("a", "Gain").withDefault("1");
    private static final Parameter X = Parameter.anyQuantity("x", "Reading").optional();
    private static final Parameter B = Parameter.anyQuantity("b", "Offset").optional();
    private static final Parameter Y = Parameter.quantity("y", "Result", "V");
    private static final Parameter REPEATED =
            Parameter.quantity("repeated", "Reading", "V").optional();
    private static final TableDeclaration TABLE =
            TableDeclaration.of("readings", "Readings", REPEATED).optional();

    @Override
    public Declaration declaration() {
        return Declaration.builder("Linear", "Tests", "A straight line.")
                .inputs(A, X, B)
                .tables(TABLE)
                .results(Y)
                .build();
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity x = inputs.has(X) ? inputs.quantity(X) : inputs.table(TABLE).mean(REPEATED);
        Quantity product = inputs.quantity(A).times(x);
        outputs.result(Y, inputs.has(B) ? product.plus(inputs.quantity(B)) : product);
    }
}
