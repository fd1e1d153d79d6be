package org.meniscus.files;

import java.nio.file.Path;
import java.util.Map;

/** The folder that holds everything a lab installs or stores. */
public record LabFolder(Path folder) {
    /** The folder that {@code MENISCUS_LAB} names, or else {@code Meniscus} in the user's home. */
    public static LabFolder byDefault() {
        return byDefault(System.getenv());
    }

    public static LabFolder byDefault(Map<String, String> environment) {
        String named = environment.getOrDefault("MENISCUS_LAB", "");
        if (!named.isBlank()) {
            return new LabFolder(Path.of(named));
        }
        String home = environment.getOrDefault("HOME", "");
        return new LabFolder(Path.of(home.isBlank() ? System.getProperty("user.home") : home, "Meniscus"));
    }

    public Path plugins() {
        return folder.resolve("plugins");
    }
}
