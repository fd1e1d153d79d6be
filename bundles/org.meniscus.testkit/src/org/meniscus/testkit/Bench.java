package org.meniscus.testkit;

import static org.meniscus.testkit.internal.TestkitMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Days;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Table;
import org.meniscus.engine.Engine;
import org.meniscus.engine.ExampleValidation;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.LinkResolver;
import org.meniscus.engine.Quantities;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.testkit.internal.PlainCsv;
import org.meniscus.testkit.internal.SampleRecord;
import org.meniscus.testkit.internal.Weighing;
import org.meniscus.uncertainty.Input;

/** Sets up a job for one calculator and runs it. Immutable, so tests can share a common start. */
public final class Bench {
    private final Calculator calculator;
    private final Job job;
    private final List<YamlNode> capabilities;
    private final List<Result> earlier;

    private Bench(Calculator calculator, Job job) {
        this(calculator, job, List.of(), List.of());
    }

    private Bench(Calculator calculator, Job job, List<YamlNode> capabilities, List<Result> earlier) {
        this.earlier = earlier;
        this.capabilities = capabilities;
        this.calculator = calculator;
        this.job = job;
    }

    /** An empty job. */
    public static Bench of(Calculator calculator) {
        return new Bench(calculator, Job.of(ListedPlugins.idOf(calculator)));
    }

    /** A job as the text of its file. The files that it names are relative to the working folder. */
    public static Bench ofJob(Calculator calculator, String yaml) {
        return new Bench(calculator, Job.parse(file("job.yaml", yaml), name -> DataFiles.read(Path.of(name))));
    }

    /** A job file, such as {@code examples/NAME/job.yaml}. */
    public static Bench ofJob(Calculator calculator, Path file) {
        return new Bench(calculator, Job.read(file));
    }

