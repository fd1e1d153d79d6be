package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.meniscus.api.report.Statement;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.Job;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.EquationError;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The standard uncertainties that a job, or else its lab, states for reference equations in place of the defaults. */
public final class EquationUncertainties {
    public static final String KEY = "equations";

    private final Fields ofJob;
    private final Fields ofLab;
    private final Map<EquationError, Input> used = new LinkedHashMap<>();

    EquationUncertainties(Job job, Fields ofLab) {
        ofJob = checked(job.settings().section(KEY));
        this.ofLab = ofLab;
    }

    /** Refuses an entry that is no uncertainty. Its dimension can be checked only when the equation is used. */
    public static Fields checked(Fields section) {
        section.fields().forEach(EquationUncertainties::amount);
        return section;
    }

    Input input(EquationError error) {
        return used.computeIfAbsent(
                error,
                key -> stated(error.id()).map(entry -> replaced(error, entry)).orElse(error.byDefault()));
    }

    /** The job with what it took from the lab, so that it gives the same results after the lab's settings change. */
    Job recordedIn(Job job) {
        Job complete = job;
        for (String id : usedIds()) {
            if (!ofJob.has(id) && ofLab.has(id)) {
                complete = complete.withSetting(KEY, id, ofLab.get(id).orElseThrow());
            }
        }
        return complete;
    }

    List<Statement> conditions() {
        Set<Statement> conditions = new LinkedHashSet<>();
        used.forEach((error, input) -> {
            if (input != error.byDefault()) {
                conditions.add(new Statement(
                        MESSAGES.get("equation-uncertainty", input.name()),
                        MESSAGES.get("as-lab-states", Rounded.exact(input.standardUncertainty(), input.unit()))));
            }
        });
        return List.copyOf(conditions);
    }

    /** A lab's list serves all its jobs, so an unused entry there is a warning only if it looks like a misspelling. */
    List<Message> warnings() {
        Set<String> ids = usedIds();
        List<String> defaulted = ids.stream().filter(id -> stated(id).isEmpty()).toList();
        Set<String> suspect = new LinkedHashSet<>(ofJob.fields().keySet());
        ofLab.fields().keySet().stream()
                .filter(id -> Names.closest(id, defaulted).isPresent())
                .forEach(suspect::add);
        suspect.removeAll(ids);
        List<Message> warnings = new ArrayList<>();
        suspect.forEach(id -> warnings.add(MESSAGES.get("equation-unused", id, Names.suggestion(id, ids))));
        return warnings;
    }

    private Set<String> usedIds() {
        Set<String> ids = new TreeSet<>();
        used.keySet().forEach(error -> ids.add(error.id()));
        return ids;
    }

    private Optional<YamlNode> stated(String id) {
        return ofJob.get(id).or(() -> ofLab.get(id));
    }

    private static Input replaced(EquationError error, YamlNode entry) {
        Input standard = error.byDefault();
        Amount amount = amount(error.id(), entry);
        Unit unit = entry.checked(
                error.id(),
                () -> ParameterChecks.matching(standard.unit(), amount.unit().orElse(Unit.ONE)));
        Term term = standard.terms()
                .get(0)
                .withStandardUncertainty(unit.difference().toSi(amount.number()));
        return standard.withTerms(List.of(term));
    }

    private static Amount amount(String id, YamlNode entry) {
        return entry.checked(id, () -> {
            Amount amount = Amount.parseExact(entry.asText(id));
            if (amount.number() < 0) {
                throw new InvalidValueException(MESSAGES.get("negative-equation-uncertainty"));
            }
            return amount;
        });
    }
}
