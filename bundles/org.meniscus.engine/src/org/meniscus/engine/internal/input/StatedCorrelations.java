package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.InputLink;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;

/** A job's {@code correlations} and {@code simultaneous} keys. */
final class StatedCorrelations {
    private record Pair(int first, int second, double coefficient) {}

    private static final String CORRELATIONS = "correlations";
    private static final String SIMULTANEOUS = "simultaneous";

    private final JobInputs job;
    private final Optional<YamlNode> stated;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Pair> pairs = new ArrayList<>();

    StatedCorrelations(Fields settings, JobInputs job) {
        this.job = job;
        settings.get(SIMULTANEOUS).ifPresent(entry -> {
            List<YamlNode> items = entry.asList(SIMULTANEOUS);
            boolean oneGroup = items.stream().allMatch(YamlNode.Text.class::isInstance);
            (oneGroup ? List.of(entry) : items).forEach(this::joinReadings);
        });
        stated = settings.get(CORRELATIONS);
        stated.ifPresent(entry -> entry.asList(CORRELATIONS).forEach(this::addPair));
    }

    /** The inputs that have stated correlations, by name, to be used in place of the plain ones. */
    Map<String, Input> apply(Function<Parameter, Input> plain) {
        Map<String, Input> correlated = new HashMap<>();
        if (!pairs.isEmpty()) {
            double[][] matrix = new double[parameters.size()][parameters.size()];
            for (Pair pair : pairs) {
                matrix[pair.first()][pair.second()] = pair.coefficient();
                matrix[pair.second()][pair.first()] = pair.coefficient();
                matrix[pair.first()][pair.first()] = 1;
                matrix[pair.second()][pair.second()] = 1;
            }
            List<Input> inputs = parameters.stream().map(plain).toList();
            stated.orElseThrow()
                    .checked(CORRELATIONS, () -> Correlations.between(inputs, matrix))
                    .forEach(input -> correlated.put(input.name(), input));
        }
        return correlated;
    }

    private void addPair(YamlNode entry) {
        List<YamlNode> items = entry instanceof YamlNode.Items listed ? listed.items() : List.of();
        if (items.size() != 3) {
            throw entry.problem(CORRELATIONS, MESSAGES.get("bad-correlation"));
        }
        int first = indexOf(parameter(CORRELATIONS, items.get(0)));
        int second = indexOf(parameter(CORRELATIONS, items.get(1)));
        Pair pair = new Pair(
                Math.min(first, second),
                Math.max(first, second),
                items.get(2)
                        .checked(
                                CORRELATIONS,
                                () -> Amount.parseNumber(items.get(2).asText(CORRELATIONS))));
        if (first == second
                || pairs.stream().anyMatch(old -> old.first() == pair.first() && old.second() == pair.second())) {
            throw entry.problem(CORRELATIONS, MESSAGES.get("bad-pair"));
        }
        pairs.add(pair);
    }

    private int indexOf(Parameter parameter) {
        job.scalars.entry(parameter.name()).filter(InputLink::isLink).ifPresent(entry -> {
            throw entry.problem(parameter.name(), MESSAGES.get("link-correlated"));
        });
        if (!parameters.contains(parameter)) {
            parameters.add(parameter);
            job.detach(parameter);
        }
        return parameters.indexOf(parameter);
    }

    private void joinReadings(YamlNode group) {
        List<Parameter> members = new ArrayList<>();
        List<Sample> samples = new ArrayList<>();
        for (YamlNode item : group.asList(SIMULTANEOUS)) {
            Parameter parameter = parameter(SIMULTANEOUS, item);
            Optional<Sample> sample = job.scalars.isGiven(parameter.name()) && !members.contains(parameter)
                    ? job.scalars.stated(parameter).sample()
                    : Optional.empty();
            samples.add(sample.orElseThrow(
                    () -> item.problem(SIMULTANEOUS, MESSAGES.get("not-readings", parameter.name()))));
            members.add(parameter);
            job.detach(parameter);
        }
        List<Term> terms = group.checked(SIMULTANEOUS, () -> joined(members, samples));
        for (int i = 0; i < members.size(); i++) {
            job.scalars.replaceReadingsTerm(members.get(i), terms.get(i));
        }
    }

    /** The terms keep their identities, so that they stay the effects that other jobs of a run know them as. */
    private List<Term> joined(List<Parameter> members, List<Sample> samples) {
        List<Term> fresh = Correlations.simultaneous(samples);
        double[][] matrix = fresh.stream()
                .map(term -> fresh.stream().mapToDouble(term::correlation).toArray())
                .toArray(double[][]::new);
        return Correlations.jointlyEstimated(
                members.stream()
                        .map(member -> job.scalars.quantity(member).terms().get(0))
                        .toList(),
                matrix);
    }

    private Parameter parameter(String key, YamlNode named) {
        String name = named.asText(key);
        return job.parameter(name)
                .filter(parameter -> parameter.kind() == Parameter.Kind.QUANTITY)
                .orElseThrow(() -> named.problem(
                        key,
                        MESSAGES.get(
                                "no-such-quantity",
                                name,
                                Names.suggestion(name, job.scalars.parameters().keySet()))));
    }
}
