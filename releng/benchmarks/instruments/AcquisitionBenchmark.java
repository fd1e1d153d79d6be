import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentListener;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.ReadingSink;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.acquisition.SimulatorServer;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.transport.tcp.internal.TcpTransport;

/**
 * Eight instruments stream numbered readings at 100 a second over loopback TCP, beside a ninth that has stalled and a
 * listener that is too slow. The numbers show any reading that is lost or out of order.
 */
public final class AcquisitionBenchmark {
    private static final int INSTRUMENTS = 8;
    private static final int RATE = 100;
    private static final int ROWS = 10;

    @Plugin("counter")
    private static final class Counter implements Driver {
        static final Parameter NUMBER = Parameter.quantity("number", "Number", "1");

        @Override
        public DriverDeclaration declaration() {
            return DriverDeclaration.builder("Counter").channels(NUMBER).build();
        }

        @Override
        public Device connect(Link link, Settings settings) {
            link.synchronise("ID?", "ID");
            AtomicBoolean started = new AtomicBoolean();
            return readout ->
                    readout.value(NUMBER, Wire.number(started.getAndSet(true) ? link.line() : link.query("GO")));
        }

        @Override
        public Simulator simulate(Simulation simulation, Settings settings) {
            AtomicLong count = new AtomicLong();
            return command -> {
                if (command.equals("GO")) {
                    simulation.startStream(
                            Duration.ofSeconds(1).dividedBy(RATE),
                            () -> simulation.reply("" + count.incrementAndGet()));
                } else {
                    simulation.reply("ID");
                }
            };
        }
    }

    /** One instrument's sink. */
    private static final class Tally implements ReadingSink {
        volatile long count;
        volatile long wrong;
        volatile long longestPause;
        private double last;
        private long lastNanos;

        @Override
        public void keep(InstrumentUsed instrument, List<Reading> readings) {
            count(readings.get(0));
        }

        void count(Reading reading) {
            double number = reading.value().orElse(Double.NaN);
            long now = System.nanoTime();
            wrong += number == last + 1 ? 0 : 1;
            longestPause = count++ == 0 ? 0 : Math.max(longestPause, now - lastNanos);
            last = number;
            lastNanos = now;
        }
    }

    private AcquisitionBenchmark() {}

    /** Takes the duration in seconds, an empty folder, and "save" to save each reading first. */
    public static void main(String[] arguments) {
        double seconds = Double.parseDouble(arguments[0]);
        Plugins plugins = new ListedPlugins(List.of(new Counter(), new TcpTransport()));
        InstrumentClock clock = InstrumentClock.real();
        List<Tally> tallies = Stream.generate(Tally::new).limit(INSTRUMENTS).toList();
        LabFolder lab = new LabFolder(Path.of(arguments[1]));
        LabArchive archive =
                new LabArchive(new EmbeddedStore().ledger(lab.folder()), plugins, lab, java.time.Clock.systemUTC());
        List<RunLog> logs = new ArrayList<>();
        for (int i = 0; i < INSTRUMENTS && arguments[2].equals("save"); i++) {
            logs.add(archive.runs().begin(RunSetup.of("Counter", List.of(), List.of(), plugins), ""));
        }
        InstrumentService service = new InstrumentService(plugins, lab);
        service.listen(new InstrumentListener() {
            @Override
            public void readings(String instrument, List<Reading> readings) {
                clock.sleep(0.1);
            }
        });
        add(service, plugins, "stalled", List.of("sim-fault=silent"));
        service.start("stalled", Duration.ZERO, ReadingSink.NONE);
        for (int i = 0; i < INSTRUMENTS; i++) {
            add(service, plugins, "counter-" + i, List.of());
            service.start(
                    "counter-" + i,
                    Duration.ZERO,
                    logs.isEmpty() ? tallies.get(i) : saving(logs.get(i), tallies.get(i)));
        }

        System.out.println("  time/s   readings   lost or reordered   longest pause/ms   live heap/MB   CPU/s");
        double start = clock.seconds();
        for (int row = 1; row <= ROWS; row++) {
            clock.sleep(start + seconds * row / ROWS - clock.seconds());
            print(clock.seconds() - start, tallies);
        }
        service.close();
        boolean kept = tallies.stream().allMatch(tally -> tally.wrong == 0 && tally.count >= RATE * (seconds - 1));
        for (int i = 0; i < logs.size(); i++) {
            Tally saved = new Tally();
            archive.runs().read(logs.get(i).id(), (name, reading) -> saved.count(reading));
            kept &= saved.wrong == 0 && saved.count >= tallies.get(i).count;
        }
        System.out.println(kept ? "Every reading arrived, in order." : "Readings were lost, reordered or held up.");
        System.exit(kept ? 0 : 1);
    }

    private static ReadingSink saving(RunLog log, ReadingSink next) {
        return (instrument, readings) -> {
            log.append(instrument.name(), readings);
            next.keep(instrument, readings);
        };
    }

    private static void add(InstrumentService service, Plugins plugins, String name, List<String> settings) {
        SimulatorServer server = new SimulatorServer(
                plugins,
                InstrumentSetup.of("counter", "tcp://127.0.0.1:0", settings),
                new SimulatedBench(InstrumentClock.real()));
        new Thread(server::run).start();
        service.add(new InstrumentSetup(name, "counter", server.address(), Map.of(), ""), false);
    }

    private static void print(double time, List<Tally> tallies) {
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.println(Wire.format(
                "%8.1f %10d %19d %18.1f %14.1f %7.1f",
                time,
                tallies.stream().mapToLong(tally -> tally.count).sum(),
                tallies.stream().mapToLong(tally -> tally.wrong).sum(),
                tallies.stream().mapToLong(tally -> tally.longestPause).max().orElse(0) / 1e6,
                (runtime.totalMemory() - runtime.freeMemory()) / 1e6,
                InstrumentClock.seconds(
                        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO))));
    }
}
