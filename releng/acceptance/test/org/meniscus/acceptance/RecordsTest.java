package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way from a standard to a certificate, each step with the lab opened anew. */
class RecordsTest {
    private static final double MG = 1e-6;

    @TempDir
    Path folder;

    private static JsonNode result(JsonNode calculation, String name) {
        return Product.named(calculation.get("results"), "name", name);
    }

    private static JsonNode weigh(Product product) throws IOException, InterruptedException {
        return product.run("calc", "job.yaml", "test-density=8000 kg/m3", "--save", "--json")
                .json();
    }

    /** With equal and exact densities buoyancy drops out, and two weights share only the reference (u = 0.05 mg). */
    @Test
    void twoWeightsShareTheirReferenceAndTheRecordsCanBeAssessed() throws IOException, InterruptedException {
        Product product = new Product(folder);
        Files.copy(Product.WEIGHT_JOB.resolveSibling("readings.csv"), folder.resolve("readings.csv"));
        Files.writeString(folder.resolve("job.yaml"), """
                calculator: mass-comparison
                table: readings.csv
                inputs: {Reference_Mass: {standard: E1}, reference-density: 8000 kg/m3, air-temperature: 20 degC,
                  pressure: 1013 hPa, humidity: 50 %, resolution: 0.01 mg}
                certificate: {date: 2026-03-02}
                """);
        product.run(
                        "standard",
                        "add",
                        "E1",
                        "mass={value: 200 g, U: 0.1 mg, k: 2}",
                        "--certificate",
                        "M-17",
                        "--date",
                        "2024-01-15",
                        "--due",
                        "2026-01-15")
                .succeeded();
        JsonNode first = weigh(product);
        String a = first.get("record").asText();
        String b = weigh(product).get("record").asText();
        assertTrue(first.get("warnings").toString().contains("E1 was overdue on 2026-03-02"));

        JsonNode both = product.run(
                        "calc",
                        "model",
                        "model=sum = a + b\ndifference = a - b",
                        "a={record: " + a + ", result: conventional-mass}",
                        "b={record: " + b + ", result: conventional-mass}",
                        "--save",
                        "--json")
                .json();
        double own = result(first, "difference").get("u").asDouble();
        assertEquals(Math.sqrt(2) * own, result(both, "difference").get("u").asDouble(), 1e-9 * MG);
        assertEquals(
                Math.hypot(0.1 * MG, Math.sqrt(2) * own),
                result(both, "sum").get("u").asDouble(),
                1e-9 * MG);

        String top = both.get("record").asText();
        assertEquals(
                "M-17",
                product.run("record", "trace", top, "--json")
                        .json()
                        .at("/sources/1/sources/0/certificate")
                        .asText());
        JsonNode moved = Product.named(
                product.run("standard", "impact", "E1", "--by", "0.3 mg", "--json")
                        .json()
                        .get("records"),
                "id",
                top);
        assertEquals(0.6 * MG, result(moved, "sum").get("shift").asDouble(), 1e-9 * MG);
        assertEquals(0, result(moved, "difference").get("shift").asDouble(), 1e-9 * MG);

        amendAndApprove(product, first);
        backUpAndTamper(product, a);
    }

    @Test
    void aJobThatIsNotSavedLoadsNoDatabase() throws IOException, InterruptedException {
        Product product = new Product(folder);
        product.environment.put("MENISCUS_JAVA_OPTIONS", "-Xlog:class+load:file=classes.log");
        product.run("calc", Product.WEIGHT_JOB.toString()).succeeded();
        String loaded = Files.readString(folder.resolve("classes.log"));
        assertTrue(loaded.contains("MassComparison"));
        assertFalse(loaded.contains("org.sqlite"));
        assertFalse(Files.exists(product.lab().resolve("records.db")));
    }

    private void amendAndApprove(Product product, JsonNode first) throws IOException, InterruptedException {
        String a = first.get("record").asText();
        Files.delete(folder.resolve("readings.csv"));
        JsonNode shown = product.run("record", "show", a, "--json").json();
        assertEquals(first.get("results"), shown.get("results"));
        assertEquals(
                64,
                Product.named(shown.get("software"), "bundle", "org.meniscus.calc.mass")
                        .get("sha256")
                        .asText()
                        .length());
        assertTrue(product.run("record", "recompute", a, "--json")
                .json()
                .get("reproduced")
                .asBoolean());
        JsonNode amended = product.run(
                        "record",
                        "amend",
                        a,
                        "--certificate",
                        "customer=ACME",
                        "--reason",
                        "The name was missing",
                        "--json")
                .json();
        assertEquals(
                List.of("certificate customer"),
                StreamSupport.stream(amended.get("differences").spliterator(), false)
                        .map(each -> each.get("what").asText())
                        .toList());
        product.run("record", "approve", a, "--by", "Head of laboratory").succeeded();
        product.run("record", "report", a, "certificate.html").succeeded();
        assertTrue(Files.readString(folder.resolve("certificate.html")).contains("E1 was overdue"));
        assertEquals(
                "approved",
                product.run("record", "list", "acme", "--json")
                        .json()
                        .at("/records/0/status")
                        .asText());
    }

    private void backUpAndTamper(Product product, String a) throws IOException, InterruptedException {
        Files.createDirectory(folder.resolve("copy"));
        assertEquals(
                6,
                product.run("record", "backup", "copy", "--json")
                        .json()
                        .get("entries")
                        .asInt());
        Path copy = folder.resolve("copy/records.db");
        String bytes = Files.readString(copy, StandardCharsets.ISO_8859_1);
        Files.writeString(copy, bytes.replace("Head of laboratory", "Someone else here."), StandardCharsets.ISO_8859_1);
        Product.Run verified = product.run("record", "verify", "--lab", "copy");
        assertEquals(3, verified.status());
        assertEquals(
                "Altered: the approval " + a + ", no. 2 (entry 6).",
                verified.out().strip());
    }
}
