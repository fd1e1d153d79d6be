package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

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
import org.meniscus.lab.ReportType;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/** Prints calculations in the installed formats. */
public final class Reports {

    private final Plugins plugins;

    public Reports(Plugins plugins) {
        this.plugins = plugins;
    }

    /**
     * The preferred one first.
     *
     * @param failures is told of each format that could not be asked
     */
    public List<ReportType> formats(Consumer<Message> failures) {
        return plugins
                .askEach(
                        PluginKind.REPORT,
                        (id, format) -> new ReportType(id, format.title(), format.extension(), format.preference()),
                        failures)
                .stream()
                .sorted(Comparator.comparingInt(ReportType::preference).reversed())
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
        List<Message> failures = new ArrayList<>();
        List<ReportType> formats = formats(failures::add);
        for (ReportType format : formats) {
            if (format.extension().equals(extension)) {
                return format.id();
            }
        }
        List<String> known =
                formats.stream().map(format -> "." + format.extension()).toList();
        failures.add(
                0,
                known.isEmpty()
                        ? MESSAGES.get("no-report-formats")
                        : MESSAGES.get("no-report-format", String.join(", ", known)));
        throw new InputException(Message.join(" ", failures).at(file));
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
}
