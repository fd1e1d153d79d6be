package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.instrument.Reading;
import org.meniscus.records.RecordSummary.Status;
import org.meniscus.records.internal.spool.RunSpools;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.Ledger;
import org.meniscus.store.StoreException;

/** The time limit is below the database's own, so a call that waited for a held lock fails its test. */
@Timeout(55)
class SpoolTest {
    private static final String ID = "2026-0001";

    private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();

    @TempDir
    Path root;

    private Path folder;
    private Path copy;

    @BeforeEach
    void name() {
        folder = root.resolve("lab");
        copy = root.resolve("copy");
    }

    @AfterEach
    void allowCleaningUp() throws IOException {
        all(root).forEach(file -> file.toFile().setWritable(true));
    }

    @Test
    void aHeldLockStallsNeitherReadingsNorReadsNorTheEnd() throws IOException, InterruptedException {
        try (TestLab lab = open(folder);
                RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann")) {
            try (HeldLock lock = new HeldLock(folder)) {
                append(log, 0, 3);
                assertEquals("records.run-unsealed", notices.take());
                append(log, 3, 10);
                assertRun(lab, Status.RUNNING, 10);
                assertEquals(List.of(), lab.standards.overdue(RunsTest.SETUP.instruments()));
                log.complete();
                assertEquals("records.ended-run-unsealed", notices.take());
                assertRun(lab, Status.COMPLETE, 10);
                assertEquals(1, entries(folder));
            }
            assertEquals("records.run-sealed", notices.take());
            assertEquals(List.of(), spool(folder));
            assertEquals(12, entries(folder));
            assertRun(lab, Status.COMPLETE, 10);
        }
    }

    @Test
    void theEndOfARunOutlivesItsProcessAndIsSealedByTheNext() throws IOException {
        TestLab lab = open(folder);
        RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann");
        try (HeldLock lock = new HeldLock(folder);
                lab) {
            append(log, 0, 2);
            log.fail("Unplugged");
        }
        assertEquals(1, entries(folder));
        open(folder).close();
        assertEquals(4, entries(folder));
        assertEquals(List.of(), spool(folder));
        try (TestLab next = open(folder)) {
            assertRun(next, Status.FAILED, 2);
            assertEquals("Unplugged", next.records.summary(ID).reason());
        }
    }

    @Test
    void aLongRunIsReadWholeWhileItsFilesAreSealedAndRemoved() throws IOException {
        try (TestLab lab = open(folder);
                RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann")) {
            HeldLock lock = new HeldLock(folder);
            try (lock) {
                for (int from = 0; from < 8000; from += 1000) {
                    log.append("balance", readings(from, from + 1000));
                }
                assertTrue(spool(folder).size() > 2);
                List<Reading> read = new ArrayList<>();
                lab.archive.runs().read(ID, (instrument, reading) -> {
                    if (read.isEmpty()) {
                        lock.close();
                        assertEquals(9, lab.archive.verify("").entries());
                    }
                    read.add(reading);
                });
                assertEquals(readings(0, 8000), read);
            }
            assertEquals(1, spool(folder).size());
        }
    }

    @Test
    void aStoppedThreadStillSavesAndSeals() throws IOException {
        try (TestLab lab = open(folder);
                RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann")) {
            Thread.currentThread().interrupt();
            log.append("balance", readings(0, 3000));
            append(log, 3000, 3001);
            log.stop();
            assertTrue(Thread.interrupted());
            assertEquals(List.of(), spool(folder));
            assertRun(lab, Status.STOPPED, 3001);
        }
    }

    @Test
    void aRunWhoseLockFileWasDeletedLosesNothing() throws IOException {
        try (TestLab lab = open(folder);
                RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann")) {
            append(log, 0, 2);
            // What another process does on finding the run unclaimed.
            lab.archive.verify("");
            Files.delete(spool(folder).get(0));
            append(log, 2, 4);
            log.complete();
            assertRun(lab, Status.COMPLETE, 4);
        }
    }

