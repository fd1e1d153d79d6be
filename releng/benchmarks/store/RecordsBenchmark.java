import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.engine.Engine;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.LabFolder;
import org.meniscus.files.YamlNode;
import org.meniscus.importer.csv.internal.CsvImporter;
import org.meniscus.job.Job;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.records.Query;
import org.meniscus.records.Records;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.Ledger;
import org.meniscus.testkit.internal.ListedPlugins;

/** Fills a lab with approved weighings, and times what a user waits for. The file is in the system's cache by then. */
public final class RecordsBenchmark {
    private static final Plugins PLUGINS = new ListedPlugins(List.of(new MassComparison(), new CsvImporter()));
    private static final Job WEIGHING = Job.read(
                    Path.of("bundles/org.meniscus.calc.mass/examples/weight-200g/job.yaml"))
            .opened();
    private static final int PAGE = 100;
    private static final int REPEATS = 11;
    private static final double LIMIT_MS = 100;

    private RecordsBenchmark() {}

    /** Takes the number of records, and a new folder. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        LabFolder lab = new LabFolder(Path.of(arguments[1]));
        fill(lab, count);
        System.out.println(count + " records in "
                + lab.folder().resolve("records.db").toFile().length() / 1_000_000 + " MB");
        System.out.println("                                  first/ms  median/ms  median CPU/ms");
        try (LabArchive archive =
                new LabArchive(new EmbeddedStore().ledger(lab.folder()), PLUGINS, lab, Clock.systemUTC())) {
            Records records = archive.records();
            IntFunction<String> id = number -> String.format(
                    Locale.ROOT, "%d-%04d", LocalDate.now(Clock.systemUTC()).getYear(), number);
            FinishedCalculation another = archive.engine().run(WEIGHING);
            double slowest = Arrays.stream(new double[] {
                        time("list the first page", i -> records.search(Query.of("", PAGE))),
                        time("list the last page", i -> records.search(query(Query.Only.ALL, id.apply(PAGE + 1)))),
                        time("search, many matches", i -> records.search(Query.of("customer-" + i, PAGE))),
                        time("search, one old match", i -> records.search(Query.of("serial-" + i + "x", PAGE))),
                        time("search, no match", i -> records.search(Query.of("nothing", PAGE))),
                        time("list drafts, with none", i -> records.search(query(Query.Only.DRAFTS, ""))),
                        time("open one", i -> records.open(id.apply(1 + count / REPEATS * i))),
                        time("save one", i -> records.save(another, "Operator"))
                    })
                    .max()
                    .orElseThrow();
            long start = System.nanoTime();
            boolean intact = archive.verify("").isIntact();
            System.out.printf(Locale.ROOT, "Verifying takes %.1f s.%n%n", (System.nanoTime() - start) / 1e9);
            if (slowest >= LIMIT_MS || !intact) {
                throw new AssertionError(intact ? "A median is not under 100 ms." : "The chain is broken.");
            }
        }
    }

    private static Query query(Query.Only only, String after) {
        return new Query("", "", only, Optional.empty(), Optional.empty(), after, PAGE);
    }

    /** Saves as the product does, but waits for the disk only once for many records. */
    private static void fill(LabFolder lab, int count) {
        try (Ledger ledger = new EmbeddedStore().ledger(lab.folder())) {
            Ledger batching = (Ledger) Proxy.newProxyInstance(
                    Ledger.class.getClassLoader(),
                    new Class<?>[] {Ledger.class},
                    (self, method, values) -> method.getName().equals("write")
                            ? ((Supplier<?>) values[0]).get()
                            : method.invoke(ledger, values));
            Records records = new LabArchive(batching, PLUGINS, lab, Clock.systemUTC()).records();
            Engine engine = new Engine(PLUGINS);
            for (int first = 0; first < count; first += 1000) {
                int from = first;
                ledger.write(() -> {
                    for (int i = from; i < Math.min(count, from + 1000); i++) {
                        Job job = WEIGHING.withSetting(
                                        "certificate", "customer", new YamlNode.Text("Customer-" + i % 500, ""))
                                .withSetting(
                                        "certificate",
                                        "item",
                                        new YamlNode.Text("200 g weight, serial-" + i + "x", ""));
                        records.approve(
                                records.save(engine.run(job), "Operator")
                                        .record()
                                        .orElseThrow()
                                        .id(),
                                1,
                                "Approver");
                    }
                    return from;
                });
            }
        }
    }

    private static double time(String what, IntFunction<Object> action) {
        double[] clock = new double[REPEATS];
        double[] cpu = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            action.apply(i);
            clock[i] = (System.nanoTime() - start) / 1e6;
            cpu[i] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - used) / 1e6;
        }
        double first = clock[0];
        Arrays.sort(clock);
        Arrays.sort(cpu);
        System.out.printf(
                Locale.ROOT, "%-32s %9.1f %10.1f %14.1f%n", what, first, clock[REPEATS / 2], cpu[REPEATS / 2]);
        return clock[REPEATS / 2];
    }
}
