package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Measurand;
import org.meniscus.files.YamlNode;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.message.Message;

/** Collects what a job's inputs and cells say of themselves. */
final class GivenMeasurands {
    private final Map<String, GivenMeasurand> inputs = new HashMap<>();
    private final Map<Input, List<GivenMeasurand>> cells = new IdentityHashMap<>();

    /** @param source what the standard, the record or the step behind the entry says */
    void add(String name, YamlNode entry, Measurand source, Message named, boolean saved) {
        Measurand measurand = MeasurandEntry.completed(source, name, entry);
        if (saved || !measurand.isUnstated()) {
            inputs.put(name, new GivenMeasurand(measurand, named, saved));
        }
    }

    /** @param values the results of a procedure's steps that an input of a column was made from */
    void add(Input made, List<CarriedQuantity> values) {
        List<GivenMeasurand> stated = values.stream()
                .map(CarriedQuantity::measurand)
                .filter(measurand -> !measurand.isUnstated())
                .distinct()
                .map(measurand -> new GivenMeasurand(measurand, ofStep(), false))
                .toList();
        if (!stated.isEmpty()) {
            cells.put(made, stated);
        }
    }

    static Message ofStep() {
        return MESSAGES.get("earlier-step");
    }

    boolean isAnyGiven() {
        return !inputs.isEmpty() || !cells.isEmpty();
    }

    Optional<GivenMeasurand> of(String input) {
        return inputs.containsKey(input) ? Optional.of(inputs.get(input)) : Optional.empty();
    }

    List<GivenMeasurand> ofCells(Input made) {
        return cells.getOrDefault(made, List.of());
    }
}
