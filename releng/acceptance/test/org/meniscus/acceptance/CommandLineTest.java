package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String JOB = Product.WEIGHT_JOB.toString();

    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void setUp() {
        product = new Product(folder);
    }

    /** The figures are those of the example's first case, recomputed independently. */
    @Test
    void aCopiedExampleGivesItsResultAsJsonAndItsCertificate() throws Exception {
        String job = product.launch("example", "copy", "weight-200g", "my job")
                .succeeded()
                .out()
                .strip();
        assertEquals("my job/job.yaml", job);
        JsonNode output = product.launch("calc", job, "--json", "--report", "a.html", "--report", "b.HTML")
                .json();
        assertEquals("mass-comparison", output.get("calculator").asText());
        assertTrue(output.get("record").isNull());
        assertEquals(0, output.get("warnings").size());
        JsonNode mass = Product.named(output.get("results"), "name", "conventional-mass");
        assertTrue(mass.get("row").isNull());
        assertEquals("kg", mass.get("unit").asText());
        assertEquals(0.2 + 2.06253e-6, mass.get("value").asDouble(), 5e-12);
        assertEquals(1.738e-8, mass.get("u").asDouble(), 5e-12);
        assertEquals(408, mass.get("dof").asDouble(), 0.5);
        assertEquals(2.00615, mass.get("k").asDouble(), 1e-5);
        assertEquals(2.00615 * 1.738e-8, mass.get("expanded").asDouble(), 2e-11);
        assertEquals("(200.002063 ± 0.000035) g", mass.get("text").asText());
        JsonNode reference = Product.named(mass.get("budget"), "input", "reference-mass");
        assertEquals(3.5e-9, reference.get("u").asDouble(), 1e-20);
        assertEquals(1, reference.get("sensitivity").asDouble(), 1e-6);
        assertEquals(3.5e-9, reference.get("contribution").asDouble(), 1e-14);
        assertTrue(Files.readString(folder.resolve("a.html")).contains("200.002063"));
        assertTrue(Files.exists(folder.resolve("b.HTML")));
        product.run("example", "copy", "weight-200g", "my job").failed(2, "exists already");
    }

    @Test
    void everyExampleRunsToACertificate() throws Exception {
        JsonNode examples = product.run("example", "list", "--json").json().get("examples");
        assertFalse(examples.isEmpty());
        for (JsonNode example : examples) {
            if (example.get("kind").asText().equals("procedure")) {
                continue;
            }
            Path job;
            try (Stream<Path> bundles = Files.list(Product.CHECKOUT.resolve("bundles"))) {
                job = bundles.map(bundle ->
                                bundle.resolve("examples/" + example.get("name").asText() + "/job.yaml"))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseThrow();
            }
            JsonNode output = product.run("calc", job.toString(), "--json", "--report", "example.html")
                    .json();
            assertEquals(example.get("calculator"), output.get("calculator"));
            assertTrue(output.at("/results/0/value").isNumber(), job.toString());
        }
    }

    /** The density is masscor's for 20 °C, 101325 Pa and 50 %. */
    @Test
    void argumentsAndOutputDoNotDependOnTheLocale() throws Exception {
        product.environment.put("LC_ALL", "C");
        product.environment.put("MENISCUS_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR");
        String out = product.run(
                        "calc",
                        "air-density",
                        "temperature=20 °C",
                        "pressure=1013.25mbar",
                        "humidity=50%",
                        "--unit",
                        "density=µg/cm³")
                .succeeded()
                .out();
        assertTrue(out.contains("(1199.314 ± 0.053) µg/cm³"), out);
        assertTrue(out.contains("k = 2.00, 95.45 %"), out);
    }

    @Test
    void aTableOfInputsRunsRowByRowAndIsShownAsUnderstood() throws Exception {
        Files.writeString(folder.resolve("air.csv"), "Temperature [degC],humidity (%),note\n15,0,dry\n27,80,\n");
        JsonNode results = product.run("calc", "air-density", "pressure=800 hPa", "--table", "air.csv", "--json")
                .json()
                .get("results");
        assertEquals(2, results.get(1).get("row").asInt());
        assertEquals(0.916263550624, results.get(1).get("value").asDouble(), 1e-9);
        JsonNode table = product.run("table", "air.csv", "--json").json();
        assertEquals(
                "{\"name\":\"Temperature\",\"unit\":\"degC\"}",
                table.at("/columns/0").toString());
        assertEquals("[[15.0,0.0,\"dry\"],[27.0,80.0,null]]", table.get("rows").toString());
        Files.writeString(folder.resolve("odd.csv"), "x (g);note\n1,5;=1+1\n-2,25;a, b\n");
        assertEquals(
                List.of("x (g),note", "1.5,'=1+1", "-2.25,\"a, b\""),
                product.run("table", "odd.csv", "--csv")
                        .succeeded()
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void describesACalculator() throws Exception {
        JsonNode described =
                product.run("describe", "mass-comparison", "--json").json();
        assertTrue(Product.named(described.get("inputs"), "name", "reference-mass")
                .get("required")
                .asBoolean());
        assertEquals(
                "g",
                Product.named(described.at("/tables/0/columns"), "name", "A1")
                        .get("unit")
                        .asText());
        assertTrue(product.run("describe", "air-density").succeeded().out().contains("cipm-2007, oiml-r111"));
        assertTrue(product.run("example", "copy", "--help").succeeded().out().contains("--lab"));
    }

    @Test
    void badInputIsStatusTwoAndLeavesNoReport() throws Exception {
        product.run("calc", JOB, "pressure=993.6 hpa", "--report", "c.html").failed(2, "pressure", "Did you mean hPa?");
        product.run("calc", JOB, "presure=993.6 hPa").failed(2, "presure", "Did you mean pressure?");
        product.run("calc", "mass-comparsion").failed(2, "Did you mean mass-comparison?");
        product.launch("calk").failed(2, "Did you mean calc?");
        product.run("calc", JOB, "--reprot", "c.html").failed(2, "Did you mean --report?");
        product.run("calc", JOB, "--report", "c.doc").failed(2, "c.doc", "have: .pdf, .html, ");
        product.run("calc", JOB, "--report", "absent/c.html").failed(2, "absent/c.html", "cannot be written");
        product.run("calc", "absent.yaml").failed(2, "absent.yaml", "no such file");
        String readings = Files.readString(Product.WEIGHT_JOB.resolveSibling("readings.csv"));
        long lines = readings.lines().count();
        Files.writeString(folder.resolve("short.csv"), readings + "11,199.99991,200.00189,200.00188\n");
        product.run("calc", JOB, "--table", "short.csv").failed(2, "short.csv, line " + (lines + 1) + ", column 5");
        Files.writeString(folder.resolve("empty.csv"), "");
        product.run("calc", JOB, "--table", "empty.csv").failed(2, "empty.csv");
        assertFalse(Files.exists(folder.resolve("c.html")));
    }

    @Test
    void nothingIsWrittenInsideTheInstallation() throws Exception {
        List<String> before = installation();
        product.environment.put("XDG_CACHE_HOME", folder.resolve("new cache").toString());
        product.run("calc", JOB).succeeded();
        assertEquals(before, installation());
    }

    private static List<String> installation() throws Exception {
        try (Stream<Path> files = Files.walk(Product.HOME)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
