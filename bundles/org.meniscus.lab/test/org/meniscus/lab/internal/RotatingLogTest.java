package org.meniscus.lab.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RotatingLogTest {
    @TempDir
    Path lab;

    @Test
    void keepsAFewFilesOfLimitedSizeWithTheNewestEntryInTheFirst() throws IOException {
        Path folder = lab.resolve("100%g");
        RotatingLog log = new RotatingLog(folder);
        assertFalse(Files.exists(folder));
        String filling = "x".repeat(RotatingLog.LARGEST_BYTES / 4);
        for (int i = 0; i < 4 * RotatingLog.FILES + 9; i++) {
            log.publish(new LogRecord(Level.INFO, filling));
        }
        log.publish(new LogRecord(Level.INFO, "The last, at 20 °C"));
        log.close();
        File[] files = folder.toFile().listFiles();
        assertEquals(RotatingLog.FILES, files.length);
        assertTrue(Arrays.stream(files).allMatch(file -> file.length() < 1.3 * RotatingLog.LARGEST_BYTES));
        assertTrue(Files.readString(folder.resolve("meniscus-0.log")).endsWith("The last, at 20 °C\n"));
    }

    @Test
    void aUsersTextCannotPassForAnEntry() throws IOException {
        RotatingLog log = new RotatingLog(lab);
        LogRecord entry = new LogRecord(Level.WARNING, "A name\n2026-03-31T10:00:00Z INFO forged");
        entry.setThrown(new IOException("cause"));
        log.publish(entry);
        log.close();
        List<String> lines = Files.readAllLines(lab.resolve("meniscus-0.log"));
        assertEquals(1, lines.stream().filter(line -> !line.startsWith("  ")).count());
        assertTrue(lines.contains("  java.io.IOException: cause"));
    }
}
