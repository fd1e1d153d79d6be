package org.meniscus.workbench.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Examples;
import org.meniscus.files.DataFiles;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.lab.LabCatalogue;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.job.Field.Section;

/** Makes drafts from jobs. Every part of a job gets a field, so that nothing is lost and nothing is hidden. */
public final class Drafts {
    private static final List<Parameter> DETAILS = List.of(
            Parameter.text("title", "Title").withDefault("Calibration certificate"),
            Parameter.text("number", "Number")
                    .withHelp("Your own number for it. A record gets a number of its own too."),
            Parameter.text("laboratory", "Laboratory")
                    .withHelp("Your section, or the lab's name if the Welcome page gives none."),
            Parameter.lines("customer", "Customer").withHelp("The name in the first line, and the address under it."),
            Parameter.text("item", "Item").withHelp("What was calibrated, with its serial number."),
            Parameter.text("date", "Date")
                    .withHelp("When it was calibrated, as in 2026-03-14, or 2026-03-14 to 2026-03-16."),
            Parameter.text("place", "Place").withHelp("Where it was calibrated, if not in the laboratory."),
            Parameter.text("operator", "Operator").withHelp("Who calibrated it."),
            Parameter.lines("traceability", "Traceability").withHelp("The standards used, and their certificates."),
            Parameter.lines("remarks", "Remarks"));
    private static final List<Parameter> SETTINGS = List.of(
            Parameter.choice("simulated", "Simulated data", "true", "false")
                    .withDefault("false")
                    .withHelp("Makes the certificate say that the readings are not real."),
            Parameter.text("coverage", "Coverage probability")
                    .withDefault(Coverage.DEFAULT.toString())
                    .withHelp("The probability that the expanded uncertainties are stated for."),
            Parameter.text("statement", "Statement of uncertainty")
                    .withHelp("If not the lab's, as in {from: monte-carlo, round: up} or {k: 2}."),
            Parameter.text("nominal-values", "Nominal values")
                    .withHelp("They choose the range of the lab's capability, as in {volume: 100 mL}."),
            Parameter.text("units", "Units of the results")
                    .withHelp("The unit to show each result in, if not the usual one."),
            Parameter.text("correlations", "Correlations")
                    .withHelp("Pairs of inputs with their correlation coefficient, from −1 to 1."),
            Parameter.text("conformity", "Tolerances")
                    .withHelp(
                            "The limits that a result has to lie within, with their units. A guard band such as 1 U narrows them."),
            Parameter.text("simultaneous", "Read together")
                    .withHelp("Inputs whose repeated readings were taken at the same moments, as in [V, I, phi]."),
            Parameter.text(Draft.MONTE_CARLO, "Monte Carlo"));

    private Drafts() {}

    public static Draft blank(String calculator, Declaration declaration) {
        return of(Job.of(calculator), declaration, "New job", Optional.empty(), false, Map.of());
    }

    public static Draft ofExample(LabCatalogue catalogue, Examples.Listed listed) {
        Declaration declaration = catalogue.calculator(listed.calculator());
        return of(
                catalogue.job(listed),
                declaration,
                "Example: " + listed.example().title(),
                Optional.empty(),
                true,
                Map.of());
    }

    /** A job opens even if its readings have moved; their row then says so. */
    public static Draft ofFile(LabCatalogue catalogue, Path file) {
        Map<String, Message> problems = new HashMap<>();
        Function<String, DataFile> opener = name -> {
            Path readings = file.resolveSibling(name);
            try {
                return DataFiles.read(readings);
            } catch (InputException e) {
                problems.put(readings.toString(), e.problem());
                return DataFile.of(readings.toString(), new byte[0]);
            }
        };
        Job job;
        try {
            job = Job.parse(DataFiles.read(file), opener);
        } catch (InputException e) {
            // Carried terms are held against their table at once, so such a job needs both files.
            throw problems.isEmpty() ? e : new InputException(Message.join(" ", List.copyOf(problems.values())));
        }
        return of(job, catalogue.calculator(job.calculator()), file.toString(), Optional.of(file), false, problems);
    }

    /** @param problems why a file could not be read, by its name; it is filled as the job's tables are opened */
    static Draft of(
            Job written,
            Declaration declaration,
            String title,
            Optional<Path> file,
            boolean example,
            Map<String, Message> problems) {
        Job job = written.resolved(declaration);
        List<Field> fields = new ArrayList<>(inputs(job.inputs(), declaration));
        fields.addAll(section(Section.DETAIL, DETAILS, job.settings().section("certificate")));
        Map<String, TableSource> readings = new HashMap<>();
        job.tables()
                .forEach((name, data) ->
                        readings.put(name, TableSource.of(data, problems.getOrDefault(data.name(), Message.EMPTY))));
        job.runTables().forEach((name, run) -> readings.put(name, TableSource.of(run)));
        fields.addAll(section(
                Section.SETTING, SETTINGS, exclude(job.settings().without("certificate"), declaration, readings)));
        Draft.Origin origin =
                new Draft.Origin(title, file, example, List.copyOf(fields), Map.copyOf(readings), job.carried());
        return new Draft(job.calculator(), declaration, origin, origin.fields(), origin.readings());
    }