    /** One of the calculator's examples: from {@code examples/} in the working folder, or else on its class path. */
    public static Bench ofExample(Calculator calculator, String name) {
        Path job = Path.of("examples", name, "job.yaml");
        if (Files.exists(job)) {
            return ofJob(calculator, job);
        }
        Function<String, DataFile> files = file -> {
            String resource = "/examples/" + name + "/" + file;
            try (InputStream in = calculator.getClass().getResourceAsStream(resource)) {
                if (in == null) {
                    throw new InputException(MESSAGES.get("no-example-file", resource));
                }
                return DataFile.of(file, in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return new Bench(calculator, Job.parse(files.apply("job.yaml"), files));
    }

    /**
     * A job with one of every kind of output, for the tests of report formats. Its result {@code net} is the input
     * {@code gross}, 1250 g with u = 4 mg, minus {@code tare}, 50 g with u = 3 mg; {@code half} is an intermediate one.
     * If {@code net} is not positive, a check fails and there is a warning.
     *
     * @param suffix ends each of the calculator's texts
     */
    public static Bench sample(String suffix) {
        return of(new Weighing(suffix))
                .input("gross", "{value: 1250 g, u: 4 mg}")
                .input("tare", "{value: 50 g, u: 3 mg}");
    }

    /** A file as the product understands it after an importer has split it. */
    public static Table read(Importer importer, DataFile file) {
        return TableFile.read(new ListedPlugins(List.of(importer)), file).table();
    }

    /**
     * Runs each of a calculator's examples against its {@code expected.yaml}, as {@code meniscus validate} does.
     *
     * @throws AssertionError if one does not pass
     */
    public static void validate(Calculator calculator) {
        ListedPlugins plugins = new ListedPlugins(List.of(calculator, new PlainCsv()));
        for (ExampleValidation validation : ExampleValidation.of(plugins, ListedPlugins.idOf(calculator))) {
            if (!validation.passed()) {
                throw new AssertionError(validation);
            }
        }
    }

    /**
     * Runs the job with Monte Carlo, for a model that is nearly linear and whose inputs have many degrees of freedom.
     * With few, {@link Expect#assertMonteCarloAgrees} compares the coverage intervals instead.
     *
     * @throws AssertionError unless every result's mean and standard uncertainty are those of its budget
     */
    public void requireMonteCarloToAgree() {
        for (Result result :
                setting("monte-carlo", "{trials: 20000, seed: 1}").run().results()) {
            MonteCarloFigures figures = result.monteCarlo().orElseThrow();
            double tolerance = 0.04 * result.budget().standardUncertainty();
            if (figures.outsideDomain() > 0
                    || Math.abs(figures.mean() - result.value()) > tolerance
                    || Math.abs(figures.standardUncertainty() - result.budget().standardUncertainty()) > tolerance) {
                throw new AssertionError(
                        result.heading() + " is " + result.rounded() + ", but Monte Carlo gives " + figures);
            }
        }
    }

    /** {@link Expect#assertRefused} on this job, for the end of a chain of calls. */
    public void requireRefusal(String... parts) {
        Expect.assertRefused(this, parts);
    }

    /** The first result of that name. */
    public static Result result(Calculation calculation, String name) {
        return calculation.results().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no result named " + name));
    }

    /** All the results of that name, such as one for each row. */
    public static List<Result> results(Calculation calculation, String name) {
        return calculation.results().stream()
                .filter(result -> result.name().equals(name))
                .toList();
    }

    /** Sets an input as on the command line, such as {@code 100 g} or <code>{value: 100 g, u: 1 mg}</code>. */
    public Bench input(String name, String value) {
        return with(job.withInput(name, YamlNode.typed(name, value)));
    }

    /** Sets an input to an earlier result with its components, as <code>{record: ID, result: NAME}</code> does. */
    public Bench input(String name, Result result) {
        List<Result> more = new ArrayList<>(earlier);
        more.add(result);
        return new Bench(calculator, job, capabilities, more).input(name, "{record: " + more.size() + "}");
    }

    /** Takes an input out of the job. */
    public Bench without(String input) {
        return with(job.withInputs(job.inputs().without(input)));
    }

    /** Sets a top-level key of the job, such as {@code coverage}. */
    public Bench setting(String key, String value) {
        return with(job.withSettings(job.settings().with(key, YamlNode.typed(key, value))));
    }

    /** Sets the main table from plain CSV, as the file {@code readings.csv}. */
    public Bench table(String csv) {
        return with(job.withTable(Job.MAIN_TABLE, file("readings.csv", csv)));
    }

    /** Sets a named table from plain CSV, as the file {@code NAME.csv}. */
    public Bench table(String name, String csv) {
        return with(job.withTable(name, file(name + ".csv", csv)));
    }

    /** Adds a capability of the lab, such as <code>{calculator: model, result: y, U: 0.05 mg}</code>. */
    public Bench capability(String declared) {
        List<YamlNode> more = new ArrayList<>(capabilities);
        more.add(YamlNode.typed("capabilities", declared));
        return new Bench(calculator, job, more, earlier);
    }

    /** @throws org.meniscus.uncertainty.InvalidValueException where the product would exit with status 2 */
    public Calculation run() {
        return new Engine(
                        new ListedPlugins(List.of(calculator, new PlainCsv())),
                        new LabSettings(LabProfile.NONE, capabilities),
                        this::supply)
                .run(job);
    }

    /**
     * A calculation as if it had been saved, with an invented lab, logo, standards and instrument: all that a report
     * format has to print. It is the second revision of the record 2026-0042.
     */
    public static Calculation asRecord(Calculation calculation, boolean approved) {
        return SampleRecord.of((FinishedCalculation) calculation, approved);
    }

    private LinkResolver.Supply supply(InputLink link, String input, Optional<Days> measured) {
        for (int i = 0; i < earlier.size(); i++) {
            if (link.isRecord() && link.id().equals(Integer.toString(i + 1))) {
                Input quantity = Quantities.carried(earlier.get(i), "earlier", List.of());
                return new LinkResolver.Supply(
                        quantity,
                        link,
                        List.of(),
                        List.of(),
                        false,
                        earlier.get(i).budget().lines(),
                        earlier.get(i).measurand());
            }
        }
        return LinkResolver.NONE.supply(link, input, measured);
    }

    private Bench with(Job changed) {
        return new Bench(calculator, changed, capabilities, earlier);
    }

    private static DataFile file(String name, String text) {
        return DataFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
