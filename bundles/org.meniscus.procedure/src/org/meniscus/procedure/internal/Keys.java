package org.meniscus.procedure.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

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
            Message problem = e.problem();
            if (entry.position().isEmpty() || isIn(entry.position().file(), problem)) {
                throw e;
            }
            List<Message> place = problem.place();
            if (!place.isEmpty() && place.get(0).equals(Message.plain(name))) {
                problem = new Message(
                        problem.code(), problem.arguments(), place.subList(1, place.size()), problem.sentence());
            }
            throw entry.problem(name, problem);
        }
    }

    /** A line or a cell has its file as the first argument. */
    private static boolean isIn(String file, Message problem) {
        return problem.place().stream()
                .limit(1)
                .map(widest -> widest.arguments().isEmpty()
                        ? widest
                        : widest.arguments().get(0))
                .anyMatch(named -> named.text().equals(file));
    }

    static void check(YamlNode entry, String name, Runnable step) {
        at(entry, name, () -> {
            step.run();
            return entry;
        });
    }
}
