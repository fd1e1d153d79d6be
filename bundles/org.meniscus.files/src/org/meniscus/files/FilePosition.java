package org.meniscus.files;

import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;

/**
 * Where something stands in a file. Every node has one, so it is worded only when it is needed.
 *
 * @param file empty for an argument or a form's field
 * @param line counted from one, as is the column; zero for the file as a whole
 */
public record FilePosition(String file, int line, int column) {
    public static FilePosition of(String file) {
        return new FilePosition(file, 0, 0);
    }

    public boolean isEmpty() {
        return file.isEmpty();
    }

    /** Such as "job.yaml, line 5, column 3". */
    public Message message() {
        return isEmpty() || line == 0 ? Message.plain(file) : Places.cell(file, line, column);
    }
}
