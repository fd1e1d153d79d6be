package org.meniscus.records.internal.format;

import java.util.List;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/** A message with its code, its arguments, its place and its wording as it was shown. Plain text is only a string. */
public final class StoredMessages {
    private StoredMessages() {}

    /** The start of an entry's summary. The text stands beside the message, since the first release reads only that. */
    public static JsonValue event(Message event) {
        if (event.code().isEmpty()) {
            throw new IllegalArgumentException("An audit event needs a code: " + event);
        }
        return JsonValue.document().put("event", event.text()).put("message", write(event));
    }

    /** What the audit trail says of an entry. */
    public static Message event(StoredEntry entry) {
        JsonValue summary = JsonValue.read(entry.summary());
        return summary.find("message")
                .map(StoredMessages::read)
                .orElseGet(() -> VersionOneTexts.event(entry.key().kind(), summary.text("event")));
    }

    public static JsonValue write(Message message) {
        if (isPlain(message)) {
            return JsonValue.of(message.sentence());
        }
        JsonValue node = JsonValue.object().put("code", message.code()).put("sentence", message.sentence());
        if (!message.arguments().isEmpty()) {
            node.put("arguments", message.arguments(), StoredMessages::write);
        }
        return message.place().isEmpty() ? node : node.put("place", message.place(), StoredMessages::write);
    }

    public static Message read(JsonValue node) {
        return node.isText()
                ? Message.plain(node.text())
                : new Message(node.text("code"), parts(node, "arguments"), parts(node, "place"), node.text("sentence"));
    }

    /** Puts the text under the key, and the message beside it if there is more to it than that. */
    static JsonValue put(JsonValue node, String key, Message message) {
        node.put(key, message.text());
        return isPlain(message) ? node : node.put(key + "Coded", write(message));
    }

    static Message get(JsonValue node, String key) {
        return read(node.find(key + "Coded").orElse(node.get(key)));
    }

    private static boolean isPlain(Message message) {
        return message.code().isEmpty()
                && message.arguments().isEmpty()
                && message.place().isEmpty();
    }

    private static List<Message> parts(JsonValue node, String key) {
        return node.find(key).isPresent() ? node.list(key, StoredMessages::read) : List.of();
    }
}
