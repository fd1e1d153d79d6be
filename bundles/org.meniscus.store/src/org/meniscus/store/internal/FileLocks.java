package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;

/** Locks on files, which the system lets go when a process dies, however it dies. */
final class FileLocks {
    /** Closing any channel to a file drops all of this process's locks on it, so one that is held is never probed. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private FileLocks() {}

    static synchronized Runnable claim(Path file) throws IOException {
        Path real = real(file);
        HELD.put(real, FileChannel.open(real, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            HELD.get(real).lock();
        } catch (IOException e) {
            release(real);
            throw e;
        }
        return () -> release(real);
    }

    static synchronized boolean isClaimed(Path file) throws IOException {
        if (Files.notExists(file)) {
            return false;
        }
        if (HELD.containsKey(real(file))) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ);
                FileLock lock = channel.tryLock(0, Long.MAX_VALUE, true)) {
            return lock == null;
        } catch (java.nio.file.NoSuchFileException justReleased) {
            return false;
        }
    }

    private static synchronized void release(Path file) {
        try (FileChannel channel = HELD.remove(file)) {
            if (channel != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new StoreException(
                    MESSAGES.get("lock-not-removed", Message.of(e)).at(file), e);
        }
    }

    private static Path real(Path file) throws IOException {
        return file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
    }
}
