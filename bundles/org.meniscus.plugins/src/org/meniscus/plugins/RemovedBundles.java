package org.meniscus.plugins;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.meniscus.files.DataFiles;

/** The product's own bundles that a lab has removed. They stay in the installation, which may be read-only. */
public final class RemovedBundles {
    public static final String FILE = "removed.txt";

    private static final String HEADING = "# These bundles came with Meniscus, and this lab does not use them.\n";

    private RemovedBundles() {}

    /** Their symbolic names. */
    public static Set<String> read(Path pluginFolder) {
        Path file = pluginFolder.resolve(FILE);
        Set<String> names = new TreeSet<>();
        if (Files.exists(file)) {
            DataFiles.read(file)
                    .text()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(names::add);
        }
        return names;
    }

    public static void write(Path pluginFolder, Set<String> names) {
        if (!names.equals(read(pluginFolder))) {
            String text = HEADING + String.join("\n", new TreeSet<>(names)) + "\n";
            DataFiles.replace(pluginFolder.resolve(FILE), text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
