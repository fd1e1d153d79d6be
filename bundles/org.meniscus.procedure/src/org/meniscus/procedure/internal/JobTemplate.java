package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A job whose inputs and tables are still to be measured: the one that a procedure ends in, or a step's. */
public final class JobTemplate {
    private static final String ROWS = "rows";

    private final Fields root;
    private final YamlNode named;
    private final Declaration declaration;
    private final boolean closing;
    private final Map<String, YamlNode> tables = new LinkedHashMap<>();
    private final Map<String, DataFile> fixed = new HashMap<>();
    private final Map<String, RunLink> savedRuns = new HashMap<>();

    /** @param key the one that names the calculator */
    JobTemplate(Fields root, String key, Plan plan, NamedValues values) {
        this.root = root.without(key);
        named = Keys.required(root, key);
        closing = key.equals("calculator");
        declaration = Keys.at(named, key, () -> plan.engine.declaration(named.asText(key)));
        root.get("table").ifPresent(entry -> tables.put(Job.MAIN_TABLE, entry));
        tables.putAll(root.section("tables").fields());
        boolean placed =
                tables.values().stream().anyMatch(entry -> rowsOf(entry, values).equals(Optional.of(RowTable.MAIN)));
        if (closing && !placed && plan.tables.containsKey(RowTable.MAIN)) {
            if (tables.keySet().stream().anyMatch(this::isMain)) {
                throw named.problem(key, MESSAGES.get("table-is-a-file"));
            }
            tables.put(
                    Job.MAIN_TABLE,
                    new Fields(Map.of(ROWS, new YamlNode.Text(RowTable.MAIN, named.position())), named.position()));
        }
        check(plan, values);
    }

    public static JobTemplate closing(Fields root, Plan plan, NamedValues values) {
        return new JobTemplate(root, "calculator", plan, values);
    }

    Declaration declaration() {
        return declaration;
    }

    /** Runs the job that the procedure ends in. */
    public FinishedCalculation run(StepContext context, NamedValues values) {
        return context.engine.run(closingJob(context, values));
    }

    /** Each value has only its own provenance. */
    Job filled(StepContext context, NamedValues values) {
        Job job = job(name -> values);
        for (Map.Entry<String, YamlNode> table : tables.entrySet()) {
            String name = table.getKey();
            job = fixed.containsKey(name) || savedRuns.containsKey(name)
                    ? withFixed(job, name)
                    : measured(name, table.getValue(), context, values).addedTo(job, name);
        }
        return job;
    }

    private Job closingJob(StepContext context, NamedValues values) {
        Job job = filled(context, values);
        CarriedValues carried = job.carried();
        if (carried.isEmpty()) {
            // The job takes nothing from the run, so the run stands behind all of it alike.
            carried = CarriedValues.of(job.inputs(), job.tables().values(), Provenance.NONE);
        }
        if (carried.isEmpty() && context.provenance().all().simulated()) {
            return job.withSettings(job.settings().with("simulated", new YamlNode.Text("true", "")));
        }
        return job.withCarried(context.provenance().completed(carried));
    }

    private Job withFixed(Job job, String name) {
        return fixed.containsKey(name)
                ? job.withTable(name, fixed.get(name))
                : job.withRunTable(name, savedRuns.get(name));
    }

    /** The job, if the run got far enough to fill it in, and all the rows so far. */
    public List<DataFile> files(StepContext context, NamedValues values) {
        Map<String, DataFile> files = new LinkedHashMap<>();
        try {
            // A job file has no other place for the steps' warnings.
            Job job = closingJob(context, values)
                    .marked()
                    .withRemarks(context.provenance().all().warnings().stream()
                            .map(Message::text)
                            .toList());
            files.put("job.yaml", DataFile.of("job.yaml", job.text().getBytes(StandardCharsets.UTF_8)));
            job.files().forEach(file -> files.put(file.name(), file));
        } catch (InvalidValueException e) {
            System.getLogger(JobTemplate.class.getName())
                    .log(Level.INFO, "The run's job is incomplete, so only its rows are kept: " + e.problem());
            files.clear();
        }
        context.tables.values().stream()
                .filter(rows -> !rows.all().isEmpty())
                .map(rows -> rows.table(rows.all()).file())
                .forEach(file -> files.putIfAbsent(file.name(), file));
        return List.copyOf(files.values());
    }

