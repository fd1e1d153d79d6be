package org.meniscus.api.calculator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.message.Message;

/** A calculator's description of itself, from which its form, its help and the checks on its input are made. */
public final class Declaration {
    private final String title;
    private final String field;
    private final String method;
    private final List<String> sources;
    private final List<String> ranges;
    private final List<Parameter> inputs;
    private final boolean takesOtherInputs;
    private final List<TableDeclaration> tables;
    private final List<Parameter> results;
    private final List<String> plots;
    private final List<Example> examples;
    private final List<Example> procedures;
    private final List<MethodCorrection> corrections;

    private Declaration(Builder builder) {
        title = builder.title;
        field = builder.field;
        method = builder.method;
        sources = List.copyOf(builder.sources);
        ranges = List.copyOf(builder.ranges);
        inputs = List.copyOf(builder.inputs);
        takesOtherInputs = builder.takesOtherInputs;
        tables = List.copyOf(builder.tables);
        results = List.copyOf(builder.results);
        plots = List.copyOf(builder.plots);
        examples = List.copyOf(builder.examples);
        procedures = List.copyOf(builder.procedures);
        corrections = List.copyOf(builder.corrections);
    }

    /**
     * @param title such as "Calibration of a weight"
     * @param field the heading that it is listed under, such as "Mass"
     * @param method a sentence or two for the certificate
     */
    public static Builder builder(String title, String field, String method) {
        return new Builder(title, field, method);
    }

    public String title() {
        return title;
    }

    public String field() {
        return field;
    }

    public String method() {
        return method;
    }

    public List<String> sources() {
        return sources;
    }

    public List<String> ranges() {
        return ranges;
    }

    public List<Parameter> inputs() {
        return inputs;
    }

    public boolean takesOtherInputs() {
        return takesOtherInputs;
    }

    public List<TableDeclaration> tables() {
        return tables;
    }

    public List<Parameter> results() {
        return results;
    }

    public List<String> plots() {
        return plots;
    }

    public List<Example> examples() {
        return examples;
    }

    public List<Example> procedures() {
        return procedures;
    }

    public List<MethodCorrection> corrections() {
        return corrections;
    }

    /** Each method adds to what earlier calls gave. */
    public static final class Builder {
        private final String title;
        private final String field;
        private final String method;
        private final List<String> sources = new ArrayList<>();
        private final List<String> ranges = new ArrayList<>();
        private final List<Parameter> inputs = new ArrayList<>();
        private final List<TableDeclaration> tables = new ArrayList<>();
        private final List<Parameter> results = new ArrayList<>();
        private final List<String> plots = new ArrayList<>();
        private final List<Example> examples = new ArrayList<>();
        private final List<Example> procedures = new ArrayList<>();
        private final List<MethodCorrection> corrections = new ArrayList<>();
        private boolean takesOtherInputs;

        private Builder(String title, String field, String method) {
            this.title = title;
            this.field = field;
            this.method = method;
        }

        /** The publications that the method follows. */
        public Builder sources(String... citations) {
            sources.addAll(List.of(citations));
            return this;
        }

        /** Where the method holds, in words. The calculator itself warns outside that. */
        public Builder ranges(String... statements) {
            ranges.addAll(List.of(statements));
            return this;
        }

        public Builder inputs(Parameter... parameters) {
            inputs.addAll(List.of(parameters));
            return this;
        }

        /** Accepts quantities under names of the user's choosing; see {@link Inputs#other}. */
        public Builder otherInputs() {
            takesOtherInputs = true;
            return this;
        }

        /** The first table is the one that a job means when it names none. */
        public Builder tables(TableDeclaration... declarations) {
            tables.addAll(List.of(declarations));
            return this;
        }

        public Builder results(Parameter... parameters) {
            results.addAll(List.of(parameters));
            return this;
        }

        /** The titles of the plots that it gives. */
        public Builder plots(String... titles) {
            plots.addAll(List.of(titles));
            return this;
        }

        public Builder examples(Example... jobs) {
            examples.addAll(List.of(jobs));
            return this;
        }

        /** Measurement procedures that end in this calculator and run on simulators; see {@link Example#procedure}. */
        public Builder procedures(Example... files) {
            procedures.addAll(List.of(files));
            return this;
        }

        /** Explains why a record of format version 1 whose job meets the condition is not reproduced. */
        public Builder correction(Message message, Predicate<SavedJob> applies) {
            corrections.add(new MethodCorrection(message, applies));
            return this;
        }

        public Declaration build() {
            return new Declaration(this);
        }
    }
}
