package org.meniscus.install;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;

/** Lets one thread of one process at a time change a lab's plug-in folder. */
final class FolderLock {
    /** A file lock keeps out other processes only. */
    private static final Object THREADS = new Object();

    private FolderLock() {}

    static void hold(Path folder, Runnable change) {
        if (Thread.holdsLock(THREADS)) {
            change.run();
            return;
        }
        synchronized (THREADS) {
            try (FileChannel channel = FileChannel.open(Folders.create(folder).resolve(".lock"), CREATE, WRITE)) {
                channel.lock();
                change.run();
            } catch (IOException e) {
                throw new InputException(
                        MESSAGES.get("cannot-change", DataFiles.reason(e)).at(folder));
            }
        }
    }
}
