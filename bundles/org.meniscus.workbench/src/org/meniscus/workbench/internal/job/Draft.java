package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.job.Field.Section;

/**
 * A job as the form holds it, right or wrong. Immutable, so a calculation works on what the form held when it began.
 *
 * @param readings by the table's name
 */
public record Draft(
        String calculator,
        Declaration declaration,
        Origin origin,
        List<Field> fields,
        Map<String, TableSource> readings) {
    /**
     * Where a draft came from, and what it held then.
     *
     * @param carried what a procedure gave; each part counts for as long as its input or table is unchanged
     */
    public record Origin(
            String title,
            Optional<Path> file,
            boolean example,
            List<Field> fields,
            Map<String, TableSource> readings,
            CarriedValues carried) {}

    public static final String MONTE_CARLO = "monte-carlo";

    static final String EXCLUDE = "exclude";

    /** What a complaint about a table is blamed on. */
    public static String tableKey(String table) {
        return "table." + table;
    }

    public List<Field> fields(Section section) {
        return fields.stream().filter(field -> field.section() == section).toList();
    }

    public Optional<Field> field(String key) {
        return fields.stream().filter(field -> field.key().equals(key)).findFirst();
    }

    public Optional<TableSource> source(String table) {
        return Optional.ofNullable(readings.get(table));
    }

    /** The tables that {@link #declaredTables} gives, and then any that have readings but are no longer declared. */
    public List<TableDeclaration> tables() {
        List<String> declared =
                declaredTables().stream().map(TableDeclaration::name).toList();
        return Stream.concat(
                        declaredTables().stream(),
                        readings.keySet().stream()
                                .filter(name -> !declared.contains(name))
                                .map(name -> TableDeclaration.of(name, name).optional()))
                .toList();
    }

    /** The declared tables or, if there are none, the table that gives inputs row by row. */
    private List<TableDeclaration> declaredTables() {
        return declaration.tables().isEmpty()
                ? List.of(TableDeclaration.of(Job.MAIN_TABLE, "Table of rows")
                        .withHelp(
                                "Optional. A column that is named after an input gives one set of results for each row.")
                        .optional())
                : declaration.tables();
    }

    /** Replaces the field that has the same key. */
    public Draft with(Field changed) {
        return withFields(fields.stream()
                .map(field -> field.key().equals(changed.key()) ? changed : field)
                .toList());
    }

    /** Adds an empty row, as the last field, for an input of the user's own. */
    public Draft withOther() {
        int number = 1
                + fields(Section.OTHER).stream()
                        .mapToInt(field -> Integer.parseInt(field.key().replaceAll("\\D", "")))
                        .max()
                        .orElse(0);
        return withFields(
                Stream.concat(fields.stream(), Stream.of(Field.other(number))).toList());
    }

    public Draft without(String key) {
        return withFields(
                fields.stream().filter(field -> !field.key().equals(key)).toList());
    }

    public Draft withReadings(String table, TableSource source) {
        Map<String, TableSource> changed = new HashMap<>(readings);
        changed.put(table, source);
        return new Draft(calculator, declaration, origin, fields, Map.copyOf(changed));
    }

    /** Changed cells are a new table with no provenance, but the others in it may still be simulated. */
    public Draft withEditedReadings(String table, TableSource source) {
        boolean simulated = source.edited().isPresent()
                && source(table)
                        .filter(old -> old.edited().isEmpty())
                        .flatMap(old -> origin.carried().table(old.file()))
                        .filter(carried -> carried.provenance().simulated())
                        .isPresent();
        return (simulated ? markedSimulated() : this).withReadings(table, source);
    }

    Draft markedSimulated() {
        return Drafts.holding(this, Section.SETTING, "simulated", FieldText.of("true"));
    }

    /** What still holds of the carried values; all of them while the form is too unfinished to tell. */
    CarriedValues carried() {
        try {
            return origin.carried().isEmpty() ? CarriedValues.NONE : job().carried();
        } catch (InputException unfinished) {
            return origin.carried();
        }
    }

    public Draft withoutReadings(String table) {
        Map<String, TableSource> changed = new HashMap<>(readings);
        changed.remove(table);
        return new Draft(calculator, declaration, origin, fields, Map.copyOf(changed));
    }

    boolean holdsSameAs(Draft other) {
        return fields.equals(other.fields) && readings.equals(other.readings);
    }

    public boolean isUnchanged() {
        return fields.equals(origin.fields()) && readings.equals(origin.readings());
    }

    /** The certificate's details that still say what the example said. */
    public List<Field> exampleDetails() {
        return fields(Section.DETAIL).stream()
                .filter(field -> origin.example()
                        && !field.stated().isBlank()
                        && origin.fields().contains(field))
                .toList();
    }

    /** The tables that have readings: the declared ones in their order, then any that are no longer declared. */
    public List<String> tablesGiven() {
        return tables().stream()
                .map(TableDeclaration::name)
                .filter(name ->
                        readings.containsKey(name) && !readings.get(name).isEmpty())
                .toList();
    }

    /** @throws InputException if a field cannot be put into a job */
    public Job job() {
        requireDistinctNames();
        Job job = Job.of(calculator).withCarried(origin.carried());
        for (Field field : fields) {
            if (!field.stated().isBlank()) {
                job = switch (field.section()) {
                    case INPUT, OTHER -> job.withInput(field.name(), field.entry());
                    case DETAIL -> job.withSetting("certificate", field.name(), field.entry());
                    case SETTING -> job.withSettings(job.settings().with(field.name(), field.entry()));
                };
            }
        }
        List<YamlNode> excluded = new ArrayList<>(
                job.settings().get(EXCLUDE).map(list -> list.asList(EXCLUDE)).orElse(List.of()));
        for (String table : tablesGiven()) {
            job = readings.get(table).addedTo(job, table);
            YamlNode.Fields named = Components.with(
                    YamlNode.Fields.EMPTY, "table", declaration.tables().size() > 1 ? table : "");
            readings.get(table)
                    .excluded()
                    .forEach((row, reason) -> excluded.add(named.with("row", FieldText.plain(row.toString()))
                            .with("reason", FieldText.plain(reason))));
        }
        return excluded.isEmpty()
                ? job
                : job.withSettings(job.settings().with(EXCLUDE, new YamlNode.Items(excluded, "")));
    }

    /** The key of the row that a complaint is about; empty if it is about none. */
    String blamed(String input, Message complaint) {
        for (String table : tablesGiven()) {
            if (input.equals(table) && !input.isEmpty()
                    || input.equals(EXCLUDE)
                            && Complaints.names(complaint, readings.get(table).shortName())
                    || Complaints.isIn(complaint, readings.get(table).name())) {
                return tableKey(table);
            }
        }
        Stream<String> rows = Stream.of(
                        // Of two rows with one name, the one that the user added is at fault.
                        fields(Section.OTHER).stream()
                                .filter(field -> field.name().equals(input)),
                        fields.stream()
                                .filter(field -> field.key().equals(input)
                                        || field.name().equals(input)),
                        fields(Section.SETTING).stream()
                                .filter(field -> field.stated().value().contains(input + ":")))
                .flatMap(found -> found.map(Field::key));
        Stream<String> tables = tables().stream()
                .map(TableDeclaration::name)
                .filter(input::equals)
                .map(Draft::tableKey);
        return input.isEmpty() ? "" : Stream.concat(rows, tables).findFirst().orElse("");
    }

    Draft withFields(List<Field> changed) {
        return new Draft(calculator, declaration, origin, List.copyOf(changed), readings);
    }

    /** The engine lets a later value without a place override an earlier one, which a form must not do. */
    private void requireDistinctNames() {
        Set<String> declared = new HashSet<>();
        declaration.inputs().forEach(input -> declared.add(Names.key(input.name())));
        Set<String> seen = new HashSet<>();
        for (Field field : fields(Section.OTHER)) {
            if (field.stated().isBlank()) {
                continue;
            }
            if (field.name().isEmpty()) {
                throw new InputException(field.key(), MESSAGES.get("input-name-needed"));
            }
            if (declared.contains(Names.key(field.name())) || !seen.add(field.name())) {
                throw new InputException(field.key(), MESSAGES.get("input-name-taken"));
            }
        }
    }
}
