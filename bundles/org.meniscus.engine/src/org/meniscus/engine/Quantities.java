package org.meniscus.engine;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.report.Result;
import org.meniscus.engine.internal.input.EffectIds;
import org.meniscus.engine.internal.input.EffectSum;
import org.meniscus.engine.internal.input.Exclusions;
import org.meniscus.engine.internal.input.JobInputs;
import org.meniscus.engine.internal.input.JobTables;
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
        Exclusions none = new Exclusions(job, any, Map.of());
        Inputs inputs =
                new JobInputs(job, any, JobTables.NONE, none, new Links(job, LinkResolver.NONE), EffectIds.NEW).run(0);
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
        return carried(result, origin, (input, term) -> inherited.contains(input));
    }

    /** @param inherited is given an input's name and one of its terms, and tells whether that keeps its name */
    public static Input carried(Result result, String origin, BiPredicate<String, Term> inherited) {
        EffectSum sum = new EffectSum();
        for (Budget.Line line : result.budget().lines()) {
            String input = line.input().name();
            for (Term term : line.input().terms()) {
                String own = origin + " " + input + (term.name().isEmpty() ? "" : ", " + term.name());
                sum.add(inherited.test(input, term) ? term : term.named(own), line.sensitivity());
            }
        }
        return Input.ofSi(result.name(), result.value(), result.unit(), sum.terms());
    }
}
