package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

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
            throw unreadable(folder, e);
        }
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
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
            throw notMade(folder, e);
        }
    }

    static Path temporary() {
        try {
            return Files.createTempDirectory("meniscus-site");
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("cannot-write", DataFiles.reason(e)).at(System.getProperty("java.io.tmpdir")));
        }
    }

    static void delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            list(path, "").forEach(Folders::delete);
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("cannot-delete", DataFiles.reason(e)).at(path));
        }
    }

    static InputException unreadable(Path path, IOException e) {
        return new InputException(
                MESSAGES.get("cannot-read", DataFiles.reason(e)).at(path));
    }

    static InputException notMade(Path path, IOException e) {
        return new InputException(
                MESSAGES.get("cannot-make", DataFiles.reason(e)).at(path));
    }
}
