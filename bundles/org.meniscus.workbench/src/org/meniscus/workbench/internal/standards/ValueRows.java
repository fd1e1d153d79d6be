package org.meniscus.workbench.internal.standards;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;

/** A standard's values as rows of name, value, U, k and drift. One that is stated otherwise stays whole, in the second. */
final class ValueRows {
    private static final List<String> KEYS = List.of("value", "U", "k", "drift");

    private ValueRows() {}

    static List<List<String>> of(YamlNode.Fields values) {
        List<List<String>> rows = new ArrayList<>();
        values.fields().forEach((name, entry) -> {
            if (entry instanceof YamlNode.Fields parts
                    && parts.has("U") == parts.has("k")
                    && KEYS.containsAll(parts.fields().keySet())) {
                rows.add(Stream.concat(
                                Stream.of(name),
                                KEYS.stream()
                                        .map(key -> parts.get(key)
                                                .map(ValueRows::text)
                                                .orElse("")))
                        .toList());
            } else {
                rows.add(List.of(name, text(entry), "", "", ""));
            }
        });
        return rows;
    }

    /** @param required false for an instrument, which may be registered for its due date alone */
    static YamlNode.Fields read(List<List<String>> rows, boolean required) {
        YamlNode.Fields values = YamlNode.Fields.EMPTY;
        for (List<String> row : rows) {
            String name = row.get(0);
            if (name.isEmpty() || values.has(name) || row.get(1).isEmpty()) {
                throw new InputException(MESSAGES.get("incomplete-value"));
            }
            if (row.get(2).isEmpty() != row.get(3).isEmpty()) {
                throw new InputException(MESSAGES.get("expanded-without-k").at(name));
            }
            values = values.with(name, entry(name, row));
        }
        if (required && rows.isEmpty()) {
            throw new InputException(MESSAGES.get("no-values"));
        }
        return values;
    }

    private static YamlNode entry(String name, List<String> row) {
        YamlNode value = YamlNode.typed(name, row.get(1));
        YamlNode.Fields parts =
                value instanceof YamlNode.Fields whole ? whole : YamlNode.Fields.EMPTY.with("value", value);
        for (int key = 1; key < KEYS.size(); key++) {
            if (!row.get(key + 1).isEmpty()) {
                parts = parts.with(KEYS.get(key), YamlNode.typed(name, row.get(key + 1)));
            }
        }
        return parts.fields().keySet().equals(Set.of("value")) ? value : parts;
    }

    private static String text(YamlNode entry) {
        return entry instanceof YamlNode.Text plain ? plain.text() : entry.flow();
    }
}
