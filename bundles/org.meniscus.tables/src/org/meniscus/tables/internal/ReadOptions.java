package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.message.Message;

/** The user's answers to what a file leaves open. */
final class ReadOptions {
    static final String COLUMN = "column.";
    static final String UNIT = "unit.";

    private final String name;
    private final Map<String, String> given;

    /** @param own the importer's options */
    ReadOptions(DataFile file, List<String> own) {
        name = file.name();
        given = new TreeMap<>(file.options());
        List<String> known = new ArrayList<>(List.of("importer", "encoding", "decimal", "dates", "header"));
        known.addAll(own);
        for (String option : given.keySet()) {
            if (!known.contains(option) && !has(option, COLUMN) && !has(option, UNIT)) {
                String subject = option.indexOf('.') < 0 || option.endsWith(".")
                        ? "NAME"
                        : option.substring(option.indexOf('.') + 1);
                known.addAll(List.of(COLUMN + subject, UNIT + subject));
                throw problem(MESSAGES.get("unknown-option", RawRows.quote(option), Names.suggestion(option, known)));
            }
        }
        // An importer may read this option too, and can rely on its value.
        dates();
    }

    /** Names an option in a message, with where to give it. */
    static Message named(String setting) {
        return named(Message.plain(setting));
    }

    static Message named(Message setting) {
        return MESSAGES.get("option", setting, Places.ofReadOptions());
    }

    Optional<Character> decimal() {
        String typed = given.getOrDefault("decimal", "");
        if (typed.equals(".") || typed.equals(",")) {
            return Optional.of(typed.charAt(0));
        }
        String choice = choice("decimal", List.of("point", "comma"));
        return choice.isEmpty() ? Optional.empty() : Optional.of(choice.equals("point") ? '.' : ',');
    }

    /** Empty unless given. */
    String dates() {
        return choice("dates", List.of("dmy", "mdy", "ymd"));
    }

    /** A line number or {@code none}; empty unless given. */
    String header() {
        return given.getOrDefault("header", "").strip().toLowerCase(Locale.ROOT);
    }

    /** The options that start with {@link #COLUMN} or {@link #UNIT}, by the name that follows. */
    Map<String, String> byName(String prefix) {
        Map<String, String> found = new TreeMap<>();
        for (Map.Entry<String, String> option : given.entrySet()) {
            if (has(option.getKey(), prefix)) {
                found.put(
                        option.getKey().substring(prefix.length()),
                        option.getValue().strip());
            }
        }
        return found;
    }

    InputException problem(Message message) {
        return new InputException(message.at(name));
    }

    private String choice(String option, List<String> choices) {
        String typed = given.getOrDefault(option, "").strip().toLowerCase(Locale.ROOT);
        if (given.containsKey(option) && !choices.contains(typed)) {
            throw problem(MESSAGES.get("bad-choice", option, RawRows.quote(typed), Names.suggestion(typed, choices)));
        }
        return typed;
    }

    private static boolean has(String option, String prefix) {
        return option.startsWith(prefix) && option.length() > prefix.length();
    }
}
