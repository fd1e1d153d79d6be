package org.meniscus.acquisition;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Wire;

/**
 * Faults that users of serial instruments report. Those of a real port (still open when unplugged, not listed, left
 * locked) are tested with the serial transport, and ArchitectureTest keeps the native library with one bundle.
 */
@Timeout(120)
class FieldFaultsTest {
    private final ParrotDriver parrot = new ParrotDriver();

    private static WireScript connected() {
        return new WireScript().expect("ID?\n", "ID 7\r\n");
    }

    private static Status status(ParrotRig rig) {
        return rig.read().get(0).status();
    }

    /** The number of readings that have a value, each of which must answer its own question. */
    private int answered(ParrotRig rig, int readings) {
        int answered = 0;
        for (int i = 0; i < readings; i++) {
            OptionalDouble value = rig.read().get(0).value();
            if (value.isPresent()) {
                assertEquals(parrot.asked.get(), value.getAsDouble());
                answered++;
            }
        }
        return answered;
    }

    @Test
    void aLateReplyIsNotTakenForTheNext() {
        WireScript script = connected()
                .expect("N? 1\n")
                .expect("ID?\n", "1\r\n", "ID 7\r\n")
                .expect("N? 2\n", "2\r\n");
        try (ParrotRig rig = ParrotRig.scripted(parrot, script)) {
            assertEquals(Status.TIMEOUT, status(rig));
            assertEquals(2, rig.value("1"));
        }
    }

