package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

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
public final class LabSettingsEditor {
    private LabSettingsEditor() {}

    /** @param details by key; an empty one is removed */
    public static void write(LabFolder lab, Map<String, String> details) {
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
            throw new InputException(MESSAGES.get("settings-layout").at(file));
        }
        LabFiles.makeFolder(lab.folder());
        DataFiles.replace(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Copies a picture into the lab's folder, and gives the name that it has there. */
    public static String adoptLogo(LabFolder lab, Path picture) {
        byte[] bytes = DataFiles.bytes(DataFiles.read(picture));
        String type = LabProfile.NONE.withLogo(bytes).logoType();
        if (bytes.length > LabSettings.LARGEST_LOGO) {
            throw new InputException(MESSAGES.get("large-logo"));
        }
        String name = type.endsWith("png") ? "logo.png" : "logo.jpg";
        LabFiles.makeFolder(lab.folder());
        DataFiles.replace(lab.folder().resolve(name), bytes);
        return name;
    }

    private static YamlNode.Fields read(Path file, String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                ? YamlNode.Fields.EMPTY
                : YamlNode.read(DataFile.of(file.toString(), text.getBytes(StandardCharsets.UTF_8)))
                        .asFields("lab");
    }
}
