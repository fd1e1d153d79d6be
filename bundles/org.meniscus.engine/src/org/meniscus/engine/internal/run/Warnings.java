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
    private record Noted(Message warning, List<Integer> rows) {}

    private final Map<String, Noted> byText = new LinkedHashMap<>();

    void add(OptionalInt row, Message message) {
        List<Integer> about = byText.computeIfAbsent(message.text(), key -> new Noted(message, new ArrayList<>(1)))
                .rows();
        row.ifPresent(number -> {
            if (about.isEmpty() || about.get(about.size() - 1) != number) {
                about.add(number);
            }
        });
    }

    List<Message> list() {
        List<Message> messages = new ArrayList<>();
        for (Noted each : byText.values()) {
            messages.add(each.rows().isEmpty() ? each.warning() : each.warning().at(place(each.rows())));
        }
        return messages;
    }

    private static Message place(List<Integer> about) {
        return about.size() == 1 ? MESSAGES.get("row", about.get(0)) : MESSAGES.get("rows", ranges(about));
    }

    private static Message ranges(List<Integer> ascending) {
        List<Message> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ascending.size(); i++) {
            if (i == ascending.size() || ascending.get(i) != ascending.get(i - 1) + 1) {
                ranges.add(
                        i - 1 > start
                                ? MESSAGES.get("row-range", ascending.get(start), ascending.get(i - 1))
                                : Message.plain(ascending.get(start).toString()));
                start = i;
            }
        }
        return Message.join(", ", ranges);
    }
}
