package org.meniscus.workbench.internal.frame;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.files.LabFolder;

/** What the window remembers between starts. It is all a convenience, so a damaged file counts as an empty one. */
public final class WindowPreferences {
    private static final String VERSION = "1";

    private final Path file;
    private final Background background;
    private final StatusMessages notices;
    private final Properties values = new Properties();

    public WindowPreferences(LabFolder lab, Background background, StatusMessages notices) {
        this.background = background;
        this.notices = notices;
        file = folder(lab).resolve("window.properties");
        try {
            values.load(new StringReader(Files.readString(file)));
        } catch (IOException | IllegalArgumentException e) {
            if (Files.exists(file)) {
                System.getLogger(WindowPreferences.class.getName())
                        .log(Level.WARNING, "The window's settings are unreadable, and start afresh", e);
            }
            values.clear();
        }
        if (!VERSION.equals(values.getProperty("version"))) {
            values.clear();
            values.setProperty("version", VERSION);
        }
    }

    /** Where the workbench keeps its own files. */
    public static Path folder(LabFolder lab) {
        return lab.folder().resolve("workbench");
    }

    /** Writes a file whole, and makes its folder. */
    public static Path store(Properties properties, Path to) {
        try {
            StringWriter text = new StringWriter();
            properties.store(text, null);
            Files.createDirectories(to.toAbsolutePath().getParent());
            DataFiles.replace(to, text.toString().getBytes(StandardCharsets.UTF_8));
            return to;
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("cannot-write", DataFiles.reason(e)).at(to));
        }
    }

    /** Empty if nothing is remembered. */
    public String get(String key) {
        return values.getProperty(key, "");
    }

    public void put(String key, String value) {
        if (!value.equals(get(key))) {
            values.setProperty(key, value);
            save();
        }
    }

    void forget(String prefix) {
        values.keySet().removeIf(key -> key.toString().startsWith(prefix));
        save();
    }

    private void save() {
        Properties copy = (Properties) values.clone();
        background.write(() -> store(copy, file), done -> {}, notices::say);
    }
}
