package org.meniscus.store.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.store.Verification;

class LedgerTest {
    private static final byte[] FILE = "a file".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path root;

    private Path folder;
    private Path database;

    @BeforeEach
    void saveThree() {
        folder = root.resolve(File.separatorChar == '/' ? "lab?mode=ro #1 é%20" : "lab #1 é%20");
        database = folder.resolve("records.db");
        try (Ledger ledger = ledger()) {
            List.of("A", "B", "C").forEach(subject -> append(ledger, subject));
        }
    }

    private Ledger ledger() {
        return new EmbeddedStore().ledger(folder);
    }

    private static NewEntry entry(String subject, byte[] body) {
        return new NewEntry(
                new EntryKey("record", subject, 1),
                Instant.EPOCH,
                "Ann",
                "",
                "",
                "{}",
                List.of("standard W"),
                body,
                List.of(FILE));
    }

    private static StoredEntry append(Ledger ledger, String subject) {
        return ledger.write(() -> ledger.append(entry(subject, subject.getBytes(StandardCharsets.UTF_8))));
    }

    private void tamper(String statements) {
        try (Sql sql = SqliteFile.in(folder).open()) {
            Arrays.stream(statements.split(";")).forEach(sql::run);
        }
    }

    private void assertRefusedAndUntouched(String part) throws IOException {
        byte[] before = Files.readAllBytes(database);
        try (Ledger ledger = ledger()) {
            String message = assertThrows(StoreException.class, () -> append(ledger, "D"))
                    .getMessage();
            assertTrue(message.contains(part), message);
        }
        assertArrayEquals(before, Files.readAllBytes(database));
    }

