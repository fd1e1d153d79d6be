package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.instrument.Reading;

/** Kills writers that do nothing but save readings, so that the kills land within writes. */
class KillTest {
    private static final int WRITERS = 3;

    @TempDir
    Path folder;

    /** Two runs on two threads, each of which prints a reading's number once it is saved. */
    public static void main(String[] arguments) throws InterruptedException {
        try (TestLab lab = new TestLab(Path.of(arguments[0]), "2026-03-02")) {
            // A notice that the others keep the database busy would get between the numbers.
            lab.archive.onNotice(notice -> {});
            write(lab.archive.runs());
            Thread.sleep(300_000);
        }
    }

    private static void write(Runs runs) {
        for (int size : new int[] {1, 50}) {
            new Thread(() -> {
                        RunLog log = runs.begin(RunsTest.SETUP, "Ann");
                        for (int count = 0; !System.out.checkError(); count += size) {
                            log.append(
                                    "balance",
                                    IntStream.range(count, count + size)
                                            .mapToObj(RunsTest::reading)
                                            .toList());
                            System.out.print(log.id() + " " + (count + size) + "\n");
                        }
                    })
                    .start();
        }
    }

    @Test
    @Timeout(300)
    void everyReadingThatWasShownIsThere() throws IOException, InterruptedException {
        Random random = new Random(17025);
        Map<String, Integer> shown = new HashMap<>();
        Consumer<String> note = line -> shown.put(line.split(" ")[0], Integer.parseInt(line.split(" ")[1]));
        List<Process> writers = new ArrayList<>();
        try {
            for (int i = 0; i < WRITERS; i++) {
                writers.add(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-Dorg.sqlite.tmpdir=" + folder,
                                "-cp",
                                System.getProperty("java.class.path"),
                                KillTest.class.getName(),
                                folder.toString())
                        .redirectErrorStream(true)
                        .start());
            }
            for (Process writer : writers) {
                try (BufferedReader out =
                        new BufferedReader(new InputStreamReader(writer.getInputStream(), StandardCharsets.UTF_8))) {
                    for (int lines = 5 + random.nextInt(40); lines > 0; lines--) {
                        note.accept(out.readLine());
                    }
                    writer.toHandle().destroyForcibly();
                    writer.waitFor();
                    out.lines().forEach(note);
                }
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        assertKept(shown);
        assertEquals(List.of(), List.of(folder.resolve("spool").toFile().list()));
        assertKept(shown);
    }

    /** Closing the lab seals what the writers have left. */
    private void assertKept(Map<String, Integer> shown) {
        try (TestLab lab = new TestLab(folder, "2026-03-02")) {
            assertTrue(shown.size() >= WRITERS);
            shown.forEach((id, count) -> {
                List<Reading> kept = new ArrayList<>();
                lab.archive.runs().read(id, (instrument, reading) -> kept.add(reading));
                assertEquals(
                        IntStream.range(0, Math.max(count, kept.size()))
                                .mapToObj(RunsTest::reading)
                                .toList(),
                        kept);
                assertEquals(
                        RecordSummary.Status.INTERRUPTED,
                        lab.records.summary(id).status());
            });
            assertEquals(List.of(), lab.archive.verify("").problems());
        }
    }
}
