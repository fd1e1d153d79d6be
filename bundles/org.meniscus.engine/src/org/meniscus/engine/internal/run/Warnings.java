package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.meniscus.uncertainty.message.Message;

/** Keeps each warning once, with the rows that it is about. */
final class Warnings {
    private final Map<Message, List<Integer>> rows = new LinkedHashMap<>();

    void add(OptionalInt row, Message message) {
        List<Integer> about = rows.computeIfAbsent(message, key -> new ArrayList<>(1));
        row.ifPresent(number -> {
            if (about.isEmpty() || about.get(about.size() - 1) != number) {
                about.add(number);
            }
        });
    }

    List<Message> list() {
        List<Message> messages = new ArrayList<>();
        rows.forEach((message, about) -> messages.add(about.isEmpty() ? message : message.at(place(about))));
        return messages;
    }

    private static Message place(List<Integer> about) {
        return about.size() == 1 ? MESSAGES.get("row", about.get(0)) : MESSAGES.get("rows", ranges(about));
    }

    private static String ranges(List<Integer> ascending) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ascending.size(); i++) {
            if (i == ascending.size() || ascending.get(i) != ascending.get(i - 1) + 1) {
                ranges.add(ascending.get(start) + (i - 1 > start ? " to " + ascending.get(i - 1) : ""));
                start = i;
            }
        }
        return String.join(", ", ranges);
    }
}
