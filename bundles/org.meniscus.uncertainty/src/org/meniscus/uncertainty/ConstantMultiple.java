package org.meniscus.uncertainty;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * A quantity seen as {@code factor · base + offset}, where the factor and the offset have no uncertainty. Quantities with
 * the same base say the same thing, as a mass and its deviation from the nominal value do.
 *
 * @param factor in SI units, and never zero
 */
public record ConstantMultiple(Quantity base, double factor) {
    /** Takes off every last step of the model that only adds, multiplies or divides by something exact. */
    public static ConstantMultiple of(Quantity quantity) {
        ConstantMultiple found = new ConstantMultiple(quantity, 1);
        Optional<ConstantMultiple> inner = isExact(quantity) ? Optional.empty() : found.inner();
        while (inner.isPresent()) {
            found = inner.get();
            inner = found.inner();
        }
        return found;
    }

    private Optional<ConstantMultiple> inner() {
        return switch (base.operation) {
            case NEGATE -> scaled(operand(0), -1);
            case ADD -> besideExact(1, 1);
            case SUBTRACT -> besideExact(1, -1);
            case MULTIPLY -> besideExact(operand(1).value(), operand(0).value());
            case DIVIDE ->
                isExact(operand(1)) ? scaled(operand(0), 1 / operand(1).value()) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Optional<ConstantMultiple> besideExact(double ofLeft, double ofRight) {
        if (isExact(operand(1))) {
            return scaled(operand(0), ofLeft);
        }
        return isExact(operand(0)) ? scaled(operand(1), ofRight) : Optional.empty();
    }

    private Quantity operand(int index) {
        return base.operands.get(index);
    }

    private Optional<ConstantMultiple> scaled(Quantity operand, double by) {
        double product = factor * by;
        return product == 0 || !Double.isFinite(product)
                ? Optional.empty()
                : Optional.of(new ConstantMultiple(operand, product));
    }

    /** A budget cannot tell, since a product of two uncertain zeros has none at first order. */
    private static boolean isExact(Quantity quantity) {
        Set<Quantity> seen = new HashSet<>();
        Deque<Quantity> pending = new ArrayDeque<>(Collections.singleton(quantity));
        while (!pending.isEmpty()) {
            Quantity next = pending.pop();
            if (next instanceof Input input && input.standardUncertainty() > 0) {
                return false;
            }
            if (seen.add(next)) {
                next.operands.forEach(pending::push);
            }
        }
        return true;
    }
}
