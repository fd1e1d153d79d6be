package org.meniscus.lab;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A plug-in, or a jar in the lab's folder that gave none, and whether it can be used.
 *
 * @param jar its file in the lab's folder; empty if it came with Meniscus
 * @param problem why it cannot be used; empty if it is ready
 */
public record PluginStatus(
        String kind,
        String id,
        String title,
        String bundle,
        String version,
        Optional<Path> jar,
        State state,
        String problem) {
    public enum State {
        READY,
        NOT_APPROVED,
        NOT_RUNNING
    }
}
