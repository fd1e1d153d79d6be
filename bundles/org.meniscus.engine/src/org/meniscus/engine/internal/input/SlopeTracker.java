package org.meniscus.engine.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meniscus.api.report.Result;
import org.meniscus.engine.StepSlopes;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.InputLink;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;

/** Follows carried values into the budgets, to learn how the results move with the standards behind those values. */
public final class SlopeTracker {
    private final Set<CarriedQuantity> read = Collections.newSetFromMap(new IdentityHashMap<>());
    /** Each input is the mean of its values. */
    private final Map<Input, List<CarriedQuantity>> made = new IdentityHashMap<>();
    /** An input that is given other terms keeps its name and its estimate. */
    private final Map<List<Object>, List<Input>> alike = new HashMap<>();

    /** Notes that the calculator has had the value, whether or not as an input. */
    void read(CarriedQuantity value) {
        if (!value.slopes().isEmpty()) {
            read.add(value);
        }
    }

    Input made(Input input, List<CarriedQuantity> values) {
        if (values.stream().anyMatch(value -> !value.slopes().isEmpty())) {
            made.put(input, values);
            alike.computeIfAbsent(key(input), key -> new ArrayList<>()).add(input);
        }
        return input;
    }

    public StepSlopes slopes(List<Result> results, List<InputLink> untracedBefore) {
        Set<InputLink> untraced = new LinkedHashSet<>(untracedBefore);
        List<Map<InputLink, Double>> byResult = new ArrayList<>();
        if (!read.isEmpty()) {
            results.forEach(result -> byResult.add(slopes(result)));
            read.forEach(unseen -> untraced.addAll(unseen.slopes().keySet()));
        }
        return new StepSlopes(
                byResult,
                untraced.stream()
                        .sorted(Comparator.comparing(InputLink::toString))
                        .toList());
    }

    private Map<InputLink, Double> slopes(Result result) {
        Map<InputLink, Double> slopes = new LinkedHashMap<>();
        for (Budget.Line line : result.budget().lines()) {
            List<CarriedQuantity> values = Double.isFinite(line.sensitivity()) ? behind(line.input()) : List.of();
            for (CarriedQuantity value : values) {
                read.remove(value);
                value.slopes()
                        .forEach((link, slope) ->
                                slopes.merge(link, line.sensitivity() * slope / values.size(), Double::sum));
            }
        }
        return slopes;
    }

    private List<CarriedQuantity> behind(Input input) {
        if (made.containsKey(input)) {
            return made.get(input);
        }
        List<Input> candidates = alike.getOrDefault(key(input), List.of());
        return candidates.size() == 1 ? made.get(candidates.get(0)) : List.of();
    }

    private static List<Object> key(Input input) {
        return List.of(input.name(), input.value());
    }
}
