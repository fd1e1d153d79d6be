package org.meniscus.api.table;

import java.util.List;
import java.util.function.Supplier;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/** Takes the cells that an importer finds. Implemented by the platform only. */
@ProviderType
public interface Sheet {
    /**
     * Adds a row: the header, with cells such as {@code pressure (hPa)}, and then the readings.
     *
     * @param line where it starts in the file, counted from one
     * @param cells an empty one is a missing value
     */
    void row(int line, List<String> cells);

    /**
     * Gives the header before any row, where the format fixes it. Every row is then a reading, and none is taken for a
     * title, a summary or a note.
     *
     * @param units one for each name; empty where there is none
     */
    void header(int line, List<String> names, List<String> units);

    /** States the decimal separator, where the format fixes it. Otherwise it is settled from all the cells. */
    void decimalSeparator(char separator);

    /** Says how the file was understood, such as which separator it has. */
    void note(String text);

    default void note(Message note) {
        note(note.text());
    }

    /** For a note that most files get: it is worded only if someone looks at it. */
    default void note(Supplier<Message> note) {
        note(note.get());
    }

    /** Says what was left out or is in doubt. It goes into the report. */
    void warn(String text);

    default void warn(Message warning) {
        warn(warning.text());
    }
}
