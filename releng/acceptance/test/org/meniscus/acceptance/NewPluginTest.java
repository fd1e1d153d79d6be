package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's first hour: {@code plugin new}, the installed Maven, and the jars in a product that is running. */
class NewPluginTest {
    /** So that Maven starts once. The projects know nothing of it. */
    private static final String ALL = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>test</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
              <modules><module>acme-bath</module><module>cylinder</module><module>class</module></modules>
            </project>
            """;
    /** Runs inside the product: it installs the three jars, and uses them without a restart. */
    private static final String WHILE_RUNNING = """
            ((java.util.function.DoubleSupplier) () -> {
                var context = org.osgi.framework.FrameworkUtil.getBundle(Scale.class).getBundleContext();
                var plugins = context.getService(context.getServiceReference(org.meniscus.plugins.Plugins.class));
                var mirror = context.getService(context.getServiceReference(org.meniscus.plugins.PluginFolder.class));
                new org.meniscus.install.Installer(context, plugins, mirror, org.meniscus.files.LabFolder.byDefault()).install(
                        java.util.stream.Stream.of("acme-bath", "cylinder", "class")
                                .map(name -> "moved away/" + name + "/target/" + name + "-1.0.0.jar").toList(),
                        java.util.Optional.empty());
                var examples = new org.meniscus.engine.Examples(plugins);
                var job = examples.job(examples.find("cylinder-example", System.err::println));
                try (var out = new java.io.FileOutputStream("cylinder.txt")) {
                    plugins.get(org.meniscus.plugins.PluginKind.REPORT, "class")
                            .write(new org.meniscus.engine.Engine(plugins).run(job), out);
                } catch (java.io.IOException e) {
                    throw new java.io.UncheckedIOException(e);
                }
                try (var bath = new org.meniscus.acquisition.Instrument(
                        plugins,
                        org.meniscus.acquisition.InstrumentSetup.of("acme-bath", "sim:", java.util.List.of()),
                        new org.meniscus.acquisition.SimulatedBench(org.meniscus.acquisition.InstrumentClock.stepped()))) {
                    return bath.read().get(0).value().orElseThrow();
                }
            }).getAsDouble()""";

    @TempDir
    Path folder;

    @Test
    void eachKindBuildsPassesItsTestsAndWorksInARunningProduct() throws Exception {
        Product product = new Product(folder);
        Path moved = Files.createDirectory(folder.resolve("moved away"));
        // A word of Java is as good a name as any.
        for (String project : List.of("driver acme-bath", "calculator cylinder", "report class")) {
            String name = project.split(" ")[1];
            Path source = folder.resolve(product.run(("plugin new --json " + project).split(" "))
                    .json()
                    .get("source")
                    .asText());
            assertTrue(Files.readAllLines(source).size() < 80, source.toString());
            assertFalse(Files.readString(folder.resolve(name + "/pom.xml")).contains(Product.HOME.toString()));
            Files.move(folder.resolve(name), moved.resolve(name));
        }
        Files.writeString(moved.resolve("pom.xml"), ALL);

        ProcessBuilder maven = new ProcessBuilder("mvn", "--batch-mode", "package").directory(moved.toFile());
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC", String::concat);
        Product.Run build = product.await(maven);
        assertEquals(0, build.status(), build.out());
        assertFalse(build.out().contains("[WARNING]"), build.out());
        assertEquals(
                3,
                build.out()
                        .lines()
                        .filter(line -> line.matches(".*Tests run: [1-9], Failures: 0, Errors: 0, Skipped: 0"))
                        .count(),
                build.out());

        new ThirdParty(folder, WHILE_RUNNING).jar(product.lab().resolve("plugins"), "example.user", "1.0.0", "user");
        double kelvins = product.launch("calc", "user", "load=1kg", "--json")
                .json()
                .at("/results/0/value")
                .asDouble();
        assertEquals(293.15, kelvins, 0.02);
        // 4m/(pi d² h) = 7957.747 kg/m³, with a relative standard uncertainty of 2.375e-4.
        String report = Files.readString(folder.resolve("cylinder.txt"));
        assertTrue(report.contains("Density: (7957.7 ± 3.8) kg/m³") && report.contains("DRAFT"), report);
        product.run("validate", "cylinder").succeeded();
    }

    @Test
    void aBadNameOrKindIsRefusedAndNothingIsOverwritten() throws Exception {
        Product product = new Product(folder);
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("pom.xml"), "mine");

        product.run("plugin", "new", "driver", "mine").failed(2, "mine", "nothing is overwritten");
        product.run("plugin", "new", "driver", "../My Bath").failed(2, "cannot be a plug-in's id");
        product.run("plugin", "new", "balance", "acme").failed(2, "driver, calculator, report");
        product.run("plugin", "new", "calculator", "air-density").failed(2, "already installed");

        assertEquals("mine", Files.readString(mine));
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(
                    List.of(mine),
                    files.filter(file -> file.endsWith("pom.xml")).toList());
        }
    }
}
