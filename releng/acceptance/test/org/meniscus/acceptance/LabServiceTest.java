package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only the running product shows of the lab service. Its use cases are tested beside it. */
@Timeout(300)
class LabServiceTest {
    /** Twice the newest record's first result, logged and then used as the calculator's factor. */
    private static final String DOUBLES_THE_NEWEST = """
            ((java.util.function.DoubleSupplier) () -> {
                var context = org.osgi.framework.FrameworkUtil.getBundle(Scale.class).getBundleContext();
                var lab = context.getService(context.getServiceReference(org.meniscus.api.lab.LabView.class));
                String id = lab.findRecords("", 1).get(0);
                String job = "calculator: model\\nmodel: z = 2 * y\\ninputs: {y: {record: " + id + "}}";
                var file = org.meniscus.api.table.DataFile.of("job.yaml", job.getBytes(java.nio.charset.StandardCharsets.UTF_8));
                System.getLogger("example").log(System.Logger.Level.INFO, "Read a " + lab.record(id).calculator());
                return lab.calculate(file, java.util.List.of()).results().get(0).value();
            }).getAsDouble()""";

    @TempDir
    Path folder;

    @Test
    void aThirdPartyReadsARecordCalculatesAndLogsAndAFaultReportHasThatLog() throws Exception {
        Product product = new Product(folder);
        product.run("calc", "model", "model=y = x", "x=21", "--certificate", "customer=Confidential Ltd", "--save")
                .succeeded();
        new ThirdParty(folder, DOUBLES_THE_NEWEST)
                .jar(product.lab().resolve("plugins"), "org.example.reader", "1.0.0", "reader");
        Product.Run run = product.run("calc", "reader", "load=1kg", "--json");
        assertEquals(42, run.json().at("/results/0/value").asDouble(), 1e-12);
        assertEquals("", run.err());
        assertEquals(
                1, product.run("record", "list", "--json").json().get("records").size());

        product.run("acquire", "mt-sics", "serial:absent").failed(3, "absent");
        product.run("fault-report", "fault.zip").succeeded();
        StringBuilder packed = new StringBuilder();
        try (ZipFile zip = new ZipFile(folder.resolve("fault.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                packed.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        for (String part : List.of("INFO example: Read a model", "InstrumentException", "org.example.reader 1.0.0")) {
            assertTrue(packed.toString().contains(part), part);
        }
        assertFalse(packed.toString().contains("Confidential"));
    }

    @Test
    void removingTheDriversJarEndsAcquire() throws Exception {
        Product product = Product.without(folder, "driver\\.mettler");
        Path jar = Files.createDirectories(product.lab().resolve("plugins")).resolve("mettler.jar");
        Files.copy(Product.jar("org.meniscus.driver.mettler"), jar);
        Process run = product.command("acquire", "mt-sics", "sim:", "--count", "600", "--interval", "0.1s", "--save")
                .start();
        try {
            run.inputReader().readLine();
            Files.delete(jar);
            assertTrue(run.inputReader().lines().count() < 600);
            assertEquals(3, run.waitFor());
            assertTrue(run.errorReader().readLine().contains("mt-sics was removed"));
        } finally {
            run.destroyForcibly();
        }
        assertEquals(
                "failed",
                new Product(folder)
                        .run("record", "list", "--json")
                        .json()
                        .at("/records/0/status")
                        .asText());
    }
}
