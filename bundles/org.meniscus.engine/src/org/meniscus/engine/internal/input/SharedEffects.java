package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.engine.LinkResolver;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.message.Message;

/** Recognises an input that a linked result already rests on, so that its error is one effect in both. */
final class SharedEffects {
    /** Two values that differ by less than this part of their uncertainty are one value, rounded differently. */
    private static final double ROUNDING = 0.1;

    private final List<Message> warnings = new ArrayList<>();

    /** The effects that the input had in the linked result, at the size that it has now; empty if it is another. */
    Optional<List<Term>> terms(Input input, LinkResolver.Supply linked, String nameThere) {
        double u = input.standardUncertainty();
        Optional<Input> found = linked.behind().stream()
                .map(Budget.Line::input)
                .filter(each -> each.name().equals(nameThere) || each.name().startsWith(nameThere + "-"))
                .filter(each -> each.hasDimensionOf(input.unit()))
                .findFirst();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Input earlier = found.get();
        double before = earlier.standardUncertainty();
        if (Math.abs(input.value() - earlier.value()) > Math.max(ROUNDING * before, 1e-12 * Math.abs(input.value()))) {
            warnings.add(MESSAGES.get(
                    "shared-input-differs", input.name(), input, linked.pinned().sourceMessage(), earlier));
            return Optional.empty();
        }
        if (u == 0 || before == 0) {
            return Optional.empty();
        }
        return Optional.of(earlier.terms().stream()
                .map(term -> named(term, linked.quantity()).times(u / before))
                .toList());
    }

    List<Message> warnings() {
        return warnings;
    }

    /** The linked result's name for an effect says which record it comes from. */
    private static Term named(Term term, Input linked) {
        return linked.terms().stream()
                .filter(each -> each.id().equals(term.id()))
                .findFirst()
                .map(each -> term.named(each.name()))
                .orElse(term);
    }
}
