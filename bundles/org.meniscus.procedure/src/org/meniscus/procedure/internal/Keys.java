package org.meniscus.procedure.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.InvalidValueException;

/** Reads the keys of a procedure's mappings. */
public final class Keys {
    static final String NAME = "\\p{L}[\\p{L}\\d_]*(?:-[\\p{L}\\d_]+)*";

    private Keys() {}

    public static YamlNode required(Fields fields, String key) {
        return fields.get(key)
                .orElseThrow(() -> fields.problem(
                        key,
                        "This key is missing."
                                + Names.closest(key, fields.fields().keySet())
                                        .map(typed -> " Is '" + typed + "' a misspelling of it?")
                                        .orElse("")));
    }

    /** The items of a list, or else the one entry. */
    static List<YamlNode> oneOrMore(String key, YamlNode entry) {
        List<YamlNode> items = entry instanceof YamlNode.Items list ? list.items() : List.of(entry);
        if (items.isEmpty()) {
            throw entry.problem(key, "The list is empty.");
        }
        return items;
    }

    static Map<String, YamlNode> mapping(Fields fields, String key) {
        YamlNode entry = required(fields, key);
        if (entry.asFields(key).fields().isEmpty()) {
            throw entry.problem(key, "The mapping is empty.");
        }
        return entry.asFields(key).fields();
    }

    static String name(String name, YamlNode at) {
        if (!name.matches(NAME)) {
            throw at.problem(name, "A name starts with a letter, and has only letters, digits and hyphens.");
        }
        return name;
    }

    /** Gives any complaint this place, unless it has a place in the same file already. */
    static <T> T at(YamlNode entry, String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidValueException e) {
            String message = String.valueOf(e.getMessage());
            if (entry.place().isEmpty() || message.startsWith(entry.place().replaceFirst("\\d+, column \\d+$", ""))) {
                throw e;
            }
            throw entry.problem(name, message.startsWith(name + ": ") ? message.substring(name.length() + 2) : message);
        }
    }

    static void check(YamlNode entry, String name, Runnable step) {
        at(entry, name, () -> {
            step.run();
            return entry;
        });
    }
}
