package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.files.DataFiles;

/**
 * Gives an endpoint to one user at a time on this computer. A claim is a lock on one byte of an empty file that all
 * labs and accounts share. The system lets it go when its process dies, so nothing can be stale.
 */
final class AddressClaims {
    private static final Map<String, FileLock> HELD = new HashMap<>();

    /** By the file's identity. Closing any channel to a file drops all of this process's locks on it, so there is one. */
    private static final Map<Object, FileChannel> CHANNELS = new HashMap<>();

    private AddressClaims() {}

    /** The same for every account, so it does not depend on a temporary folder of the user's own. */
    static Path sharedFile() {
        String named = System.getenv("MENISCUS_LOCK_FILE");
        if (named != null && !named.isBlank()) {
            return Path.of(named);
        }
        String name = "meniscus-instruments.lock";
        if (File.separatorChar != '/') {
            return Path.of(Objects.requireNonNullElse(System.getenv("PUBLIC"), "C:\\Users\\Public"), name);
        }
        // The first is preferred, since old files are cleared out of the second.
        return Path.of(isOpenToAll(Path.of("/run/lock")) ? "/run/lock" : "/tmp", name);
    }

    /** @throws InstrumentException if it is in use, or if that cannot be known */
    static synchronized void claim(Path file, String endpoint) {
        if (HELD.containsKey(endpoint)) {
            throw new InstrumentException(Failure.PORT_IN_USE, MESSAGES.get("address-in-use-here"));
        }
        try {
            long position = UUID.nameUUIDFromBytes(endpoint.getBytes(StandardCharsets.UTF_8))
                            .getLeastSignificantBits()
                    & Long.MAX_VALUE >> 1;
            FileLock lock = channel(file).tryLock(position, 1, false);
            if (lock == null) {
                throw new InstrumentException(Failure.PORT_IN_USE, MESSAGES.get("address-in-use"));
            }
            HELD.put(endpoint, lock);
        } catch (IOException e) {
            throw new InstrumentException(
                    Failure.NO_CONNECTION, MESSAGES.get("claims-unusable", file, DataFiles.reason(e)));
        } finally {
            closeIfIdle();
        }
    }

    static synchronized void release(String endpoint) {
        try (FileLock lock = HELD.remove(endpoint)) {
            // Closing it is all there is to do.
        } catch (IOException e) {
            log(e);
        }
        closeIfIdle();
    }

    private static FileChannel channel(Path file) throws IOException {
        try {
            Files.createFile(file);
            if (File.separatorChar == '/') {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
            }
        } catch (FileAlreadyExistsException madeEarlier) {
            // It is never removed, since another process may be about to lock it.
        }
        Object identity = Objects.requireNonNullElse(
                Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        if (!CHANNELS.containsKey(identity)) {
            CHANNELS.put(identity, FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS));
        }
        return CHANNELS.get(identity);
    }

    private static void closeIfIdle() {
        if (HELD.isEmpty()) {
            for (FileChannel channel : CHANNELS.values()) {
                try {
                    channel.close();
                } catch (IOException e) {
                    log(e);
                }
            }
            CHANNELS.clear();
        }
    }

    private static boolean isOpenToAll(Path folder) {
        try {
            return Files.isWritable(folder)
                    && Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE);
        } catch (IOException missing) {
            return false;
        }
    }

    private static void log(IOException e) {
        System.getLogger(AddressClaims.class.getName())
                .log(System.Logger.Level.WARNING, "An instrument's lock could not be let go", e);
    }
}