    /** The expected hash is sha256sum's, of the text that the recipe in docs/records.md gives. */
    @Test
    void hashesAsDocumented() {
        try (Ledger ledger = new EmbeddedStore().ledger(root)) {
            StoredEntry first = ledger.write(() ->
                    ledger.append(NewEntry.brief(new EntryKey("k", "é", 1), Instant.ofEpochMilli(25), "Ann", "{}")));
            assertEquals("4b976a75fe12084e2160cfc4cab6774e93240b5268d8ffabbed06fde1e7fbc89", first.hash());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE entry SET actor = 'Eve' WHERE seq = 2 | Altered: the record B
            UPDATE entry SET saved_at = 1 WHERE seq = 2 | Altered: the record B
            UPDATE entry SET words = 'x' WHERE seq = 1 | Altered: the record A
            UPDATE entry SET summary = '[]' WHERE seq = 3 | Altered: the record C
            UPDATE entry SET body = (SELECT body FROM entry WHERE seq = 1) WHERE seq = 2 | Altered: the record B
            DELETE FROM entry WHERE seq = 1 | Removed: the record A
            DELETE FROM entry WHERE seq = 2 | Removed: the record B
            DELETE FROM entry WHERE seq = 3 | Removed: the record C
            DELETE FROM entry | Removed: the entries 1 to 3
            UPDATE content SET gzip = 'x' WHERE checksum = (SELECT body FROM entry WHERE seq = 2) | the content of the record B
            DELETE FROM content WHERE checksum = (SELECT files FROM entry WHERE seq = 1) | a file of the record A
            DELETE FROM link WHERE seq = 2 | dependency of the record B (entry 2) on the standard W
            INSERT INTO link VALUES ('standard V', 2) | A dependency was added
            DELETE FROM head | where the chain ends
            """)
    void namesWhatWasAlteredOrRemoved(String statement, String finding) {
        try (Ledger ledger = ledger()) {
            assertTrue(ledger.verify("").isIntact());
            tamper(statement);
            String first = ledger.verify("").problems().get(0).text();
            assertTrue(first.contains(finding), first);
        }
    }

    @Test
    void findsAnEntryThatWasForgedWithAHashOfItsOwn() {
        tamper("UPDATE entry SET actor = 'Eve' WHERE seq = 2");
        try (Ledger ledger = ledger();
                Sql sql = SqliteFile.in(folder).open()) {
            assertThrows(StoreException.class, () -> ledger.newest("record", "B"));
            HashedEntry forged = sql.first(
                            "SELECT " + HashedEntry.COLUMNS + " FROM entry WHERE seq = 2", HashedEntry::read)
                    .orElseThrow();
            sql.run("UPDATE entry SET hash = ? WHERE seq = 2", HashedEntry.hash(forged.values()));
            assertTrue(ledger.verify("").problems().get(0).text().startsWith("Replaced or added: the record B"));
        }
    }

    @Test
    void onlyAHeadThatWasNotedElsewhereShowsACarefulCut() {
        try (Ledger ledger = ledger()) {
            String head = ledger.verify("").head();
            append(ledger, "D");
            assertTrue(ledger.verify(head).isIntact());
            tamper(
                    "DELETE FROM entry WHERE seq > 2; DELETE FROM link WHERE seq > 2; UPDATE head SET seq = 2, hash = (SELECT hash FROM entry WHERE seq = 2)");
            assertTrue(ledger.verify("").isIntact());
            assertFalse(ledger.verify(head).isIntact());
        }
    }

    @Test
    void refusesANewerDatabase() throws IOException {
        tamper("UPDATE meniscus SET version = 2");
        assertRefusedAndUntouched("newer Meniscus");
    }

    @Test
    void leavesEvenTheLogOfANewerDatabaseThatCrashed() throws IOException {
        Path crashed = Files.createDirectory(root.resolve("crashed"));
        try (Sql sql = SqliteFile.in(folder).open()) {
            sql.run("UPDATE meniscus SET version = 2");
            Files.copy(database, crashed.resolve("records.db"));
            Files.copy(folder.resolve("records.db-wal"), crashed.resolve("records.db-wal"));
        }
        folder = crashed;
        database = crashed.resolve("records.db");
        assertRefusedAndUntouched("newer Meniscus");
    }

    @Test
    void refusesAChainThatHasLostItsEnd() throws IOException {
        tamper("DELETE FROM entry WHERE seq = 3");
        assertRefusedAndUntouched("last entries");
    }

    @Test
    void refusesADamagedFileWhereverTheDamageIs() throws IOException {
        byte[] sound = Files.readAllBytes(database);
        for (int page = 0; page < sound.length; page += 4096) {
            byte[] damaged = sound.clone();
            Arrays.fill(damaged, page, page + 4096, (byte) 0x55);
            Files.write(database, damaged);
            assertRefusedAndUntouched("damaged");
            Files.write(database, Arrays.copyOf(sound, page));
            assertRefusedAndUntouched("damaged");
        }
    }

    @Test
    void migratesAfterMakingACopyAndNotByHalves() throws IOException {
        List<String> first = Schema.CURRENT.steps().get(0);
        try (Ledger ledger = new SqlLedger(new SqliteFile(
                database, new Schema(List.of(first, List.of("CREATE TABLE added (x TEXT)", "NONSENSE")))))) {
            assertThrows(StoreException.class, () -> append(ledger, "D"));
        }
        try (Ledger ledger = new SqlLedger(
                new SqliteFile(database, new Schema(List.of(first, List.of("CREATE TABLE added (x TEXT)")))))) {
            append(ledger, "D");
            assertEquals(List.of(), ledger.verify("").problems());
        }
        assertRefusedAndUntouched("version 2");
        assertEquals(
                3,
                Verifier.verify(new SqliteFile(folder.resolve("records.db.version-1"), Schema.CURRENT), "")
                        .entries());
    }

    @Test
    void aWriteThatFailsLeavesNothing() {
        try (Ledger ledger = ledger()) {
            assertThrows(
                    StoreException.class,
                    () -> ledger.write(() -> {
                        ledger.append(entry("D", FILE));
                        return ledger.append(entry("A", FILE));
                    }));
            assertEquals(Optional.empty(), ledger.newest("record", "D"));
            assertEquals(4, append(ledger, "E").sequence());
            assertTrue(ledger.verify("").isIntact());
        }
    }

    @Test
    void aBackupDuringAWriteHasWhatWasCommittedAndCanBeWrittenTo() throws IOException {
        Path copy = Files.createDirectory(root.resolve("copy"));
        try (Ledger ledger = ledger();
                Ledger restored = new EmbeddedStore().ledger(copy)) {
            String head = append(ledger, "D").hash();
            Verification made = ledger.write(() -> {
                ledger.append(entry("E", FILE));
                return ledger.backup(copy.resolve(ledger.fileName()), unchanged -> {});
            });
            assertEquals(new Verification(4, head, List.of()), made);
            assertArrayEquals(new String[] {"records.db"}, copy.toFile().list());
            assertEquals(5, append(restored, "F").sequence());
        }
    }
}