    @Test
    void norIsItWhenAnyRepliesAreLateOrLost() {
        int inTrouble = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            try (ParrotRig rig = ParrotRig.simulated(parrot, "timeout=0.2s")) {
                parrot.delays = () -> 0;
                rig.connect();
                parrot.delays = () -> random.nextInt(3) > 0 ? 0 : random.nextDouble(-0.2, 0.9);
                inTrouble += answered(rig, 50);
                parrot.delays = () -> 0;
                rig.pass(Duration.ofMinutes(1));
                assertEquals(5, answered(rig, 5));
            }
        }
        assertTrue(inTrouble > 1000, inTrouble + " answers are too few to show anything");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.9, 2.1, 2.5, 3.3, 4.5, 7.7, 12})
    void norIsItWithoutAMarker(double lateness) {
        try (ParrotRig rig = ParrotRig.simulated(
                parrot, "marker=no", "timeout=1s", "sim-fault=late@2", "sim-delay=" + lateness + "s")) {
            assertTrue(answered(rig, 20) > 10);
        }
    }

    @ParameterizedTest
    @CsvSource({"joined@3, 8", "split, 10", "empty-line, 10", "reject@3, 9", "silent@3, 9", "flood@3, 8"})
    void aBadLineCostsOnlyTheReadingsThatItHits(String fault, int least) {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "sim-fault=" + fault)) {
            int answered = answered(rig, 10);
            assertTrue(answered >= least && (least == 10 || answered < 10), answered + " of 10");
        }
    }

    @Test
    void halfALineSurvivesATimeOut() {
        try (ParrotRig rig = ParrotRig.scripted(
                parrot, connected().unprompted("12").unprompted("34\r\n"), "mode=listen", "timeout=0.4s")) {
            assertEquals(Status.TIMEOUT, status(rig));
            assertEquals(1234, rig.value("1"));
        }
    }

    @Test
    void theTailOfALineThatBeganBeforeThePortWasOpenedIsDropped() {
        InstrumentClock clock = InstrumentClock.stepped();
        WireScript script = new WireScript().expect("x", "34\r\n").unprompted("1234\r\n");
        Instrument instrument = mocked(
                clock,
                () -> {
                    Port port = script.port(clock);
                    try {
                        port.write(new byte[] {'x'});
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return port;
                },
                "mode=listen",
                "marker=no");
        assertEquals(1234, instrument.readNext().get(0).value().orElseThrow());
    }

    @Test
    void echoesAndPromptsAreSkipped() {
        try (ParrotRig rig = ParrotRig.scripted(
                parrot, connected().expect("N? 1\n", ">N? 1\r\n1\r\n>").expect("N? 2\n", "2\r\n>"))) {
            assertEquals(2, answered(rig, 2));
        }
    }

    @Test
    void aPulledCableLeavesAMarkedGapAndThenReconnects() {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "sim-fault=unplug@3", "sim-delay=2.5s")) {
            List<Status> seen = new ArrayList<>();
            new Acquisition(rig.instrument(), Duration.ZERO, 6, ReadingSink.NONE)
                    .run(readings -> seen.add(readings.get(0).status()));
            assertEquals(List.of(Status.OK, Status.ERROR, Status.ERROR, Status.ERROR, Status.OK, Status.OK), seen);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"read fails", "read ends", "write fails"})
    void aFailedReadOrWriteIsADisconnectAndFreesThePort(String how) {
        AtomicInteger closed = new AtomicInteger();
        Instrument instrument = mocked(
                InstrumentClock.stepped(),
                () -> new Port() {
                    @Override
                    public int read(byte[] buffer, Duration wait) throws IOException {
                        if (how.equals("read fails")) {
                            throw new IOException("gone");
                        }
                        return how.equals("read ends") ? -1 : 0;
                    }

                    @Override
                    public void write(byte[] bytes) throws IOException {
                        throw new IOException("gone");
                    }

                    @Override
                    public void close() {
                        closed.incrementAndGet();
                    }
                },
                "marker=no",
                "timeout=1ms");
        instrument.read();
        instrument.read();
        assertTrue(
                instrument.state().is(Failure.NO_CONNECTION), instrument.state().toString());
        assertEquals(2, closed.get());
    }

    @Test
    void anOpenThatHangsIsGivenUpAndNotRepeated() {
        CompletableFuture<Port> never = new CompletableFuture<>();
        AtomicInteger attempts = new AtomicInteger();
        Instrument instrument = mocked(
                InstrumentClock.real(),
                () -> {
                    attempts.incrementAndGet();
                    return never.join();
                },
                "timeout=0.1s");
        assertTrue(instrument.read().get(0).reason().contains("does not finish"));
        assertTrue(instrument.read().get(0).reason().contains("does not finish"));
        assertEquals(1, attempts.get());
        never.cancel(true);
    }

    @Test
    void aPortWhoseWaitsEndEarlyDoesNotShortenTheDeadline() {
        InstrumentClock clock = InstrumentClock.stepped();
        List<Duration> waits = new ArrayList<>();
        Instrument instrument = mocked(
                clock,
                () -> new Port() {
                    @Override
                    public int read(byte[] buffer, Duration wait) {
                        waits.add(wait);
                        clock.sleep(Math.min(0.01, InstrumentClock.seconds(wait)));
                        return 0;
                    }

                    @Override
                    public void write(byte[] bytes) {}

                    @Override
                    public void close() {}
                },
                "marker=no",
                "timeout=60s");
        assertEquals(Status.TIMEOUT, instrument.read().get(0).status());
        assertEquals(60, clock.seconds(), 0.2);
        assertTrue(Collections.max(waits).toMillis() <= 100);
    }

    @Test
    void aNativeLibraryThatCannotLoadIsAMessage() {
        Instrument instrument = mocked(InstrumentClock.real(), () -> {
            throw new UnsatisfiedLinkError("no library");
        });
        String message =
                assertThrows(InstrumentException.class, instrument::connect).getMessage();
        assertTrue(message.contains("does not work on this computer") && message.contains("no library"), message);
    }

    @Test
    void theLocaleChangesNoNumber() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        WireScript script = connected()
                .expect("P 1.25\n", "OK\r\n")
                .expect("N? 1\n", "1.250\r\n")
                .expect("N? 2\n", "1,250\r\n");
        try (ParrotRig rig = ParrotRig.scripted(parrot, script)) {
            rig.set("power", "1250 mW");
            assertEquals(1.25, rig.value("1"));
            assertEquals(Status.ERROR, status(rig));
            assertEquals("1.25", Wire.format("%.2f", 1.25));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBlockIsReadByItsCountWithOrWithoutALineEnd() {
        WireScript script = connected()
                .expect("TRACE?\n", "#14\n\r#d\n")
                .expect("TRACE?\n", ":TRACE #800000004\n\r#d")
                .expect("TRACE?\n", "#14\n\r")
                .unprompted("#d")
                .expect("TRACE?\n", "#13a\0b\n")
                .expect("TRACE?\n", "#9999999999");
        try (ParrotRig rig = ParrotRig.scripted(parrot, script, "mode=trace")) {
            for (int i = 0; i < 3; i++) {
                Reading reading = rig.read().get(0);
                assertArrayEquals(
                        new double[] {0.010, 0.013, 0.035, 0.100},
                        reading.waveform().orElseThrow().samples(),
                        1e-15);
                assertEquals(0.090, reading.value().orElseThrow(), 1e-15);
            }
            assertEquals(Status.OVERLOAD, status(rig));
            assertTrue(rig.read().get(0).reason().contains("limit of 64 MiB"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-   12.5, OK, -12.5", "+9.90000000E+37, OVERLOAD,", "-9.9E+37, OVERLOAD,", "1E999, OVERLOAD,", "High, ERROR,",
        "*****, ERROR,", "-, ERROR,", "NaN, ERROR,", "1 2, ERROR,", "12d, ERROR,"
    })
    void anOverloadIsNeverANumberAndASignShiftsNothing(String reply, Status status, Double value) {
        try (ParrotRig rig = ParrotRig.scripted(parrot, connected().expect("N? 1\n", reply + "\r\n"))) {
            Reading reading = rig.read().get(0);
            assertEquals(status, reading.status());
            assertEquals(value == null ? OptionalDouble.empty() : OptionalDouble.of(value), reading.value());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "IBM850"})
    void aDegreeSignIsReadInAnyEncodingEvenIfSplit(String encoding) {
        WireScript script = connected()
                .expect("T?\n", "25 \u00b0C\r\n")
                .expect("T?\n", "25 \u00f8C\r\n")
                .expect("T?\n", "77 'F\r\n")
                .expect("T?\n", "25 \u00c2")
                .unprompted("\u00b0C\r\n");
        try (ParrotRig rig = ParrotRig.scripted(parrot, script, "mode=temperature", "encoding=" + encoding)) {
            for (int i = 0; i < 4; i++) {
                assertEquals(298.15, rig.value("K"), 1e-12);
            }
        }
    }

    @Test
    void outputWithoutEndMeetsTheSizeLimit() {
        try (ParrotRig rig = ParrotRig.simulated(parrot, "sim-fault=endless@2")) {
            assertTrue(rig.read().get(0).reason().contains("limit of 1 MiB"));
            assertEquals(1, answered(rig, 1));
        }
    }

    private Instrument mocked(InstrumentClock clock, Supplier<Port> ports, String... settings) {
        return new Instrument(
                new SwappablePlugins(parrot, new MockTransport(ports)),
                InstrumentSetup.of("parrot", "mock:", List.of(settings)),
                new SimulatedBench(clock));
    }
}
