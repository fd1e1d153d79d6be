package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * The random effects behind a run's means and results. A job is text, in which each of them is a value with one
 * uncertainty, so what they share is written into it as correlations, or else named in a warning.
 */
final class Effects {
    private static final String CORRELATIONS = "correlations";

    /** The share of a variance that may be lost without a word. */
    private static final double NEGLIGIBLE = 0.05;

    /** Rows come from one loop, so the first few stand for all. */
    private static final int ROWS_COMPARED = 5;

    private final Map<NamedValue, List<Term>> terms = new IdentityHashMap<>();

    /**
     * @param row counted from 1; 0 for a value that is in none
     * @param rows how many values it stands for
     */
    private record Use(String name, Budget budget, int row, int rows, boolean stated) {
        boolean isInAnotherRowThan(Use other) {
            return row > 0 && other.row > 0 && row != other.row;
        }
    }

    /**
     * @param inputs as the procedure has them
     * @param place of the step; an input that is written out there is the same effect in each pass of a loop
     */
    Entering entering(Fields inputs, NamedValues values, String place) {
        return new Entering(inputs, values, place);
    }

    private List<Term> of(NamedValue.Measured value) {
        return terms.computeIfAbsent(value, key -> List.of(Term.normal(value.u().orElseThrow())));
    }

    private static Budget budget(List<Term> effects) {
        return Input.ofSi("effects", 0, Unit.ONE, effects).budget();
    }

    /** The means and results that enter one job. */
    final class Entering {
        private final Fields inputs;
        private final String place;
        private final Map<String, NamedValue.Measured> scalars = new LinkedHashMap<>();
        private final List<Use> uses = new ArrayList<>();

        private Entering(Fields inputs, NamedValues values, String place) {
            this.inputs = inputs;
            this.place = place;
            inputs.fields()
                    .forEach((name, entry) -> Substitution.uncertain(name, entry, values)
                            .ifPresent(value -> {
                                scalars.put(name, value);
                                // A stated coefficient applies to a whole input, further terms included.
                                uses.add(new Use(name, budget(of(value)), 0, 1, NamedValues.isReference(entry)));
                            }));
        }

        void add(List<RowTable.Row> rows) {
            for (int i = 0; i < Math.min(rows.size(), ROWS_COMPARED); i++) {
                int row = i + 1;
                rows.get(i).cells().forEach((column, cell) -> {
                    if (cell instanceof NamedValue.Measured value && value.u().isPresent()) {
                        uses.add(new Use(column, budget(of(value)), row, rows.size(), false));
                    }
                });
            }
        }

        /** A job that has correlations of its own keeps just those, since the two sets could contradict each other. */
        Job correlated(Job job) {
            if (job.settings().has(CORRELATIONS) || job.settings().has("simultaneous")) {
                uses.replaceAll(use -> new Use(use.name(), use.budget(), use.row(), use.rows(), false));
                return job;
            }
            List<YamlNode> pairs = new ArrayList<>();
            for (int i = 0; i < uses.size(); i++) {
                for (Use other : uses.subList(i + 1, uses.size())) {
                    Use use = uses.get(i);
                    double r = use.stated() && other.stated() ? use.budget().correlation(other.budget()) : 0;
                    if (r != 0) {
                        pairs.add(new YamlNode.Items(
                                List.of(text(use.name()), text(other.name()), text(Double.toString(r))), ""));
                    }
                }
            }
            return pairs.isEmpty()
                    ? job
                    : job.withSettings(job.settings().with(CORRELATIONS, new YamlNode.Items(pairs, "")));
        }

        /** A warning, if the job took for independent what is not. */
        Optional<String> lost(Calculation calculation) {
            Map<String, Input> own = new LinkedHashMap<>();
            calculation.results().stream()
                    .limit(100)
                    .flatMap(result -> result.budget().lines().stream())
                    .forEach(line -> own.putIfAbsent(line.input().name(), line.input()));
            List<Use> all = new ArrayList<>(uses);
            own.forEach((name, input) -> all.add(new Use(name, input.budget(), 0, 1, false)));
            Set<String> names = new LinkedHashSet<>();
            boolean harmless = calculation.results().stream()
                    .allMatch(result -> result.row().isPresent());
            for (int i = 0; i < uses.size(); i++) {
                Use use = uses.get(i);
                for (Use other : all.subList(i + 1, all.size())) {
                    double r = use.stated() && other.stated() ? 0 : use.budget().correlation(other.budget());
                    if (Math.abs(r) * Math.max(use.rows(), other.rows()) > NEGLIGIBLE) {
                        names.add(use.name());
                        names.add(other.name());
                        harmless &=
                                use.isInAnotherRowThan(other) || Math.abs(r) <= NEGLIGIBLE && use.row() == other.row();
                    }
                }
            }
            String consequence = harmless
                    ? " from row to row. Each result here rests on one row, but a later job that combines them would take them as independent."
                    : ", but are taken as independent. The uncertainty of a result that combines them is wrong.";
            return names.isEmpty()
                    ? Optional.empty()
                    : Optional.of("The values of " + String.join(", ", names) + " share a source of uncertainty"
                            + consequence);
        }

        /** Keeps what is behind one of the job's results, for the jobs that it will enter. */
        void gave(NamedValue.Measured value, Result result) {
            List<Term> behind = new ArrayList<>();
            for (Budget.Line line : result.budget().lines()) {
                List<Term> own = line.input().terms();
                for (int i = 0; i < own.size(); i++) {
                    if (own.get(i).standardUncertainty() > 0) {
                        traced(line.input().name(), own.get(i), i)
                                .forEach(term -> behind.add(term.times(line.sensitivity())));
                    }
                }
            }
            terms.put(value, behind);
        }

        private List<Term> traced(String input, Term term, int index) {
            String key = inputs.has(input)
                    ? input
                    : inputs.fields().keySet().stream()
                            .filter(typed -> Names.key(typed).equals(Names.key(input)))
                            .findFirst()
                            .orElse(input);
            if (scalars.containsKey(key)) {
                NamedValue.Measured value = scalars.get(key);
                boolean brought =
                        value.points().isEmpty() ? term.name().startsWith(Substitution.CALCULATED) : index == 0;
                return brought ? of(value) : List.of(term);
            }
            boolean written = inputs.get(key)
                    .filter(entry -> !InputLink.isLink(entry) && !entry.flow().contains("$"))
                    .isPresent();
            return List.of(written ? term.withId(place + "|" + input + "|" + index) : term);
        }

        private static YamlNode text(String text) {
            return new YamlNode.Text(text, "");
        }
    }
}
