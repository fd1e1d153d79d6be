package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** What a lab has declared for one calculator. */
final class Capabilities {
    private final List<Capability> declared;
    /** A capability holds for k = 2. It grows with a wider coverage, and is not lowered for a narrower one. */
    private final double widening;

    Capabilities(LabSettings lab, String calculator, Coverage coverage) {
        declared = lab.capabilities().stream()
                .map(Capability::new)
                .filter(capability -> Names.key(capability.calculator).equals(Names.key(calculator)))
                .toList();
        widening = declared.isEmpty() ? 1 : Math.max(1, coverage.factor(Double.POSITIVE_INFINITY) / 2);
    }

    boolean isEmpty() {
        return declared.isEmpty();
    }

    /**
     * The least expanded uncertainty that may be stated. The nominal value chooses the range, and the value itself does where
     * that finds none. Where ranges overlap, the larger one holds.
     *
     * @param names the first for which the lab declares anything counts
     */
    OptionalDouble of(List<String> names, OptionalDouble nominal, double value, Unit unit, Consumer<Message> warnings) {
        List<Capability> named = declared.isEmpty() ? declared : named(names);
        if (named.isEmpty()) {
            return OptionalDouble.empty();
        }
        for (double point : new double[] {nominal.orElse(value), value}) {
            OptionalDouble least = largest(named, capability -> capability.covers(point, unit), point);
            if (least.isPresent()) {
                return least;
            }
        }
        OptionalDouble near = largest(named, capability -> nominal.isEmpty() && capability.isNear(value, unit), value);
        warnings.accept(near.isPresent() ? MESSAGES.get("near-capability") : MESSAGES.get("outside-capability"));
        return near;
    }

    private List<Capability> named(List<String> names) {
        return names.stream()
                .map(name -> declared.stream()
                        .filter(capability -> capability.result.equals(name))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private OptionalDouble largest(List<Capability> named, Predicate<Capability> holds, double point) {
        return named.stream()
                .filter(holds)
                .mapToDouble(capability -> widening * capability.at(point))
                .max();
    }

    /** A misspelt result would otherwise switch a capability off unnoticed. */
    List<Message> unmatched(Declaration declaration, Set<String> given) {
        List<String> known = declaration.results().stream().map(Parameter::name).toList();
        return declared.stream()
                .map(capability -> capability.result)
                .filter(name -> !known.isEmpty() && !known.contains(name) && !given.contains(name))
                .distinct()
                .map(name -> MESSAGES.get("capability-unmatched", name, Names.suggestion(name, known)))
                .toList();
    }
}
