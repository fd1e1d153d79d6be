package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meniscus.api.table.Places;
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
                        Names.closest(key, fields.fields().keySet())
                                .map(typed -> MESSAGES.get("key-misspelt", typed))
                                .orElse(MESSAGES.get("key-missing"))));
    }

    /** The items of a list, or else the one entry. */
    static List<YamlNode> oneOrMore(String key, YamlNode entry) {
        List<YamlNode> items = entry instanceof YamlNode.Items list ? list.items() : List.of(entry);
        if (items.isEmpty()) {
            throw entry.problem(key, MESSAGES.get("empty-list"));
        }
        return items;
    }

    static Map<String, YamlNode> mapping(Fields fields, String key) {
        YamlNode entry = required(fields, key);
        if (entry.asFields(key).fields().isEmpty()) {
            throw entry.problem(key, MESSAGES.get("empty-mapping"));
        }
        return entry.asFields(key).fields();
    }

    static String name(String name, YamlNode at) {
        if (!name.matches(NAME)) {
            throw at.problem(name, MESSAGES.get("bad-name"));
        }
        return name;
    }

    /** Gives any complaint this place, unless it has a place in the same file already. */
    static <T> T at(YamlNode entry, String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidValueException e) {
            Message problem = e.problem();
            if (entry.position().isEmpty() || entry.position().file().equals(Places.widestName(problem))) {
                throw e;
            }
            List<Message> place = problem.place();
            if (!place.isEmpty() && place.get(0).equals(Message.plain(name))) {
                problem = problem.withoutWidestPlace();
            }
            throw entry.problem(name, problem);
        }
    }

    static void check(YamlNode entry, String name, Runnable step) {
        at(entry, name, () -> {
            step.run();
            return entry;
        });
    }
}