    /** Tries the job on stand-ins for the readings, as far as it can be without calculating. */
    private void check(Plan plan, NamedValues values) {
        PlaceholderValues standIns = new PlaceholderValues(declaration);
        Job job = job(name -> standIns.forInput(name, values));
        for (Map.Entry<String, YamlNode> table : tables.entrySet()) {
            String name = table.getKey();
            YamlNode entry = table.getValue();
            Optional<String> rows = rowsOf(entry, values);
            if (rows.isPresent()) {
                if (!plan.tables.containsKey(rows.get())) {
                    throw entry.problem(
                            ROWS,
                            MESSAGES.get(
                                    "no-such-rows", rows.get(), Names.suggestion(rows.get(), plan.tables.keySet())));
                }
                job = standIns.table(plan.tables.get(rows.get()), declared(name), isMain(name))
                        .addedTo(job, name);
            } else if (NamedValues.isReference(entry)) {
                if (!(values.value("table", entry) instanceof NamedValue.Pending pending)
                        || pending.text()
                        || pending.uncertain()) {
                    throw entry.problem("table", MESSAGES.get("bad-table"));
                }
                Waveform standIn = Waveform.of(0, 1, new double[] {0, 1});
                job = trace(name, pending.unit().orElse(Unit.ONE), standIn, Provenance.NONE)
                        .addedTo(job, name);
            } else if (RunLink.isLink(entry)) {
                savedRuns.put(name, RunLink.of("table", entry));
                job = withFixed(job, name);
            } else {
                fixed.put(name, Job.opener("table", entry, plan.files).get());
                job = withFixed(job, name);
            }
        }
        Job tried = job;
        Keys.check(named, job.calculator(), () -> plan.engine.check(tried));
    }

    private Job job(Function<String, NamedValues> valuesFor) {
        Job written = Job.of(named.asText("calculator"))
                .withInputs(root.section("inputs"))
                .withSettings(root.without("inputs").without("table").without("tables"))
                .resolved(declaration);
        Fields inputs = written.inputs();
        Map<String, CarriedInput> carried = new LinkedHashMap<>();
        for (Map.Entry<String, YamlNode> input : written.inputs().fields().entrySet()) {
            String name = input.getKey();
            Substitution.Filled filled = Substitution.input(name, input.getValue(), valuesFor.apply(name));
            inputs = inputs.with(name, filled.entry());
            if (NamedValues.hasReference(input.getValue())) {
                carried.put(name, filled.carried());
            }
        }
        return written.withInputs(inputs)
                .withSettings(Substitution.texts("job", written.settings(), valuesFor.apply(""))
                        .asFields("job"))
                .withCarried(new CarriedValues(carried, List.of()));
    }

    private MeasuredTable measured(String name, YamlNode entry, StepContext context, NamedValues values) {
        Optional<String> source = rowsOf(entry, values);
        if (source.isPresent()) {
            RowTable rows = context.tables.computeIfAbsent(source.get(), RowTable::new);
            List<RowTable.Row> chosen = closing ? rows.all() : rows.newFor(entry.position());
            if (chosen.isEmpty()) {
                throw entry.problem(ROWS, MESSAGES.get("no-new-row", source.get()));
            }
            return rows.table(chosen);
        }
        if (values.value("table", entry) instanceof NamedValue.Measured reading
                && reading.trace().isPresent()) {
            return trace(name, reading.unit(), reading.trace().get(), reading.provenance());
        }
        throw entry.problem("table", MESSAGES.get("not-a-waveform"));
    }

    /** The samples go under the name that the calculator has for them. */
    private MeasuredTable trace(String table, Unit unit, Waveform waveform, Provenance provenance) {
        String column = declared(table).stream()
                .flatMap(declared -> declared.columns().stream())
                .filter(each -> each.unit().orElse(unit).hasDimensionOf(unit)
                        && !each.name().equals("time"))
                .map(Parameter::name)
                .findFirst()
                .orElse("voltage");
        return MeasuredTable.of(table.isEmpty() ? "waveform" : "waveform-" + table, column, unit, waveform, provenance);
    }

    private static Optional<String> rowsOf(YamlNode entry, NamedValues values) {
        return entry instanceof Fields fields && fields.has(ROWS) && !fields.has("file")
                ? Optional.of(values.text(ROWS, Keys.required(fields.allowing("table", List.of(ROWS)), ROWS)))
                : Optional.empty();
    }

    private Optional<TableDeclaration> declared(String name) {
        return declaration.tables().stream()
                .filter(table -> name.equals(Job.MAIN_TABLE) || table.name().equals(name))
                .findFirst();
    }

    private boolean isMain(String name) {
        return name.equals(Job.MAIN_TABLE)
                || declared(name).isPresent() && declared(name).equals(declared(Job.MAIN_TABLE));
    }
}
