package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.meniscus.api.Parameter;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.files.YamlNode;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Notes what a calculator reads, and names the measured inputs that have no uncertainty and the unlikely values. */
public final class InputReview {
    static final String EXACT = "exact";

    /** A term of this fraction of a result's uncertainty would raise that by 5 %. */
    private static final double MATTERS = 1.0 / 3;

    private record Unlikely(Parameter parameter, String first, Message place, Set<Message> places) {}

    private final Set<String> declaredExact = new LinkedHashSet<>();
    private final Set<String> read = new HashSet<>();
    private final Map<String, Parameter> withoutUncertainty = new LinkedHashMap<>();
    private final Map<String, Parameter> defaults = new LinkedHashMap<>();
    private final Map<String, Parameter> omitted = new LinkedHashMap<>();
    private final Map<String, Unlikely> unlikely = new LinkedHashMap<>();

    /** Whether an entry declares its input exact and says nothing else, as for a column, a default or an omission. */
    static boolean onlyDeclares(YamlNode entry) {
        return entry instanceof YamlNode.Fields fields
                && fields.fields().keySet().equals(Set.of(EXACT));
    }

    public boolean isDeclaredExact(String name) {
        return declaredExact.contains(name);
    }

    /** Takes note of {@code exact} in an input's entry. */
    void entry(String name, YamlNode entry) {
        declaredExact.remove(name);
        if (!(entry instanceof YamlNode.Fields fields) || !fields.has(EXACT)) {
            return;
        }
        if (!fields.get(EXACT).orElseThrow().asText(name).strip().equalsIgnoreCase("true")) {
            throw entry.problem(name, MESSAGES.get("exact-not-true"));
        }
        if (fields.has("components") || StatedTerm.KEYS.stream().anyMatch(fields::has)) {
            throw entry.problem(name, MESSAGES.get("exact-with-uncertainty"));
        }
        declaredExact.add(name);
    }

    void omitted(Parameter parameter) {
        omitted.put(parameter.name(), parameter);
    }

    /** @param given false for a default */
    void scalar(Parameter parameter, Input input, boolean given) {
        if (given) {
            value(parameter, input.value(), input.unit(), () -> Message.EMPTY);
        }
        if (given || Double.isInfinite(parameter.defaultSpread())) {
            read(parameter, input.standardUncertainty() > 0);
        } else if (parameter.isMeasured()) {
            defaults.put(parameter.name(), parameter);
        }
    }

    void read(Parameter parameter, boolean uncertain) {
        read.add(parameter.name());
        if (parameter.isMeasured() && !uncertain) {
            withoutUncertainty.put(parameter.name(), parameter);
        }
    }

    void value(Parameter parameter, double si, Unit unit, Supplier<Message> place) {
        if (parameter.plausibleRange().filter(range -> !range.contains(si)).isPresent()) {
            unlikely.computeIfAbsent(
                            parameter.name(),
                            name -> new Unlikely(parameter, Rounded.exact(si, unit), place.get(), new HashSet<>()))
                    .places()
                    .add(place.get());
        }
    }

    /** @param known every declared input and column, in the order in which to name them */
    List<Message> warnings(Collection<String> known, List<Result> results) {
        List<Message> warnings = new ArrayList<>();
        unlikely.values().forEach(each -> warnings.add(warning(each)));
        Set<String> names = new LinkedHashSet<>(known);
        names.retainAll(withoutUncertainty.keySet());
        names.addAll(withoutUncertainty.keySet());
        names.removeAll(declaredExact);
        names.removeIf(name ->
                withoutUncertainty.get(name).corrections().stream().anyMatch(each -> read.contains(each.name())));
        if (!names.isEmpty()) {
            warnings.add(MESSAGES.get("no-uncertainty-given", String.join(", ", names)));
        }
        defaults.forEach((name, parameter) -> {
            if (!isDeclaredExact(name) && results.stream().anyMatch(result -> matters(parameter, result))) {
                warnings.add(MESSAGES.get(
                        "default-matters", name, parameter.defaultText().orElseThrow()));
            }
        });
        omitted.keySet().stream()
                .filter(name -> !isDeclaredExact(name))
                .forEach(name -> warnings.add(MESSAGES.get("effect-left-out", name)));
        return warnings;
    }

    /**
     * What a certificate says of the declarations.
     *
     * @param labels of every input and column, by name
     */
    Optional<Statement> statement(Map<String, String> labels) {
        List<String> named = labels.keySet().stream()
                .filter(this::isDeclaredExact)
                .map(labels::get)
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(new Statement(MESSAGES.get("declared-exact"), Message.plain(String.join("; ", named))));
    }

    private static boolean matters(Parameter parameter, Result result) {
        return !result.isIntermediate()
                && result.budget().lines().stream()
                        .filter(line -> line.input().name().equals(parameter.name()))
                        .anyMatch(line -> Math.abs(line.sensitivity()) * parameter.defaultSpread()
                                > MATTERS * result.budget().standardUncertainty());
    }

    private static Message warning(Unlikely found) {
        String name = found.parameter().name();
        Message range = ParameterChecks.plausibleRange(found.parameter());
        int more = found.places().size() - 1;
        Message warning = more == 0
                ? MESSAGES.get("input-unlikely", name, found.first(), range)
                : MESSAGES.get("column-unlikely", name, found.first(), range, more);
        return found.place().equals(Message.EMPTY) ? warning : warning.at(found.place());
    }
}
