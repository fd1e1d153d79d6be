package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.acceptance.Product.named;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** From instruments, their exports and earlier records to the pH of Capitaine et al. (2023). */
@Timeout(300)
class SeawaterPhTest {
    private static final Path EXAMPLES = Product.CHECKOUT.resolve("bundles/org.meniscus.calc.ph/examples");
    private static final String YEAR = Year.now().toString();

    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void start() {
        product = new Product(folder);
    }

    /** The figures are from NumPy, which differentiated the whole chain as one function of its elementary inputs. */
    @Test
    void theManualsCertificateLeadsBackToTheWeighingsAndTheVoltmeter() throws Exception {
        ShownCommand.followChain(Product.CHECKOUT.resolve("docs/tris-buffer.md"), product);

        JsonNode record =
                product.run("record", "show", YEAR + "-0004", "--json").json();
        assertEquals(1, record.get("warnings").size(), record.get("warnings").toString());
        assertTrue(record.at("/warnings/0")
                .asText()
                .startsWith("In the record " + YEAR + "-0002: The check 'Agreement of the electrodes' failed."));
        JsonNode certified = named(record.get("results"), "name", "certified-value");
        assertEquals(8.0915199, certified.get("value").asDouble(), 1e-7);
        assertEquals(2.361014e-3, certified.get("u").asDouble(), 1e-9);
        JsonNode components =
                named(certified.get("budget"), "input", "characterisation").get("components");
        assertEquals(0, only(components, "DVM-1 offset"), 1e-12);
        assertEquals(1.14734e-4, only(components, "DVM-1 gain"), 1e-9);
        assertEquals(2.38250e-6, only(components, "weight of stock NaCl"), 1e-11);

        JsonNode trace =
                product.run("record", "trace", YEAR + "-0004", "--json").json();
        JsonNode ph = named(trace.get("sources"), "id", YEAR + "-0003");
        assertTrue(named(ph.get("sources"), "id", YEAR + "-0001").toString().contains("weight of stock NaCl"));
        for (JsonNode user : List.of(ph, named(ph.get("sources"), "id", YEAR + "-0002"))) {
            assertEquals(
                    "SIM-2",
                    named(user.get("sources"), "id", "DVM-1").get("certificate").asText());
        }
        String certificate = Files.readString(folder.resolve("certificate.html"));
        for (String stated : List.of("TRIS-1", "2026-09-02", "Unopened, in the dark")) {
            assertTrue(certificate.contains(stated), stated);
        }
    }

    /**
     * The paper's Tables 1 and 3. The simulated cells start up to 6 mV away, which is 0.1 in pH. The tolerance allows for
     * the simulators' drift, and is half of the smallest correction, that for the height of the liquid.
     */
    @Test
    void theProcedureWaitsForTheCellsAtEachTemperature() throws Exception {
        String file = product.run("example", "copy", "harned-cells", "cells")
                .succeeded()
                .out()
                .strip();
        JsonNode run = product.launch("run", file, "--unattended", "--speed", "3000", "--json")
                .json();
        assertEquals("[]", run.get("warnings").toString());
        assertTrue(run.get("simulated").asBoolean());
        List<JsonNode> found = new ArrayList<>();
        run.get("results").forEach(found::add);
        found.removeIf(result -> !result.get("name").asText().equals("pH"));
        double[][] published = {{8.4136, 2.09e-3}, {8.0915, 1.95e-3}, {7.9375, 1.76e-3}};
        assertEquals(published.length, found.size());
        for (int i = 0; i < published.length; i++) {
            assertEquals(published[i][0], found.get(i).get("value").asDouble(), 2e-4);
            assertEquals(published[i][1], found.get(i).get("u").asDouble(), 0.02e-3);
            assertEquals(30 * i + 1, found.get(i).get("row").asInt());
        }
    }