    /** For a job that another area has made, whose tables are open. */
    public static Draft of(Job job, Declaration declaration, String title) {
        return of(job, declaration, title, Optional.empty(), false, Map.of());
    }

    /** Fills the field of that name, or adds one. */
    static Draft holding(Draft draft, Section section, String name, FieldText stated) {
        Optional<Field> known = draft.fields(section).stream()
                .filter(field -> section != Section.OTHER && field.name().equals(name))
                .filter(field -> field.takesUncertainty() || stated.uncertainty() == FieldText.Uncertainty.NONE)
                .findFirst();
        if (known.isPresent()) {
            return draft.with(known.get().with(stated));
        }
        if (section == Section.DETAIL || section == Section.SETTING) {
            Field added =
                    Field.blank(section, Parameter.text(name, name).optional()).with(stated);
            return draft.withFields(
                    Stream.concat(draft.fields().stream(), Stream.of(added)).toList());
        }
        Draft longer = draft.withOther();
        return longer.with(
                longer.fields().get(longer.fields().size() - 1).named(name).with(stated));
    }

    /** Moves the excluded rows to their tables. If any is not in order, all stay a setting, for the engine to refuse. */
    private static YamlNode.Fields exclude(
            YamlNode.Fields settings, Declaration declaration, Map<String, TableSource> readings) {
        String main = declaration.tables().stream()
                .map(TableDeclaration::name)
                .findFirst()
                .orElse(Job.MAIN_TABLE);
        Map<String, TableSource> marked = new HashMap<>(readings);
        try {
            for (YamlNode entry :
                    settings.get(Draft.EXCLUDE).map(list -> list.asList("")).orElse(List.of())) {
                YamlNode.Fields row = entry.asFields("").allowing("", List.of("table", "row", "reason"));
                String table = row.has("table") ? Components.text(row, "table") : main;
                String reason = Components.text(row, "reason").strip();
                int number = Integer.parseInt(Components.text(row, "row"));
                if (!marked.containsKey(table)
                        || reason.isEmpty()
                        || marked.get(table).excluded().containsKey(number)) {
                    return settings;
                }
                marked.put(table, marked.get(table).withExcluded(List.of(number), reason));
            }
        } catch (InputException | NumberFormatException e) {
            return settings;
        }
        readings.putAll(marked);
        return settings.without(Draft.EXCLUDE);
    }

    /** The same entries under another version of the calculator. An input that it has dropped keeps a row. */
    static Draft redeclared(Draft old, Declaration declaration) {
        if (declaration == old.declaration()) {
            return old;
        }
        List<Field> fields = new ArrayList<>(inputs(YamlNode.Fields.EMPTY, declaration));
        old.fields().stream().filter(field -> field.section() != Section.INPUT).forEach(fields::add);
        Draft draft = new Draft(old.calculator(), declaration, old.origin(), List.copyOf(fields), old.readings());
        for (Field field : old.fields(Section.INPUT)) {
            draft = field.stated().isBlank() ? draft : holding(draft, Section.INPUT, field.name(), field.stated());
        }
        return draft;
    }

    private static List<Field> inputs(YamlNode.Fields inputs, Declaration declaration) {
        Map<String, YamlNode> rest = new LinkedHashMap<>(inputs.fields());
        List<Field> fields = new ArrayList<>();
        for (Parameter parameter : declaration.inputs()) {
            Field blank = Field.blank(Section.INPUT, parameter);
            fields.add(rest.keySet().stream()
                    .filter(name -> Names.key(name).equals(Names.key(parameter.name())))
                    .findFirst()
                    .map(name -> blank.holding(rest.remove(name)))
                    .orElse(blank));
        }
        int declared = fields.size();
        rest.forEach((name, entry) ->
                fields.add(Field.other(fields.size() - declared + 1).named(name).holding(entry)));
        return fields;
    }

    /** The usual fields of a section, and then one for each other key that the job gives. */
    private static List<Field> section(Section section, List<Parameter> usual, YamlNode.Fields given) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        usual.forEach(parameter -> parameters.put(parameter.name(), parameter));
        given.fields().keySet().forEach(key -> parameters.putIfAbsent(key, Parameter.text(key, key)));
        return parameters.values().stream()
                .map(parameter -> Field.blank(section, parameter.optional()))
                .map(field -> given.get(field.name()).map(field::holding).orElse(field))
                .toList();
    }
}
