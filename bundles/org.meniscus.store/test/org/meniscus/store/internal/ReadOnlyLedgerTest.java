package org.meniscus.store.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.Search;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.store.Verification;

/** Reading a ledger that cannot be written, for want of the right or of the lock. */
@Timeout(50)
class ReadOnlyLedgerTest {
    @TempDir
    Path root;

    private Path lab;
    private Path copy;

    @BeforeEach
    void saveOne() throws IOException {
        lab = root.resolve("lab");
        copy = Files.createDirectory(root.resolve("copy #1 é%20"));
        try (Ledger ledger = ledger(lab)) {
            append(ledger, "A");
        }
    }

    @AfterEach
    void allowCleaningUp() {
        setWritable(copy, true);
    }

    private static Ledger ledger(Path folder) {
        return new EmbeddedStore().ledger(folder);
    }

    private static StoredEntry append(Ledger ledger, String subject) {
        return ledger.write(() -> ledger.append(entry(subject)));
    }

    private static NewEntry entry(String subject) {
        byte[] body = subject.getBytes(StandardCharsets.UTF_8);
        return new NewEntry(
                new EntryKey("record", subject, 1), Instant.EPOCH, "Ann", "", "", "{}", List.of(), body, List.of());
    }

    private static List<String> subjects(Ledger ledger) {
        return ledger.search(Search.all("record")).stream()
                .map(entry -> entry.key().subject())
                .toList();
    }

    private static void setWritable(Path folder, boolean writable) {
        for (File file : folder.toFile().listFiles()) {
            file.setWritable(writable, writable);
        }
        folder.toFile().setWritable(writable, writable);
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>(Map.of(".", FileAccess.stamp(folder)));
        for (File file : folder.toFile().listFiles()) {
            Path path = file.toPath();
            files.put(file.getName(), FileAccess.stamp(path) + Ledger.checksum(Files.readAllBytes(path)));
        }
        return files;
    }

    /** The entry B is in the log alone, and the index is from before it. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void aCopyIsReadWholeAndBackedUpWithoutAWrite(boolean log, boolean index) throws IOException {
        String head;
        try (Ledger ledger = ledger(lab)) {
            subjects(ledger);
            if (index) {
                Files.copy(lab.resolve("records.db-shm"), copy.resolve("records.db-shm"));
            }
            head = append(ledger, "B").hash();
            if (log) {
                Files.copy(lab.resolve("records.db"), copy.resolve("records.db"));
                Files.copy(lab.resolve("records.db-wal"), copy.resolve("records.db-wal"));
            }
        }
        if (!log) {
            Files.copy(lab.resolve("records.db"), copy.resolve("records.db"));
        }
        setWritable(copy, false);
        Map<String, String> before = contents(copy);
        try (Ledger ledger = ledger(copy)) {
            assertEquals(List.of("B", "A"), subjects(ledger));
            StoredEntry last = ledger.newest("record", "B").orElseThrow();
            assertArrayEquals(new byte[] {'B'}, ledger.content(last, last.body()));
            Verification whole = new Verification(2, head, List.of());
            assertEquals(whole, ledger.verify(head));
            assertEquals(whole, ledger.backup(root.resolve("backup.db"), unchanged -> {}));
            assertEquals(
                    StoreException.READ_ONLY,
                    assertThrows(StoreException.class, () -> append(ledger, "C"))
                            .problem()
                            .code());
            assertEquals(List.of("B", "A"), subjects(ledger));
        }
        assertEquals(before, contents(copy));
    }

    @Test
    void aReaderWithoutLocksSeesLaterEntriesAndWritesOnceItMay() throws IOException {
        Files.copy(lab.resolve("records.db"), copy.resolve("records.db"));
        setWritable(copy, false);
        try (Ledger reader = ledger(copy);
                Ledger owner = ledger(copy)) {
            assertEquals(List.of("A"), subjects(reader));
            setWritable(copy, true);
            append(owner, "B");
            assertEquals(List.of("B", "A"), subjects(reader));
            assertEquals(3, append(reader, "C").sequence());
        }
    }

    @Test
    void anUnfinishedWriteIsNotReadAsIfItWereWhole() throws IOException {
        Files.copy(lab.resolve("records.db"), copy.resolve("records.db"));
        Files.writeString(copy.resolve("records.db-journal"), "pages");
        setWritable(copy, false);
        try (Ledger ledger = ledger(copy)) {
            assertEquals(
                    "store.unfinished-write",
                    assertThrows(StoreException.class, () -> subjects(ledger))
                            .problem()
                            .code());
        }
    }

    @Test
    void aWriteInProgressHoldsUpNoReadAndOthersOnlyAsLongAsTheyChoose() {
        try (Ledger ledger = ledger(lab);
                Ledger other = ledger(lab)) {
            ledger.write(() -> {
                ledger.append(entry("B"));
                assertEquals(List.of("B", "A"), subjects(ledger));
                return CompletableFuture.supplyAsync(() -> {
                            for (Ledger each : List.of(ledger, other)) {
                                assertEquals(List.of("A"), subjects(each));
                                StoreException refusal =
                                        assertThrows(StoreException.class, () -> each.write(Duration.ZERO, () -> 0));
                                assertEquals(
                                        StoreException.LOCKED, refusal.problem().code());
                            }
                            return 0;
                        })
                        .join();
            });
            assertEquals(3, append(other, "C").sequence());
            assertTrue(ledger.verify("").isIntact());
        }
    }
}
