package org.meniscus.engine.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.uncertainty.Term;

/** Adds up multiples of terms, to one term for each random effect. Each keeps the name that it first had. */
public final class EffectSum {
    private final Map<String, Term> effects = new LinkedHashMap<>();
    private final Map<String, Double> sizes = new HashMap<>();

    public void add(Term term, double factor) {
        if (term.standardUncertainty() > 0) {
            effects.putIfAbsent(term.id(), term);
            sizes.merge(term.id(), factor * term.sign() * term.standardUncertainty(), Double::sum);
        }
    }

    /** Without those that cancel. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        effects.forEach((id, term) -> terms.add(term.withStandardUncertainty(1).times(term.sign() * sizes.get(id))));
        terms.removeIf(term -> term.standardUncertainty() == 0);
        return terms;
    }
}
