package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shipped procedures recover what their simulators were given, which was worked out apart from Meniscus. */
@Timeout(300)
class ProceduresTest {
    private static final String ABBA = Product.CHECKOUT
            .resolve("bundles/org.meniscus.calc.mass/examples/abba-weighing/procedure.yaml")
            .toString();
    private static final double TEST_WEIGHT = 0.20000031;
    /** Five times the noise of the mean, and an eighth of the buoyancy correction. */
    private static final double WEIGHT_TOLERANCE = 2e-8;

    @TempDir
    Path folder;

    @Test
    void theManualsWeighingEndsInARecordThatRestsOnItsReadings() throws Exception {
        Product product = new Product(folder);
        for (ShownCommand command : ShownCommand.in(Product.CHECKOUT.resolve("docs/procedures.md"))) {
            command.runInProcess(product);
        }
        assertTrue(Files.readString(folder.resolve("certificate.html")).contains("Simulated balance"));
        JsonNode record =
                product.run("record", "show", Year.now() + "-0002", "--json").json();
        assertEquals(TEST_WEIGHT, value(record, "conventional-mass"), WEIGHT_TOLERANCE);
        assertTrue(record.get("simulated").asBoolean());
        assertEquals(
                "SIMULATED",
                Product.named(record.get("instruments"), "name", "comparator")
                        .get("serialNumber")
                        .asText());
        JsonNode run =
                product.run("record", "show", Year.now() + "-0001", "--json").json();
        assertEquals("complete", run.get("status").asText());
        assertEquals(6 * (4 + 3), run.get("readings").size());
        assertTrue(run.at("/readings/0/raw").asText().matches("S S +200\\.000\\d\\d g"));
    }

    @Test
    void theWeighingNeedsOnlyABalancesDriverAndAnyAirSensorOrNone() throws Exception {
        Product radwag = installedWith("radwag");
        assertEquals(
                TEST_WEIGHT,
                value(radwag.run("run", ABBA, "--unattended", "--json").json(), "conventional-mass"),
                WEIGHT_TOLERANCE);

        Product bare = installedWith("mettler");
        bare.run("run", ABBA, "--without", "air").failed(2, "line", "air-temperature");
        JsonNode given = bare.run(
                        "run",
                        ABBA,
                        "--unattended",
                        "--json",
                        "--without",
                        "air",
                        "air-temperature=21.3(1) degC",
                        "pressure=920.0(1) hPa",
                        "humidity=46(1) %")
                .json();
        assertEquals(TEST_WEIGHT, value(given, "conventional-mass"), WEIGHT_TOLERANCE);

        Product.Run typed = bare.runTyping("\n\n21,3\n21.3\n92 kPa\n46\n\n\n".repeat(6), "run", ABBA, "--json");
        assertEquals(TEST_WEIGHT, value(typed.json(), "conventional-mass"), WEIGHT_TOLERANCE);
        assertTrue(typed.err().contains("Write decimals with a point"), typed.err());
    }

    /** The bath starts 3 K too warm, so weighing too early would be off by more than 2 kg/m³. */
    @Test
    void hydrostaticWeighingWaitsForTheBath() throws Exception {
        assertEquals(717.8, value(example("hydrostatic-weighing"), "density"), 0.001);
    }

    @Test
    void aSeriesOfSamplesGivesEachSalinityByBothRoutes() throws Exception {
        List<Double> byDensity = new ArrayList<>();
        List<Double> byIndex = new ArrayList<>();
        for (JsonNode result : example("salinity-series").get("results")) {
            String name = result.get("name").asText();
            if (name.startsWith("salinity-from-")) {
                (name.endsWith("density") ? byDensity : byIndex)
                        .add(result.get("value").asDouble());
            }
        }
        double[] salinities = {5e-3, 20e-3, 35.165e-3};
        for (int i = 0; i < salinities.length; i++) {
            assertEquals(salinities[i], byDensity.get(i), 5e-6);
            assertEquals(salinities[i], byIndex.get(i), 2e-5);
        }
    }

