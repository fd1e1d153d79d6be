package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
    @TempDir
    Path folder;

    private Product product;
    private Path plugins;

    @BeforeEach
    void setUp() {
        product = new Product(folder);
        plugins = product.lab().resolve("plugins");
    }

    @Test
    void aJarTakesEffectInTheNextCommand() throws Exception {
        Path first = new ThirdParty(folder, "2").jar(plugins, "example.scale", "1.0.0", "scale");
        assertEquals(0.006, scaled());
        JsonNode listed =
                Product.named(product.run("plugin", "list", "--json").json().get("plugins"), "id", "scale");
        assertEquals(
                "{\"kind\":\"calculator\",\"id\":\"scale\",\"bundle\":\"example.scale\",\"version\":\"1.0.0\"}",
                listed.toString());
        product.run("calc", "scale", "load=3g", "--lab", "elsewhere").failed(2, "No calculator named 'scale'");

        Path newer = new ThirdParty(folder, "4").jar(plugins, "example.scale", "1.1.0", "scale");
        assertEquals(0.012, scaled());

        Files.delete(first);
        Files.delete(newer);
        product.run("calc", "scale", "load=3g").failed(2, "No calculator named 'scale'");
    }

    @Test
    void brokenJarsAreNamedAndStopNothingElse() throws Exception {
        ThirdParty scale = new ThirdParty(folder, "2");
        scale.jar(plugins, "example.scale", "1.0.0", "scale");
        scale.jar(plugins, "example.future", "1.0.0", "future", "[9,10)");
        Files.writeString(plugins.resolve("half.jar"), "PK");
        Product.Run run = product.run("calc", "scale", "load=3g", "--json");
        assertEquals(0.006, run.json().at("/results/0/value").asDouble());
        assertEquals(2, run.err().lines().count(), run.err());
        assertTrue(
                run.err().contains("future-1.0.0.jar is not running. It needs org.meniscus.api in version [9"),
                run.err());
        assertTrue(run.err().contains("half.jar is not running. It is not a whole jar file"), run.err());
    }

    @Test
    void aFailingOrDoubledPluginIsStatusThree() throws Exception {
        ThirdParty failing = new ThirdParty(folder, "1 / Integer.parseInt(\"0\")");
        failing.jar(plugins, "example.failing", "1.0.0", "failing");
        failing.jar(plugins, "example.twin", "1.0.0", "mass-comparison");
        product.run("calc", "failing", "load=3g").failed(3, "The calculator failing failed", "by zero");
        assertTrue(product.run("calc", "failing", "load=3g", "--debug").err().contains("\tat example.Scale.calculate"));
        product.run("calc", Product.WEIGHT_JOB.toString()).failed(3, "example.twin", "org.meniscus.calc.mass");
    }

    @Test
    void theListSaysWhatIsWrongWithThoseThatThrowHangOrAreDoubled() throws Exception {
        new ThirdParty(folder, "2", "throw new IllegalStateException();")
                .jar(plugins, "example.throwing", "1.0.0", "throwing");
        new ThirdParty(folder, "2", "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();")
                .eager()
                .jar(plugins, "example.hanging", "1.0.0", "hanging");
        new ThirdParty(folder, "2").jar(plugins, "example.twin", "1.0.0", "air-density");

        // The thread that hangs ends only with its process.
        JsonNode listed = product.launch("plugin", "list", "--json").json();

        Product.named(listed.get("plugins"), "id", "mass-comparison");
        String problems = listed.get("problems").toString();
        assertTrue(problems.contains("The calculator throwing could not be started"), problems);
        assertTrue(problems.contains("hanging-1.0.0.jar is not running. It did not start within 10 s"), problems);
        assertTrue(problems.contains("The calculator air-density is provided by"), problems);
    }

    @Test
    void aJobLoadsNoCodeOfOtherPluginsOrOfTheWorkbench() throws Exception {
        ThirdParty scale = new ThirdParty(folder, "2");
        for (int i = 0; i < 50; i++) {
            scale.jar(plugins, "example.scale" + i, "1.0.0", "scale-" + i);
        }
        // The first command after a change of plug-ins notes it in the audit trail.
        product.run("calc", Product.WEIGHT_JOB.toString()).succeeded();
        product.environment.put("MENISCUS_JAVA_OPTIONS", "-Xlog:class+load:file=classes.log");
        product.run("calc", Product.WEIGHT_JOB.toString(), "--report", "certificate.html")
                .succeeded();
        String loaded = Files.readString(folder.resolve("classes.log"));
        assertTrue(loaded.contains(" org.meniscus.calc.mass."));
        for (String unused : List.of(
                "example.",
                "org.meniscus.calc.air",
                "org.meniscus.driver",
                "org.meniscus.workbench",
                "org.eclipse.swt",
                "org.eclipse.e4",
                "org.sqlite",
                "org.apache.pdfbox",
                "com.fazecast")) {
            assertFalse(loaded.contains(" " + unused), unused);
        }
    }

    private double scaled() throws Exception {
        return product.run("calc", "scale", "load=3g", "--json")
                .json()
                .at("/results/0/value")
                .asDouble();
    }
}
