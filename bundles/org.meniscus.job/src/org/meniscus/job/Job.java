package org.meniscus.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.internal.JobText;

/** What to calculate, as the user wrote it. It is checked against the calculator when it runs. Immutable. */
public final class Job {
    /** The name of a table that the job does not name: the calculator's first, or the table of rows. */
    public static final String MAIN_TABLE = "";

    private final String calculator;
    private final Fields inputs;
    private final Fields settings;
    /** Opened on use, since an argument may replace a file that does not exist. */
    private final Map<String, Supplier<DataFile>> tables;

    private final Optional<DataFile> source;

    private Job(
            String calculator,
            Fields inputs,
            Fields settings,
            Map<String, Supplier<DataFile>> tables,
            Optional<DataFile> source) {
        this.source = source;
        this.calculator = calculator;
        this.inputs = inputs;
        this.settings = settings;
        this.tables = tables;
    }

    public static Job of(String calculator) {
        return new Job(calculator, Fields.EMPTY, Fields.EMPTY, Map.of(), Optional.empty());
    }

    /** Reads a job file, whose tables are named relative to it. */
    public static Job read(Path file) {
        return parse(DataFiles.read(file), DataFiles.beside(file));
    }

    /** @param files opens a file that the job names */
    public static Job parse(DataFile file, Function<String, DataFile> files) {
        if (!(YamlNode.read(file) instanceof Fields root)) {
            throw new InputException(file.name() + ": This is not a job file, which starts as in 'calculator: NAME'.");
        }
        YamlNode named = root.get("calculator")
                .orElseThrow(() -> new InputException(file.name() + ": The job names no calculator. "
                        + Names.closest("calculator", root.fields().keySet())
                                .map(typed -> "Is '" + typed + "' a misspelling of calculator?")
                                .orElse("Add a line 'calculator: NAME'.")));
        Map<String, Supplier<DataFile>> tables = new LinkedHashMap<>();
        root.get("table").ifPresent(entry -> tables.put(MAIN_TABLE, opener("table", entry, files)));
        root.section("tables").fields().forEach((name, entry) -> tables.put(name, opener(name, entry, files)));
        Fields settings =
                root.without("calculator").without("inputs").without("table").without("tables");
        return new Job(named.asText("calculator"), root.section("inputs"), settings, tables, Optional.of(file));
    }

    /** Opens a table that is given as {@code FILE} or as <code>{file: FILE, OPTION: VALUE}</code>. */
    public static Supplier<DataFile> opener(String name, YamlNode entry, Function<String, DataFile> files) {
        Fields options = entry instanceof Fields fields ? fields : Fields.EMPTY.with("file", entry);
        String path = options.get("file")
                .orElseThrow(() -> entry.problem(name, "Name the table's file, as in {file: readings.csv}."))
                .asText(name);
        return () -> {
            DataFile file = entry.checked(name, () -> files.apply(path));
            for (Map.Entry<String, YamlNode> option :
                    options.without("file").fields().entrySet()) {
                file = file.withOption(option.getKey(), option.getValue().asText(option.getKey()));
            }
            return file;
        };
    }

    public String calculator() {
        return calculator;
    }

    public Fields inputs() {
        return inputs;
    }

    /** The top-level keys other than the calculator, the inputs and the tables. */
    public Fields settings() {
        return settings;
    }

    /** The file that it was read from, with its comments and without any later change. */
    public Optional<DataFile> source() {
        return source;
    }

    public Job withSource(DataFile file) {
        return new Job(calculator, inputs, settings, tables, Optional.of(file));
    }

    /** Opens the tables, in the order in which they were given. */
    public Map<String, DataFile> tables() {
        Map<String, DataFile> opened = new LinkedHashMap<>();
        tables.forEach((name, file) -> opened.put(name, file.get()));
        return opened;
    }

    /** The same job with its tables read now, so that it no longer depends on any file. */
    public Job opened() {
        Map<String, Supplier<DataFile>> held = new LinkedHashMap<>();
        tables().forEach((name, file) -> held.put(name, () -> file));
        return new Job(calculator, inputs, settings, held, source);
    }

    /** The job as the text of a file that has its tables beside it. */
    public String text() {
        return JobText.of(this);
    }

    /** Replaces the input of that name. */
    public Job withInput(String name, YamlNode value) {
        return withInputs(inputs.without(name).with(name, value));
    }

    public Job withInputs(Fields newInputs) {
        return new Job(calculator, newInputs, settings, tables, source);
    }

    public Job withSettings(Fields newSettings) {
        return new Job(calculator, inputs, newSettings, tables, source);
    }

    /** Sets one key of a section such as {@code units} or {@code certificate}. */
    public Job withSetting(String section, String key, YamlNode value) {
        return withSettings(settings.with(section, settings.section(section).with(key, value)));
    }

    public Job withTable(String name, DataFile file) {
        Map<String, Supplier<DataFile>> changed = new LinkedHashMap<>(tables);
        changed.remove(name);
        changed.put(name, () -> file);
        return new Job(calculator, inputs, settings, changed, source);
    }

    /**
     * The same job in a calculator's own names: its main table under the declared name, and among the inputs each
     * text of several lines that was written at the top level, as {@code model:} is.
     */
    public Job resolved(Declaration declaration) {
        Fields allInputs = inputs;
        Fields rest = settings;
        for (Parameter parameter : declaration.inputs()) {
            String name = parameter.name();
            if (parameter.kind() == Parameter.Kind.LINES && settings.has(name)) {
                allInputs = allInputs.with(name, topLevel(name));
                rest = rest.without(name);
            }
        }
        List<String> declared =
                declaration.tables().stream().map(TableDeclaration::name).toList();
        Map<String, Supplier<DataFile>> named = new LinkedHashMap<>();
        tables.forEach((name, file) -> {
            if (!name.equals(MAIN_TABLE) && !declared.contains(name)) {
                throw new InputException(calculator + " has no table named '" + name + "'."
                        + (declared.isEmpty() ? " Leave the name out." : Names.suggestion(name, declared)));
            }
            named.put(name.equals(MAIN_TABLE) && !declared.isEmpty() ? declared.get(0) : name, file);
        });
        return new Job(calculator, allInputs, rest, named, source);
    }

    /** An argument overrides the file; two values in the file contradict each other. */
    private YamlNode topLevel(String name) {
        YamlNode chosen = inputs.get(name).orElseGet(() -> settings.get(name).orElseThrow());
        if (inputs.has(name) && !chosen.place().isEmpty()) {
            throw chosen.problem(name, "It is given at the top level too. Remove one of them.");
        }
        return chosen;
    }
}
