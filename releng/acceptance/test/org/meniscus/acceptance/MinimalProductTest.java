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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A lab that unpacks the minimal archive, and installs only what it owns. */
class MinimalProductTest {
    private static final Path TARGET = Product.CHECKOUT.resolve("product/target");

    /** Runs inside the product. Each cycle installs a driver, reads through it over TCP, and removes it in use. */
    private static final String CYCLES = """
            ((java.util.function.DoubleSupplier) () -> {
                var context = org.osgi.framework.FrameworkUtil.getBundle(Scale.class).getBundleContext();
                var plugins = context.getService(context.getServiceReference(org.meniscus.plugins.Plugins.class));
                var mirror = context.getService(context.getServiceReference(org.meniscus.plugins.PluginFolder.class));
                var installer = new org.meniscus.install.Installer(context, plugins, mirror, org.meniscus.files.LabFolder.byDefault());
                var loaders = new java.util.ArrayList<java.lang.ref.WeakReference<ClassLoader>>();
                for (int i = 0; i <= 100; i++) {
                    installer.install(java.util.List.of("driver.jar"), java.util.Optional.empty());
                    loaders.add(new java.lang.ref.WeakReference<>(
                            plugins.get(org.meniscus.plugins.PluginKind.DRIVER, "mt-sics").getClass().getClassLoader()));
                    var balance = org.meniscus.acquisition.Instrument.configured(plugins,
                            org.meniscus.acquisition.InstrumentSetup.of("mt-sics", System.getenv("BALANCE"), java.util.List.of()),
                            new org.meniscus.acquisition.SimulatedBench(org.meniscus.acquisition.InstrumentClock.real()));
                    balance.connect();
                    balance.read().get(0).value().orElseThrow();
                    installer.remove(java.util.List.of("driver.jar"));
                    balance.close();
                    if (i % 100 == 0) {
                        System.gc();
                        System.err.println(Thread.getAllStackTraces().size()
                                + " " + new java.io.File("/dev/fd").list().length
                                + " " + loaders.stream().filter(loader -> loader.get() != null).count());
                    }
                }
                return 1;
            }).getAsDouble()
            """;

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path outside) throws Exception {
        Path place = Files.createDirectory(outside.resolve("Program Files"));
        Path archive = only(TARGET.resolve("products"), "meniscus-minimal-" + Product.SYSTEM + ".*\\.tar\\.gz");
        new Product(place)
                .await(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", place.toString()))
                .succeeded();
        home = Product.homeUnder(place);
    }

    @Test
    void weighsWithWhatItInstalledAndKeepsTheRecordWithoutIt() throws Exception {
        Product product = new Product(folder, home);
        List<String> untouched = listing(home);
        assertEquals(List.of(), product.plugins("calculator"));
        assertEquals(List.of(), product.plugins("driver"));

        product.run(
                        "plugin",
                        "install",
                        "mass",
                        "mettler",
                        "pdf",
                        "--site",
                        TARGET.resolve("meniscus-site.zip").toString())
                .succeeded();
        assertEquals(List.of("mt-sics"), product.plugins("driver"));
        List<String> jars = InstallTest.jars(product);
        assertTrue(jars.stream().anyMatch(jar -> jar.startsWith("org.apache.pdfbox")), jars.toString());
        assertFalse(jars.stream().anyMatch(jar -> jar.contains("fastexcel")), jars.toString());

        String procedure = product.run("example", "copy", "abba-weighing", "weighing")
                .succeeded()
                .out()
                .strip();
        JsonNode weighed = product.run(
                        "run",
                        procedure,
                        "--unattended",
                        "--without",
                        "air",
                        "air-temperature=21.3 degC",
                        "pressure=920 hPa",
                        "humidity=46 %",
                        "--report",
                        "certificate.pdf",
                        "--json")
                .json();
        // The mass that the simulated loads were made from.
        assertEquals(0.20000031, weighed.at("/results/0/value").asDouble(), 3e-8);
        assertTrue(Files.readString(folder.resolve("certificate.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));

        product.run("plugin", "remove", "mass", "mettler", "pdf").succeeded();
        assertEquals(List.of(), InstallTest.jars(product));
        assertEquals(List.of(), product.plugins("calculator"));
        JsonNode reopened = product.run("record", "show", weighed.get("record").asText(), "--json")
                .json();
        assertEquals(weighed.get("results"), reopened.get("results"));
        assertEquals(untouched, listing(home));
    }

    @Test
    void aHundredCyclesLeakNoThreadsPortsOrClassLoaders() throws Exception {
        Product product = new Product(folder, home);
        Files.copy(
                only(Product.SITE.resolve("plugins"), "org.meniscus.driver.mettler_.*"), folder.resolve("driver.jar"));
        new ThirdParty(folder, CYCLES).jar(product.lab().resolve("plugins"), "example.cycles", "1.0.0", "cycles");
        Process simulator = new Product(folder)
                .command("simulate", "mt-sics", "tcp://127.0.0.1:0", "sim-delay=0s", "--lab", "far")
                .start();
        try {
            product.environment.put("BALANCE", simulator.inputReader().readLine());
            List<String> counts = product.run("calc", "cycles", "load=1g")
                    .succeeded()
                    .err()
                    .lines()
                    .toList();
            for (int i = 0; i < 3; i++) {
                int first = Integer.parseInt(counts.get(0).split(" ")[i]);
                int last = Integer.parseInt(counts.get(1).split(" ")[i]);
                // The framework's own pools come and go by a few; a leak would add a hundred.
                assertTrue(last <= first + 5, "threads, open files and sockets, class loaders: " + counts);
            }
        } finally {
            simulator.destroyForcibly().waitFor();
        }
    }

    private static Path only(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
