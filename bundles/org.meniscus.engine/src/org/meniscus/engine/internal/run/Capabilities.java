package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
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

    /** The least expanded uncertainty that may be stated. Where ranges overlap, the larger one holds. */
    OptionalDouble of(Parameter result, double value, Unit unit, Consumer<Message> warnings) {
        if (declared.isEmpty()) {
            return OptionalDouble.empty();
        }
        List<Capability> named = declared.stream()
                .filter(capability -> capability.result.equals(result.name()))
                .toList();
        OptionalDouble least = named.stream()
                .filter(capability -> capability.covers(value, unit))
                .mapToDouble(capability -> widening * capability.at(value))
                .max();
        if (least.isEmpty() && !named.isEmpty()) {
            warnings.accept(MESSAGES.get("outside-capability").at(result.label()));
        }
        return least;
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
