package org.meniscus.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;

/** File operations whose failure names the file and the cause. */
final class Folders {
    private Folders() {}

    /** Sorted, and empty if there is no such folder. */
    static List<Path> list(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw failure(folder, "read", e);
        }
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw failure(file, "read", e);
        }
    }

    /** Whole or not at all, so that a running workbench never sees half a jar. */
    static void write(Path file, byte[] content) {
        create(file.toAbsolutePath().resolve("..").normalize());
        DataFiles.replace(file, content);
    }

    static Path create(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure(folder, "made", e);
        }
    }

    static Path temporary() {
        try {
            return Files.createTempDirectory("meniscus-site");
        } catch (IOException e) {
            throw failure(Path.of(System.getProperty("java.io.tmpdir")), "written", e);
        }
    }

    static void delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            list(path, "").forEach(Folders::delete);
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure(path, "deleted", e);
        }
    }

    static InputException failure(Path path, String participle, IOException e) {
        return new InputException(path + ": It cannot be " + participle + ": " + DataFiles.reason(e) + ".");
    }
}