    /** Two cells settle at 10 µV either side of the potential that gives 8.0915, and one scan is an overload. */
    @Test
    void aBenchLinkExportGivesThePh() throws Exception {
        StringBuilder export = new StringBuilder("""
                Name:,Cells
                Acquisition Date:,14/03/2026 09:00:00
                Scan  Control:,Start Action:,Immediately,Stop Action:,User Terminated
                Scan,Time,101 <left> (VDC),Alarm 101,102 (VDC),Alarm 102,201 (C),Alarm 201
                """);
        for (int scan = 0; scan < 40; scan++) {
            double left = 0.737931 - 1e-4 * Math.max(0, 10 - scan);
            export.append(String.format(
                    Locale.ROOT,
                    "%d,14/03/2026 %02d:%02d:00:250,%.6f,0,%s,0,25.000,0\r\n",
                    scan + 1,
                    9 + scan / 30,
                    2 * scan % 60,
                    left,
                    scan == 3 ? "9.9E+37" : "0.737911"));
        }
        Files.writeString(folder.resolve("export.csv"), "\uFEFF" + export, StandardCharsets.UTF_16LE);
        String job = EXAMPLES.resolve("tris-ph-log/job.yaml").toString();
        JsonNode found = product.run("calc", job, "--table", "export.csv", "pressure=1008 hPa", "--json")
                .json();
        JsonNode ph = named(found.get("results"), "name", "pH");
        assertEquals(8.0915, ph.get("value").asDouble(), 1e-6);
        assertEquals(
                10e-6 / 0.05915935,
                named(ph.get("budget"), "input", "repeatability").get("u").asDouble(),
                1e-9);
        assertEquals(
                "rows 11 to 40, from 20.0 min to 78.0 min",
                named(found.get("findings"), "label", "Stable window")
                        .get("text")
                        .asText());
    }

    /** Less blank and baseline, the ratios are 1.50 and 1.49, for which Liu's equation gives 7.86420 in NumPy. */
    @Test
    void aCarysScansOrKineticsGiveThePh() throws Exception {
        Files.writeString(folder.resolve("scans.csv"), """
                Seawater,,Dye 1,,Dye 2,,
                Wavelength (nm),Abs,Wavelength (nm),Abs,Wavelength (nm),Abs,
                730.0000000,0.004,730.5,0.005,730.02,0.003,
                578.0000000,0.006,729.5,0.005,577.98,1.197,
                434.0000000,0.012,578.5,0.617,434.01,0.811,
                ,,577.5,0.597,,,
                ,,434.5,0.412,,,
                ,,433.5,0.414,,,

                Seawater,
                Instrument  Cary 60
                """);
        assertEquals(
                7.86420,
                dye("--table", "scans.csv", "blank-scan=Seawater", "first-scan=Dye 1", "second-scan=Dye 2"),
                5e-6);

        Files.writeString(folder.resolve("kinetics.csv"), """
                S_434,,S_578,,S_730,,
                Time (min),Abs,Time (min),Abs,Time (min),Abs,
                0.001,0.401,0.011,0.605,0.021,1.0E-003,
                0.101,0.403,0.111,0.607,0.121,3.0E-003,
                """);
        assertEquals(
                7.86420,
                dye(
                        "--table",
                        "kinetics.csv",
                        "each-row=repeat",
                        "--read",
                        "column.a434=S_434",
                        "--read",
                        "column.a578=S_578",
                        "--read",
                        "column.a730=S_730"),
                5e-6);
    }

    private double dye(String... more) throws Exception {
        List<String> command = new ArrayList<>(
                List.of("calc", "spectrophotometric-ph", "salinity=35", "temperature=25 degC", "--json"));
        command.addAll(List.of(more));
        JsonNode results = product.run(command.toArray(String[]::new)).json().get("results");
        return named(results, "name", "pH").get("value").asDouble();
    }

    private static double only(JsonNode components, String name) {
        List<JsonNode> found = new ArrayList<>();
        components.forEach(found::add);
        found.removeIf(component -> !component.get("name").asText().contains(name));
        assertEquals(1, found.size(), name + " in " + components);
        return found.get(0).get("u").asDouble();
    }
}
