package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;

/** Small file operations whose failure names the file and the cause. */
public final class LabFiles {
    private LabFiles() {}

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("folder-not-made", DataFiles.reason(e)).at(folder));
        }
    }
}
