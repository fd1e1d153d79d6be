package org.meniscus.workbench.internal.calculate;

import java.lang.System.Logger.Level;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.workbench.internal.frame.Listeners;
import org.meniscus.workbench.internal.frame.WindowPreferences;

/** The job files that were opened or saved last. */
public final class RecentJobs {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private final WindowPreferences memory;
    private final Listeners listeners = new Listeners();

    public RecentJobs(WindowPreferences memory) {
        this.memory = memory;
    }

    /** The latest first. */
    public List<Path> list() {
        try {
            return memory.get(KEY).lines().map(Path::of).toList();
        } catch (InvalidPathException e) {
            System.getLogger(RecentJobs.class.getName()).log(Level.WARNING, "The list of recent jobs is damaged", e);
            return List.of();
        }
    }

    public Runnable follow(Runnable listener) {
        return listeners.follow(listener);
    }

    void add(Path file) {
        memory.put(
                KEY,
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
                        .distinct()
                        .limit(MOST)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        listeners.tell();
    }
}
