package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;

/** Finds out by its codes what the lab service's complaint is about, and words it for the window. */
public final class Complaints {
    private static final Set<String> MISSING = Set.of("engine.input-missing", "engine.inputs-missing");

    private Complaints() {}

    /** The table reader says where its options go on the command line, which is not where they go here. */
    public static String inWindow(Message message) {
        return message.text()
                .replace(
                        Places.ofReadOptions().text(),
                        MESSAGES.get("read-options").text());
    }

    /** Whether it asks which sign is the decimal separator. */
    public static boolean asksForDecimal(Message complaint) {
        return parts(complaint).anyMatch(part -> part.code().equals("tables.decimal-choices"));
    }

    /** The line and the column, from zero, that it names in an input of several lines; none if it names no place. */
    public static int[] lineAndColumn(Message complaint) {
        return parts(complaint)
                .filter(Places::isInText)
                .limit(1)
                .flatMap(place -> place.arguments().stream())
                .mapToInt(number -> Integer.parseInt(number.text()) - 1)
                .toArray();
    }

    /** The names of the inputs that it says are still to be given; none if it suspects a misspelt column instead. */
    static List<String> missingInputs(Message complaint) {
        boolean misspelt = parts(complaint).anyMatch(part -> part.code().equals("engine.input-misspelt-as-column"));
        return MISSING.contains(complaint.code()) && !misspelt
                ? Message.texts(complaint.arguments().get(0).parts())
                : List.of();
    }

    /** Whether its widest place is this file, or a place in it. */
    static boolean isIn(Message complaint, String file) {
        return complaint.place().stream().limit(1).flatMap(Complaints::parts).anyMatch(Message.plain(file)::equals);
    }

    static boolean names(Message complaint, String name) {
        return parts(complaint).anyMatch(Message.plain(name)::equals);
    }

    /** Without its widest place, if that is this one. */
    static Optional<Message> within(Message complaint, Message place) {
        List<Message> places = complaint.place();
        return places.isEmpty() || !places.get(0).equals(place)
                ? Optional.empty()
                : Optional.of(complaint.withoutWidestPlace());
    }

    private static Stream<Message> parts(Message message) {
        return Stream.concat(
                Stream.of(message),
                Stream.concat(message.place().stream(), message.arguments().stream())
                        .flatMap(Complaints::parts));
    }
}
