package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.acquisition.InstrumentRegister;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.DataFiles;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginException;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;

/** Refuses a name for an output if writing it would destroy an input, a database or one of the lab's own files. */
public final class OutputGuard {
    /** What Meniscus keeps at the top of a lab's folder. The user's own files may lie beside these. */
    private static final Pattern RESERVED = Pattern.compile(
            "lab\\.yaml|records\\.db([-.].*)?|instruments|plugins|spool|log|workbench", Pattern.CASE_INSENSITIVE);

    private static final byte[] SQLITE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_LINKS = 40;

    private final OpenLab lab;

    /** The names of the files that jobs have read since the lab was opened. */
    private final Set<String> read = ConcurrentHashMap.newKeySet();

    OutputGuard(OpenLab lab) {
        this.lab = lab;
    }

    public static List<DataFile> inputs(Job job) {
        List<DataFile> inputs = new ArrayList<>(job.tables().values());
        job.source().ifPresent(inputs::add);
        return inputs;
    }

    public void remember(Job job) {
        inputs(job).forEach(this::remember);
    }

    public void remember(DataFile input) {
        read.add(input.name());
    }

    /** @param inputs those of the result that is to be written */
    public void refuse(Path output, List<DataFile> inputs) {
        refuseLabFile(output);
        if (!Files.isRegularFile(output)) {
            return;
        }
        refuseSameFile(output, inputs);
        // A record keeps its files without their folders, so there the name has to tell, or else the content.
        String name = String.valueOf(output.getFileName());
        if (inputs.stream().anyMatch(input -> input.name().equalsIgnoreCase(name) && !isFile(input.name()))
                || name.matches("(?is).*\\.ya?ml")
                || read.stream().anyMatch(input -> isSame(output, input))
                || isKept(output, inputs)) {
            throw new InputException(MESSAGES.get("replaces-input").at(output));
        }
    }

    /**
     * Refuses a table of numbers that no job has read yet, such as another day's readings. An earlier output of the same
     * kind begins like the new one, and may be replaced.
     */
    public void refuseOtherReadings(Path output, byte[] content) {
        if (!Files.isRegularFile(output) || isPrint(output) || output.toFile().length() > DataFiles.LARGEST_BYTES) {
            return;
        }
        DataFile old = DataFiles.read(output);
        DataFile next = DataFile.of(old.name(), content);
        if (old.start().lines().findFirst().equals(next.start().lines().findFirst())) {
            return;
        }
        List<String> columns = numberColumns(old);
        if (!columns.isEmpty() && !columns.equals(numberColumns(next))) {
            throw new InputException(MESSAGES.get("replaces-table").at(output));
        }
    }

    private List<String> numberColumns(DataFile file) {
        try {
            return TableFile.read(lab.plugins(), file).table().columns().stream()
                    .filter(column -> !Double.isNaN(column.number(0)))
                    .map(Column::name)
                    .toList();
        } catch (InvalidValueException | PluginException e) {
            // What cannot be read as a table holds no readings.
            return List.of();
        }
    }

    /** No job reads a page or a PDF, so printing one again need not open the database or an importer. */
    private static boolean isPrint(Path file) {
        return file.toString().matches("(?is).*\\.(html|pdf)");
    }

    public static void refuseSameFile(Path output, List<DataFile> inputs) {
        if (inputs.stream().anyMatch(input -> isSame(output, input.name()))) {
            throw new InputException(MESSAGES.get("replaces-input").at(output));
        }
    }

    public void refuseLabFile(Path output) {
        Path folder = real(lab.folder().folder(), 0);
        for (Path path : List.of(inRealFolder(output), real(output, 0))) {
            if (path.startsWith(folder)
                    && RESERVED.matcher(folder.relativize(path).getName(0).toString())
                            .matches()) {
                throw new InputException(MESSAGES.get("replaces-lab-file").at(output));
            }
        }
        if (Files.isRegularFile(output)) {
            if (isDatabase(output)) {
                throw new InputException(MESSAGES.get("replaces-database").at(output));
            }
            if (settingsFiles().anyMatch(file -> isSame(output, file))) {
                throw new InputException(MESSAGES.get("replaces-lab-file").at(output));
            }
        }
    }

    /** The files that the lab's settings consist of or name, wherever they lie. */
    private Stream<String> settingsFiles() {
        List<String> files = new ArrayList<>();
        Path settings = LabSettings.file(lab.folder());
        if (Files.exists(settings)) {
            files.add(settings.toString());
            try {
                LabSettings.logoName(lab.folder())
                        .ifPresent(logo -> files.add(
                                new File(logo).isAbsolute()
                                        ? logo
                                        : new File(lab.folder().folder().toFile(), logo).getPath()));
            } catch (InputException e) {
                // A saved record must print even while the settings are in disorder.
                LabLog.passedOver(e.getMessage());
            }
        }
        Path instruments = lab.folder().folder().resolve("instruments");
        if (Files.isDirectory(instruments)) {
            for (InstrumentSetup setup : new InstrumentRegister(lab.folder()).all(LabLog::passedOver)) {
                files.add(instruments.resolve(setup.name() + ".yaml").toString());
                files.addAll(setup.settings().values());
            }
        }
        return files.stream();
    }

    /** Whether it has the very content of one of these inputs, or of a file that any record or standard rests on. */
    private boolean isKept(Path output, List<DataFile> inputs) {
        long size = output.toFile().length();

        boolean askArchive = lab.isArchiveOpen() || !isPrint(output);
        if (size == 0
                || size > DataFiles.LARGEST_BYTES
                || !askArchive && inputs.stream().noneMatch(input -> input.size() == size)) {
            return false;
        }
        byte[] content = DataFiles.bytes(DataFiles.read(output));
        return inputs.stream().anyMatch(input -> Arrays.equals(content, DataFiles.bytes(input)))
                || askArchive && lab.archive().keepsFile(content);
    }

    private static boolean isDatabase(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SQLITE.length), SQLITE);
        } catch (IOException e) {
            throw unchecked(file, e);
        }
    }

    private static boolean isFile(String name) {
        return new File(name).isFile();
    }

    private static boolean isSame(Path output, String other) {
        try {
            return isFile(other) && Files.exists(output) && Files.isSameFile(output, Path.of(other));
        } catch (IOException e) {
            throw unchecked(output, e);
        }
    }

    private static Path inRealFolder(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        return parent == null
                ? path
                : real(parent, 0).resolve(path.getFileName()).normalize();
    }

    /** With its links followed, as far as it exists. */
    private static Path real(Path path, int links) {
        try {
            if (Files.exists(path)) {
                return path.toRealPath();
            }
            return Files.isSymbolicLink(path) && links < MOST_LINKS
                    ? real(path.resolveSibling(Files.readSymbolicLink(path)), links + 1)
                    : inRealFolder(path);
        } catch (IOException e) {
            throw unchecked(path, e);
        }
    }

    private static InputException unchecked(Path file, IOException e) {
        return new InputException(
                MESSAGES.get("file-not-checked", DataFiles.reason(e)).at(file));
    }
}
