package org.meniscus.uncertainty.message;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A problem, warning, finding or event. Code decides by its {@link #code} and {@link #arguments}, and only people read
 * its {@link #text}. It holds nothing of the bundle that made it.
 *
 * @param code such as {@code records.overdue}: a catalogue's name and a key in it; empty for plain text
 * @param arguments what fills {0}, {1} and so on in the catalogue's pattern
 * @param place where it applies, the widest first, such as a file's line and then an input
 * @param sentence as it was worded when it was made, without the place
 */
public record Message(String code, List<Message> arguments, List<Message> place, String sentence)
        implements Serializable {
    /** Stands for an optional part that is absent. */
    public static final Message EMPTY = plain("");

    private static final String JOINED = "message.joined";

    public Message {
        arguments = List.copyOf(arguments);
        place = List.copyOf(place);
    }

    /** Text that has no translation: a name, a number, a user's words, or the sentence of a plug-in without a catalogue. */
    public static Message plain(String text) {
        return new Message("", List.of(), List.of(), text);
    }

    /** Several messages as one, with punctuation or a space between them. Each keeps its code. */
    public static Message join(String separator, List<Message> parts) {
        List<Message> all = new ArrayList<>(parts);
        all.add(0, plain(separator));
        return new Message(JOINED, all, List.of(), joined(all));
    }

    public static List<String> texts(List<Message> messages) {
        return messages.stream().map(Message::text).toList();
    }

    /** What an exception says. It has a code if the exception is a {@link Problem}. */
    public static Message of(Throwable failure) {
        if (failure instanceof Problem known) {
            return known.problem();
        }
        String foreign = String.valueOf(failure.getMessage());
        return plain(foreign);
    }

    /** What it was {@linkplain #join joined} from. Any other message is its own only part. */
    public List<Message> parts() {
        return code.equals(JOINED) && place.isEmpty() ? arguments.subList(1, arguments.size()) : List.of(this);
    }

    /** The same message within a wider place. A place without text is left out. */
    public Message at(Message wider) {
        if (wider.text().isEmpty()) {
            return this;
        }
        List<Message> places = new ArrayList<>(place);
        places.add(0, wider);
        return new Message(code, arguments, places, sentence);
    }

    /** The same message without the widest of its places, if it has any. */
    public Message withoutWidestPlace() {
        return place.isEmpty() ? this : new Message(code, arguments, place.subList(1, place.size()), sentence);
    }

    public Message at(String wider) {
        return at(plain(wider));
    }

    public Message at(Path file) {
        return at(file.toString());
    }

    /** As it was worded when it was made: each place with a colon after it, and then the sentence. */
    public String text() {
        if (place.isEmpty()) {
            return sentence;
        }
        StringBuilder text = new StringBuilder();
        for (Message each : place) {
            text.append(each.text()).append(": ");
        }
        return text.append(sentence).toString();
    }

    /**
     * Words it again, as for another language.
     *
     * @param patterns gives the pattern of a code; a part that has none stays as it was worded
     */
    public Message reworded(Function<String, Optional<String>> patterns) {
        List<Message> filling =
                arguments.stream().map(each -> each.reworded(patterns)).toList();
        List<Message> where =
                place.stream().map(each -> each.reworded(patterns)).toList();
        if (code.equals(JOINED)) {
            return new Message(code, filling, where, joined(filling));
        }
        Optional<String> pattern = code.isEmpty() ? Optional.empty() : patterns.apply(code);
        return new Message(code, filling, where, pattern.isPresent() ? fill(pattern.get(), filling) : sentence);
    }

    @Override
    public String toString() {
        return text();
    }

    /** Only a digit in braces is special, since patterns quote YAML and users' words, which MessageFormat would garble. */
    static String fill(String pattern, List<Message> arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            int index = pattern.startsWith("}", open + 2) ? Character.digit(pattern.charAt(open + 1), 10) : -1;
            if (index >= 0 && index < arguments.size()) {
                text.append(pattern, from, open).append(arguments.get(index).text());
                from = open + 3;
            }
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    /** The first argument is the separator. */
    private static String joined(List<Message> arguments) {
        return String.join(arguments.get(0).text(), texts(arguments.subList(1, arguments.size())));
    }
}
