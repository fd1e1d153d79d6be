package org.meniscus.files;

import java.nio.file.Path;

/** The folder that holds everything a lab installs or stores. */
public record LabFolder(Path folder) {
    /** The folder that {@code MENISCUS_LAB} names, or else {@code Meniscus} in the user's home. */
    public static LabFolder byDefault() {
        String named = System.getenv("MENISCUS_LAB");
        if (named != null && !named.isBlank()) {
            return new LabFolder(Path.of(named));
        }
        String home = System.getenv("HOME");
        return new LabFolder(
                Path.of(home == null || home.isBlank() ? System.getProperty("user.home") : home, "Meniscus"));
    }

    public Path plugins() {
        return folder.resolve("plugins");
    }
}
