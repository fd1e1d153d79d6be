package org.meniscus.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.Names;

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
                throw problem("There is no option " + RawRows.quote(option) + " for reading this file."
                        + Names.suggestion(option, known));
            }
        }
        // An importer may read this option too, and can rely on its value.
        dates();
    }

    /** Names an option in a message, with where to give it. */
    static String named(String setting) {
        return "the option " + setting + " (after --read, or beside the table's file in the job)";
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

    InputException problem(String message) {
        return new InputException(name + ": " + message);
    }

    private String choice(String option, List<String> choices) {
        String typed = given.getOrDefault(option, "").strip().toLowerCase(Locale.ROOT);
        if (given.containsKey(option) && !choices.contains(typed)) {
            throw problem("The option " + option + " cannot be " + RawRows.quote(typed) + "."
                    + Names.suggestion(typed, choices));
        }
        return typed;
    }

    private static boolean has(String option, String prefix) {
        return option.startsWith(prefix) && option.length() > prefix.length();
    }
}
