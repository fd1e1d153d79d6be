package org.meniscus.uncertainty.internal;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Step;

/**
 * A model's graph laid out flat, each node after its operands, so that it is swept by loops and not by recursion.
 *
 * @param inputs in the order in which they were made
 * @param inputNodes the node of each input
 * @param outputNodes the node of each quantity that the tape was made for
 */
public record Tape(List<Node> nodes, List<Input> inputs, int[] inputNodes, int[] outputNodes) {
    /** One node: its operands are indices of earlier nodes, and its value is that at the estimates. */
    public record Node(
            Operation operation,
            int[] operands,
            double value,
            @Nullable Step step) {}

    /** The value of every node at the estimates of the inputs. */
    public double[] estimates() {
        double[] values = new double[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = nodes.get(i).value();
        }
        return values;
    }

    /** Works out every node again, from the values of the input nodes. */
    public void evaluate(double[] values) {
        for (int i = 0; i < values.length; i++) {
            Node node = nodes.get(i);
            int[] operands = node.operands();
            Step step = node.step();
            if (step != null) {
                values[i] = step.value(gather(values, operands));
            } else if (operands.length > 0) {
                values[i] = node.operation().apply(values[operands[0]], values[operands[operands.length - 1]]);
            }
        }
    }

    /** The derivative of one output with respect to each input, by one reverse sweep. */
    public double[] sensitivities(double[] values, int output) {
        return ofInputs(adjoints(values, output));
    }

    /** Picks the inputs' figures from those of all the nodes. */
    public double[] ofInputs(double[] ofNodes) {
        return gather(ofNodes, inputNodes);
    }

    /** The derivative of one output by every node. */
    public double[] adjoints(double[] values, int output) {
        double[] adjoints = new double[values.length];
        adjoints[outputNodes[output]] = 1;
        for (int i = outputNodes[output]; i >= 0; i--) {
            if (adjoints[i] != 0) {
                passBack(i, values, adjoints);
            }
        }
        return adjoints;
    }

    private void passBack(int index, double[] values, double[] adjoints) {
        Node node = nodes.get(index);
        int[] operands = node.operands();
        Step step = node.step();
        if (step != null) {
            double[] gradient = step.gradient(gather(values, operands), values[index]);
            for (int k = 0; k < operands.length; k++) {
                adjoints[operands[k]] += adjoints[index] * gradient[k];
            }
        } else if (operands.length > 0) {
            double a = values[operands[0]];
            double b = values[operands[operands.length - 1]];
            adjoints[operands[0]] += adjoints[index] * node.operation().firstPartial(a, b, values[index]);
            if (operands.length > 1) {
                adjoints[operands[1]] += adjoints[index] * node.operation().secondPartial(a, b, values[index]);
            }
        }
    }

    private static double[] gather(double[] values, int[] indices) {
        double[] gathered = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            gathered[k] = values[indices[k]];
        }
        return gathered;
    }
}
