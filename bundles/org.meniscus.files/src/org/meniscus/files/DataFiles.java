package org.meniscus.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.meniscus.files.internal.FilesMessages.MESSAGES;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.uncertainty.message.Message;

/** Reads and writes the user's files, and words what goes wrong with them. */
public final class DataFiles {
    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int LARGEST_MEBIBYTES = 256;
    public static final int LARGEST_BYTES = LARGEST_MEBIBYTES << 20;

    private DataFiles() {}

    public static DataFile read(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(MESSAGES.get("is-a-folder").at(path));
        }
        int largest = LARGEST_BYTES;
        try (InputStream in = Files.newInputStream(path)) {
            refuseBeyondMemory(path, Files.size(path), largest);
            // A pipe has no size, so the limit is checked on what arrives as well.
            if (Files.size(path) <= largest) {
                byte[] bytes = in.readNBytes(largest);
                if (in.read() < 0) {
                    return DataFile.of(path.toString(), bytes);
                }
            }
            throw new InputException(
                    MESSAGES.get("too-large", LARGEST_MEBIBYTES).at(path));
        } catch (IOException e) {
            throw new InputException(MESSAGES.get("cannot-read", reason(e)).at(path));
        }
    }

    /** The content of a file that has been opened. */
    public static byte[] bytes(DataFile file) {
        try (InputStream in = file.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens the files that this one names, which are relative to it. */
    public static Function<String, DataFile> beside(Path file) {
        return name -> {
            try {
                return read(file.resolveSibling(name));
            } catch (InvalidPathException e) {
                throw new InputException(MESSAGES.get("bad-name", name));
            }
        };
    }

    /** Reading holds a file three times over, so a larger one would only run out of memory more slowly. */
    private static void refuseBeyondMemory(Path path, long size, int largest) {
        if (size <= largest && size > Runtime.getRuntime().maxMemory() / 4) {
            throw new InputException(MESSAGES.get("beyond-memory").at(path));
        }
    }

    /** Writes a file whole, or leaves it as it was. */
    public static void replace(Path file, byte[] content) {
        replace(file, out -> out.write(content));
    }

    public static void replace(Path file, Content content) {
        Path partial = file.resolveSibling("." + file.getFileName() + "." + System.nanoTime() + ".part");
        try {
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(partial, CREATE_NEW, WRITE, SYNC), 1 << 20)) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new InputException(MESSAGES.get("cannot-write", reason(e)).at(file));
        }
    }

    /** Why a file operation failed, without the exception's class and path. */
    public static Message reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return MESSAGES.get("no-such-file");
        }
        if (e instanceof AccessDeniedException) {
            return MESSAGES.get("access-denied");
        }
        String reason = e instanceof FileSystemException failed ? failed.getReason() : e.getMessage();
        return Message.plain(reason == null ? e.toString() : reason);
    }
}
