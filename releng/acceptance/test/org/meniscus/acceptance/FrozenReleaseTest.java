package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A lab that the release 40e5c34 wrote, with three plug-ins that were compiled against it, and that release's own
 * answers. The script {@code make} beside them tells what each record is. When this fails, mend the product.
 */
class FrozenReleaseTest {
    private static final Path FROZEN = Product.CHECKOUT.resolve("releng/frozen/format-1");
    private static final String WEIGHT = "2026-0001";
    private static final List<String> WEIGHTS = List.of(WEIGHT, "2026-0012");
    private static final String TOP_OF_CHAIN = "2026-0004";
    private static final String PROCEDURE = "2026-0014";
    private static final List<String> CALCULATIONS =
            List.of(WEIGHT, "2026-0002", "2026-0003", TOP_OF_CHAIN, "2026-0005", "2026-0012", PROCEDURE);
    private static final String OVERDUE_TARE = "In the record 2026-0002: The standard TARE was overdue on 2026-03-02:"
            + " its certificate T-1 held until 2021-01-10.";

    @TempDir
    Path folder;

    private Product product;

    /** The copies have new times, as after a checkout or a move to another computer. */
    @BeforeEach
    void copyTheLab() throws IOException {
        product = new Product(folder);
        Path lab = FROZEN.resolve("lab");
        try (Stream<Path> files = Files.walk(lab)) {
            for (Path file : files.toList()) {
                Files.copy(file, product.lab().resolve(lab.relativize(file)));
            }
        }
    }

    @Test
    void everyAnswerKeepsItsFieldsAndReadingAddsNothingToTheChain() throws Exception {
        List<String> commands;
        try (Stream<Path> files = Files.list(FROZEN.resolve("answers"))) {
            commands = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json") && !name.equals("instrument_list.json"))
                    .map(name -> name.replace(".json", "").replace('_', ' '))
                    .sorted()
                    .toList();
        }
        assertEquals(42, commands.size());
        List<String> changes = new ArrayList<>();
        for (String command : commands) {
            changes.addAll(OldFields.changes(command + ": ", answer(command), json(command.split(" "))));
        }
        assertEquals("", String.join("\n", changes));
        assertEquals(answer("record verify").get("head"), verified().get("head"));

        // An instrument's state tells whether its driver is approved.
        approveAll();
        assertEquals(List.of(), OldFields.changes("", answer("instrument list"), json("instrument", "list")));
    }

    @Test
    void theFilesComeBackAndTheRemovedFeatureStaysRemoved() throws Exception {
        product.run("record", "show", WEIGHT, "--files", "back").succeeded();
        product.run("standard", "show", "E1", "--files", "back").succeeded();
        for (String name : List.of("weight.yaml", "cycles.csv", "M-17.txt")) {
            assertEquals(-1, Files.mismatch(FROZEN.resolve("input/" + name), found(folder.resolve("back"), name)));
        }
        List<String> importers = product.plugins("importer");
        assertTrue(importers.contains("csv") && !importers.contains("cary"), importers.toString());
    }

