package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.LabFolder;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;

/** A lab in a folder, with one calculator that adds and subtracts, and a clock that the test sets. */
final class TestLab implements AutoCloseable {
    private static final Parameter A = Parameter.anyQuantity("a", "First");
    private static final Parameter B = Parameter.anyQuantity("b", "Second");
    private static final Parameter SUM = Parameter.anyQuantity("sum", "Sum");
    private static final Parameter DIFFERENCE = Parameter.anyQuantity("difference", "Difference");

    final LabArchive archive;
    final Records records;
    final Standards standards;
    final Map<String, Object> installed = new HashMap<>(Map.of("pair", new Pair(1), "commas", new Commas()));

    TestLab(Path folder, String day) {
        this(folder, Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC));
    }

    TestLab(Path folder, Clock clock) {
        archive = new LabArchive(new EmbeddedStore().ledger(folder), new Installation(), new LabFolder(folder), clock);
        records = archive.records();
        standards = archive.standards();
    }

    static DataFile file(String name, String text) {
        return DataFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Job job(String a, String b, String... lines) {
        String text = "# A comment\ncalculator: pair\ninputs:\n  a: " + a + "\n"
                + (b.isEmpty() ? "" : "  b: " + b + "\n") + String.join("\n", lines);
        return Job.parse(
                file("jobs/job.yaml", text), name -> file("data/" + name, "b (g),u b (g)\n1.50,0.01\n2.50,0.02\n"));
    }

    static Result result(Calculation calculation, String name) {
        return calculation.results().stream()
                .filter(result -> result.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double u(Calculation calculation, String name) {
        return result(calculation, name).budget().standardUncertainty();
    }

    static void refused(Runnable action, String part) {
        String message = assertThrows(InvalidValueException.class, action::run).getMessage();
        assertTrue(message.contains(part), message);
    }

    FinishedCalculation run(String a, String b, String... lines) {
        return archive.engine().run(job(a, b, lines));
    }

    FinishedCalculation save(String a, String b, String... lines) {
        return records.save(run(a, b, lines), "Ann");
    }

    /** Saves and approves, and gives the record's id. */
    String issue(String a, String b, String... lines) {
        return records.approve(save(a, b, lines).record().orElseThrow().id(), 1, "Ben")
                .id();
    }

    Standard register(String keys, String reason) {
        return standards.add(
                YamlNode.typed("standard", "{" + keys + "}").asFields("standard"), List.of(), reason, "Ann");
    }

    @Override
    public void close() {
        archive.close();
    }

    /** @param gain is 1 unless the calculator is meant to have a fault */
    record Pair(double gain) implements Calculator {
        @Override
        public Declaration declaration() {
            return Declaration.builder("Pair", "Test", "Adds and subtracts.")
                    .sources("A source")
                    .inputs(A, B)
                    .results(SUM, DIFFERENCE)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            Input a = inputs.quantity(A);
            Input b = inputs.quantity(B);
            outputs.result(SUM, a.plus(b).times(gain));
            outputs.result(DIFFERENCE, a.minus(b));
            outputs.showCorrelations();
            outputs.state("Larger", a.value() > b.value() ? "a" : "b");
            double[] x = {1, 2};
            outputs.plot(Plot.of("Both", "x", "y")
                    .with(Series.of("Values", Series.Style.POINTS, x, new double[] {a.value(), Double.NaN})
                            .withErrors(x))
                    .withLevel("zero", 0)
                    .withMarker("middle", 1.5));
        }
    }

    private static final class Commas implements Importer {
        @Override
        public Match match(DataFile file) {
            return Match.POSSIBLE;
        }

        @Override
        public void read(DataFile file, Sheet sheet) {
            List<String> lines = file.text().lines().toList();
            sheet.note("Split at commas.");
            sheet.decimalSeparator('.');
            IntStream.range(0, lines.size())
                    .forEach(i -> sheet.row(i + 1, List.of(lines.get(i).split(","))));
        }
    }

    private final class Installation implements Plugins {
        @Override
        public List<Installed> installed(PluginKind<?> kind) {
            return installed.keySet().stream()
                    .filter(id -> kind.type().isInstance(installed.get(id)))
                    .map(id -> new Installed(kind.name(), id, id, "1"))
                    .toList();
        }

        @Override
        public <T> T get(PluginKind<T> kind, String id) {
            if (!installed.containsKey(id)) {
                throw new InputException(id + " is not installed.");
            }
            return kind.type().cast(installed.get(id));
        }

        @Override
        public List<Statement> software(Object plugin) {
            return List.of(new Statement(plugin.getClass().getSimpleName(), "1.0"));
        }

        @Override
        public Supplier<Map<String, String>> checksums(List<Statement> software) {
            return () -> Map.of("Pair", "ab".repeat(32));
        }

        @Override
        public Runnable onChange(Runnable listener) {
            return () -> {};
        }
    }
}