    @Test
    void aSpoolThatWasLeftIsSealedOnceByThoseWhoRace() throws IOException {
        copyAsIfKilled(2, 40);
        int racers = 4;
        CountDownLatch ready = new CountDownLatch(racers);
        CompletableFuture<Boolean> go = new CompletableFuture<>();
        List<CompletableFuture<?>> race = new ArrayList<>();
        for (int i = 0; i < racers; i++) {
            race.add(CompletableFuture.runAsync(
                    () -> {
                        try (TestLab lab = open(copy)) {
                            assertRun(lab, Status.INTERRUPTED, 40);
                            ready.countDown();
                            go.complete(ready.getCount() == 0 || go.join());
                        }
                    },
                    task -> new Thread(task).start()));
        }
        race.forEach(CompletableFuture::join);
        assertEquals(41, entries(copy));
        assertEquals(List.of(), spool(copy));
        try (TestLab lab = open(copy)) {
            assertRun(lab, Status.INTERRUPTED, 40);
        }
    }

    /** The second of two processes gets the lock only when the first has sealed what both have read. */
    @Test
    void whatToSealIsDecidedUnderTheLock() throws IOException {
        copyAsIfKilled(0, 3);
        try (Ledger ledger = new EmbeddedStore().ledger(copy)) {
            Ledger overtaken = (Ledger) Proxy.newProxyInstance(
                    Ledger.class.getClassLoader(), new Class<?>[] {Ledger.class}, (self, method, values) -> {
                        if (method.getName().equals("write")) {
                            open(copy).close();
                        }
                        return method.invoke(ledger, values);
                    });
            try (RunSpools second = new RunSpools(copy, overtaken)) {
                second.onNotice(notice -> notices.add(notice.code()));
            }
        }
        assertEquals(4, entries(copy));
        assertEquals(List.of(), List.copyOf(notices));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut in the content", "cut in the header", "zeros"})
    void aTornLastFrameIsLeftOut(String how) throws IOException {
        copyAsIfKilled(0, 3);
        Path file = spool(copy).get(0);
        byte[] whole = Files.readAllBytes(file);
        int lastFrame = frameStart(whole, 2);
        byte[] torn = Arrays.copyOf(whole, how.equals("cut in the header") ? lastFrame + 5 : whole.length - 9);
        Files.write(file, how.equals("zeros") ? Arrays.copyOf(torn, whole.length + 100) : torn);
        try (TestLab lab = open(copy)) {
            assertRun(lab, Status.INTERRUPTED, 2);
            assertEquals(List.of(), lab.archive.verify("").problems());
        }
        assertEquals(3, entries(copy));
        assertEquals(List.of(), spool(copy));
    }

    /** The offsets are in the second frame's length, and in its content. */
    @ParameterizedTest
    @ValueSource(ints = {5, 60})
    void damageIsReportedAndTheFileIsKept(int offset) throws IOException {
        copyAsIfKilled(0, 3);
        Path file = spool(copy).get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[frameStart(bytes, 1) + offset] ^= 1;
        Files.write(file, bytes);
        try (TestLab lab = open(copy)) {
            assertEquals(
                    "records.spool-damaged",
                    assertThrows(StoreException.class, () -> read(lab))
                            .problem()
                            .code());
            assertFalse(lab.archive.verify("").isIntact());
        }
        assertEquals(List.of("records.spool-damaged"), List.copyOf(notices));
        assertEquals(2, entries(copy));
        assertEquals(List.of(file), spool(copy));
    }

    @Test
    void aSpoolIsNotSealedIntoAnotherRunWithTheSameNumber() throws IOException {
        copyAsIfKilled(0, 3);
        Path restored = root.resolve("restored");
        try (TestLab lab = open(restored)) {
            lab.archive.runs().begin(RunsTest.SETUP, "Ben").close();
            Path left = spool(copy).get(0);
            Files.copy(left, restored.resolve("spool").resolve(left.getFileName()));
            assertFalse(lab.archive.verify("").isIntact());
            assertRun(lab, Status.INTERRUPTED, 0);
        }
        assertEquals(List.of("records.spool-mismatched"), List.copyOf(notices));
        assertEquals(1, spool(restored).size());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void aReadOnlyCopyWithALogAndASpoolIsReadWholeAndBackedUpWithoutAWrite(int sealed) throws IOException {
        copyAsIfKilled(sealed, 5);
        assertTrue(Files.size(copy.resolve("records.db-wal")) > 0);
        all(copy).forEach(file -> file.toFile().setWritable(false, false));
        Map<Path, String> before = contents(copy);
        Path backup = Files.createDirectory(root.resolve("backup"));
        try (TestLab lab = open(copy)) {
            assertRun(lab, Status.INTERRUPTED, 5);
            assertEquals(List.of(), lab.archive.verify("").problems());
            assertEquals(6, lab.archive.backup(backup).entries());
            assertEquals(
                    StoreException.READ_ONLY,
                    assertThrows(StoreException.class, () -> lab.save("1 g", "2 g"))
                            .problem()
                            .code());
        }
        assertEquals(
                sealed == 5 ? List.of() : List.of("records.ended-run-unsealed", "records.backup-with-spool"),
                List.copyOf(notices));
        assertEquals(before, contents(copy));
        try (TestLab lab = open(backup)) {
            assertRun(lab, Status.INTERRUPTED, 5);
        }
    }

    /** Copies a lab in the middle of a run of which only the first readings are sealed. */
    private void copyAsIfKilled(int sealed, int shown) throws IOException {
        try (TestLab lab = new TestLab(folder, "2026-03-02");
                RunLog log = lab.archive.runs().begin(RunsTest.SETUP, "Ann")) {
            append(log, 0, sealed);
            lab.archive.verify("");
            try (HeldLock lock = new HeldLock(folder)) {
                append(log, sealed, shown);
                for (Path file : all(folder)) {
                    // Windows does not let the locked parts of these be read.
                    if (!file.toString().matches(".*(-shm|\\.lock)")) {
                        Files.copy(file, copy.resolve(folder.relativize(file)));
                    }
                }
            }
        }
    }

    private TestLab open(Path lab) {
        TestLab opened = new TestLab(lab, "2026-03-02");
        opened.archive.onNotice(notice -> notices.add(notice.code()));
        return opened;
    }

    private static void append(RunLog log, int from, int to) {
        readings(from, to).forEach(reading -> log.append("balance", List.of(reading)));
    }

    private static List<Reading> readings(int from, int to) {
        return IntStream.range(from, to).mapToObj(RunsTest::reading).toList();
    }

    private static List<Reading> read(TestLab lab) {
        List<Reading> read = new ArrayList<>();
        lab.archive.runs().read(ID, (instrument, reading) -> read.add(reading));
        return read;
    }

    private static void assertRun(TestLab lab, Status status, int count) {
        RecordSummary listed = lab.records.search(Query.of("", 10)).records().get(0);
        assertEquals(List.of(status, count + " readings"), List.of(listed.status(), listed.result()));
        assertEquals(count, lab.archive.runs().count(ID));
        assertEquals(readings(0, count), read(lab));
    }

    /** Of the chain alone, which has to be intact. */
    private static long entries(Path lab) {
        try (Ledger ledger = new EmbeddedStore().ledger(lab)) {
            assertEquals(List.of(), ledger.verify("").problems());
            return ledger.verify("").entries();
        }
    }

    private static int frameStart(byte[] file, int frame) {
        int start = 0;
        for (int i = 0; i < frame; i++) {
            start += 16 + ByteBuffer.wrap(file).getInt(start + 4);
        }
        return start;
    }

    private static List<Path> spool(Path lab) throws IOException {
        return all(lab.resolve("spool")).stream().skip(1).toList();
    }

    private static List<Path> all(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.toList();
        }
    }

    private static Map<Path, String> contents(Path top) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        for (Path file : all(top)) {
            String sum = Files.isDirectory(file) ? "" : Ledger.checksum(Files.readAllBytes(file));
            contents.put(file, Files.getLastModifiedTime(file) + sum);
        }
        return contents;
    }
}
