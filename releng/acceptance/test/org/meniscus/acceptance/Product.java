package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, given commands as a user gives them, from a folder that also holds the lab. */
final class Product {
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
    static final String SYSTEM = System.getProperty("os.name").startsWith("Mac") ? "macosx" : "linux";
    static final Path HOME = homeUnder(CHECKOUT.resolve("product/target/products/meniscus/" + SYSTEM));
    static final Path SITE = CHECKOUT.resolve("product/target/repository");
    static final Path WEIGHT_JOB = CHECKOUT.resolve("bundles/org.meniscus.calc.mass/examples/weight-200g/job.yaml");

    record Run(int status, String out, String err) {
        Run succeeded() {
            assertEquals(0, status, err);
            return this;
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(succeeded().out);
        }

        /** One line on standard error that has all the parts, and nothing on standard output. */
        void failed(int expected, String... parts) {
            assertEquals(expected, status, err);
            assertEquals("", out);
            assertEquals(1, err.lines().count(), err);
            assertFalse(err.contains("\tat "), err);
            for (String part : parts) {
                assertTrue(err.contains(part), () -> "'" + part + "' is not in: " + err);
            }
        }
    }

    final Path folder;
    final Map<String, String> environment = new HashMap<>();

    private final Path home;

    Product(Path folder) {
        this(folder, HOME);
    }

    /** @param home an unpacked archive */
    Product(Path folder, Path home) {
        this.home = home;
        this.folder = folder;
        environment.put("MENISCUS_LAB", lab().toString());
    }

    /** A copy of the product that lacks the bundles whose names, after org.meniscus., fit a pattern. */
    static Product without(Path folder, String bundles) throws IOException {
        Path home = Files.createTempDirectory(folder, "product");
        for (String part : List.of("bin", "configuration", "features", "plugins")) {
            try (Stream<Path> files = Files.walk(HOME.resolve(part))) {
                for (Path file : files.toList()) {
                    Files.copy(file, home.resolve(HOME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        Path list = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        Files.write(
                list,
                Files.readAllLines(list).stream()
                        .filter(line -> !line.matches("org\\.meniscus\\." + bundles + ",.*"))
                        .toList());
        return new Product(folder, home);
    }

    Path lab() {
        return folder.resolve("the lab");
    }

    /** The ids of the plug-ins of a kind. */
    List<String> plugins(String kind) throws IOException, InterruptedException {
        List<String> ids = new ArrayList<>();
        for (JsonNode plugin : run("plugin", "list", "--json").json().get("plugins")) {
            if (plugin.get("kind").asText().equals(kind)) {
                ids.add(plugin.get("id").asText());
            }
        }
        return ids;
    }

    /**
     * Runs a command in this JVM, where messages show relative paths as absolute ones. If the test has added to the
     * environment, which only a new process would see, this launches one.
     */
    Run run(String... arguments) throws IOException, InterruptedException {
        return environment.size() > 1 ? launch(arguments) : runTyping("", arguments);
    }

    /** @param typed the standard input */
    Run runTyping(String typed, String... arguments) throws InterruptedException {
        return ResidentProduct.run(home, folder, environment, typed, arguments);
    }

    /** Runs a command through the launcher script, in a process of its own. That takes a second or more. */
    Run launch(String... arguments) throws IOException, InterruptedException {
        return await(command(arguments));
    }

    /** For a test that starts the process itself. */
    ProcessBuilder command(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/meniscus").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Path cache = home.equals(HOME) ? Path.of("target/cache").toAbsolutePath() : folder.resolve("cache");
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().putAll(environment);
        return builder;
    }

    Run await(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
        Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            // A fresh clone's build shares the cores with all other tests.
            assertTrue(process.waitFor(15, TimeUnit.MINUTES), "the command did not end");
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    static JsonNode named(JsonNode array, String key, String name) {
        for (JsonNode item : array) {
            if (item.path(key).asText().equals(name)) {
                return item;
            }
        }
        throw new AssertionError("There is no " + name + " in " + array);
    }

    /** The jar of a bundle in the full product. */
    static Path jar(String bundle) throws IOException {
        try (Stream<Path> jars = Files.list(HOME.resolve("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(bundle + "_"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    static Path homeUnder(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith("bin/meniscus"))
                    .findFirst()
                    .orElseThrow()
                    .getParent()
                    .getParent();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
