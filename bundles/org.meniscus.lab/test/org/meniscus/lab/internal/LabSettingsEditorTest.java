package org.meniscus.lab.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.InputException;
import org.meniscus.files.LabFolder;

class LabSettingsEditorTest {
    @Test
    void onlyTheDetailsChange(@TempDir Path folder) throws IOException {
        String rest = "# Assessed in May\ncapabilities:\n  - {name: x}\n";
        Path file = Files.writeString(folder.resolve("lab.yaml"), "name: Old\naddress: |\n  One\n\n  Two\n" + rest);
        LabSettingsEditor.write(
                new LabFolder(folder), Map.of("name", "$1: \"New\"", "address", "", "accreditation", "a\r\nb"));
        assertEquals("name: \"$1: \\\"New\\\"\"\n" + rest + "accreditation: \"a\\nb\"\n", Files.readString(file));
    }

    @Test
    void aFileThatWouldBeDamagedIsLeftAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lab.yaml"), "{name: Old}\n");
        assertThrows(InputException.class, () -> LabSettingsEditor.write(new LabFolder(folder), Map.of("name", "New")));
        assertEquals("{name: Old}\n", Files.readString(file));
    }
}
