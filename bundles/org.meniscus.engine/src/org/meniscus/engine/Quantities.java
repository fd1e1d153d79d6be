package org.meniscus.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.report.Result;
import org.meniscus.engine.internal.input.Exclusions;
import org.meniscus.engine.internal.input.JobInputs;
import org.meniscus.engine.internal.input.Links;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;

/** Makes input quantities outside a job. */
public final class Quantities {
    private Quantities() {}

    /**
     * Reads quantities that are written as the inputs of a job are.
     *
     * @param settings can hold {@code correlations}
     */
    public static Map<String, Input> stated(Fields quantities, Fields settings) {
        Job job = Job.of("").withInputs(quantities).withSettings(settings);
        Declaration any =
                Declaration.builder("Quantities", "", "").otherInputs().build();
        Inputs inputs = new JobInputs(
                        job, any, Map.of(), new Exclusions(job, any, Map.of()), new Links(job, LinkResolver.NONE))
                .run(0);
        Map<String, Input> read = new LinkedHashMap<>();
        quantities.fields().keySet().forEach(name -> read.put(name, inputs.other(name)));
        return read;
    }

    /**
     * A result as an input, to first order: it has one term for each random effect behind it, with that effect's
     * identity, distribution and signed contribution.
     *
     * @param origin goes before the names of the terms
     * @param inherited the result's inputs whose terms say already where they come from
     */
    public static Input carried(Result result, String origin, Collection<String> inherited) {
        Map<String, Term> effects = new LinkedHashMap<>();
        Map<String, Double> sizes = new HashMap<>();
        for (Budget.Line line : result.budget().lines()) {
            String input = line.input().name();
            for (Term term : line.input().terms()) {
                if (term.standardUncertainty() > 0) {
                    String own = origin + " " + input + (term.name().isEmpty() ? "" : ", " + term.name());
                    effects.putIfAbsent(term.id(), inherited.contains(input) ? term : term.named(own));
                    sizes.merge(term.id(), line.sensitivity() * term.sign() * term.standardUncertainty(), Double::sum);
                }
            }
        }
        List<Term> terms = new ArrayList<>();
        effects.forEach((id, term) -> terms.add(term.withStandardUncertainty(1).times(term.sign() * sizes.get(id))));
        terms.removeIf(term -> term.standardUncertainty() == 0);
        return Input.ofSi(result.name(), result.value(), result.unit(), terms);
    }
}
