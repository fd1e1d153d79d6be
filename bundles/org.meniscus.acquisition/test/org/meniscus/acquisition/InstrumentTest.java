package org.meniscus.acquisition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;

@Timeout(60)
class InstrumentTest {
    private final ParrotDriver parrot = new ParrotDriver();
    private final SwappablePlugins plugins = new SwappablePlugins(parrot);

    private Instrument simulated(InstrumentClock clock, String... settings) {
        return new Instrument(
                plugins, InstrumentSetup.of("parrot", "sim:", List.of(settings)), new SimulatedBench(clock));
    }

    @ParameterizedTest
    @CsvSource({"10.001 W, out of range", "-1 mW, out of range", "5, unit is missing", "5 V, wrong dimension"})
    void aBadSetPointIsRefusedAndNothingIsSent(String value, String message) {
        try (ParrotRig rig = ParrotRig.scripted(parrot, new WireScript())) {
            assertTrue(assertThrows(InputException.class, () -> rig.set("power", value))
                    .getMessage()
                    .contains(message));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bawd=300, Did you mean baud?",
        "timeout=5, unit is missing",
        "encoding=UTF-16, cannot be used",
        "sim-fault=lat, Did you mean late?",
        "sim-noise.mass=1g, sensors are: temperature",
        "sim-value=3g, wrong dimension",
        "definition=absent.yaml, no such file"
    })
    void aBadSettingIsNamed(String setting, String message) {
        String said = assertThrows(InputException.class, () -> ParrotRig.simulated(parrot, setting))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void aSettingCannotBecomeACommand() {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "label=x\nP 10")) {
            assertEquals(
                    Failure.BAD_SETTINGS,
                    assertThrows(InstrumentException.class, rig::connect).failure());
            assertEquals(List.of("ID?\n"), rig.commands());
        }
    }

    @Test
    void aFaultInADefinitionFileNamesItsLine(@TempDir Path folder) throws IOException {
        String file = "definition=" + Files.writeString(folder.resolve("own.yaml"), "terminator: cr\nbaud: fast\n");
        String filed = assertThrows(InputException.class, () -> ParrotRig.simulated(parrot, file))
                .getMessage();
        assertTrue(filed.contains("own.yaml, line 2, column 1: baud: "), filed);
        String typed = assertThrows(InputException.class, () -> ParrotRig.simulated(parrot, file, "baud=slow"))
                .getMessage();
        assertTrue(typed.startsWith("baud: "), typed);
    }

    @Test
    void aDefinitionFileGivesSettingsThatTypedOnesOverride(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.yaml"), "mode: temperature\nterminator: cr\nbaud: 300\n");
        try (ParrotRig rig = ParrotRig.simulated(parrot, "definition=" + file, "baud=600")) {
            assertEquals(
                    Map.of("mode", "temperature", "terminator", "cr", "baud", "600"),
                    rig.connect().settings());
            assertEquals(List.of("ID?\r"), rig.commands());
        }
    }

    @Test
    void anotherSerialNumberIsRefusedBeforeAnythingIsConfigured() {
        InstrumentClock clock = InstrumentClock.stepped();
        WireScript script = new WireScript().expect("ID?\n", "ID 8\r\n");
        plugins.install(new MockTransport(() -> script.port(clock)));
        InstrumentSetup setup = new InstrumentSetup("bird", "parrot", "mock:", Map.of("label", "x"), "7");
        try (Instrument instrument = new Instrument(plugins, setup, new SimulatedBench(clock))) {
            assertTrue(assertThrows(InstrumentException.class, instrument::connect)
                    .getMessage()
                    .contains("8, not 7"));
            assertTrue(instrument.state().is(Failure.WRONG_INSTRUMENT));
            assertFalse(instrument.used().simulated());
        }
        script.verify();
    }

    @Test
    void theSafeStateIsSentToAnInstrumentThatNoLongerAnswers() {
        try (ParrotRig rig = ParrotRig.simulated(parrot)) {
            rig.set("power", "5 W");
            rig.misbehave("silent");
            rig.read();
            assertTrue(assertThrows(InstrumentException.class, rig::makeSafe)
                    .getMessage()
                    .contains("may still be on"));
            assertEquals(0, parrot.power);
        }
    }

    @Test
    void theSafeStateIsReachedOverANewConnectionAndOnAnInterruptedThread() {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "sim-delay=0s")) {
            rig.set("power", "5 W");
            rig.misbehave("unplug@1");
            Thread.currentThread().interrupt();
            rig.makeSafe();
            assertTrue(Thread.interrupted());
            assertEquals(0, parrot.power);
        }
    }

    @Test
    void theSafeStateDoesNotWaitForAStalledReading() throws Exception {
        try (Instrument instrument = simulated(InstrumentClock.real(), "timeout=1h", "sim-fault=silent@3")) {
            instrument.set("power", "5 W");
            CountDownLatch asked = new CountDownLatch(1);
            instrument.onTraffic(traffic -> asked.countDown());
            CompletableFuture<List<Reading>> stalled = CompletableFuture.supplyAsync(instrument::read);
            asked.await();
            instrument.makeSafe();
            assertEquals(0, parrot.power);
            assertTrue(assertThrows(RuntimeException.class, stalled::join).getCause() instanceof CancellationException);
        }
    }

    @Test
    void removingTheDriverMakesSafeAndEndsTheAcquisitionWithItsReadingsKept() {
        try (Instrument instrument = simulated(InstrumentClock.stepped())) {
            instrument.set("power", "5 W");
            List<Reading> kept = new ArrayList<>();
            Acquisition acquisition =
                    new Acquisition(instrument, Duration.ZERO, 5, (used, readings) -> kept.addAll(readings));
            InstrumentException ended =
                    assertThrows(InstrumentException.class, () -> acquisition.run(readings -> plugins.remove(parrot)));
            assertEquals(Failure.NO_DRIVER, ended.failure());
            assertEquals(0, parrot.power);
            assertEquals(1, kept.get(0).value().orElseThrow());
            assertEquals(Reading.Status.ERROR, instrument.read().get(0).status());
        }
    }

    @Test
    void readingsKeepToTheirIntervalAndOneThatIsNotKeptIsNotShown() {
        InstrumentClock clock = InstrumentClock.stepped();
        parrot.delays = () -> 0.3;
        try (Instrument instrument = simulated(clock)) {
            instrument.connect();
            List<Instant> shown = new ArrayList<>();
            Acquisition acquisition = new Acquisition(instrument, Duration.ofSeconds(2), 9, (used, readings) -> {
                if (shown.size() == 4) {
                    throw new IllegalStateException("The disk is full");
                }
            });
            assertThrows(
                    IllegalStateException.class,
                    () -> acquisition.run(readings -> shown.add(readings.get(0).time())));
            assertEquals(4, shown.size());
            assertEquals(6, InstrumentClock.seconds(Duration.between(shown.get(0), shown.get(3))), 1e-6);
        }
    }

    @Test
    void aStreamIsReadWithoutLossOrElseAfresh() {
        InstrumentClock clock = InstrumentClock.stepped();
        try (Instrument instrument = simulated(clock, "mode=listen")) {
            assertEquals(1, instrument.read().get(0).value().orElseThrow());
            clock.sleep(1.005);
            assertEquals(2, instrument.readNext().get(0).value().orElseThrow());
            assertEquals(102, instrument.read().get(0).value().orElseThrow());
        }
    }

    @Test
    void aSensorFollowsTheWorldAsItSettles() {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "mode=temperature", "sim-noise=0K", "sim-follows=bath")) {
            rig.world().approach("bath", 20, 30, "°C", Duration.ofMinutes(1));
            rig.pass(Duration.ofMinutes(1));
            assertEquals(30 - 10 / Math.E, rig.value("°C"), 1e-4);
        }
    }

    @Test
    void aFastClockShortensWaitsWithoutCausingTimeOuts() {
        parrot.delays = () -> 4;
        try (Instrument instrument = simulated(InstrumentClock.fast(10_000))) {
            List<Reading> all = new ArrayList<>();
            new Acquisition(instrument, Duration.ofMinutes(1), 60, ReadingSink.NONE).run(all::addAll);
            assertTrue(all.stream().allMatch(reading -> reading.value().isPresent()));
            assertTrue(instrument.clock().seconds() > 59 * 60);
        }
    }
}
