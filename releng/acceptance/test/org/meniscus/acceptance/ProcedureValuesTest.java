package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A procedure's values on their way into a record, out of it as files, and from its run into another job. */
@Timeout(300)
class ProcedureValuesTest {
    private static final String PROCEDURE = """
            procedure: Four loads, each corrected by one standard
            instruments: {balance: {driver: mt-sics, settings: {sim-noise: 0 mg}}}
            steps:
              - sweep: {load: [10 g, 20 g, 30 g, 40 g]}
                steps:
                  - simulate: {load: $load}
                  - wait: 30 s
                  - read: {shown: balance}
                  - calculate: model
                    model: m = shown + error
                    inputs: {shown: $shown, error: {standard: ERROR}}
                    units: {m: g}
                    results: {m: m}
                  - row: {x: $load, y: $m}
            calculator: curve-fit
            inputs: {degree: 1}
            """;

    @TempDir
    Path folder;

    @Test
    void aStandardBehindEveryRowStaysWholeThroughTheRecordAndItsFiles() throws Exception {
        Product product = new Product(folder);
        String run = Year.now() + "-0001";
        String id = Year.now() + "-0002";
        Files.writeString(folder.resolve("procedure.yaml"), PROCEDURE);
        product.run(
                        "standard",
                        "add",
                        "ERROR",
                        "mass={value: 1 g, u: 50 mg, dof: 7}",
                        "--certificate",
                        "C",
                        "--date",
                        "2020-01-01")
                .succeeded();
        // The points lie on a line, so its intercept has the standard's uncertainty and no other.
        assertIntercept(
                product.run("run", "procedure.yaml", "--unattended", "--json").json());
        assertEquals(
                "[]",
                product.run("record", "recompute", id, "--json")
                        .json()
                        .get("differences")
                        .toString());
        assertIntercept(product.run(
                        "record", "amend", id, "--certificate", "item=Scale", "--reason", "It was missing", "--json")
                .json());

        JsonNode affected = product.run("standard", "impact", "ERROR", "--by", "3 mg", "--json")
                .json()
                .at("/records/0");
        assertEquals(
                3e-6,
                Product.named(affected.get("results"), "name", "b0")
                        .get("shift")
                        .asDouble(),
                1e-18);
        assertEquals(0, affected.get("unknown").size());

        product.run("record", "show", id, "--files", "files").succeeded();
        assertIntercept(product.run("calc", "files/job-as-run.yaml", "--json").json());

        JsonNode fromRun = product.run(
                        "calc",
                        "model",
                        "model=y = 2 * shown",
                        "--table",
                        "run:" + run,
                        "--read",
                        "column.shown=mass",
                        "--json")
                .json();
        assertEquals(0.08, fromRun.at("/results/3/value").asDouble(), 1e-15);
        assertTrue(fromRun.get("simulated").asBoolean());
        product.run("table", "run:" + run, "--read", "decimal=comma")
                .failed(2, "no option 'decimal' for reading a run");
    }

    private static void assertIntercept(JsonNode calculation) {
        JsonNode intercept = Product.named(calculation.get("results"), "name", "b0");
        assertEquals(1e-3, intercept.get("value").asDouble(), 1e-15);
        assertEquals(50e-6, intercept.get("u").asDouble(), 1e-15);
        assertEquals(7, intercept.get("dof").asDouble(), 1e-9);
        assertTrue(calculation.get("simulated").asBoolean());
    }
}
