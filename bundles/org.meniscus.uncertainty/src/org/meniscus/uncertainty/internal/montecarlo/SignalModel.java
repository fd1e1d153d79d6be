package org.meniscus.uncertainty.internal.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Step;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.internal.Tape;
import org.meniscus.uncertainty.message.Message;

/** A tape translated into signals. Nodes that depend on no uncertain input are folded into their estimates. */
public final class SignalModel {
    /** What is known of an output before any trial, from the inputs that it depends on. */
    record Ancestry(List<String> inputsWithoutVariance, List<Message> notes) {
        boolean hasVariance() {
            return inputsWithoutVariance.isEmpty();
        }
    }

    private final Tape tape;
    /** Null for a node that is the same in every trial. */
    private final @Nullable Signal[] signals;

    final Program program;
    final List<Ancestry> ancestries = new ArrayList<>();

    public SignalModel(Tape tape, Function<Term, Effect> effects) {
        this.tape = tape;
        signals = new @Nullable Signal[tape.nodes().size()];
        Variables variables = new Variables(tape.inputs(), effects);
        for (int i = 0; i < tape.inputNodes().length; i++) {
            signals[tape.inputNodes()[i]] = variables.draw(tape.inputs().get(i));
        }
        for (int i = 0; i < signals.length; i++) {
            if (varies(tape.nodes().get(i).operands())) {
                signals[i] = translate(tape.nodes().get(i));
            }
        }
        List<Signal> outputs = new ArrayList<>();
        for (int node : tape.outputNodes()) {
            outputs.add(signal(node));
            ancestries.add(ancestry(node, variables));
        }
        program = new Program(outputs);
    }

    private boolean varies(int[] operands) {
        for (int operand : operands) {
            if (signals[operand] != null) {
                return true;
            }
        }
        return false;
    }

    private Signal translate(Tape.Node node) {
        int[] operands = node.operands();
        Step step = node.step();
        if (step != null) {
            Signal[] arguments = new Signal[operands.length];
            for (int k = 0; k < operands.length; k++) {
                arguments[k] = signal(operands[k]);
            }
            return Arithmetic.step(step, arguments);
        }
        if (operands.length == 1) {
            return Arithmetic.unary(node.operation(), signal(operands[0]));
        }
        if (signals[operands[0]] == null) {
            return Arithmetic.binary(node.operation(), estimate(operands[0]), signal(operands[1]));
        }
        if (signals[operands[1]] == null) {
            return Arithmetic.binary(node.operation(), signal(operands[0]), estimate(operands[1]));
        }
        return Arithmetic.binary(node.operation(), signal(operands[0]), signal(operands[1]));
    }

    /** A constant is filled in anew for each use, so that it holds no buffer in between. */
    private Signal signal(int node) {
        Signal signal = signals[node];
        return signal == null ? Arithmetic.constant(estimate(node)) : signal;
    }

    private double estimate(int node) {
        return tape.nodes().get(node).value();
    }

    private Ancestry ancestry(int output, Variables variables) {
        boolean[] reached = new boolean[signals.length];
        reached[output] = true;
        for (int i = output; i >= 0; i--) {
            if (reached[i]) {
                for (int operand : tape.nodes().get(i).operands()) {
                    reached[operand] = true;
                }
            }
        }
        Set<String> withoutVariance = new LinkedHashSet<>();
        Set<Message> notes = new LinkedHashSet<>();
        for (int i = 0; i < tape.inputNodes().length; i++) {
            Input input = tape.inputs().get(i);
            if (reached[tape.inputNodes()[i]]) {
                notes.addAll(variables.notes(input));
                if (!variables.hasVariance(input)) {
                    withoutVariance.add(input.name());
                }
            }
        }
        return new Ancestry(List.copyOf(withoutVariance), List.copyOf(notes));
    }
}
