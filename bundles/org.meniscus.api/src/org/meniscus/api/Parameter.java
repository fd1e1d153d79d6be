package org.meniscus.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.Unit;

/**
 * Declares an input, a column, a result or a setting. Forms, help and validation are all made from it. Immutable:
 * keep it in a constant, and use that both to declare the value and to ask for it.
 */
public final class Parameter {
    /** More kinds may be added; treat an unknown one as text. */
    public enum Kind {
        QUANTITY,
        INTEGER,
        CHOICE,
        TEXT,
        /** Text of several lines. */
        LINES
    }

    private final Fields fields;

    private Parameter(Fields fields) {
        this.fields = fields;
    }

    /** A quantity with the dimension of {@code unit}, which is also the unit it is shown in by default. */
    public static Parameter quantity(String name, String label, String unit) {
        return anyQuantity(name, label).withUnit(Unit.of(unit));
    }

    /** A quantity of whatever dimension the user gives. */
    public static Parameter anyQuantity(String name, String label) {
        return new Parameter(new Fields(Kind.QUANTITY, name, label));
    }

    /** A whole number, such as a count. */
    public static Parameter integer(String name, String label) {
        return new Parameter(new Fields(Kind.INTEGER, name, label));
    }

    /** One of a few words. */
    public static Parameter choice(String name, String label, String... choices) {
        return new Parameter(new Fields(Kind.CHOICE, name, label)).with(copy -> copy.choices = List.of(choices));
    }

    /** One line of text. */
    public static Parameter text(String name, String label) {
        return new Parameter(new Fields(Kind.TEXT, name, label));
    }

    /** Text of several lines. */
    public static Parameter lines(String name, String label) {
        return new Parameter(new Fields(Kind.LINES, name, label));
    }

    /** The same declaration under another name, for columns and results whose number depends on the data. */
    public Parameter renamed(String name, String label) {
        return with(copy -> {
            copy.name = name;
            copy.label = label;
        });
    }

    /** The same declaration in another unit. Its limits are not converted. */
    public Parameter withUnit(Unit unit) {
        return with(copy -> copy.unit = unit);
    }

    /** A sentence for forms and for {@code meniscus describe}. */
    public Parameter withHelp(String help) {
        return with(copy -> copy.help = help);
    }

    /** The value when none is given, written as in a job file. A report says that the default was used. */
    public Parameter withDefault(String text) {
        return with(copy -> copy.defaultText = text);
    }

    /** Refuses values outside these limits, which are in the declared unit and may be infinite. */
    public Parameter withLimits(double lowest, double highest) {
        return with(copy -> {
            copy.lowest = lowest;
            copy.highest = highest;
        });
    }

    /** Refuses zero and negative values. */
    public Parameter positive() {
        return with(copy -> copy.lowest = Double.MIN_VALUE);
    }

    /** Lets the user leave it out. Ask whether it has a value before reading it. */
    public Parameter optional() {
        return with(copy -> copy.optional = true);
    }

    /** Refuses an uncertainty, as for a nominal value or a display's resolution. */
    public Parameter exact() {
        return with(copy -> copy.exact = true);
    }

    /**
     * For an input or a column that comes from a measurement. If the calculator reads it without an uncertainty, a
     * warning names it, unless the job declares it exact. So it is with a default.
     *
     * @param corrections inputs that are added to it, any of which brings its uncertainty if it is given
     */
    public Parameter measured(Parameter... corrections) {
        return with(copy -> {
            copy.measured = true;
            copy.corrections = List.of(corrections);
        });
    }

    /**
     * For a measured input with a default: how far the true value commonly is from that, as a standard deviation in
     * the declared unit. The default then gets a warning only where this much would matter to a result.
     */
    public Parameter withDefaultSpread(double spread) {
        double si = unit().orElse(Unit.ONE).difference().toSi(spread);
        return with(copy -> copy.defaultSpread = si);
    }

    /** An optional input whose absence hides a real effect. That gets a warning, unless the job declares it exact. */
    public Parameter expected() {
        return optional().with(copy -> copy.expected = true);
    }

    /**
     * Warns of values outside this range, which is in the declared unit and follows a change of it. It is for slips
     * of a unit or a digit, so make it wide. A result that has one is also held to its limits.
     */
    public Parameter plausible(double lowest, double highest) {
        if (!(lowest < highest)) {
            throw new IllegalArgumentException("The plausible range of " + fields.name + " is empty");
        }
        Unit unit = unit().orElseThrow(() -> new IllegalArgumentException(fields.name + " has no fixed unit"));
        return with(copy -> copy.plausible = new PlausibleRange(lowest, highest, unit));
    }

    /** For a column read by one instrument: its rows' uncertainties are fully correlated, and do not average out. */
    public Parameter systematic() {
        return with(copy -> copy.systematic = true);
    }

