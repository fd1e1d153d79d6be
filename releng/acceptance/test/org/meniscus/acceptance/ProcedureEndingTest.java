package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The simulated supply is another process, which outlives the run and can be asked afterwards whether it is off. */
@Timeout(300)
class ProcedureEndingTest {
    private static final String HEATING = """
            procedure: Heating
            instruments: {supply: {driver: scpi-supply}}
            steps:
              - set: {supply.current: 1 A, supply.voltage: 5 V, supply.output: on}
              - read: {v: supply.voltage}
              - row: [v]
              - prompt: Wait for the end
            calculator: model
            model: y = 2 * v
            """;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private final String id = Year.now() + "-0001";
    private String address = "";
    private Iterator<String> said = Collections.emptyIterator();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCSwitchesTheHeaterOffAndKeepsTheReadings() throws Exception {
        Product product = new Product(folder);
        // A build that runs in the background would pass on that the signal is to be ignored.
        Process run = heating(product, "env", "--default-signal=INT");
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -INT " + run.pid()).start().waitFor());
        assertEnded(run, 130, "The outputs are in their safe state", "stopped");
        JsonNode salvaged = product.run(
                        "calc",
                        product.lab().resolve("unfinished/" + id + "/job.yaml").toString(),
                        "--json")
                .json();
        assertEquals(10, salvaged.at("/results/0/value").asDouble(), 0.02);
        assertTrue(salvaged.get("simulated").asBoolean());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCIsStatusThreeIfTheHeaterDoesNotConfirmThatItIsOff() throws Exception {
        Process run = heating(new Product(folder), "env", "--default-signal=INT");
        started.get(0).destroyForcibly().waitFor();
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -INT " + run.pid()).start().waitFor());
        StringBuilder rest = new StringBuilder();
        said.forEachRemaining(rest::append);
        assertEquals(3, run.waitFor(), rest.toString());
        assertTrue(rest.toString().contains("A safe state was not confirmed"), rest.toString());
    }

    @Test
    void removingTheDriversJarSwitchesTheHeaterOff() throws Exception {
        Product product = Product.without(folder, "driver\\.scpi");
        Path jar = Files.createDirectories(product.lab().resolve("plugins")).resolve("scpi.jar");
        try (Stream<Path> jars = Files.list(Product.HOME.resolve("plugins"))) {
            Files.copy(
                    jars.filter(each -> each.toString().contains("org.meniscus.driver.scpi_"))
                            .findFirst()
                            .orElseThrow(),
                    jar);
        }
        Process run = heating(product);
        Files.delete(jar);
        assertEnded(run, 3, "scpi-supply was removed", "failed");
    }

    @Test
    void aSimulatedThermometerMayNotDriveASupplyOnAPort() throws Exception {
        Files.writeString(folder.resolve("p.yaml"), """
                procedure: Blind
                instruments: {probe: {driver: anton-paar-mkt}, supply: {driver: scpi-supply, address: "serial:absent"}}
                steps:
                  - {hold: 30 °C, thermometer: probe, output: supply.voltage, highest: 9 V, gain: 1 V/K, limit: 40 °C}
                calculator: model
                """);
        new Product(folder).run("run", "p.yaml", "--check").failed(2, "line 4", "must not drive a real supply");
    }

    /** Returns when the heater is on and the run waits at its prompt. */
    private Process heating(Product product, String... prefix) throws Exception {
        started.add(new Product(folder)
                .command("simulate", "scpi-supply", "tcp://127.0.0.1:0", "--lab", "other")
                .start());
        address = started.get(0).inputReader().readLine();
        Files.writeString(folder.resolve("p.yaml"), HEATING);
        new Product(folder)
                .run("instrument", "add", "heater", "scpi-supply", address)
                .succeeded();
        ProcessBuilder builder = product.command("run", "p.yaml", "--use", "supply=heater");
        builder.command().addAll(0, List.of(prefix));
        Process run = builder.start();
        started.add(run);
        said = run.errorReader().lines().iterator();
        for (String line = ""; !line.contains("Wait for the end"); line = said.next()) {
            assertTrue(said.hasNext(), line);
        }
        return run;
    }

    private void assertEnded(Process run, int exit, String words, String status) throws Exception {
        StringBuilder rest = new StringBuilder();
        said.forEachRemaining(rest::append);
        assertEquals(exit, run.waitFor(), rest.toString());
        assertTrue(rest.toString().contains(words), rest.toString());
        Product product = new Product(folder);
        assertEquals(
                0,
                product.run("acquire", "scpi-supply", address, "--json")
                        .json()
                        .at("/readings/0/value")
                        .asDouble(1),
                0.01);
        JsonNode record = product.run("record", "show", id, "--json").json();
        assertEquals(status, record.get("status").asText());
        assertEquals(5, record.at("/readings/0/value").asDouble(), 0.01);
    }
}
