package org.meniscus.acquisition.internal.simulation;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meniscus.acquisition.internal.CheckedSettings;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Settings;

/** The settings that every simulator has. Those of a sensor are for the first, or for a channel named after a dot. */
public final class SimulatorSettings {
    static final Parameter SEED =
            Parameter.integer("sim-seed", "Seed of the noise").withDefault("1");
    static final Parameter FAULT =
            Parameter.text("sim-fault", "Faults").optional().withHelp("Such as late@3,split.");
    static final Parameter DELAY = Parameter.quantity("sim-delay", "Length of a fault", "s")
            .withLimits(0, 86_400)
            .optional()
            .withHelp("How late a late reply is, and how long a cable stays out. Default: 1.5 time-outs.");
    static final Parameter VALUE =
            Parameter.anyQuantity("sim-value", "Nominal value").optional();
    static final Parameter NOISE = Parameter.anyQuantity("sim-noise", "Standard deviation of the noise")
            .withLimits(0, Double.POSITIVE_INFINITY)
            .optional();
    static final Parameter DRIFT = Parameter.anyQuantity("sim-drift", "Drift in an hour")
            .optional()
            .withHelp("Default: as much as the noise.");
    static final Parameter FOLLOWS = Parameter.text("sim-follows", "The simulated quantity that it measures")
            .optional();

    public static final List<Parameter> ALL = List.of(VALUE, NOISE, DRIFT, FOLLOWS, SEED, FAULT, DELAY);

    private final CheckedSettings settings;
    private final Set<String> unused = new HashSet<>();

    SimulatorSettings(Configuration configuration) {
        List<Parameter> known = new ArrayList<>(ALL);
        for (Parameter general : List.of(VALUE, NOISE, DRIFT, FOLLOWS)) {
            for (String name : configuration.simulation().keySet()) {
                if (name.startsWith(general.name() + ".")) {
                    known.add(general.renamed(name, general.label()));
                }
                if (name.startsWith(general.name() + ".") || name.equals(general.name())) {
                    unused.add(name);
                }
            }
        }
        settings = new CheckedSettings(MESSAGES.later("simulator"), known, configuration.simulation());
    }

    Settings general() {
        return settings;
    }

    /** The form in which a sensor's setting was given, if it was. */
    Optional<Parameter> of(Parameter general, Parameter channel, boolean first) {
        Parameter named = general.renamed(general.name() + "." + channel.name(), general.label());
        List<Parameter> forms = first ? List.of(named, general) : List.of(named);
        forms.forEach(form -> unused.remove(form.name()));
        return forms.stream().filter(settings::has).findFirst();
    }

    void refuseUnused(List<String> sensors) {
        for (String name : unused) {
            throw CheckedSettings.problem(
                    name,
                    sensors.isEmpty()
                            ? MESSAGES.get("no-sensor")
                            : MESSAGES.get("sensors", String.join(", ", sensors)));
        }
    }
}