    /**
     * For an input that another input's own calibration may have used, as a weight's density is in its mass. If that
     * input comes from a record which had the same value for this one, the two are one effect.
     *
     * @param linked the name of the other input
     * @param nameThere this input's name in that record, where a suffix after a hyphen may follow it
     */
    public Parameter sharedWith(String linked, String nameThere) {
        Map<String, String> shared = new LinkedHashMap<>(fields.shared);
        shared.put(linked, nameThere);
        return with(copy -> copy.shared = Collections.unmodifiableMap(shared));
    }

    /** For a result on the way to the measurand: reports list it, without its budget. */
    public Parameter intermediate() {
        return with(copy -> copy.intermediate = true);
    }

    /** For a result, what it is and where its conditions are found. For an input, what it needs. */
    public Parameter meaning(Meaning meaning) {
        return with(copy -> copy.meaning = meaning);
    }

    public Meaning meaning() {
        return fields.meaning;
    }

    /** The same as {@link #meaning(Meaning)} with a kind alone. */
    public Parameter ofKind(String kind) {
        return meaning(Meaning.of(kind));
    }

    public Kind kind() {
        return fields.kind;
    }

    /** The name in job files, column headers and JSON. */
    public String name() {
        return fields.name;
    }

    /** The name on forms and certificates. */
    public String label() {
        return fields.label;
    }

    public String help() {
        return fields.help;
    }

    /** Empty unless it is a quantity of a declared dimension. */
    public Optional<Unit> unit() {
        Unit unit = fields.unit;
        return unit == null ? Optional.empty() : Optional.of(unit);
    }

    public List<String> choices() {
        return fields.choices;
    }

    public Optional<String> defaultText() {
        return fields.defaultText.isEmpty() ? Optional.empty() : Optional.of(fields.defaultText);
    }

    /** The least value allowed, in the declared unit; {@link Double#MIN_VALUE} for a positive parameter. */
    public double lowest() {
        return fields.lowest;
    }

    /** The greatest value allowed, in the declared unit. */
    public double highest() {
        return fields.highest;
    }

    /** Whether the user has to give it: it is not optional and has no default. */
    public boolean isRequired() {
        return !fields.optional && fields.defaultText.isEmpty();
    }

    public boolean isExact() {
        return fields.exact;
    }

    public boolean isMeasured() {
        return fields.measured;
    }

    /** See {@link #measured}. */
    public List<Parameter> corrections() {
        return fields.corrections;
    }

    public boolean isExpected() {
        return fields.expected;
    }

    /** In SI units; infinite if none is declared. */
    public double defaultSpread() {
        return fields.defaultSpread;
    }

    /** Empty if none is declared, or if the parameter has since been given another dimension. */
    public Optional<PlausibleRange> plausibleRange() {
        PlausibleRange range = fields.plausible;
        return range != null && unit().filter(range.unit()::hasDimensionOf).isPresent()
                ? Optional.of(range)
                : Optional.empty();
    }

    public boolean isSystematic() {
        return fields.systematic;
    }

    /** What was declared by {@link #sharedWith(String, String)}, by the other input's name. */
    public Map<String, String> sharedWith() {
        return fields.shared;
    }

    public boolean isIntermediate() {
        return fields.intermediate;
    }

    @Override
    public String toString() {
        return fields.name;
    }

    private Parameter with(Consumer<Fields> change) {
        Fields copy = fields.copy();
        change.accept(copy);
        return new Parameter(copy);
    }

    private static final class Fields {
        final Kind kind;
        String name;
        String label;
        String help = "";
        String defaultText = "";

        @Nullable
        Unit unit;

        List<String> choices = List.of();
        Meaning meaning = Meaning.ANY;
        Map<String, String> shared = Map.of();
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        boolean optional;
        boolean exact;
        boolean measured;
        List<Parameter> corrections = List.of();
        boolean expected;
        double defaultSpread = Double.POSITIVE_INFINITY;

        @Nullable
        PlausibleRange plausible;

        boolean systematic;
        boolean intermediate;

        Fields(Kind kind, String name, String label) {
            this.kind = kind;
            this.name = name;
            this.label = label;
        }

        Fields copy() {
            Fields copy = new Fields(kind, name, label);
            copy.help = help;
            copy.defaultText = defaultText;
            copy.unit = unit;
            copy.choices = choices;
            copy.meaning = meaning;
            copy.shared = shared;
            copy.lowest = lowest;
            copy.highest = highest;
            copy.optional = optional;
            copy.exact = exact;
            copy.measured = measured;
            copy.corrections = corrections;
            copy.expected = expected;
            copy.defaultSpread = defaultSpread;
            copy.plausible = plausible;
            copy.systematic = systematic;
            copy.intermediate = intermediate;
            return copy;
        }
    }
}
