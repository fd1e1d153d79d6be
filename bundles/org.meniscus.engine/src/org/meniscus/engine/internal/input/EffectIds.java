package org.meniscus.engine.internal.input;

import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.uncertainty.Term;

/**
 * Names the random effects that a procedure's step writes out, so that they are the same in each pass of a loop.
 *
 * @param step empty for a job that runs once, whose effects are all new
 */
public record EffectIds(String step) {
    public static final EffectIds NEW = new EffectIds("");

    EffectIds within(Object part) {
        return step.isEmpty() ? this : new EffectIds(step + "|" + part);
    }

    Term identified(Term term, Object part) {
        return step.isEmpty() ? term : term.withId(within(part).step());
    }

    List<Term> identified(List<Term> terms) {
        return IntStream.range(0, terms.size())
                .mapToObj(i -> identified(terms.get(i), i))
                .toList();
    }
}
