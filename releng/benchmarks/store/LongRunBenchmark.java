import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.LabFolder;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.uncertainty.Unit;

/** Saves a long run, 100 readings at a time, and reads it back. A small heap shows that memory is bounded. */
public final class LongRunBenchmark {
    private static final Unit GRAM = Unit.of("g");
    private static final int AT_ONCE = 100;

    private LongRunBenchmark() {}

    /** Takes the number of readings, and a new folder. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        LabFolder lab = new LabFolder(Path.of(arguments[1]));
        long start = System.nanoTime();
        String id;
        try (LabArchive archive = open(lab);
                RunLog log = archive.runs()
                        .begin(new RunSetup("Simulated", List.of(), List.of(), Map.of(), List.of()), "Operator")) {
            for (int from = 0; from < count; from += AT_ONCE) {
                log.append(
                        "balance",
                        IntStream.range(from, Math.min(count, from + AT_ONCE))
                                .mapToObj(LongRunBenchmark::reading)
                                .toList());
            }
            log.complete();
            id = log.id();
        }
        long saved = System.nanoTime();
        AtomicInteger read = new AtomicInteger();
        try (LabArchive archive = open(lab)) {
            archive.runs().read(id, (instrument, reading) -> {
                if (!reading.equals(reading(read.getAndIncrement()))) {
                    throw new AssertionError("Reading " + read + " came back changed.");
                }
            });
        }
        if (read.get() != count) {
            throw new AssertionError("Only " + read + " readings came back.");
        }
        System.out.printf(
                Locale.ROOT,
                "%d readings in %d MB: saved in %.1f s, read back in %.1f s, with a heap of %d MiB at most.%n%n",
                count,
                lab.folder().resolve("records.db").toFile().length() / 1_000_000,
                (saved - start) / 1e9,
                (System.nanoTime() - saved) / 1e9,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static LabArchive open(LabFolder lab) {
        return new LabArchive(
                new EmbeddedStore().ledger(lab.folder()), new ListedPlugins(List.of()), lab, Clock.systemUTC());
    }

    private static Reading reading(int number) {
        double grams = 200 + Math.round(1000 * Math.sin(number)) / 1e5;
        return new Reading(
                Instant.ofEpochMilli(10L * number),
                "mass",
                OptionalDouble.of(grams / 1000),
                GRAM,
                Reading.Status.OK,
                "S S " + grams + " g",
                "",
                Optional.empty());
    }
}
