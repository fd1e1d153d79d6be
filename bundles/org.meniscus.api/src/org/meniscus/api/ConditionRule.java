package org.meniscus.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a job has the condition at which a result holds, or at which an input is needed. Immutable. Of several rules
 * for one condition, the first that applies to the job counts.
 */
public final class ConditionRule {
    /** More may be added. */
    public enum Source {
        INPUT,
        RESULT,
        FIXED
    }

    private final String condition;
    private final Source source;
    private final List<String> names;
    private String onlyWith = "";
    private String expansion = "";
    private int power;
    private List<String> tolerances = List.of();
    private boolean passedOn;
    private boolean optional;

    private ConditionRule(String condition, Source source, List<String> names) {
        this.condition = condition;
        this.source = source;
        this.names = names;
    }

    /** The value of an input or a column, plus those of the corrections that the job gives. */
    public static ConditionRule input(String condition, String input, String... corrections) {
        return new ConditionRule(
                condition,
                Source.INPUT,
                Stream.concat(Stream.of(input), Stream.of(corrections)).toList());
    }

    /** The value and the uncertainty of another result: that of the same row, or else one that has no row. */
    public static ConditionRule result(String condition, String result) {
        return new ConditionRule(condition, Source.RESULT, List.of(result));
    }

    /** @param value written as in a job, such as "20 °C" */
    public static ConditionRule fixed(String condition, String value) {
        return new ConditionRule(condition, Source.FIXED, List.of(value));
    }

    /** It applies only to a job that gives this input. */
    public ConditionRule onlyWith(String input) {
        ConditionRule copy = copy();
        copy.onlyWith = input;
        return copy;
    }

    /** For an input's need: where the job leaves out the input that this rule names, the condition becomes its value. */
    public ConditionRule passedOn() {
        ConditionRule copy = copy();
        copy.passedOn = true;
        return copy;
    }

    /**
     * For an input's need at a fixed condition: a value that holds at another is multiplied by
     * (1 + coefficient · (held − needed)) to this power, which is −1 for a volume and 1 for a density.
     */
    public ConditionRule referredBy(String coefficient, int toThePower) {
        if (source != Source.FIXED) {
            throw new IllegalStateException("Only a fixed condition can be referred to");
        }
        ConditionRule copy = copy();
        copy.expansion = coefficient;
        copy.power = toThePower;
        return copy;
    }

    /** For an input's need: a difference beyond the first gets a warning, and one beyond the second is refused. */
    public ConditionRule within(String negligible, String most) {
        ConditionRule copy = copy();
        copy.tolerances = List.of(negligible, most);
        return copy;
    }

    /** For an input's need: a saved result that does not state this condition gets no warning. */
    public ConditionRule ifStated() {
        ConditionRule copy = copy();
        copy.optional = true;
        return copy;
    }

    public String condition() {
        return condition;
    }

    public Source source() {
        return source;
    }

    /** The input with its corrections, the result, or the fixed value. */
    public List<String> names() {
        return names;
    }

    /** See {@link #onlyWith}. */
    public Optional<String> prerequisite() {
        return onlyWith.isEmpty() ? Optional.empty() : Optional.of(onlyWith);
    }

    /** See {@link #referredBy}. */
    public Optional<String> coefficient() {
        return expansion.isEmpty() ? Optional.empty() : Optional.of(expansion);
    }

    /** See {@link #referredBy}. */
    public int power() {
        return power;
    }

    /** The two of {@link #within}; empty for the platform's own. */
    public List<String> tolerances() {
        return tolerances;
    }

    public boolean isPassedOn() {
        return passedOn;
    }

    public boolean isOptional() {
        return optional;
    }

    private ConditionRule copy() {
        ConditionRule copy = new ConditionRule(condition, source, names);
        copy.onlyWith = onlyWith;
        copy.expansion = expansion;
        copy.power = power;
        copy.tolerances = tolerances;
        copy.passedOn = passedOn;
        copy.optional = optional;
        return copy;
    }
}