    @Test
    void aStandardThatAStepUsedStaysInTheChain() throws Exception {
        Product product = new Product(folder);
        product.run(
                        "standard",
                        "add",
                        "factor-1",
                        "factor={value: 2, u: 0.001}",
                        "--certificate",
                        "F-1",
                        "--date",
                        "2020-01-01")
                .succeeded();
        Files.writeString(folder.resolve("p.yaml"), """
                procedure: Doubling
                instruments: {balance: {driver: mt-sics, settings: {sim-noise: 0 g}}}
                steps:
                  - read: {m: balance}
                  - {calculate: model, model: y = f * m, inputs: {m: $m, f: {standard: factor-1}}, results: {y: y}, units: {y: g}}
                  - {calculate: model, model: x = y / 2, inputs: {y: $y}, results: {x: x}, units: {x: g}}
                calculator: model
                model: z = y - x + 1 [g]
                inputs: {x: $x, y: $y}
                """);
        JsonNode result = product.run("run", "p.yaml", "--json").json();
        assertEquals(0.101, value(result, "z"), 1e-15);
        // Half of u(y), since x is half of y.
        assertEquals(0.5e-4, result.at("/results/0/u").asDouble(), 1e-15);
        String id = result.get("record").asText();
        assertTrue(product.run("record", "trace", id).succeeded().out().contains("F-1"));
        assertEquals(
                0,
                product.run("record", "recompute", id, "--json")
                        .json()
                        .get("differences")
                        .size());
        // z is f m / 2 + 1 g, and m is 100 g.
        JsonNode moved = product.run("standard", "impact", "factor-1", "--by", "0.01", "--json")
                .json()
                .at("/records/0");
        assertEquals("[]", moved.get("unknown").toString());
        assertEquals(0.01 * 0.1 / 2, moved.at("/results/0/shift").asDouble(), 1e-15);
    }

    @Test
    void anInstrumentWithoutAValueListsTheRecordsThatRestOnItsReadings() throws Exception {
        Product product = new Product(folder);
        Files.writeString(
                folder.resolve("s.yaml"),
                "{id: B, kind: instrument, serial-number: SIMULATED, certificate: B-1, date: 2020-01-01}");
        product.run("standard", "add", "s.yaml").succeeded();
        Files.writeString(folder.resolve("p.yaml"), """
                procedure: One weighing
                instruments: {balance: {driver: mt-sics}}
                steps: [read: {m: balance}]
                calculator: model
                model: y = m
                inputs: {m: {value: $m, u: 1 mg}}
                """);
        String first =
                product.run("run", "p.yaml", "--json").json().get("record").asText();
        String second = product.run(
                        "calc", "model", "model=z = 2 * y", "y={record: " + first + ", result: y}", "--save", "--json")
                .json()
                .get("record")
                .asText();
        String listed = product.run("standard", "impact", "B").succeeded().out();
        assertTrue(listed.matches("(?s).*" + first + " +draft +directly.*" + second + " +draft +indirectly.*"), listed);
        JsonNode records =
                product.run("standard", "impact", "B", "--json").json().get("records");
        assertEquals(2, records.size());
        assertTrue(records.at("/0/value").isNull());
        assertEquals("[]", records.at("/0/results").toString());
        product.run("standard", "impact", "B", "--by", "1 mg").failed(2, "no value to correct");
        product.run("calc", "model", "model=z = y", "y={standard: B}").failed(2, "B has no value");
    }

    private JsonNode example(String name) throws Exception {
        Product product = new Product(folder);
        String file =
                product.run("example", "copy", name, name).succeeded().out().strip();
        return product.run("run", file, "--unattended", "--json").json();
    }

    /** The product with no calculators but those of mass, and no drivers but Mettler's and this maker's. */
    private Product installedWith(String maker) throws IOException {
        return Product.without(folder, "(calc|driver)\\.(?!(mass|mettler|" + maker + "),)[a-z]+");
    }

    private static double value(JsonNode calculation, String result) {
        return Product.named(calculation.get("results"), "name", result)
                .get("value")
                .asDouble();
    }
}
