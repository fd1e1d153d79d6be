package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.meniscus.uncertainty.message.Message;

/** What stands between the cells of a line. */
record Separator(char mark, String name) {
    static final Separator TAB = new Separator('\t', "tab");
    static final Separator SEMICOLON = new Separator(';', "semicolon");
    static final Separator COMMA = new Separator(',', "comma");
    /** Two or more spaces, so that a cell can have single ones in it. */
    static final Separator ALIGNED = new Separator(' ', "aligned");

    static final Separator SPACE = new Separator(' ', "space");
    /** For a single column. The mark is no character, so it does not occur in text. */
    static final Separator NONE = new Separator('\uFFFE', "none");

    /** The option comes first, then a {@code sep=} line, then the content. */
    static Separator of(Text text, Optional<String> option) {
        if (option.isPresent()) {
            return named(text, option.get());
        }
        return text.declared().isPresent() ? named(text, text.declared().get().toString()) : SeparatorSearch.in(text);
    }

    boolean isSpaces() {
        return mark == ' ';
    }

    boolean is(Separator other) {
        return name.equals(other.name);
    }

    Supplier<Message> description() {
        return switch (name) {
            case "none" -> MESSAGES.later("one-column");
            case "tab" -> MESSAGES.later("tabs");
            case "semicolon" -> MESSAGES.later("semicolons");
            case "comma" -> MESSAGES.later("commas");
            case "aligned" -> MESSAGES.later("aligned-spaces");
            case "space" -> MESSAGES.later("spaces");
            default -> MESSAGES.later("other-separator", mark);
        };
    }

    private static Separator named(Text text, String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> COMMA;
            case "semicolon", ";" -> SEMICOLON;
            case "tab", "\t", "\\t" -> TAB;
            case "aligned" -> ALIGNED;
            case "space", " " -> SPACE;
            case "none" -> NONE;
            default -> {
                if (name.length() != 1 || Character.isLetterOrDigit(name.charAt(0)) || "\"#.+-\r\n".contains(name)) {
                    throw text.problem(MESSAGES.get("bad-separator", name));
                }
                yield new Separator(name.charAt(0), name);
            }
        };
    }
}
