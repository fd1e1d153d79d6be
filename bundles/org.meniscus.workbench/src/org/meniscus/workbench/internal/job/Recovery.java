package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.io.IOException;
import java.io.StringReader;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.frame.WindowPreferences;

/**
 * Keeps a copy of unsaved work in the lab's folder. Each window locks a slot for that, so a copy in a slot that nobody
 * has locked was left by a crash. Use it on one thread, and not the UI's.
 */
public final class Recovery {
    private static final int SLOTS = 32;

    private final Path folder;
    private Optional<Path> copy = Optional.empty();
    /** Held so that the lock stays. */
    private final List<FileChannel> locks = new ArrayList<>();

    public Recovery(Path folder) {
        this.folder = folder;
    }

    /**
     * Takes a slot, and gives what a crash left in it.
     *
     * @param problems is told of a copy that cannot be opened now, which stays for a later start
     */
    public Optional<Draft> start(Function<String, Declaration> calculators, Consumer<Message> problems) {
        for (int slot = 1; slot <= SLOTS; slot++) {
            if (Files.exists(file(slot)) && lock(slot)) {
                try {
                    Properties values = new Properties();
                    values.load(new StringReader(Files.readString(file(slot))));
                    Draft draft = Snapshot.read(values, calculators);
                    copy = Optional.of(file(slot));
                    return Optional.of(draft);
                } catch (IOException | RuntimeException e) {
                    problems.accept(MESSAGES.get("unsaved-job-unreadable", file(slot), Message.of(e)));
                }
            }
        }
        return Optional.empty();
    }

    public Path keep(Draft draft, Optional<Path> jobFile) {
        for (int slot = 1; copy.isEmpty() && slot <= SLOTS; slot++) {
            if (Files.notExists(file(slot)) && lock(slot)) {
                copy = Optional.of(file(slot));
            }
        }
        return WindowPreferences.store(
                Snapshot.of(draft, jobFile),
                copy.orElseThrow(() -> new InputException(MESSAGES.get("no-copy-kept", folder))));
    }

    /** For when the work has been saved, or given up. */
    public boolean discard() {
        return copy.map(file -> file.toFile().delete()).orElse(false);
    }

    /** Gives up the slots, as the end of the process would. */
    void release() throws IOException {
        for (FileChannel lock : locks) {
            lock.close();
        }
    }

    private Path file(int slot) {
        return folder.resolve("unsaved-" + slot + ".properties");
    }

    private boolean lock(int slot) {
        try {
            Files.createDirectories(folder);
            locks.add(FileChannel.open(
                    folder.resolve("unsaved-" + slot + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            return locks.get(locks.size() - 1).tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException e) {
            System.getLogger(Recovery.class.getName()).log(Level.WARNING, "A copy of unsaved work cannot be locked", e);
            return false;
        }
    }
}
