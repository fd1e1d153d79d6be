package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.StatementRule;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.internal.input.Exclusions;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.Job;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** What a job says about its results and its certificate, whatever the calculator. */
final class JobSettings {
    private static final String NOMINAL = "nominal-values";
    private static final List<String> KEYS = List.of(
            "calculator",
            "inputs",
            "table",
            "tables",
            CarriedTerms.KEY,
            "correlations",
            "simultaneous",
            "coverage",
            "units",
            "certificate",
            "simulated",
            "conformity",
            StatementSettings.KEY,
            NOMINAL,
            Exclusions.KEY,
            EquationUncertainties.KEY,
            Trials.KEY);
    private static final List<String> DETAILS = List.of(
            "title",
            "number",
            "laboratory",
            "customer",
            "item",
            "date",
            "place",
            "operator",
            "traceability",
            "remarks");
    private static final Parameter FLAG = Parameter.choice("simulated", "Simulated", "true", "false");

    final StatementRule statement;
    final Coverage coverage;
    final Capabilities capabilities;
    final boolean simulated;
    final Map<String, String> details;
    final Optional<Trials> trials;
    private final Fields conformity;
    private final Map<String, Tolerance> tolerances = new LinkedHashMap<>();
    private final Fields nominalValues;
    private final Fields units;
    private final Map<String, Unit> shownIn = new LinkedHashMap<>();

    JobSettings(Job job, Declaration declaration, LabSettings lab) {
        Fields settings = job.settings();
        List<String> keys = new ArrayList<>(KEYS);
        for (Parameter input : declaration.inputs()) {
            if (input.kind() == Parameter.Kind.LINES) {
                keys.add(input.name());
            } else if (settings.has(input.name()) && !KEYS.contains(input.name())) {
                throw settings.get(input.name())
                        .orElseThrow()
                        .problem(input.name(), MESSAGES.get("input-not-indented"));
            }
        }
        settings.allowing("job", keys);
        statement = StatementSettings.of(settings, lab.statement());
        coverage = settings.get("coverage")
                .map(entry ->
                        entry.checked("coverage", () -> new Coverage(Amount.parseNumber(entry.asText("coverage")))))
                .orElse(Coverage.ofFactor(statement.fixedFactor().orElse(2)));
        capabilities = new Capabilities(lab, job.calculator(), coverage);
        simulated = settings.get("simulated")
                .map(entry -> entry.checked("simulated", () -> ParameterChecks.text(FLAG, entry.asText("simulated"))))
                .filter("true"::equals)
                .isPresent();
        details = details(settings.section("certificate").allowing("certificate", DETAILS));
        trials = settings.get(Trials.KEY)
                .or(() -> statement.basis() == StatementRule.Basis.MONTE_CARLO
                        ? Optional.of(Trials.USUAL_ENTRY)
                        : Optional.empty())
                .map(entry -> new Trials(entry, coverage));
        nominalValues = settings.section(NOMINAL);
        conformity = settings.section("conformity");
        conformity.fields().forEach((name, entry) -> tolerances.put(name, new Tolerance(name, entry)));
        units = settings.section("units");
        units.fields()
                .forEach((name, entry) -> shownIn.put(name, entry.checked(name, () -> Unit.of(entry.asText(name)))));
    }

    /** The unit to show a result in: the job's, or else the calculator's. */
    Unit unitOf(Parameter result, Quantity value) {
        Unit declared = result.unit().orElseGet(value::unit);
        if (!value.hasDimensionOf(declared)) {
            throw new IllegalStateException(
                    result.name() + " is declared in " + declared + " but is in " + value.unit());
        }
        return units.get(result.name())
                .map(entry -> entry.checked(
                        result.name(), () -> ParameterChecks.matching(declared, shownIn.get(result.name()))))
                .orElse(declared);
    }

    /** The nominal value that the job gives for a result, in SI units. */
    OptionalDouble nominalOf(String result, Unit unit) {
        return nominalValues.get(result).stream()
                .mapToDouble(entry -> entry.checked(result, () -> Tolerance.si(entry.asText(result), unit)))
                .findFirst();
    }

    Optional<Tolerance> toleranceOf(String result) {
        return tolerances.containsKey(result) ? Optional.of(tolerances.get(result)) : Optional.empty();
    }

    /** Refuses a setting for a result that there is none of. */
    void requireResults(Collection<String> names) {
        requireResults("units", units, names);
        requireResults("conformity", conformity, names);
        requireResults(NOMINAL, nominalValues, names);
    }

    private static void requireResults(String key, Fields section, Collection<String> names) {
        section.fields().forEach((name, entry) -> {
            if (!names.contains(name)) {
                throw entry.problem(key, MESSAGES.get("no-such-result", name, Names.suggestion(name, names)));
            }
        });
    }

    private static Map<String, String> details(Fields certificate) {
        Map<String, String> details = new LinkedHashMap<>();
        for (String key : DETAILS) {
            certificate
                    .get(key)
                    .map(entry -> entry.asText(key).strip())
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> details.put(key, text));
        }
        return Collections.unmodifiableMap(details);
    }
}
