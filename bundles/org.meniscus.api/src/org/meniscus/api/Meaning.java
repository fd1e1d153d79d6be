package org.meniscus.api;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Declares what a result is, or what an input needs, for {@link Parameter#meaning(Meaning)}. The platform works out
 * each result's {@link Measurand} from it, and holds every input's against it. Immutable.
 */
public final class Meaning {
    /** Says nothing, and takes anything. */
    public static final Meaning ANY = of("");

    private final String choice;
    private final UnaryOperator<String> kind;
    private final String model;
    private final List<ConditionRule> rules;
    private final List<Conversion> conversions;

    private Meaning(
            String choice,
            UnaryOperator<String> kind,
            String model,
            List<ConditionRule> rules,
            List<Conversion> conversions) {
        this.choice = choice;
        this.kind = kind;
        this.model = model;
        this.rules = rules;
        this.conversions = conversions;
    }

    /** @param kind one of {@link QuantityKinds}, or a word of the calculator's own */
    public static Meaning of(String kind) {
        return new Meaning("", chosen -> kind, "", List.of(), List.of());
    }

    /** @param kind gives the kind for each choice of that input, and for the empty text if there is none */
    public static Meaning byChoice(String input, UnaryOperator<String> kind) {
        return new Meaning(input, kind, "", List.of(), List.of());
    }

    /** The kind and the conditions of whatever the job gives for that input. */
    public static Meaning like(String input) {
        return new Meaning("", chosen -> "", input, List.of(), List.of());
    }

    /** At the conditions that the inputs of the same names give. */
    public Meaning atInputs(String... conditions) {
        return at(Stream.of(conditions)
                .map(name -> ConditionRule.input(name, name))
                .toArray(ConditionRule[]::new));
    }

    public Meaning at(ConditionRule... more) {
        return new Meaning(
                choice,
                kind,
                model,
                Stream.concat(rules.stream(), Stream.of(more)).toList(),
                conversions);
    }

    /** For an input that the calculator reads with {@code Inputs.converted}. */
    public Meaning converting(Conversion... more) {
        return new Meaning(
                choice,
                kind,
                model,
                rules,
                Stream.concat(conversions.stream(), Stream.of(more)).toList());
    }

    /** @param choices gives what the job has chosen for an input */
    public String kind(UnaryOperator<String> choices) {
        return kind.apply(choice.isEmpty() ? "" : choices.apply(choice));
    }

    /** The input that it is {@linkplain #like like}. */
    public Optional<String> model() {
        return model.isEmpty() ? Optional.empty() : Optional.of(model);
    }

    public List<ConditionRule> rules() {
        return rules;
    }

    public List<Conversion> conversions() {
        return conversions;
    }
}
