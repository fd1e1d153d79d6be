package org.meniscus.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.files.DataFiles;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/** Prints calculations in the installed formats. */
public final class Reports {
    public record Format(String id, String title, String extension, int preference) {}

    private final Plugins plugins;

    public Reports(Plugins plugins) {
        this.plugins = plugins;
    }

    /**
     * The preferred one first.
     *
     * @param failures is told of each format that could not be asked
     */
    public List<Format> formats(Consumer<String> failures) {
        return plugins
                .askEach(
                        PluginKind.REPORT,
                        (id, format) -> new Format(id, format.title(), format.extension(), format.preference()),
                        problem -> failures.accept(problem.text()))
                .stream()
                .sorted(Comparator.comparingInt(Format::preference).reversed())
                .toList();
    }

    /** The id of the format that a file's extension selects. */
    public String formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        // Most formats are named after their extension, so the others need not be loaded.
        if (plugins.ids(PluginKind.REPORT).contains(extension)) {
            return extension;
        }
        List<String> failures = new ArrayList<>();
        List<Format> formats = formats(failures::add);
        for (Format format : formats) {
            if (format.extension().equals(extension)) {
                return format.id();
            }
        }
        List<String> known =
                formats.stream().map(format -> "." + format.extension()).toList();
        throw new InputException((file + ": No installed report format has this extension. The installed ones have: "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + ". " + String.join(" ", failures))
                .strip());
    }

    public byte[] render(Calculation calculation, String formatId) {
        ReportFormat format = plugins.get(PluginKind.REPORT, formatId);
        return PluginException.guard(PluginKind.REPORT, formatId, () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                format.write(calculation, bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        });
    }

    /** Writes the report whole, or leaves the file as it was. */
    public void write(Calculation calculation, Path file) {
        DataFiles.replace(file, render(calculation, formatOf(file)));
    }
}