    @Test
    void everyCalculationRecomputesAndPrints() throws Exception {
        approveAll();
        for (String id : CALCULATIONS) {
            JsonNode again = json("record", "recompute", id);
            if (WEIGHTS.contains(id)) {
                // The deviation now has the capability of the mass, which itself is as it was.
                List<String> changed = again.get("differences").findValuesAsText("what");
                assertTrue(changed.containsAll(List.of("deviation", "check class F1")), id + ": " + again);
                assertFalse(changed.contains("conventional-mass"), id + ": " + again);
                assertFalse(again.get("reproduced").asBoolean(), id);
                assertTrue(
                        again.get("corrections").findValuesAsText("code").contains("records.corrected-capability"),
                        id + ": " + again);
            } else if (List.of("2026-0003", TOP_OF_CHAIN).contains(id)) {
                // They now get the failed check and the other warning of the record behind them. No figure changes.
                assertTrue(again.get("reproduced").asBoolean(), id + ": " + again);
                assertTrue(
                        again.toString().contains("In the record 2026-0002: The check 'Light container' failed."),
                        id + ": " + again);
                List<String> changed = again.get("differences").findValuesAsText("what");
                assertTrue(changed.stream().noneMatch(what -> what.matches("(double|total).*")), id + ": " + again);
            } else {
                assertTrue(again.get("reproduced").asBoolean(), id + ": " + again);
            }

            product.run("record", "report", id, id + ".txt", id + ".html", id + ".json")
                    .succeeded();
            assertEquals(
                    Files.readString(FROZEN.resolve("answers/" + id + ".txt")),
                    Files.readString(folder.resolve(id + ".txt")));
            String certificate = Files.readString(folder.resolve(id + ".html"));
            assertTrue(certificate.contains(id) && certificate.contains("Sample Laboratory"), id);
            assertEquals(
                    List.of(),
                    OldFields.changes(
                            id,
                            answer("record show " + id).get("results"),
                            new ObjectMapper()
                                    .readTree(folder.resolve(id + ".json").toFile())
                                    .get("results")));
        }
        assertTrue(Files.readString(folder.resolve(TOP_OF_CHAIN + ".html")).contains(OVERDUE_TARE));
        product.run("record", "report", WEIGHT, "c.pdf", "c.xml", "c.xlsx", "c.csv")
                .succeeded();
        assertTrue(Files.readString(folder.resolve("c.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF-"));
        assertTrue(Files.readString(folder.resolve("c.xml")).contains("Müller &amp; Söhne"));
    }

    @Test
    void listsTheRecordsThatCorrectionsAffect() throws Exception {
        assertTrue(json("record", "affected")
                .get("unchecked")
                .findValuesAsText("id")
                .containsAll(WEIGHTS));
        approveAll();
        JsonNode found = json("record", "affected");
        assertEquals(List.of("2026-0012", WEIGHT), found.get("affected").findValuesAsText("id"));
        assertEquals(List.of(TOP_OF_CHAIN), found.get("resting").findValuesAsText("id"));
        assertEquals(0, found.get("unchecked").size());
        assertEquals(CALCULATIONS.size(), found.get("checked").asInt());
    }

    @Test
    void anAmendmentKeepsWhatTheRunAdded() throws Exception {
        approveAll();
        JsonNode before = answer("record show " + PROCEDURE);
        String warnings = before.get("warnings").toString();
        assertTrue(warnings.contains("In the run: The instrument BATH was overdue"), warnings);
        assertTrue(warnings.matches(".*In the run: [^\"]*The standard OFFSET was overdue.*"), warnings);

        // The second amendment starts from a revision in today's format.
        for (String customer : List.of("ACME", "ACME Ltd")) {
            JsonNode amended =
                    json("record", "amend", PROCEDURE, "--certificate", "customer=" + customer, "--reason", "The name");
            assertTrue(amended.get("differences").findValuesAsText("what").contains("certificate customer"));
            JsonNode after = json("record", "show", PROCEDURE);
            for (String kept : List.of("warnings", "instruments", "traceability", "simulated", "results")) {
                assertEquals(List.of(), OldFields.changes(kept, before.get(kept), after.get(kept)));
            }
        }
        assertEquals(4, json("record", "approve", PROCEDURE).get("revision").asInt());
        JsonNode trace = json("record", "trace", PROCEDURE);
        for (String kept : List.of("runs", "sources")) {
            assertEquals(
                    List.of(),
                    OldFields.changes(kept, answer("record trace " + PROCEDURE).get(kept), trace.get(kept)));
        }
        verified();
    }

    /** The reference was corrected by 0.02 mg, and its sensitivity coefficient is 1 to within 1e-5. */
    @Test
    void anOldRecordTakesUpTheCorrectionOfItsStandard() throws Exception {
        approveAll();
        JsonNode amended = json("record", "amend", WEIGHT, "reference-mass={standard: E1}", "--reason", "Corrected");
        assertEquals(3, amended.get("revision").asInt());
        assertEquals(
                value(answer("record show " + WEIGHT), "conventional-mass") + 2e-8,
                value(amended, "conventional-mass"),
                2e-13);
        verified();
    }

    /** The total is twice the net mass plus the weight, so taking both away again leaves nothing uncertain. */
    @Test
    void aNewRecordRestsOnOldOnesAndInheritsTheOverdueWarning() throws Exception {
        approveAll();
        JsonNode rest = json(
                "calc",
                "model",
                "model=rest = total - 2 * net - weight\ncopy = total",
                "total={record: " + TOP_OF_CHAIN + ", result: total}",
                "net={record: 2026-0002, result: net}",
                "weight={standard: W200}",
                "--certificate",
                "date=2026-03-03",
                "--save");
        assertEquals(0, value(rest, "rest"), 1e-15);
        assertEquals(
                0, Product.named(rest.get("results"), "name", "rest").get("u").asDouble(), 1e-12);

        String copy = "copy={record: " + rest.get("record").asText() + ", result: copy}";
        JsonNode above = json("calc", "model", "model=y = copy", copy, "--save");
        assertTrue(
                texts(above.get("warnings")).contains(OVERDUE_TARE),
                above.get("warnings").toString());
        assertTrue(json("standard", "impact", "TARE")
                .get("records")
                .findValuesAsText("id")
                .contains(above.get("record").asText()));

        JsonNode onTheRun = json("calc", "model", "model=z = y", "y={record: " + PROCEDURE + ", result: y}");
        List<String> overdue = texts(answer("record show " + PROCEDURE).get("warnings")).stream()
                .filter(warning -> warning.contains(" was overdue on "))
                .map(warning -> "In the record " + PROCEDURE + ": " + warning)
                .toList();
        assertEquals(2, overdue.size());
        assertTrue(
                texts(onTheRun.get("warnings")).containsAll(overdue),
                onTheRun.get("warnings").toString());
        assertTrue(onTheRun.get("simulated").asBoolean());
        verified();
    }

    @Test
    void theOldApprovalsAdmitExactlyTheApprovedJars() throws Exception {
        product.run("calc", "frozen-net", "gross=3g", "tare=1g").succeeded();
        // The driver's approval was revoked and given again. The format's was revoked.
        product.run("acquire", "bath").succeeded();
        product.run("record", "report", WEIGHT, "c.txt").failed(2, "has not approved the report frozen-text");
        product.run("calc", "air-density", "temperature=20 degC", "pressure=1 bar", "humidity=50 %")
                .failed(3, "has not approved", "air-density");
        // The lab approved the release's jar of this calculator, and today's is another.
        product.run("calc", "model", "model=y = x", "x=1").failed(3, "has not approved", "model");

        Path jar = found(product.lab().resolve("plugins"), "org.example.frozen.calculator_1.0.0.jar");
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.writeString(entries.getPath("added.txt"), "The version is the same.");
        }
        product.run("calc", "frozen-net", "gross=3g", "tare=1g").failed(3, "has not approved", "frozen-net");

        assertEquals(
                1,
                json("plugin", "approve", "frozen-bath", "--revoke")
                        .get("events")
                        .size());
        product.run("acquire", "bath").failed(3, "has not approved", "frozen-bath");
    }

