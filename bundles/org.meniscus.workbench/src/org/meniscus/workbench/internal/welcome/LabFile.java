package org.meniscus.workbench.internal.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.DataFiles;
import org.meniscus.files.LabFolder;
import org.meniscus.files.YamlNode;

/** Changes the lab's details in its settings file, and leaves the rest of that file as it was written. */
final class LabFile {
    private LabFile() {}

    /** @param details by key; an empty one is removed */
    static void write(LabFolder lab, Map<String, String> details) {
        Path file = LabSettings.file(lab);
        String old = Files.exists(file) ? DataFiles.read(file).text() : "";
        String text = old.isEmpty() || old.endsWith("\n") ? old : old + "\n";
        YamlNode.Fields wanted = read(file, old);
        for (Map.Entry<String, String> detail : details.entrySet()) {
            String key = detail.getKey();
            YamlNode.Text value = new YamlNode.Text(detail.getValue().strip().replace("\r", ""), "");
            String line = value.text().isEmpty() ? "" : key + ": " + value.flow() + "\n";
            // A key's value goes on over the indented lines after it.
            Matcher block = Pattern.compile("(?m)^" + key + " *:.*\\R(?:(?:\\h*\\R)*+\\h+\\S.*\\R)*")
                    .matcher(text);
            text = block.find() ? block.replaceFirst(Matcher.quoteReplacement(line)) : text + line;
            wanted = line.isEmpty() ? wanted.without(key) : wanted.with(key, value);
        }
        if (!read(file, text).flow().equals(wanted.flow())) {
            throw new InputException(file
                    + ": The details cannot be changed in a file that is laid out like this one. Edit it by hand.");
        }
        makeFolder(lab);
        DataFiles.replace(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Copies a picture into the lab's folder, and gives the name that it has there. */
    static String adoptLogo(LabFolder lab, Path picture) {
        try (InputStream in = DataFiles.read(picture).open()) {
            byte[] bytes = in.readAllBytes();
            String type = LabProfile.NONE.withLogo(bytes).logoType();
            if (bytes.length > LabSettings.LARGEST_LOGO) {
                throw new InputException("A logo can have at most 1 MiB. Scale it down.");
            }
            String name = type.endsWith("png") ? "logo.png" : "logo.jpg";
            makeFolder(lab);
            DataFiles.replace(lab.folder().resolve(name), bytes);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void makeFolder(LabFolder lab) {
        try {
            Files.createDirectories(lab.folder());
        } catch (IOException e) {
            throw new InputException(lab.folder() + ": The lab's folder cannot be made: " + DataFiles.reason(e) + ".");
        }
    }

    private static YamlNode.Fields read(Path file, String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                ? YamlNode.Fields.EMPTY
                : YamlNode.read(DataFile.of(file.toString(), text.getBytes(StandardCharsets.UTF_8)))
                        .asFields("lab");
    }
}
