package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InstrumentsTest {
    private final List<Process> started = new CopyOnWriteArrayList<>();
    private Product product;

    @TempDir
    Path folder;

    @BeforeEach
    void setUp() {
        product = new Product(folder);
    }

    @AfterEach
    void stopAll() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyDriverReadsItsSimulator() throws Exception {
        List<String> drivers = product.plugins("driver");
        assertTrue(drivers.contains("mt-sics"));
        String manual = Files.readString(Product.CHECKOUT.resolve("docs/instruments.md"));
        for (String id : drivers) {
            Product.Run run = product.run("acquire", id, "sim:", "--count", "1", "--json");
            assertEquals("", run.err(), id);
            JsonNode json = run.json();
            assertTrue(
                    json.get("simulated").asBoolean() && !json.get("readings").isEmpty(), id);
            json.get("readings")
                    .forEach(reading -> assertTrue(reading.get("value").isNumber(), id + ": " + reading));
            assertTrue(manual.contains("\n| `" + id + "` |"), id + " is not in the table of drivers");
        }
    }

    @Test
    void aNamedInstrumentIsReadOverTcpDespiteFaults() throws Exception {
        String address = output(start(product.command(
                        "simulate",
                        "mt-sics",
                        "tcp://127.0.0.1:0",
                        "--fault",
                        "split",
                        "overload@4",
                        "unplug@5",
                        "sim-delay=0s",
                        "sim-value=20g",
                        "sim-noise=0g")))
                .readLine();
        product.run("instrument", "add", "balance", "mt-sics", address, "--serial-number", "SIMULATED")
                .succeeded();
        JsonNode json =
                product.run("acquire", "balance", "--count", "4", "--json").json();
        assertEquals(
                List.of("ok", "overload", "error", "ok"), json.get("readings").findValuesAsText("status"));
        assertEquals(
                List.of("0.02", "null", "null", "0.02"), json.get("readings").findValuesAsText("value"));
        assertTrue(json.get("simulated").asBoolean());

        product.run("instrument", "add", "balance", "mt-sics", address, "--serial-number", "42", "--replace")
                .succeeded();
        product.run("acquire", "balance").failed(3, "SIMULATED, not 42");
        Path stored = product.lab().resolve("instruments/balance.yaml");
        Files.writeString(stored, Files.readString(stored).replace("mt-sics", "gone"));
        assertEquals(
                "no-driver",
                product.run("instrument", "list", "--json")
                        .json()
                        .at("/instruments/0/failure")
                        .asText());
        product.run("acquire", "mt-sics", "tcp://127.0.0.1").failed(2, "tcp://HOST:PORT");
        assertEquals(
                "mass",
                product.run("describe", "mt-sics", "--json")
                        .json()
                        .at("/channels/0/name")
                        .asText());
    }

    @Test
    void aSerialCableIsPulledAndPutBack() throws Exception {
        Cable cable = plugIn();
        Process acquisition =
                start(product.command("acquire", "mt-sics", "serial:near", "--count", "100000", "--interval", "0.1s"));
        BufferedReader lines = output(acquisition);
        skipTo(lines, " ok");
        product.launch("acquire", "mt-sics", "serial:near").failed(3, "in use by another program");

        cable.socat().destroy();
        cable.socat().waitFor();
        // Left running, it could open the next cable before the next simulator does.
        cable.simulator().destroyForcibly().waitFor();
        skipTo(lines, "connection was lost");
        plugIn();
        skipTo(lines, " ok");

        // A program that is killed leaves no lock behind, and one that is asked to stop finishes its output.
        acquisition.destroyForcibly().waitFor();
        Path file = folder.resolve("readings.json");
        Process next = start(product.command("acquire", "mt-sics", "serial:near", "--count", "100000", "--json")
                .redirectOutput(file.toFile()));
        while (Files.size(file) == 0 && next.isAlive()) {
            Thread.sleep(20);
        }
        next.destroy();
        next.waitFor();
        assertEquals(
                "ok",
                new ObjectMapper()
                        .readTree(file.toFile())
                        .at("/readings/0/status")
                        .asText());
    }

    /** A pair of pseudo-terminals with a simulated balance at the far end. */
    private Cable plugIn() throws Exception {
        Process cable;
        try {
            cable = start(new ProcessBuilder("socat", "pty,raw,echo=0,link=near", "pty,raw,echo=0,link=far")
                    .directory(folder.toFile()));
        } catch (IOException e) {
            assertNotEquals("true", System.getenv("CI"), "socat is missing");
            return abort("socat is missing");
        }
        while (Files.notExists(folder.resolve("far"))) {
            Thread.sleep(10);
        }
        Process simulator = start(product.command("simulate", "mt-sics", "serial:far"));
        assertEquals("serial:far", output(simulator).readLine());
        return new Cable(cable, simulator);
    }

    private record Cable(Process socat, Process simulator) {}

    private Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private static BufferedReader output(Process process) {
        return process.inputReader(StandardCharsets.UTF_8);
    }

    private static void skipTo(BufferedReader lines, String part) {
        assertTrue(lines.lines().anyMatch(line -> line.contains(part)), part);
    }
}
