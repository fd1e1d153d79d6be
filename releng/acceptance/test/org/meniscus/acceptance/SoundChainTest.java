package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.acceptance.Product.named;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The speed of sound, from an oscilloscope's trace and a cell's calibration to an isotherm. */
@Timeout(300)
class SoundChainTest {
    private static final Path EXAMPLES = Product.CHECKOUT.resolve("bundles/org.meniscus.calc.pulseecho/examples");

    @TempDir
    Path folder;

    /** The tolerance is half of the correction for compression at 10 MPa, which is the least. */
    @Test
    void theIsothermRecoversItsSpeedsWithRegisteredThermometers() throws Exception {
        Product product = new Product(folder);
        product.run("example", "copy", "sound-isotherm", ".").succeeded();
        Path file = folder.resolve("procedure.yaml");
        // What depends on how long a wait lasted does not repeat. The thermometers' 1 mK would be a false gradient,
        // worth 0.02 m/s, and the baseline's drift would move the trace's rounding. Its noise stays, and is seeded.
        String procedure = Files.readString(file)
                .replace("pt100: \"203\"}", "pt100: \"203\", sim-noise.ch201: 0 K, sim-noise.ch202: 0 K}")
                .replace("tektronix-scope]}", "tektronix-scope], settings: {sim-drift: 0 V}}");
        for (String id : List.of("PRT-1", "PRT-2")) {
            product.run("standard", "add", id, "r0=100.00(5) ohm", "--certificate", id, "--date", "2020-01-01")
                    .succeeded();
            procedure = procedure.replaceFirst("r0: \\{value.*?}", "r0: {standard: " + id + "}");
        }
        Files.writeString(file, procedure);
        JsonNode run = product.launch("run", "procedure.yaml", "--unattended", "--json")
                .json();

        double[] speeds = {1351.2, 1312.5, 1292.6, 1271.7};
        List<JsonNode> found = all(run, "sound-speed");
        assertEquals(speeds.length, found.size());
        for (int i = 0; i < speeds.length; i++) {
            assertEquals(speeds[i], found.get(i).get("value").asDouble(), 0.014);
            assertEquals(0, all(run, "gradient-correction").get(i).get("value").asDouble(), 0.002);
        }
        assertEquals("[]", run.get("warnings").toString());
    }

    /** In water at the state of the calibration, the speed is IAPWS-95's own times the ratio of the two delays. */
    @Test
    void aSavedPathBringsTheWatersUncertaintyIntoTheSpeed() throws Exception {
        Product product = new Product(folder);
        List<String> cell =
                List.of("path-short=30 mm", "source-radius=3.5 mm", "frequency=4 MHz", "temperature=20 degC");
        String path = calc(product, "path-calibration", cell, "delay=20.2303(2) us", "--save")
                .get("record")
                .asText();
        String saved = "{record: " + path + ", result: path-difference}";
        JsonNode speed = named(
                calc(product, "pulse-echo", cell, "delay=20.2303(4) us", "path-difference=" + saved)
                        .get("results"),
                "name",
                "sound-speed");
        double water = 1482.3462;
        assertEquals(water, speed.get("value").asDouble(), 1e-4);
        double relative = Math.sqrt(25e-6 * 25e-6 + (2 * 2 + 4 * 4) * Math.pow(1e-4 / 20.2382, 2));
        assertEquals(water * relative, speed.get("u").asDouble(), 1e-4);
        JsonNode parts = named(speed.get("budget"), "input", "path-difference").get("components");
        // 25 ppm of 15 mm, and 0.15 % more since the speed enters the correction for diffraction too (by NumPy).
        assertEquals(
                3.7556e-7,
                named(parts, "name", path + " IAPWS-95 sound speed").get("u").asDouble(),
                1e-11);

        // Both calibrations rest on the same equation, so a change has only the delays' uncertainty.
        JsonNode again = calc(product, "path-calibration", cell, "delay=20.2313(2) us", "previous=" + saved);
        JsonNode change = named(again.get("results"), "name", "change");
        assertEquals(1e-3 / 20.2382, change.get("value").asDouble(), 1e-7);
        assertEquals(Math.sqrt(2) * 2e-4 / 20.2382, change.get("u").asDouble(), 5e-8);
        assertEquals("[]", again.get("checks").toString());
        assertTrue(again.get("notices").findValuesAsText("code").contains("calc.pulseecho.path-drifted"));
    }

    @Test
    void anOscilloscopesExportNeedsNoOptions() throws Exception {
        List<String> keysight = new ArrayList<>(List.of("x-axis,1,2", "second,Volt,Volt"));
        List<String> tektronix = new ArrayList<>();
        List<String> rows = Files.readAllLines(EXAMPLES.resolve("echo-trace/trace.csv"));
        List<String> settings = List.of("Record Length," + (rows.size() - 1), "Sample Interval,2.5e-08", "Source,CH1");
        for (int i = 0; i + 1 < rows.size(); i++) {
            String[] cells = rows.get(i + 1).split(",");
            double time = Double.parseDouble(cells[0]) * 1e-6;
            double volts = Double.parseDouble(cells[1]);
            // The first input has the generator's trigger.
            keysight.add(String.format(Locale.ROOT, "%+.5E,%+.1E,%+.8E", time, time < 0 ? 0 : 3.3, volts));
            tektronix.add(String.format(
                    Locale.ROOT, "%s,,%17.12f,%10.5f,", i < settings.size() ? settings.get(i) : ",", time, volts));
        }
        Product product = new Product(folder);
        for (List<String> export : List.of(keysight, tektronix)) {
            Files.writeString(folder.resolve("scope.csv"), String.join("\r\n", export) + "\r\n");
            JsonNode delay = calc(product, "echo-delay", List.of("time-base=0(1) ppm"), "--table", "scope.csv");
            assertEquals(20.23094e-6, delay.at("/results/0/value").asDouble(), 0.5e-9);
            assertEquals("[]", delay.get("warnings").toString());
        }
    }

    private static JsonNode calc(Product product, String calculator, List<String> inputs, String... more)
            throws Exception {
        List<String> arguments = new ArrayList<>(List.of("calc", calculator, "--json"));
        arguments.addAll(inputs);
        arguments.addAll(List.of(more));
        return product.run(arguments.toArray(String[]::new)).json();
    }

    private static List<JsonNode> all(JsonNode calculation, String name) {
        return calculation.get("results").findParents("name").stream()
                .filter(result -> result.get("name").asText().equals(name))
                .toList();
    }
}
