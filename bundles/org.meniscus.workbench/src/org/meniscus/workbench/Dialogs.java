package org.meniscus.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.uncertainty.message.Message;

/** The system's own dialogs, which no test can drive. A service of this type, registered before the start, stands in. */
public interface Dialogs {
    /** A kind of file, with patterns such as {@code *.yaml;*.yml}. */
    record FileType(String title, String patterns) {}

    Optional<Path> open(String title, List<FileType> types);

    /** The user has agreed to replace the file if it exists. */
    Optional<Path> save(String title, String suggestedName, List<FileType> types);

    /** @param action what the button that agrees says */
    boolean confirm(String question, String action);

    /** The index of the one of two actions that was chosen; empty if the user cancelled. */
    OptionalInt choose(String question, String first, String second);

    void complain(String message);

    /** Opens a file or a folder in the program that the desktop has for it. */
    void show(Path file);

    default void complain(Message problem) {
        complain(problem.text());
    }
}
