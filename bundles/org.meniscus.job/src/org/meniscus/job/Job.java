package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private final Map<String, TableOrigin> tables;
    private final Optional<DataFile> source;
    /** Some may be of inputs and tables that have been replaced since. */
    private final CarriedValues carried;

    private sealed interface TableOrigin {}

    /** It is opened on use, since an argument may replace a file that does not exist. */
    private record InFile(Supplier<DataFile> file) implements TableOrigin {}

    private record InRun(RunLink run) implements TableOrigin {}

    private Job(
            String calculator,
            Fields inputs,
            Fields settings,
            Map<String, TableOrigin> tables,
            Optional<DataFile> source,
            CarriedValues carried) {
        this.source = source;
        this.calculator = calculator;
        this.inputs = inputs;
        this.settings = settings;
        this.tables = tables;
        this.carried = carried;
    }

    public static Job of(String calculator) {
        return new Job(calculator, Fields.EMPTY, Fields.EMPTY, Map.of(), Optional.empty(), CarriedValues.NONE);
    }

    /** Reads a job file, whose tables are named relative to it. */
    public static Job read(Path file) {
        return parse(DataFiles.read(file), DataFiles.beside(file));
    }

    /** @param files opens a file that the job names */
    public static Job parse(DataFile file, Function<String, DataFile> files) {
        if (!(YamlNode.read(file) instanceof Fields root)) {
            throw new InputException(MESSAGES.get("not-a-job").at(file.name()));
        }
        YamlNode named = root.get("calculator")
                .orElseThrow(() -> new InputException(
                        Names.closest("calculator", root.fields().keySet())
                                .map(typed -> MESSAGES.get("calculator-misspelt", typed))
                                .orElse(MESSAGES.get("no-calculator"))
                                .at(file.name())));
        Map<String, TableOrigin> tables = new LinkedHashMap<>();
        root.get("table").ifPresent(entry -> tables.put(MAIN_TABLE, origin("table", entry, files)));
        root.section("tables").fields().forEach((name, entry) -> tables.put(name, origin(name, entry, files)));
        Fields settings = root.without("calculator")
                .without("inputs")
                .without("table")
                .without("tables")
                .without(CarriedTerms.KEY);
        Job job = new Job(
                named.asText("calculator"),
                root.section("inputs"),
                settings,
                tables,
                Optional.of(file),
                CarriedValues.NONE);
        return root.get(CarriedTerms.KEY)
                .map(entry -> job.withTermsOf(entry, files))
                .orElse(job);
    }

    /** A file that was edited beside its terms is refused, since its rows would lose their correlations unnoticed. */
    private Job withTermsOf(YamlNode entry, Function<String, DataFile> files) {
        String name = entry.asText(CarriedTerms.KEY);
        CarriedValues read = CarriedTerms.read(entry.checked(CarriedTerms.KEY, () -> files.apply(name)));
        Job job = withCarried(read);
        List<CarriedTable> found = job.carried().tables();
        for (CarriedTable table : read.tables()) {
            if (!found.contains(table)) {
                throw entry.problem(
                        CarriedTerms.KEY, MESSAGES.get("terms-stale", table.name(), name, CarriedTerms.KEY));
            }
        }
        return job;
    }

    private static TableOrigin origin(String name, YamlNode entry, Function<String, DataFile> files) {
        return RunLink.isLink(entry) ? new InRun(RunLink.of(name, entry)) : new InFile(opener(name, entry, files));
    }

    /** Opens a table that is given as {@code FILE} or as <code>{file: FILE, OPTION: VALUE}</code>. */
    public static Supplier<DataFile> opener(String name, YamlNode entry, Function<String, DataFile> files) {
        Fields options = entry instanceof Fields fields ? fields : Fields.EMPTY.with("file", entry);
        String path = options.get("file")
                .orElseThrow(() -> entry.problem(name, MESSAGES.get("no-table-file")))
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
        return new Job(calculator, inputs, settings, tables, Optional.of(file), carried);
    }

    /** Opens the tables that are files, in the order in which they were given. */
    public Map<String, DataFile> tables() {
        Map<String, DataFile> opened = new LinkedHashMap<>();
        tables.forEach((name, origin) -> {
            if (origin instanceof InFile table) {
                opened.put(name, table.file().get());
            }
        });
        return opened;
    }

    /** The tables that are saved runs. */
    public Map<String, RunLink> runTables() {
        Map<String, RunLink> runs = new LinkedHashMap<>();
        tables.forEach((name, origin) -> {
            if (origin instanceof InRun table) {
                runs.put(name, table.run());
            }
        });
        return runs;
    }

    /** Of both kinds, in the order in which they were given. */
    public List<String> tableNames() {
        return List.copyOf(tables.keySet());
    }

    /** The typed values and the provenance of those inputs and tables that still are as a procedure gave them. */
    public CarriedValues carried() {
        return carried.within(inputs, contents());
    }

    /** The same job with a warning on any table that has replaced one whose rows shared effects. */
    public Job withLossesNoted() {
        return withCarried(carried.notingLoss(inputs, contents()));
    }

    /** What carried tables are known by: a file by its content, and a saved run by its id. */
    private List<DataFile> contents() {
        if (carried.tables().isEmpty()) {
            return List.of();
        }
        Stream<DataFile> runs = runTables().values().stream()
                .map(run -> DataFile.of("run", run.id().getBytes(StandardCharsets.UTF_8)));
        return Stream.concat(tables().values().stream(), runs).toList();
    }

    /** Whether it was given carried values, even if none of them holds any more. */
    public boolean wasGivenCarried() {
        return !carried.isEmpty();
    }

    /** Of these, only those count whose input or table the job has when it runs. */
    public Job withCarried(CarriedValues values) {
        return new Job(calculator, inputs, settings, tables, source, values);
    }

    /** The same job with the simulated mark and the remarks of its provenance among its settings, as a file has them. */
    public Job marked() {
        Provenance provenance = carried().provenance();
        Job job = withRemarks(provenance.remarks());
        return provenance.simulated()
                ? job.withSettings(job.settings.with("simulated", new YamlNode.Text("true", "")))
                : job;
    }

    /** Adds to the certificate's remarks those sentences that they do not have. */
    public Job withRemarks(List<String> sentences) {
        if (sentences.isEmpty()) {
            return this;
        }
        String own = settings.section("certificate")
                .get("remarks")
                .map(entry -> entry.asText("remarks").strip())
                .orElse("");
        String added =
                sentences.stream().filter(sentence -> !own.contains(sentence)).collect(Collectors.joining(" "));
        return withSetting("certificate", "remarks", new YamlNode.Text((own + " " + added).strip(), ""));
    }

    /** The same job with its files read now, so that it no longer depends on any. */
    public Job opened() {
        Map<String, TableOrigin> held = new LinkedHashMap<>(tables);
        tables().forEach((name, file) -> held.put(name, new InFile(() -> file)));
        return new Job(calculator, inputs, settings, held, source, carried);
    }

    /** What has to lie beside its {@link #text}: its tables, and the terms that these cannot hold. */
    public List<DataFile> files() {
        return Stream.concat(tables().values().stream(), CarriedTerms.file(carried()).stream())
                .toList();
    }

    /** The job as the text of a file that has its {@link #files} beside it. */
    public String text() {
        return text(CarriedTerms.FILE);
    }

    /** @param terms what its file of terms is called, if it has one */
    public String text(String terms) {
        return JobText.of(marked(), terms);
    }

    /** Replaces the input of that name. */
    public Job withInput(String name, YamlNode value) {
        return withInputs(inputs.without(name).with(name, value));
    }

    public Job withInputs(Fields newInputs) {
        return new Job(calculator, newInputs, settings, tables, source, carried);
    }

    public Job withSettings(Fields newSettings) {
        return new Job(calculator, inputs, newSettings, tables, source, carried);
    }

    /** Sets one key of a section such as {@code units} or {@code certificate}. */
    public Job withSetting(String section, String key, YamlNode value) {
        return withSettings(settings.with(section, settings.section(section).with(key, value)));
    }

    public Job withTable(String name, DataFile file) {
        return with(name, new InFile(() -> file));
    }

    public Job withRunTable(String name, RunLink run) {
        return with(name, new InRun(run));
    }

    private Job with(String name, TableOrigin origin) {
        Map<String, TableOrigin> changed = new LinkedHashMap<>(tables);
        changed.remove(name);
        changed.put(name, origin);
        return new Job(calculator, inputs, settings, changed, source, carried);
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
        Map<String, TableOrigin> named = new LinkedHashMap<>();
        tables.forEach((name, file) -> {
            if (!name.equals(MAIN_TABLE) && !declared.contains(name)) {
                throw new InputException(
                        declared.isEmpty()
                                ? MESSAGES.get("takes-no-table", calculator, name)
                                : MESSAGES.get("no-such-table", calculator, name, Names.suggestion(name, declared)));
            }
            named.put(name.equals(MAIN_TABLE) && !declared.isEmpty() ? declared.get(0) : name, file);
        });
        return new Job(calculator, allInputs, rest, named, source, carried);
    }

    /** An argument overrides the file; two values in the file contradict each other. */
    private YamlNode topLevel(String name) {
        YamlNode chosen = inputs.get(name).orElseGet(() -> settings.get(name).orElseThrow());
        if (inputs.has(name) && !chosen.position().isEmpty()) {
            throw chosen.problem(name, MESSAGES.get("given-at-top-level"));
        }
        return chosen;
    }
}
