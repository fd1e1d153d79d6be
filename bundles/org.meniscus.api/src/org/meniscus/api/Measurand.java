package org.meniscus.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a value is, beyond its dimension, and the conditions at which it holds.
 *
 * @param kind one of {@link QuantityKinds}, or a calculator's own; empty if it is not known
 */
public record Measurand(String kind, List<Condition> conditions) {
    public static final Measurand UNSTATED = new Measurand("", List.of());

    public Measurand {
        conditions = List.copyOf(conditions);
    }

    public boolean isUnstated() {
        return kind.isEmpty() && conditions.isEmpty();
    }

    public Optional<Condition> condition(String name) {
        return conditions.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** This, completed by what only the other states. */
    public Measurand or(Measurand other) {
        List<Condition> all = new ArrayList<>(conditions);
        other.conditions.stream()
                .filter(each -> condition(each.name()).isEmpty())
                .forEach(all::add);
        return new Measurand(kind.isEmpty() ? other.kind : kind, all);
    }

    /** Such as "volume, temperature 27 °C". */
    public String text() {
        return Stream.concat(Stream.of(kind), conditions.stream().map(Condition::text))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
