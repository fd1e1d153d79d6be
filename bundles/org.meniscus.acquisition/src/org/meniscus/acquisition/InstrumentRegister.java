package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.acquisition.internal.SetupFile;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.files.LabFolder;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** The lab's configured instruments, one file each in its folder {@code instruments}. Reading them needs no driver. */
public final class InstrumentRegister {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,63}");
    private static final String EXTENSION = ".yaml";

    private final LabFolder lab;
    private final Path folder;

    public InstrumentRegister(LabFolder lab) {
        this.lab = lab;
        folder = lab.folder().resolve("instruments");
    }

    /** Sorted. */
    public List<String> names() {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(EXTENSION) && !file.startsWith("."))
                    .map(file -> file.substring(0, file.length() - EXTENSION.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("unreadable-folder", DataFiles.reason(e)).at(folder));
        }
    }

    /** A definition file that it names is relative to the lab's folder. */
    public InstrumentSetup get(String name) {
        return SetupFile.read(name, DataFiles.read(existing(name)))
                .relativeTo(lab.folder().toAbsolutePath());
    }

    /** A file that cannot be read is reported, and does not hide the others. */
    public List<InstrumentSetup> all(Consumer<Message> problems) {
        List<InstrumentSetup> setups = new ArrayList<>();
        for (String name : names()) {
            try {
                setups.add(get(name));
            } catch (InvalidValueException e) {
                problems.accept(Message.of(e));
            }
        }
        return setups;
    }

    /** Stores a setup as it is. {@link InstrumentService#add} checks it against its driver first. */
    public void put(InstrumentSetup setup, boolean replace) {
        String name = setup.name();
        if (!NAME.matcher(name).matches()) {
            throw new InputException("name", MESSAGES.get("bad-name", name));
        }
        for (String taken : names()) {
            if (taken.equalsIgnoreCase(name) && !(replace && taken.equals(name))) {
                throw new InputException("name", MESSAGES.get("name-taken", taken));
            }
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("folder-not-made", DataFiles.reason(e)).at(folder));
        }
        DataFiles.replace(folder.resolve(name + EXTENSION), SetupFile.write(setup));
    }

    public void remove(String name) {
        Path file = existing(name);
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("file-not-removed", DataFiles.reason(e)).at(file));
        }
    }

    private Path existing(String name) {
        List<String> names = names();
        if (!names.contains(name)) {
            throw new InputException(MESSAGES.get("no-such-instrument", name, Names.suggestion(name, names)));
        }
        return folder.resolve(name + EXTENSION);
    }
}
