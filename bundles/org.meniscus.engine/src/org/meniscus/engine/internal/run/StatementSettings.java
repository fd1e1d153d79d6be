package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meniscus.api.Parameter;
import org.meniscus.api.report.StatementRule;
import org.meniscus.api.report.StatementRule.Basis;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.InvalidValueException;

/** Reads the key {@code statement} of a job and of a lab's settings. */
public final class StatementSettings {
    public static final String KEY = "statement";

    private static final String FACTOR = "k";
    private static final String AUTOMATIC = "auto";
    private static final double LARGEST_FACTOR = 10;
    private static final Parameter FROM = Parameter.choice(
            "from", "From", Arrays.stream(Basis.values()).map(Basis::key).toArray(String[]::new));
    private static final Parameter DOF = Parameter.choice("dof", "Degrees of freedom", "fractional", "truncated");
    private static final Parameter ROUND = Parameter.choice("round", "Rounding", "nearest", "up");
    private static final List<String> KEYS = List.of(FROM.name(), FACTOR, DOF.name(), ROUND.name());

    private StatementSettings() {}

    /** Refuses a section that no job could run with. */
    public static Fields checked(Fields section) {
        read(section.allowing(KEY, KEYS));
        return section;
    }

    /** Each key of the job replaces the lab's. A job that asks for a coverage probability sets the lab's k aside too. */
    static StatementRule of(Fields job, Fields lab) {
        Fields merged = job.has("coverage") ? lab.without(FACTOR) : lab;
        for (var own : job.section(KEY).allowing(KEY, KEYS).fields().entrySet()) {
            merged = merged.with(own.getKey(), own.getValue());
        }
        return read(merged);
    }

    private static StatementRule read(Fields section) {
        String from = choice(section, FROM);
        return new StatementRule(
                Arrays.stream(Basis.values())
                        .filter(basis -> basis.key().equals(from))
                        .findFirst()
                        .orElseThrow(),
                section.get(FACTOR)
                        .flatMap(StatementSettings::factor)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                choice(section, DOF).equals("truncated"),
                choice(section, ROUND).equals("up"));
    }

    /** The first choice is the default. */
    private static String choice(Fields section, Parameter parameter) {
        String name = parameter.name();
        return section.get(name)
                .map(entry -> entry.checked(name, () -> ParameterChecks.text(parameter, entry.asText(name))))
                .orElse(parameter.choices().get(0));
    }

    private static Optional<Double> factor(YamlNode entry) {
        String text = entry.asText(FACTOR).strip();
        if (text.equalsIgnoreCase(AUTOMATIC)) {
            return Optional.empty();
        }
        return Optional.of(entry.checked(FACTOR, () -> {
            double k = Amount.parseNumber(text);
            if (!(k >= 1 && k <= LARGEST_FACTOR)) {
                throw new InvalidValueException(MESSAGES.get("bad-fixed-k"));
            }
            return k;
        }));
    }
}
