package org.meniscus.acquisition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.LabFolder;

@Timeout(60)
class InstrumentServiceTest {
    private final ParrotDriver parrot = new ParrotDriver();
    private final SwappablePlugins plugins = new SwappablePlugins(parrot);

    @TempDir
    Path folder;

    private InstrumentService service;

    private static InstrumentSetup setup(String name, Map<String, String> settings) {
        return new InstrumentSetup(name, "parrot", "sim:", settings, "");
    }

    @BeforeEach
    void open() {
        service = new InstrumentService(plugins, new LabFolder(folder));
    }

    @AfterEach
    void close() {
        service.close();
    }

    @Test
    void readsVersionOneAndNamesTheFilesThatItCannotRead() throws IOException {
        Path files = Files.createDirectory(folder.resolve("instruments"));
        Files.copy(
                Path.of("../../bundles/org.meniscus.acquisition/test/data/instrument-version-1.yaml"),
                files.resolve("balance.yaml"));
        Files.writeString(files.resolve("newer.yaml"), "version: 2\nother: thing\n");
        Files.writeString(files.resolve("broken.yaml"), "version: 1\naddress: 'sim:'\n");
        List<String> problems = new ArrayList<>();
        assertEquals(
                List.of(new InstrumentSetup(
                        "balance", "mt-sics", "serial:/dev/ttyUSB0", Map.of("baud", "19200"), "0012345")),
                service.register().all(problem -> problems.add(problem.text())));
        assertTrue(problems.get(0).matches(".*broken.yaml.*driver: This is missing."), problems.toString());
        assertTrue(problems.get(1).matches(".*newer.yaml.*Update Meniscus."), problems.toString());
    }

    @Test
    void storesAnyTextAndRefusesBadOrTakenNames() {
        InstrumentSetup awkward = setup("bird", Map.of("label", " \"a\": #\\d+ °C\r\n\u001b"));
        service.add(awkward, false);
        for (String name : List.of("bird", "BIRD", "../bird", "")) {
            assertThrows(InputException.class, () -> service.add(setup(name, Map.of()), false), name);
        }
        assertThrows(InputException.class, () -> service.add(setup("bird", Map.of("baud", "x")), true));
        assertEquals(awkward, service.register().get("bird"));
        service.remove("bird");
        assertEquals(List.of(), service.register().names());
    }

    @Test
    void anInstrumentOutlivesItsDriver() {
        InstrumentSetup bird = setup("bird", Map.of());
        service.add(bird, false);
        service.connect("bird").join();
        plugins.remove(parrot);
        assertTrue(service.state(service.register().get("bird")).is(Failure.NO_DRIVER));
        plugins.install(parrot);
        service.connect("bird").join();
        assertEquals(InstrumentState.Phase.CONNECTED, service.state(bird).phase());
    }

    @Test
    void aTrialIsHeardOnTheWireAndIsMarkedAsSimulated() throws InterruptedException {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        service.listen(new InstrumentListener() {
            @Override
            public void traffic(String instrument, Traffic traffic) {
                heard.add((traffic.sent() ? ">" : "<") + traffic.bytes());
            }
        });
        InstrumentService.Trial trial = service.test(setup("bird", Map.of())).join();
        assertTrue(trial.instrument().simulated());
        assertEquals(1, trial.readings().get(0).value().orElseThrow());
        assertEquals(List.of(">ID?\n", "<ID SIMULATED\r\n"), List.of(heard.take(), heard.take()));
    }

    @Test
    void neitherAStuckListenerNorAStalledInstrumentHoldsUpTheSink() throws InterruptedException {
        service.add(setup("bird", Map.of()), false);
        service.add(setup("stalled", Map.of("sim-fault", "silent", "timeout", "1h")), false);
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        CompletableFuture<Long> missed = new CompletableFuture<>();
        service.listen(new InstrumentListener() {
            @Override
            public void readings(String instrument, List<Reading> readings) {
                released.join();
            }

            @Override
            public void missed(long calls) {
                missed.complete(calls);
            }
        });
        CompletableFuture<?> stalled = service.start("stalled", Duration.ZERO, ReadingSink.NONE);
        List<Double> kept = new ArrayList<>();
        CountDownLatch enough = new CountDownLatch(5000);
        CompletableFuture<?> live = service.start("bird", Duration.ZERO, (used, readings) -> {
            kept.add(readings.get(0).value().orElseThrow());
            enough.countDown();
        });
        enough.await();
        assertTrue(service.isLive("stalled"));
        service.stop("bird");
        service.disconnect("stalled").join();
        CompletableFuture.allOf(live, stalled).join();
        assertEquals(
                IntStream.rangeClosed(1, kept.size()).asDoubleStream().boxed().toList(), kept);
        released.complete(true);
        assertTrue(missed.join() > 0);
    }
}