    @Test
    void theOldCalculatorsPlainStringsReachTheOldFormatUnchanged() throws Exception {
        approveAll();
        JsonNode net = json("calc", "frozen-net", "gross=30.000(3) g", "tare=20.000(4) g", "--save");
        assertEquals(0.010, value(net, "net"), 1e-15);
        assertEquals(5e-6, net.at("/results/0/u").asDouble(), 1e-18);
        product.run("record", "report", net.get("record").asText(), "saved.txt").succeeded();
        product.run("calc", "frozen-net", "gross=30.000(3) g", "tare=20.000(4) g", "--report", "unsaved.txt")
                .succeeded();
        for (String report : List.of("saved.txt", "unsaved.txt")) {
            List<String> lines = Files.readAllLines(folder.resolve(report));
            assertTrue(
                    lines.containsAll(List.of(
                            "Finding: Container: It's the jar {1}, 100 %s glass",
                            "Passed: Positive. The net mass is above zero.",
                            "Failed: Light container. The tare should be below the net mass.",
                            "Warning: The container's lid {0} is 5 % of the tare; it's not corrected for buoyancy.",
                            "Plot: Loads")),
                    String.join("\n", lines));
        }
        assertEquals(
                List.of("No uncertainty is given for tare, so the budget is incomplete."),
                texts(json("calc", "frozen-net", "gross=30(1) g", "tare=2 g").get("warnings"))
                        .subList(1, 2));
        product.run("calc", "frozen-net", "gross=3g", "tare=-1g").failed(2, "A container can't weigh less than {0} g.");
        product.run("calc", "frozen-net", "gross=3g", "tare=0g").failed(2, "tare", "Weigh the empty container.");
        product.run("calc", "frozen-net", "gross=3g", "tare=4g").failed(2, "The tare is 100 % of the gross mass");
    }

    @Test
    void theOldDriverReadsAndRunsAProcedure() throws Exception {
        approveAll();
        JsonNode read = json("acquire", "bath", "sim-value=25 degC", "sim-noise=0 K", "--save");
        assertEquals(298.15, read.at("/readings/0/value").asDouble(), 1e-9);
        assertEquals(
                "The bath's {0} boils.",
                json("acquire", "bath", "sim-value=101 degC")
                        .at("/readings/0/reason")
                        .asText());
        Product.Run ice = product.run("acquire", "bath", "sim-value=-5 degC");
        assertEquals(3, ice.status());
        assertTrue(ice.err().contains("The bath's {0} is frozen."), ice.err());

        // Half of 20 °C and the offset of 0.02 K, to five times the simulator's noise.
        JsonNode run = json("run", FROZEN.resolve("input/steps.yaml").toString(), "--use", "bath=bath", "--unattended");
        assertEquals(293.17 / 2, value(run, "y"), 0.003);
        assertFalse(CALCULATIONS.contains(run.get("record").asText()));

        JsonNode salvaged = json(
                "calc", product.lab().resolve("unfinished/2026-0015/job.yaml").toString());
        assertEquals(293.15, value(salvaged, "y"), 0.01);
        verified();
    }

    /** As a lab has to after an update, since the product's own jars are new. */
    private void approveAll() throws Exception {
        product.run("plugin", "approve", "--all").succeeded();
    }

    /** The chain is whole, and still has the head that the release gave. */
    private JsonNode verified() throws Exception {
        JsonNode verdict = json(
                "record",
                "verify",
                "--head",
                answer("record verify").get("head").asText());
        assertTrue(verdict.get("intact").asBoolean(), verdict.toString());
        return verdict;
    }

    private JsonNode json(String... command) throws Exception {
        return product.run(
                        Stream.concat(Stream.of(command), Stream.of("--json")).toArray(String[]::new))
                .json();
    }

    private static JsonNode answer(String command) throws IOException {
        return new ObjectMapper()
                .readTree(FROZEN.resolve("answers/" + command.replace(' ', '_') + ".json")
                        .toFile());
    }

    private static double value(JsonNode calculation, String result) {
        return Product.named(calculation.get("results"), "name", result)
                .get("value")
                .asDouble();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static Path found(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
        }
    }
}
