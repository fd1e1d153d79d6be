package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A reading that was shown is never lost. The kills are real, and the full disk is a limit on the size of files. */
class DurabilityTest {
    private static final String[] ENDLESS = {"acquire", "mt-sics", "sim:", "--count", "100000000", "--save"};

    @TempDir
    Path folder;

    /** A process that saves a run, with the lines that it has shown. */
    private static final class Saving implements AutoCloseable {
        final Process process;
        final BufferedReader out;
        final List<String> shown = new ArrayList<>();
        String id = "";

        Saving(ProcessBuilder builder) throws IOException {
            process = builder.start();
            out = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
        }

        /** Reads until so many readings have been shown, or to the end. */
        void await(int readings) throws IOException {
            for (String line; (id.isEmpty() || shown.size() < readings) && (line = out.readLine()) != null; ) {
                if (!id.isEmpty()) {
                    shown.add(line);
                } else if (line.startsWith("Saving as")) {
                    id = line.replaceAll("[^\\d-]", "");
                }
            }
        }

        /** Through the handle, which leaves the pipe open for what was shown last. */
        void kill() throws IOException, InterruptedException {
            process.toHandle().destroyForcibly();
            assertEquals(137, process.waitFor());
            await(Integer.MAX_VALUE);
        }

        void assertKept(Product product, String status) throws IOException, InterruptedException {
            List<String> lines =
                    product.run("record", "show", id).succeeded().out().lines().toList();
            assertTrue(lines.get(0).contains(", " + status + ", "), lines.get(0));
            List<String> kept = lines.subList(2, lines.size());
            assertFalse(shown.isEmpty());
            assertEquals(shown, kept.subList(0, Math.min(kept.size(), shown.size())));
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }

    @Test
    @Timeout(300)
    void severalProcessesWriteAtOnceAndAreKilledOneByOne() throws IOException, InterruptedException {
        Product product = new Product(folder);
        try (Saving first = new Saving(product.command(ENDLESS));
                Saving second = new Saving(product.command(ENDLESS));
                Saving third = new Saving(product.command(ENDLESS))) {
            first.await(1);
            second.await(10);
            third.await(10);
            first.kill();
            product.run("calc", Product.WEIGHT_JOB.toString(), "--save").succeeded();
            assertTrue(product.run("record", "backup", "copy.db", "--json")
                    .json()
                    .get("intact")
                    .asBoolean());
            JsonNode records = product.run("record", "list", "--json").json().get("records");
            assertEquals(4, records.size());
            assertEquals(
                    "interrupted",
                    Product.named(records, "id", first.id).get("status").asText());
            assertEquals(
                    "running",
                    Product.named(records, "id", second.id).get("status").asText());

            second.process.toHandle().destroy();
            second.await(Integer.MAX_VALUE);
            second.process.waitFor();
            third.kill();
            first.assertKept(product, "interrupted");
            second.assertKept(product, "stopped");
            third.assertKept(product, "interrupted");
            product.run("record", "verify").succeeded();
        }
    }

    @Test
    @Timeout(300)
    @EnabledOnOs(OS.LINUX)
    void aFullDiskEndsTheRunAndLosesNothingThatWasShown() throws IOException, InterruptedException {
        Product product = new Product(folder);
        ProcessBuilder endless =
                product.command(ENDLESS).redirectError(folder.resolve("err").toFile());
        try (Saving run = new Saving(endless)) {
            run.await(20);
            // From here on no file can grow beyond what a few sentences on standard error need.
            assertEquals(
                    0,
                    new ProcessBuilder("prlimit", "--pid", "" + run.process.pid(), "--fsize=2000")
                            .inheritIO()
                            .start()
                            .waitFor());
            run.await(10_000);
            assertTrue(run.shown.size() < 10_000, "The run went on");
            assertEquals(3, run.process.waitFor());
            List<String> errors = Files.readAllLines(folder.resolve("err"));
            // The first line comes only if some readings had not reached the database yet.
            assertTrue(
                    String.join("\n", errors)
                            .matches("(.* is safe in .*The disk is full.*\n)?.*The readings cannot be saved.*"),
                    errors.toString());
            run.assertKept(product, "interrupted");
        }
        product.run("acquire", "mt-sics", "sim:", "--save").succeeded();
        product.run("record", "verify").succeeded();
    }
}
